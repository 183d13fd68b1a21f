import { INNER, oneOf, type Optional, readArguments, readOptions, requireFunction } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { Dict, Untyped } from "../classes/types.js";
import type { Column, Values } from "../model/frame.js";
import type { Label } from "../model/label.js";
import type { ReductionParameters } from "../reductions/named.js";
import type { QuantileInterpolation } from "../reductions/quantiles.js";
import type { Aggregator, NamedAggregation } from "../values/named-agg.js";
import { applyRaw, applyTraced, type WindowFunction } from "./apply.js";
import { movingCorrelation, movingCovariance, movingRank, movingStatistic, type WindowRanking } from "./moving.js";
import type { Windowing } from "./rolling.js";
import {
  aggregateColumns,
  eachColumn,
  pairedColumns,
  type WindowPairOptions,
  type WindowStatisticOptions,
} from "./shapes.js";
import { selectColumns } from "./source.js";
import { weightedStatistic } from "./weighted.js";

/** The options of a window's `sum` and `mean`. */
export interface WindowSumOptions extends WindowStatisticOptions {
  /** The width, in rows, of a gaussian window's curve. */
  std?: number;
}

/** The options of a window's `var`, `std` and `sem`. */
export interface WindowSpreadOptions extends WindowStatisticOptions {
  /** The divisor is the count of values less this, which is 1 by default. */
  ddof?: number;
}

/** The options of a window's `quantile`. */
export interface WindowQuantileOptions extends WindowStatisticOptions {
  /** The quantile, from 0 to 1. */
  q?: number;
  /** What a quantile between two values gives. */
  interpolation?: QuantileInterpolation;
}

/** The options of a window's `apply`. */
export interface WindowApplyOptions {
  /** Calls the function on each window, with an array in which NaN is a missing value. */
  raw?: boolean;
  /** More arguments for the function, after the window. */
  args?: readonly unknown[];
  /** Its last argument. */
  kwargs?: object;
}

/** What `agg` can be asked for. */
export type WindowAggregators =
  Aggregator | readonly Aggregator[] | Dict<Aggregator | readonly Aggregator[] | NamedAggregation>;

type Parameters = ReductionParameters & WindowSumOptions;

const STATISTICS = [
  "count",
  "sum",
  "mean",
  "median",
  "min",
  "max",
  "var",
  "std",
  "sem",
  "skew",
  "kurt",
  "first",
  "last",
  "nunique",
  "quantile",
];

function statisticOf(
  { source, moving, weighted }: Windowing,
  name: string,
  { std, ...parameters }: Parameters,
  column: Column,
): Values {
  if (weighted && (name === "sum" || name === "mean")) return weightedStatistic(weighted(source), name, std, column);
  return movingStatistic(moving(source), oneOf("func", name, STATISTICS), parameters, column);
}

function statistic(
  windowing: Windowing,
  name: string,
  args: readonly unknown[],
  positional: readonly (keyof Parameters)[] = [],
): Untyped {
  const named = windowing.weighted ? (["numeric_only", "std"] as const) : (["numeric_only"] as const);
  const { numeric_only, ...parameters } = readArguments<Parameters>({ name, positional, named }, args);
  return eachColumn(windowing.source, { numeric_only }, (column) => statisticOf(windowing, name, parameters, column));
}

const pairOptions = (name: string, args: readonly unknown[]): WindowPairOptions & WindowSpreadOptions =>
  readArguments({ name, positional: ["other"], named: ["pairwise", "ddof", "numeric_only"] }, args);

/**
 * A window that moves over the rows, from `rolling` or `expanding`. Each statistic gives floats, in the shape of
 * `Result`. Missing values are skipped, and infinity counts as missing.
 * @example
 * ```ts
 * const rain = new ks.Series([12.5, 0.4, 3, 8]);
 * await rain.rolling(2).mean().print();
 * ```
 */
export class MovingWindow<Result = Untyped> {
  /** @internal */
  readonly [INNER]: Windowing;

  /** @internal */
  constructor(windowing: Windowing) {
    this[INNER] = windowing;
  }

  /** The same window over these columns. */
  get(labels: readonly Label[]): MovingWindow<DataFrame>;
  /** The same window over one column. */
  get(label: Label): MovingWindow<Series>;
  get(key: unknown): MovingWindow {
    return new MovingWindow({ ...this[INNER], source: selectColumns(this[INNER].source, key) });
  }

  /** The count of values that are not missing. */
  count(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "count", [options]);
  }

  /** The sum. */
  sum(options?: WindowSumOptions): Result {
    return statistic(this[INNER], "sum", [options]);
  }

  /** The mean. */
  mean(options?: WindowSumOptions): Result {
    return statistic(this[INNER], "mean", [options]);
  }

  /** The middle value. */
  median(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "median", [options]);
  }

  /** The least value. */
  min(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "min", [options]);
  }

  /** The greatest value. */
  max(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "max", [options]);
  }

  /** The variance. */
  var(...args: Optional<[ddof: number], WindowSpreadOptions>): Result {
    return statistic(this[INNER], "var", args, ["ddof"]);
  }

  /** The standard deviation. */
  std(...args: Optional<[ddof: number], WindowSpreadOptions>): Result {
    return statistic(this[INNER], "std", args, ["ddof"]);
  }

  /** The standard error of the mean. */
  sem(...args: Optional<[ddof: number], WindowSpreadOptions>): Result {
    return statistic(this[INNER], "sem", args, ["ddof"]);
  }

  /** The skewness of a sample. */
  skew(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "skew", [options]);
  }

  /** The excess kurtosis of a sample. */
  kurt(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "kurt", [options]);
  }

  /** The first value that is not missing. */
  first(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "first", [options]);
  }

  /** The last value that is not missing. */
  last(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "last", [options]);
  }

  /** The count of distinct values. */
  nunique(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "nunique", [options]);
  }

  /** The value below which a share `q` of the values lie. */
  quantile(...args: Optional<[q: number, interpolation: QuantileInterpolation], WindowQuantileOptions>): Result {
    return statistic(this[INNER], "quantile", args, ["q", "interpolation"]);
  }

  /** The rank of each window's last value among its values. */
  rank(options?: WindowRanking & WindowStatisticOptions): Result {
    const [{ source, moving }, given] = [
      this[INNER],
      readOptions("rank", options, ["method", "ascending", "pct", "numeric_only"]),
    ];
    return eachColumn(source, given, (column) => movingRank(moving(source), given, column));
  }

  /** The covariance with another Series or frame, or between each pair of columns. */
  cov(...args: Optional<[other: Series | DataFrame], WindowPairOptions & WindowSpreadOptions>): Result {
    const [{ source, moving }, given] = [this[INNER], pairOptions("cov", args)];
    return pairedColumns(source, given, (rows) => (a, b) => movingCovariance(moving(rows), given.ddof ?? 1, a, b));
  }

  /** Pearson's correlation with another Series or frame, or between each pair of columns. `ddof` cancels out of it. */
  corr(...args: Optional<[other: Series | DataFrame], WindowPairOptions & WindowSpreadOptions>): Result {
    const { source, moving } = this[INNER];
    return pairedColumns(source, pairOptions("corr", args), (rows) => (a, b) => movingCorrelation(moving(rows), a, b));
  }

  /** A number for each window. The function is called once, with a lazy Series whose reductions it combines, unless `raw` is set. */
  apply(func: WindowFunction, options?: WindowApplyOptions): Result {
    return applyToWindows(this[INNER], func, readOptions("apply", options, ["raw", "args", "kwargs"]));
  }

  /** Statistics by their names, or functions as for {@link apply}: one, a list, or a dict of them by column. */
  agg(func: Aggregator): Result;
  /** Several statistics, as a frame. */
  agg(func: WindowAggregators): DataFrame;
  agg(func: WindowAggregators): Untyped {
    return aggregateWindows(this[INNER], func);
  }

  /** The same as {@link agg}. */
  aggregate(func: WindowAggregators): Untyped {
    return aggregateWindows(this[INNER], func);
  }

  /** `func(this, ...args)`, to keep a chain of calls going. */
  pipe<Args extends unknown[], Output>(func: (window: this, ...args: Args) => Output, ...args: Args): Output {
    return func(this, ...args);
  }
}

function applyToWindows(
  { source, moving }: Windowing,
  func: WindowFunction,
  { raw = false, args = [], kwargs }: WindowApplyOptions,
): Untyped {
  requireFunction(func, "apply");
  const bound: WindowFunction = (window) => func(window, ...args, ...(kwargs ? [kwargs] : []));
  return eachColumn(source, {}, (column) => (raw ? applyRaw : applyTraced)(moving(source), bound, column));
}

function aggregateWindows(windowing: Windowing, func: WindowAggregators): Untyped {
  const { source, moving } = windowing;
  return aggregateColumns(source, func, (aggregator, column) =>
    typeof aggregator === "string"
      ? statisticOf(windowing, aggregator, {}, column)
      : applyTraced(moving(source), aggregator, column),
  );
}
