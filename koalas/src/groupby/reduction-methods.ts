import { INNER, type Optional } from "@koalas-ts/core";
import type { Aggregators } from "../aggregate/methods.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Dict, Untyped } from "../classes/types.js";
import type { ReductionName } from "../reductions/named.js";
import type { NamedAggregation } from "../values/named-agg.js";
import {
  aggregateBy,
  groupQuantiles,
  type GroupQuantileOptions,
  type GroupReductionOptions,
  methodNamed,
  reduceGroups,
} from "./aggregate.js";
import { GroupByBase } from "./grouping.js";
import { groupSizes, present } from "./summary.js";

/** Methods that give a row for each group. `Summary` is a Series or a frame, and `Single` is what one column gives. */
export abstract class GroupReductions<Summary, Single> extends GroupByBase {
  /** The total of each group. */
  sum(options?: GroupReductionOptions<"min_count" | "skipna">): Summary {
    return reduceGroups(this[INNER], "sum", options);
  }

  /** The product of each group. */
  prod(options?: GroupReductionOptions<"min_count" | "skipna">): Summary {
    return reduceGroups(this[INNER], "prod", options);
  }

  /** The least value of each group. */
  min(options?: GroupReductionOptions<"min_count" | "skipna">): Summary {
    return reduceGroups(this[INNER], "min", options);
  }

  /** The greatest value of each group. */
  max(options?: GroupReductionOptions<"min_count" | "skipna">): Summary {
    return reduceGroups(this[INNER], "max", options);
  }

  /** The first value of each group that is not missing. */
  first(options?: GroupReductionOptions<"min_count" | "skipna">): Summary {
    return reduceGroups(this[INNER], "first", options);
  }

  /** The last value of each group that is not missing. */
  last(options?: GroupReductionOptions<"min_count" | "skipna">): Summary {
    return reduceGroups(this[INNER], "last", options);
  }

  /** The mean of each group. */
  mean(options?: GroupReductionOptions<"skipna">): Summary {
    return reduceGroups(this[INNER], "mean", options);
  }

  /** The median of each group. */
  median(options?: GroupReductionOptions<"skipna">): Summary {
    return reduceGroups(this[INNER], "median", options);
  }

  /** The standard deviation of each group. */
  std(options?: GroupReductionOptions<"ddof" | "skipna">): Summary {
    return reduceGroups(this[INNER], "std", options);
  }

  /** The variance of each group. */
  var(options?: GroupReductionOptions<"ddof" | "skipna">): Summary {
    return reduceGroups(this[INNER], "var", options);
  }

  /** The standard error of each group's mean. */
  sem(options?: GroupReductionOptions<"ddof" | "skipna">): Summary {
    return reduceGroups(this[INNER], "sem", options);
  }

  /** The skewness of each group. */
  skew(options?: GroupReductionOptions<"skipna">): Summary {
    return reduceGroups(this[INNER], "skew", options);
  }

  /** The excess kurtosis of each group. */
  kurt(options?: GroupReductionOptions<"skipna">): Summary {
    return reduceGroups(this[INNER], "kurt", options);
  }

  /** The label of the row with each group's least value. */
  idxmin(options?: GroupReductionOptions<"skipna">): Summary {
    return reduceGroups(this[INNER], "idxmin", options);
  }

  /** The label of the row with each group's greatest value. */
  idxmax(options?: GroupReductionOptions<"skipna">): Summary {
    return reduceGroups(this[INNER], "idxmax", options);
  }

  /** Whether any value of each group is true. */
  any(options?: GroupReductionOptions<"skipna">): Summary {
    return reduceGroups(this[INNER], "any", options);
  }

  /** Whether all the values of each group are true. */
  all(options?: GroupReductionOptions<"skipna">): Summary {
    return reduceGroups(this[INNER], "all", options);
  }

  /** The count of distinct values in each group. */
  nunique(options?: GroupReductionOptions<"dropna">): Summary {
    return reduceGroups(this[INNER], "nunique", options);
  }

  /** The count of values that are not missing in each group. */
  count(): Summary {
    return reduceGroups(this[INNER], "count");
  }

  /** The count of rows in each group. */
  size(): Single {
    return present(this[INNER], groupSizes(this[INNER]), 1);
  }

  /** A quantile of each group, the median by default. A list of them adds a level to the index. */
  quantile(...args: Optional<[q: number | readonly number[]], GroupQuantileOptions>): Summary {
    return groupQuantiles(this[INNER], args);
  }

  /** The first, greatest, least and last value of each group, as `open`, `high`, `low` and `close`. */
  ohlc(): DataFrame {
    return aggregateBy(this[INNER], "ohlc");
  }

  /** The reduction with this name. The options go to it. */
  agg(func: ReductionName, options?: object): Summary;
  /**
   * Several results at once, from a list, a dict by column, or a dict of `NamedAgg`.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ shop: ["a", "b", "a"], price: [4, 6, 5] });
   * await df.groupby("shop").agg({ total: ks.NamedAgg("price", "sum"), top: ks.NamedAgg("price", "max") }).print();
   * ```
   */
  agg(func: readonly string[] | Dict<string | readonly string[] | NamedAggregation>, options?: object): DataFrame;
  /** A function gets a column of a group as a lazy Series. One that needs real values makes the result awaited. */
  agg(func: Aggregators | Dict<Aggregators | NamedAggregation>, options?: object): Untyped;
  agg(func: unknown, options: object = {}): Untyped {
    return methodNamed(this, func)?.(options) ?? aggregateBy(this[INNER], func, options);
  }

  /** The same as {@link agg}. */
  aggregate(func: Aggregators | Dict<Aggregators | NamedAggregation>, options?: object): Untyped {
    return this.agg(func, options);
  }
}
