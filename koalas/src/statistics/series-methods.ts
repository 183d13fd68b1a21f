import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { applyBinary, type OperatorOptions } from "../arithmetic/broadcast.js";
import { OPERATIONS } from "../arithmetic/by-name.js";
import { SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import { isGiven } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Operand } from "../classes/types.js";
import { asScalar, asSeries, awaited, like } from "../classes/wrap.js";
import { type Bins, countInBins } from "../intervals/count-bins.js";
import { collectColumns } from "../model/collect.js";
import { mapColumns } from "../model/frame.js";
import { type Inclusive, isBetween } from "./clip.js";
import {
  autocorrelation,
  type CorrOptions,
  type CovOptions,
  seriesCorrelation,
  seriesCovariance,
} from "./correlate.js";
import type { CorrelationMethod } from "./association.js";
import { describeColumns, readPercentiles } from "./describe.js";
import { seriesDot } from "./dot.js";
import { type Counting, distinctValues, modesOf, valueCounts } from "./frequencies.js";
import { quantileOf, type QuantileOptions } from "./quantile.js";
import { roundSeries } from "./round.js";
import { decimalsOf, type RoundOptions } from "./shared-methods.js";

/** The options of a Series' `describe`. */
export interface DescribeOptions {
  /** The quantiles to show, from 0 to 1. The default is the three quartiles. */
  percentiles?: readonly number[] | null;
}

/** The options of `mode`. */
export interface ModeOptions {
  /** Leaves out missing values, which is the default. */
  dropna?: boolean;
}

/** The options of `between`. */
export interface BetweenOptions {
  /** Which ends count as between them. The default is `both`. */
  inclusive?: Inclusive;
}

/** The options of `autocorr`. */
export interface AutocorrOptions {
  /** How many rows apart the paired values are, 1 by default. */
  lag?: number;
}

function divide(
  self: SeriesBase,
  side: "" | "r",
  other: Operand,
  options: OperatorOptions | undefined,
): [Series, Series] {
  const checked = readOptions(`${side}divmod`, options, ["axis", "level", "fill_value"]);
  const [quotient, remainder] = (["floordiv", "mod"] as const).map((name) => OPERATIONS[`${side}${name}`]);
  return [
    asSeries(applyBinary(self, other, quotient, checked)),
    asSeries(applyBinary(self, other, remainder, checked)),
  ];
}

/** The statistics of a Series. */
export abstract class SeriesStatistics<Item> extends SeriesBase {
  /** The count, mean, spread and quantiles of numbers or times. For other values, their count, variety and commonest one. */
  describe(...args: Optional<[percentiles: readonly number[]], DescribeOptions>): Series {
    const { percentiles } = readArguments<DescribeOptions>({ name: "describe", positional: ["percentiles"] }, args);
    return asSeries(describeColumns(this[INNER], readPercentiles(percentiles)));
  }

  /** How many values fall in each bin, the fullest first. */
  value_counts(options: Counting & Bins): Promise<Series<number>>;
  /**
   * How often each value occurs, the commonest first.
   * @example
   * ```ts
   * await new ks.Series(["tea", "milk", "tea"]).value_counts({ normalize: true }).print();
   * ```
   */
  value_counts(options?: Counting): Series<number>;
  value_counts(options?: Counting & Partial<Bins>): unknown {
    const { bins, ...counting } = readOptions("value_counts", options, [
      "normalize",
      "sort",
      "ascending",
      "dropna",
      "bins",
    ]);
    if (isGiven(bins)) return awaited(countInBins(this[INNER], bins!, counting).then(asSeries));
    return asSeries(valueCounts(this[INNER], this[INNER].columns, counting));
  }

  /** The distinct values, in the order in which they appear. */
  unique(): Promise<Item[]> {
    const distinct = distinctValues(this[INNER]);
    return collectColumns(distinct, distinct.columns).then(([values]) => values as Item[]);
  }

  /** The commonest values, sorted. */
  mode(options?: ModeOptions): Series<Item> {
    return asSeries(
      modesOf(this[INNER], this[INNER].columns[0], readOptions("mode", options, ["dropna"]).dropna ?? true),
    );
  }

  /** The value that a fraction `q` of the values lie below. It is exact. */
  quantile(...args: Optional<[q: number], QuantileOptions<number>>): Scalar;
  /** A Series of quantiles, indexed by their fractions. */
  quantile(...args: Optional<[q: readonly number[]], QuantileOptions<readonly number[]>>): Series;
  quantile(...args: unknown[]): unknown {
    return quantileOf(this, args);
  }

  /** Rounds to `decimals` places. A half goes to the even side. */
  round(...args: Optional<[decimals: number], RoundOptions>): this {
    return like(
      this,
      mapColumns(this[INNER], (column) => roundSeries(column, decimalsOf(args))),
    );
  }

  /** Whether each value lies from `left` to `right`. */
  between(left: Operand, right: Operand, ...args: Optional<[inclusive: Inclusive], BetweenOptions>): Series<boolean> {
    const { inclusive } = readArguments<BetweenOptions>({ name: "between", positional: ["inclusive"] }, args);
    return asSeries(isBetween(this[INNER], left, right, inclusive));
  }

  /** The correlation with another Series, over the labels where both have a value. */
  corr(other: Series, ...args: Optional<[method: CorrelationMethod], CorrOptions>): Scalar<number> {
    const options = readArguments<CorrOptions>({ name: "corr", positional: ["method"], named: ["min_periods"] }, args);
    return asScalar(seriesCorrelation(this[INNER], other, options));
  }

  /** The covariance with another Series, over the labels where both have a value. */
  cov(other: Series, options?: CovOptions): Scalar<number> {
    return asScalar(seriesCovariance(this[INNER], other, readOptions("cov", options, ["min_periods", "ddof"])));
  }

  /** The correlation of the values with those `lag` rows earlier. */
  autocorr(...args: Optional<[lag: number], AutocorrOptions>): Scalar<number> {
    const { lag = 1 } = readArguments<AutocorrOptions>({ name: "autocorr", positional: ["lag"] }, args);
    return asScalar(autocorrelation(this[INNER], lag));
  }

  /** The sum of the products with a Series that has the same labels, or with a list. */
  dot(other: Series | ArrayLike<number>): Scalar<number>;
  /** The same with each column of a frame. */
  dot(other: DataFrame): Series<number>;
  /** The same with each column of a list of rows. */
  dot(other: readonly ArrayLike<number>[]): Promise<number[]>;
  dot(other: unknown): unknown {
    return seriesDot(this, other);
  }

  /** The floored quotient and the remainder of `this / other`. */
  divmod(other: Operand, options?: OperatorOptions): [Series, Series] {
    return divide(this, "", other, options);
  }

  /** The floored quotient and the remainder of `other / this`. */
  rdivmod(other: Operand, options?: OperatorOptions): [Series, Series] {
    return divide(this, "r", other, options);
  }
}
