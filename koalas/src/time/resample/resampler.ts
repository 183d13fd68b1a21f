import { INNER, type Optional, readArguments } from "@koalas-ts/core";
import { checkAggregator } from "../../aggregate/tasks.js";
import type { NDFrame } from "../../classes/base.js";
import type { DataFrame } from "../../classes/data-frame.js";
import { isDict } from "../../classes/operands.js";
import type { Scalar } from "../../classes/scalar.js";
import type { Series } from "../../classes/series.js";
import type { Dict, Untyped } from "../../classes/types.js";
import { asFrame, asScalar, asSeries, awaited } from "../../classes/wrap.js";
import type { InterpolateOptions, InterpolationMethod } from "../../missing/interpolate.js";
import type { Frame } from "../../model/frame.js";
import type { Label } from "../../model/label.js";
import type { Neighbour } from "../../model/nearest.js";
import { lengthOf } from "../../model/reduce.js";
import type { ReductionParameters } from "../../reductions/named.js";
import { numericColumns } from "../../reductions/operands.js";
import { getItem } from "../../selection/items.js";
import type { Aggregator, NamedAggregation } from "../../values/named-agg.js";
import { isReducing, quantilesOfBins, reduceBins, tabulateBins, transformBins } from "./aggregate.js";
import { binEnds, binPositions, requireBin, rowsOfBin, sizesOf } from "./members.js";
import { allBins, binLabels, type Resampling, withFrame } from "./resampling.js";
import { interpolateBins, upsample } from "./upsample.js";

/** The options of a reduction over bins. */
export type BinReductionOptions<Parameter extends keyof ReductionParameters> = Pick<ReductionParameters, Parameter> & {
  /** Leaves out the columns that are not numbers or booleans. */
  numeric_only?: boolean;
};

/** The options of the methods that fill bins from a neighbour. */
export interface BinFillOptions {
  /** The most bins in a row that one value fills. */
  limit?: number | null;
}

/**
 * Rows in bins of time. A reduction gives one row a bin, also for a bin that is empty, and a filling method gives the
 * value at each bin's edge. `Result` is a Series or a frame, like what was resampled.
 */
export class Resampler<Result extends NDFrame = Untyped> {
  /** @internal */
  constructor(
    private readonly resampling: Resampling,
    /** 1 for a Series, and 2 for a DataFrame. */
    readonly ndim: 1 | 2,
    private readonly hasGroupKeys = false,
  ) {}

  /** The same bins of one column. */
  get(key: string | number): Resampler<Series>;
  /** The same bins of some columns. */
  get(key: readonly Label[]): Resampler<DataFrame>;
  get(key: unknown): Resampler {
    const selected = getItem(asFrame(this.resampling.source), key) as NDFrame;
    return new Resampler(withFrame(this.resampling, selected[INNER]), selected.ndim, this.hasGroupKeys);
  }

  /** The total of each bin. An empty one gives 0. */
  sum(options?: BinReductionOptions<"min_count">): Result {
    return this.reduce("sum", options);
  }

  /** The product of each bin. An empty one gives 1. */
  prod(options?: BinReductionOptions<"min_count">): Result {
    return this.reduce("prod", options);
  }

  /** The least value of each bin. */
  min(options?: BinReductionOptions<"min_count">): Result {
    return this.reduce("min", options);
  }

  /** The greatest value of each bin. */
  max(options?: BinReductionOptions<"min_count">): Result {
    return this.reduce("max", options);
  }

  /** The earliest value of each bin. */
  first(options?: BinReductionOptions<"min_count" | "skipna">): Result {
    return this.reduce("first", options);
  }

  /** The latest value of each bin. */
  last(options?: BinReductionOptions<"min_count" | "skipna">): Result {
    return this.reduce("last", options);
  }

  /** The mean of each bin. */
  mean(options?: BinReductionOptions<never>): Result {
    return this.reduce("mean", options);
  }

  /** The median of each bin. */
  median(options?: BinReductionOptions<never>): Result {
    return this.reduce("median", options);
  }

  /** The standard deviation of each bin. */
  std(options?: BinReductionOptions<"ddof">): Result {
    return this.reduce("std", options);
  }

  /** The variance of each bin. */
  var(options?: BinReductionOptions<"ddof">): Result {
    return this.reduce("var", options);
  }

  /** The standard error of each bin's mean. */
  sem(options?: BinReductionOptions<"ddof">): Result {
    return this.reduce("sem", options);
  }

  /** The count of values that are not missing in each bin. */
  count(): Result {
    return this.reduce("count");
  }

  /** The count of distinct values in each bin. */
  nunique(): Result {
    return this.reduce("nunique");
  }

  /** The count of rows in each bin. */
  size(): Series<number> {
    return asSeries(sizesOf(this.resampling, this.ndim === 1 ? this.resampling.groups.frame.columns[0].label : null));
  }

  /** A quantile of each bin, the median by default. A list of them adds a level to the index. */
  quantile(
    ...args: Optional<
      [q: number | readonly number[]],
      BinReductionOptions<"interpolation"> & { q?: number | readonly number[] }
    >
  ): Result {
    const {
      q = 0.5,
      numeric_only,
      ...rest
    } = readArguments<Untyped>({ name: "quantile", positional: ["q"], named: ["interpolation", "numeric_only"] }, args);
    return Array.isArray(q)
      ? this.wrap(quantilesOfBins(this.numeric(numeric_only), q, rest))
      : this.reduce("quantile", { q, numeric_only, ...rest });
  }

  /** The first, greatest, least and last value of each bin, as `open`, `high`, `low` and `close`. */
  ohlc(): DataFrame {
    return asFrame(tabulateBins(this.resampling, "ohlc", this.ndim === 2));
  }

  /** Reduces each column by a name, or by a function of a lazy Series. The options go to it. */
  agg(func: Aggregator, options?: object): Result;
  /**
   * Several results at once, from a list or from a dict by column.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ price: [4, 6, 5], units: [1, 2, 3] }, { index: ks.date_range("2024-01-30", { periods: 3 }) });
   * await df.resample("MS").agg({ price: "mean", units: "sum" }).print();
   * ```
   */
  agg(
    func: readonly Aggregator[] | Dict<Aggregator | readonly Aggregator[] | NamedAggregation>,
    options?: object,
  ): DataFrame;
  agg(func: unknown, options: object = {}): Untyped {
    if (Array.isArray(func) || isDict(func))
      return asFrame(tabulateBins(this.resampling, func, this.ndim === 2, options));
    if (typeof func === "string" && METHODS_BY_NAME.includes(func)) return (this as Untyped)[func](options);
    return this.reduce(checkAggregator(func), options);
  }

  /** The same as {@link agg}. */
  aggregate(func: Aggregator | readonly Aggregator[] | Dict<unknown>, options?: object): Untyped {
    return this.agg(func as Aggregator, options);
  }

  /** Like {@link agg}, but the function may also keep the rows, as with {@link transform}. */
  apply(func: Aggregator | readonly Aggregator[] | Dict<unknown>, options: object = {}): Untyped {
    if (typeof func !== "function" || isReducing(this.resampling, func, options)) return this.aggregate(func, options);
    const rows = transformBins(this.resampling, func, options);
    return this.wrap(this.hasGroupKeys ? { ...rows, index: [binLabels(this.resampling), ...rows.index] } : rows);
  }

  /** A value for each row, by a name or a function that sees only the row's bin. */
  transform(arg: Aggregator, options?: object): Result {
    return this.wrap(transformBins(this.resampling, arg, options));
  }

  /** Calls a function with this Resampler. */
  pipe<Piped, Args extends unknown[]>(func: (resampler: this, ...args: Args) => Piped, ...args: Args): Piped {
    return func(this, ...args);
  }

  /** The value exactly at each bin's edge, or else `fill_value`. */
  asfreq(...args: Optional<[fill_value: unknown], { fill_value?: unknown }>): Result {
    const { fill_value } = readArguments<{ fill_value?: unknown }>(
      { name: "asfreq", positional: ["fill_value"] },
      args,
    );
    return this.wrap(upsample(this.resampling, null, null, fill_value));
  }

  /** The last row at or before each bin's edge. */
  ffill(...args: Optional<[limit: number], BinFillOptions>): Result {
    return this.fill("ffill", args);
  }

  /** The first row at or after each bin's edge. */
  bfill(...args: Optional<[limit: number], BinFillOptions>): Result {
    return this.fill("bfill", args);
  }

  /** The row nearest to each bin's edge, or the later of two. */
  nearest(...args: Optional<[limit: number], BinFillOptions>): Result {
    return this.fill("nearest", args);
  }

  /** An estimate at each bin's edge, from the values on both sides of it. */
  interpolate(...args: Optional<[method: InterpolationMethod], Omit<InterpolateOptions, "axis">>): Result {
    const named = ["limit", "limit_direction", "limit_area", "order"] as const;
    return this.wrap(
      interpolateBins(
        this.resampling,
        readArguments<InterpolateOptions>({ name: "interpolate", positional: ["method"], named }, args),
      ),
    );
  }

  /** The rows of the bin with this label. */
  get_group(name: Label): Promise<Result> {
    return awaited(requireBin(this.resampling, name).then((rows) => this.wrap(rows)));
  }

  /** For each bin, the position after its last row, among the rows in the order of their times. */
  get groups(): Promise<Map<Label, number>> {
    return binEnds(this.resampling);
  }

  /** For each bin that has rows, their positions among the rows in the order of their times. */
  get indices(): Promise<Map<Label, number[]>> {
    return binPositions(this.resampling);
  }

  /** The count of bins. */
  get ngroups(): Scalar<number> {
    return asScalar(lengthOf(allBins(this.resampling)));
  }

  /** Each bin's label and rows, for `for await`. */
  async *[Symbol.asyncIterator](): AsyncGenerator<[Untyped, Result]> {
    for (const label of (await this.groups).keys()) yield [label, this.wrap(rowsOfBin(this.resampling, label))];
  }

  private wrap(frame: Frame): Result {
    return (this.ndim === 2 ? asFrame(frame) : asSeries(frame)) as NDFrame as Result;
  }

  private numeric(isOnly = false): Resampling {
    return withFrame(this.resampling, numericColumns(this.resampling.groups.frame, isOnly && this.ndim === 2));
  }

  private reduce(
    aggregator: Aggregator,
    { numeric_only, ...parameters }: BinReductionOptions<keyof ReductionParameters> = {},
  ): Result {
    return this.wrap(reduceBins(this.numeric(numeric_only), aggregator, parameters));
  }

  private fill(method: Neighbour & string, args: readonly unknown[]): Result {
    return this.wrap(
      upsample(
        this.resampling,
        method,
        readArguments<BinFillOptions>({ name: method, positional: ["limit"] }, args).limit,
      ),
    );
  }
}

/** The names that `agg` takes besides those of reductions, or that give another shape. */
const METHODS_BY_NAME = ["size", "ohlc", "asfreq", "ffill", "bfill", "nearest", "interpolate"];
