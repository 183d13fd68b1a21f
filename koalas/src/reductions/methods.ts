import { NDFrame } from "../classes/base.js";
import type { Scalar } from "../classes/scalar.js";
import type { Axis, Reduced, Untyped } from "../classes/types.js";
import { reduceByName } from "./axes.js";

/** An axis to reduce along, or null for both. */
export type ReducedAxis = Axis | null;

/** What a reduction along an axis gives: a lazy scalar for a Series or a null axis, and otherwise a Series. */
export type ReducedOn<Self, On, Item = Untyped> = [On] extends [null] ? Scalar<Item> : Reduced<Self, Item>;

/** The options, or the axis and then the options. */
export type ReduceArguments<Options> = [options?: Options] | [axis: Axis, options?: Options];

/** The options of `count`. */
export interface CountOptions<On = ReducedAxis> {
  /** 0 (the default) gives a result for each column, 1 one for each row, and null one for the whole frame. */
  axis?: On;
  /** Leaves out a frame's columns that are not numbers or booleans. */
  numeric_only?: boolean;
}

/** The options of most reductions. */
export interface ReduceOptions<On = ReducedAxis> extends CountOptions<On> {
  /** Leaves out missing values, which is the default. Otherwise one of them makes the result missing. */
  skipna?: boolean;
}

/** The options of `sum` and `prod`. */
export interface TotalOptions<On = ReducedAxis> extends ReduceOptions<On> {
  /** With fewer values than this that are not missing, the result is missing. */
  min_count?: number;
}

/** The options of `var`, `std` and `sem`. */
export interface SpreadOptions<On = ReducedAxis> extends ReduceOptions<On> {
  /** The divisor is the count of values less this, which is 1 by default. */
  ddof?: number;
}

/** The options of `any` and `all`. */
export interface TruthOptions<On = ReducedAxis> extends Pick<CountOptions<On>, "axis"> {
  /** Leaves out a frame's columns that are not boolean. */
  bool_only?: boolean;
  /** Leaves out missing values, which is the default. Otherwise they count as true. */
  skipna?: boolean;
}

/** The options of `nunique`. */
export interface DistinctCountOptions<On = ReducedAxis> extends Pick<CountOptions<On>, "axis"> {
  /** Leaves out missing values, which is the default. Otherwise they count as one more value. */
  dropna?: boolean;
}

/** Reductions. Those of a Series give a lazy scalar, and those of a frame a Series. */
export abstract class ReductionMethods extends NDFrame {
  /**
   * The total, which is 0 for no values. Text is joined, and an integer overflow is an error.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ a: [1, 2], b: [0.5, null] });
   * await df.sum({ axis: 1 }).print();
   * console.log(await df.get("a").sum());
   * ```
   */
  sum<On extends ReducedAxis = 0>(...args: ReduceArguments<TotalOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "sum", args);
  }

  /** The product, which is 1 for no values. An integer overflow is an error. */
  prod<On extends ReducedAxis = 0>(...args: ReduceArguments<TotalOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "prod", args);
  }

  /** The same as {@link prod}. */
  product<On extends ReducedAxis = 0>(...args: ReduceArguments<TotalOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "product", args);
  }

  /** The arithmetic mean, of numbers or of times. */
  mean<On extends ReducedAxis = 0>(...args: ReduceArguments<ReduceOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "mean", args);
  }

  /** The exact middle value, or the mean of the two in the middle. */
  median<On extends ReducedAxis = 0>(...args: ReduceArguments<ReduceOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "median", args);
  }

  /** The least value. Categories must be ordered. */
  min<On extends ReducedAxis = 0>(...args: ReduceArguments<ReduceOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "min", args);
  }

  /** The greatest value. Categories must be ordered. */
  max<On extends ReducedAxis = 0>(...args: ReduceArguments<ReduceOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "max", args);
  }

  /** The variance, of a sample unless `ddof` is 0. */
  var<On extends ReducedAxis = 0>(...args: ReduceArguments<SpreadOptions<On>>): ReducedOn<this, NoInfer<On>, number> {
    return reduceByName(this, "var", args);
  }

  /** The standard deviation, of a sample unless `ddof` is 0. That of times is a timedelta. */
  std<On extends ReducedAxis = 0>(...args: ReduceArguments<SpreadOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "std", args);
  }

  /** The standard error of the mean. */
  sem<On extends ReducedAxis = 0>(...args: ReduceArguments<SpreadOptions<On>>): ReducedOn<this, NoInfer<On>, number> {
    return reduceByName(this, "sem", args);
  }

  /** The skewness, corrected for the size of the sample. It needs three values. */
  skew<On extends ReducedAxis = 0>(...args: ReduceArguments<ReduceOptions<On>>): ReducedOn<this, NoInfer<On>, number> {
    return reduceByName(this, "skew", args);
  }

  /** The excess kurtosis, corrected for the size of the sample. It needs four values. */
  kurt<On extends ReducedAxis = 0>(...args: ReduceArguments<ReduceOptions<On>>): ReducedOn<this, NoInfer<On>, number> {
    return reduceByName(this, "kurt", args);
  }

  /** The same as {@link kurt}. */
  kurtosis<On extends ReducedAxis = 0>(
    ...args: ReduceArguments<ReduceOptions<On>>
  ): ReducedOn<this, NoInfer<On>, number> {
    return reduceByName(this, "kurtosis", args);
  }

  /** Whether any value is true, or is other than zero or empty. */
  any<On extends ReducedAxis = 0>(...args: ReduceArguments<TruthOptions<On>>): ReducedOn<this, NoInfer<On>, boolean> {
    return reduceByName(this, "any", args);
  }

  /** Whether every value is true, or is other than zero or empty. */
  all<On extends ReducedAxis = 0>(...args: ReduceArguments<TruthOptions<On>>): ReducedOn<this, NoInfer<On>, boolean> {
    return reduceByName(this, "all", args);
  }

  /** How many values are not missing. */
  count<On extends ReducedAxis = 0>(...args: ReduceArguments<CountOptions<On>>): ReducedOn<this, NoInfer<On>, number> {
    return reduceByName(this, "count", args);
  }

  /** How many distinct values there are. */
  nunique<On extends ReducedAxis = 0>(
    ...args: ReduceArguments<DistinctCountOptions<On>>
  ): ReducedOn<this, NoInfer<On>, number> {
    return reduceByName(this, "nunique", args);
  }

  /** The label of the first least value. With no values it is an error. */
  idxmin<On extends ReducedAxis = 0>(...args: ReduceArguments<ReduceOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "idxmin", args);
  }

  /** The label of the first greatest value. With no values it is an error. */
  idxmax<On extends ReducedAxis = 0>(...args: ReduceArguments<ReduceOptions<On>>): ReducedOn<this, NoInfer<On>> {
    return reduceByName(this, "idxmax", args);
  }
}
