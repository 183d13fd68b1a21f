import { FrameBase, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Axis, Dict, Untyped } from "../classes/types.js";
import type { ReductionName } from "../reductions/named.js";
import type { Aggregator, NamedAggregation } from "../values/named-agg.js";
import { aggregate } from "./agg.js";

/** The options of `agg`. Any others go to each method or function that it calls. */
export interface AggOptions {
  /** 0 (the default) aggregates each column, and 1 each row. */
  axis?: Axis;
  [parameter: string]: unknown;
}

/** One aggregator or several. In a list, a pair gives the name of the result first. */
export type Aggregators = Aggregator | readonly (Aggregator | readonly [name: string, func: Aggregator])[];

/** Several reductions of a Series at once. */
export abstract class SeriesAggregation extends SeriesBase {
  /** The reduction with this name. */
  agg(func: ReductionName, options?: AggOptions): Scalar;
  /** What a function gives for the Series. */
  agg<Result>(func: (values: this) => Result, options?: AggOptions): Result;
  /** A Series of reductions, labelled by their names or by the keys of a dict. */
  agg(func: readonly ReductionName[] | Dict<ReductionName>, options?: AggOptions): Series;
  /** Functions get the lazy Series. Those that keep the rows give a frame, and an `async` one makes the result awaited. */
  agg(func: Aggregators | Dict<Aggregator>, options?: AggOptions): Untyped;
  agg(func: unknown, options?: AggOptions): unknown {
    return aggregate(this, func, options);
  }

  /** The same as {@link agg}. */
  aggregate(func: Aggregators | Dict<Aggregator>, options?: AggOptions): Untyped {
    return aggregate(this, func, options);
  }
}

/** Several reductions of a frame at once. */
export abstract class FrameAggregation extends FrameBase {
  /** One reduction for all the columns, or for each of some. */
  agg(func: ReductionName | Dict<ReductionName>, options?: AggOptions): Series;
  /**
   * A frame with a row for each reduction. They all take one pass over the data.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ rain: [12.5, 0.4, 3], sun: [2, 9, 4] });
   * await df.agg({ rain: ["sum", "max"], sun: "mean" }).print();
   * ```
   */
  agg(
    func: readonly string[] | Dict<string | readonly string[]> | Dict<NamedAggregation>,
    options?: AggOptions,
  ): DataFrame;
  /** Functions get each column as a lazy Series. An `async` one makes the result awaited. */
  agg(func: Aggregators | Dict<Aggregators>, options?: AggOptions): Untyped;
  agg(func: unknown, options?: AggOptions): unknown {
    return aggregate(this, func, options);
  }

  /** The same as {@link agg}. */
  aggregate(func: Aggregators | Dict<Aggregators | NamedAggregation>, options?: AggOptions): Untyped {
    return aggregate(this, func, options);
  }
}
