import { INNER, mixIn, type Optional } from "@koalas-ts/core";
import { FrameBase, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { ColumnLabel, Untyped } from "../classes/types.js";
import type { CorrOptions, CorrWithOptions, CovOptions, NumericOnly } from "../statistics/correlate.js";
import { reduceGroups } from "./aggregate.js";
import { associateColumns, associateSeries, correlateGroupsWith } from "./associate.js";
import { GroupCallbacks } from "./callback-methods.js";
import { GroupByBase, type Grouping, selectColumns } from "./grouping.js";
import { type GroupByOptions, groupingOf, type GroupKey } from "./keys.js";
import { GroupReductions } from "./reduction-methods.js";
import { GroupRows } from "./row-methods.js";
import { extremesOfGroups, type GroupExtremeOptions } from "./rows.js";
import { GroupRunning } from "./running-methods.js";
import { GroupStatistics } from "./statistic-methods.js";
import { GroupWindows } from "./window-methods.js";

/** The values of a Series, split into groups. `Single` is what a reduction gives: a frame when `as_index` is false. */
export class SeriesGroupBy<Single = Series> extends GroupByBase {
  /** @internal */
  constructor(grouping: Grouping) {
    super();
    this[INNER] = grouping;
  }

  /** The distinct values of each group as a list, in the order in which they appear. */
  unique(): Single {
    return reduceGroups(this[INNER], "unique");
  }

  /** The `n` greatest values of each group, 5 by default, under the keys and their own labels. */
  nlargest(...args: Optional<[n: number], GroupExtremeOptions>): Series {
    return extremesOfGroups(this[INNER], "nlargest", args);
  }

  /** The `n` least values of each group, 5 by default, under the keys and their own labels. */
  nsmallest(...args: Optional<[n: number], GroupExtremeOptions>): Series {
    return extremesOfGroups(this[INNER], "nsmallest", args);
  }

  /** The correlation of each group with the values of another Series that have its labels. */
  corr(other: Series, options?: CorrOptions & { method?: "pearson" | "spearman" }): Single;
  /** The same by a method that is run on each group in turn. */
  corr(other: Series, options: CorrOptions): Promise<Single>;
  corr(other: Series, options?: CorrOptions): unknown {
    return associateSeries(this[INNER], "corr", other, options);
  }

  /** The covariance of each group with the values of another Series that have its labels. */
  cov(other: Series, options?: CovOptions): Single {
    return associateSeries(this[INNER], "cov", other, options);
  }

  /** For each group, whether no value is missing or less than the one before it. */
  get is_monotonic_increasing(): Single {
    return this.agg((values: Series) => values.is_monotonic_increasing);
  }

  /** For each group, whether no value is missing or greater than the one before it. */
  get is_monotonic_decreasing(): Single {
    return this.agg((values: Series) => values.is_monotonic_decreasing);
  }

  /** The name of the dtype, once for each group. */
  get dtype(): Single {
    return this.agg((values: Series) => values.dtype);
  }
}

/** The rows of a frame, split into groups. `Single` is what reducing one column gives: a frame when `as_index` is false. */
export class DataFrameGroupBy<Row = Untyped, Single = Series> extends GroupByBase {
  /** @internal */
  constructor(grouping: Grouping) {
    super();
    this[INNER] = grouping;
  }

  /** The same groups of some columns. */
  get(key: readonly ColumnLabel<Row>[]): DataFrameGroupBy<Row, Single>;
  /** The same groups of one column. */
  get(key: ColumnLabel<Row>): SeriesGroupBy<Single>;
  get(key: unknown): unknown {
    const selected = selectColumns(this[INNER], key);
    return selected.ndim === 1 ? new SeriesGroupBy(selected) : new DataFrameGroupBy(selected);
  }

  /** Each group's matrix of correlations. With `kendall` or a function, the result is awaited. */
  corr(
    ...args: Optional<[method: "pearson" | "spearman"], CorrOptions & NumericOnly & { method?: "pearson" | "spearman" }>
  ): DataFrame;
  /** The same by a method that is run on each group in turn. */
  corr(...args: Optional<[method: CorrOptions["method"]], CorrOptions & NumericOnly>): Promise<DataFrame>;
  corr(...args: unknown[]): unknown {
    return associateColumns(this[INNER], "corr", args);
  }

  /** Each group's matrix of covariances. */
  cov(options?: CovOptions & NumericOnly): DataFrame {
    return associateColumns(this[INNER], "cov", [options]);
  }

  /** The correlations of each group's columns with a Series, or with the same columns of another frame. */
  corrwith(other: DataFrame | Series, options?: Omit<CorrWithOptions, "axis" | "min_periods">): DataFrame {
    return correlateGroupsWith(this[INNER], other, options);
  }
}

export interface SeriesGroupBy<Single>
  extends
    GroupReductions<Single, Single>,
    GroupRunning<Series>,
    GroupRows<Series>,
    GroupCallbacks<Series>,
    GroupWindows<Series>,
    GroupStatistics<Single> {}
export interface DataFrameGroupBy<Row, Single>
  extends
    GroupReductions<DataFrame, Single>,
    GroupRunning<DataFrame>,
    GroupRows<DataFrame<Row>>,
    GroupCallbacks<DataFrame<Row>>,
    GroupWindows<DataFrame>,
    GroupStatistics<Single> {}

for (const kind of [SeriesGroupBy, DataFrameGroupBy])
  mixIn(kind, [GroupReductions, GroupRunning, GroupRows, GroupCallbacks, GroupWindows, GroupStatistics]);

/** The way from a frame to its groups. */
export abstract class FrameGrouping<Row> extends FrameBase {
  /** Groups whose reductions give their keys as columns. */
  groupby(by: GroupKey, options: GroupByOptions & { as_index: false }): DataFrameGroupBy<Row, DataFrame>;
  /**
   * Splits the rows into groups that have the same keys.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ shop: ["a", "b", "a"], price: [4, 6, 5] });
   * await df.groupby("shop").get("price").mean().print();
   * ```
   */
  groupby(...args: Optional<[by: GroupKey], GroupByOptions>): DataFrameGroupBy<Row>;
  groupby(...args: unknown[]): unknown {
    return new DataFrameGroupBy(groupingOf(this, args));
  }
}

/** The way from a Series to its groups. */
export abstract class SeriesGrouping extends SeriesBase {
  /** Splits the values into groups that have the same keys. */
  groupby(...args: Optional<[by: GroupKey], GroupByOptions>): SeriesGroupBy {
    return new SeriesGroupBy(groupingOf(this, args));
  }
}
