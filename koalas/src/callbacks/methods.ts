import { INNER, readOptions } from "@koalas-ts/core";
import type { Aggregators, AggOptions } from "../aggregate/methods.js";
import { FrameBase, IndexBase, NDFrame, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Index } from "../classes/index-class.js";
import type { Series } from "../classes/series.js";
import type { Dict, DtypeLike, Untyped } from "../classes/types.js";
import { asIndex, awaited } from "../classes/wrap.js";
import {
  type ApplyOptions,
  applyToFrame,
  applyToSeries,
  type SeriesApplyOptions,
  transform,
  wrapped,
} from "./apply.js";
import { mapIndex } from "./map-index.js";
import { mapByFunction, type MapOptions, mapSeries, type ValueMapper } from "./map.js";

/** The option that makes a function on values lazy. */
export interface Declared {
  /** The dtype of the results. */
  dtype: DtypeLike;
}

/** The option that applies a function to each row. */
export interface ByRow {
  /** The rows. */
  axis: 1 | "columns";
}

const mapOptions = (options: MapOptions | undefined): MapOptions => readOptions("map", options, ["na_action", "dtype"]);

/** Functions of the user's on a Series. */
export abstract class SeriesCallbacks<Item> extends SeriesBase {
  /** A function's result for each value, under a declared dtype. Nothing runs yet. */
  map<Result>(func: ValueMapper<Item, Result>, options: MapOptions & Declared): Series<Result>;
  /**
   * A function's result for each value. It runs where the data is, once for each value, and the dtype comes from all
   * of its results.
   * @example
   * ```ts
   * const cities = new ks.Series(["Oslo", "Lima"]);
   * await (await cities.map((name) => name.length)).print();
   * await cities.map({ Oslo: "Norway" }).print();
   * ```
   */
  map<Result>(func: ValueMapper<Item, Result>, options?: MapOptions): Promise<Series<Result>>;
  /** Looks each value up in a dict, or among the labels of a Series. One that is not there becomes missing. */
  map<Result>(table: Series<Result> | Dict<Result>, options?: MapOptions): Series<Result>;
  map(mapper: unknown, options?: MapOptions): unknown {
    return wrapped(this, mapSeries(this[INNER], mapper, mapOptions(options)));
  }

  /** What a function gives for the whole Series. */
  apply<Result>(func: ValueMapper<this, Result>, options: SeriesApplyOptions & { by_row: false }): Result;
  /** A function's result for each value, under a declared dtype. Nothing runs yet. */
  apply<Result>(func: ValueMapper<Item, Result>, options: SeriesApplyOptions & Declared): Series<Result>;
  /** A function's result for each value, as with {@link map}. */
  apply<Result>(func: ValueMapper<Item, Result>, options?: SeriesApplyOptions): Promise<Series<Result>>;
  /** The same as `agg`, for a name, a list or a dict. */
  apply(func: Aggregators | Dict<Aggregators>, options?: SeriesApplyOptions): Untyped;
  apply(func: unknown, options?: SeriesApplyOptions): unknown {
    return applyToSeries(this, func, options);
  }
}

/** Functions of the user's on a frame. */
export abstract class FrameCallbacks<Row> extends FrameBase {
  /** A function's result for each value, under a declared dtype. Nothing runs yet. */
  map(func: ValueMapper, options: MapOptions & Declared): DataFrame;
  /** A function's result for each value. Each column's dtype comes from all of its results. */
  map(func: ValueMapper, options?: MapOptions): Promise<DataFrame>;
  map(func: ValueMapper, options?: MapOptions): unknown {
    return wrapped(this, mapByFunction(this[INNER], func, mapOptions(options)));
  }

  /** A function's result for each row, under a declared dtype. Nothing runs yet. */
  apply<Result>(
    func: ValueMapper<Row, Result>,
    options: ApplyOptions & ByRow & Declared & { raw?: false },
  ): Series<Result>;
  /** The lists or objects that a function gives for each row, as columns. */
  apply(
    func: ValueMapper<Row>,
    options: ApplyOptions & ByRow & { result_type: "expand" | "broadcast"; raw?: false },
  ): Promise<DataFrame>;
  /**
   * A function's result for each row, which it is given as a plain object. It runs where the data is.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ low: [2, 14], high: [9, 21] });
   * await (await df.apply((row) => `${row.low} to ${row.high}`, { axis: 1 })).print();
   * await df.apply((column) => column.max().sub(column.min())).print();
   * ```
   */
  apply<Result>(
    func: ValueMapper<Row, Result>,
    options: ApplyOptions & ByRow & { raw?: false },
  ): Promise<Series<Result>>;
  /** A function's result for each column, which it is given as a lazy Series. An `async` or `raw` one is awaited. */
  apply(func: ValueMapper, options?: ApplyOptions): Untyped;
  /** The same as `agg`, for a name, a list or a dict. */
  apply(func: Aggregators | Dict<Aggregators>, options?: ApplyOptions): Untyped;
  apply(func: unknown, options?: ApplyOptions): unknown {
    return applyToFrame(this, func, options);
  }
}

/** Functions that are given a whole frame, or each whole column. */
export abstract class WholeCallbacks extends NDFrame {
  /** What a function, or the method with this name, gives for each column as a lazy Series. It must keep the rows. */
  transform(func: string | ((column: Series) => Series), options?: AggOptions): this;
  /** The same for several of them, side by side. An `async` one makes the result awaited. */
  transform(func: Aggregators | Dict<Aggregators>, options?: AggOptions): Untyped;
  transform(func: unknown, options?: AggOptions): unknown {
    return transform(this, func, options);
  }

  /** `func(this, ...args)`, to keep a chain of calls going. */
  pipe<Args extends unknown[], Result>(func: (self: this, ...args: Args) => Result, ...args: Args): Result {
    return func(this, ...args);
  }
}

/** Functions of the user's on an Index. */
export abstract class IndexCallbacks extends IndexBase {
  /** A function's result for each label, under a declared dtype. Nothing runs yet. */
  map(func: ValueMapper, options: MapOptions & Declared): Index;
  /** A function's result for each label. The dtype comes from all of its results. */
  map(func: ValueMapper, options?: MapOptions): Promise<Index>;
  /** Looks each label up in a dict, or among the labels of a Series. */
  map(table: Series | Dict<unknown>, options?: MapOptions): Index;
  map(mapper: unknown, options?: MapOptions): unknown {
    const labels = mapIndex(this[INNER], mapper, mapOptions(options));
    return labels instanceof Promise ? awaited(labels.then(asIndex)) : asIndex(labels);
  }
}
