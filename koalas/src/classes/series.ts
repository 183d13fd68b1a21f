import { INNER } from "@koalas-ts/core";
import { buildSeries, type SeriesOptions } from "../construct/series.js";
import { type IndexBase, SeriesBase } from "./base.js";
import type { DtypeLike, Untyped } from "./types.js";

/**
 * One column of values with a label for each. It is a lazy plan: nothing is computed until a result is awaited.
 * @example
 * ```ts
 * const rain = new ks.Series([12.5, null, 3], { index: ["Oslo", "Lima", "Pune"], name: "rain" });
 * await rain.mul(2).print();
 * ```
 */
export class Series<Item = Untyped> extends SeriesBase {
  /** Carries the type of the values for the compiler. It has no value. */
  declare readonly itemType?: Item;
  /** The count of axes. */
  declare readonly ndim: 1;

  /** From any data, converted to `dtype`. */
  constructor(data: unknown, options: SeriesOptions & { dtype: DtypeLike });
  /** From an Index or a typed array. */
  constructor(data?: IndexBase | ArrayBufferView, options?: SeriesOptions);
  /** From a list, another Series, or a dict whose keys become the labels. */
  constructor(
    data: readonly Item[] | Series<Item> | ReadonlyMap<unknown, Item> | Readonly<Record<string, Item>>,
    options?: SeriesOptions,
  );
  /** From one value, which is repeated for each label of `index`. */
  constructor(data: unknown, options?: SeriesOptions);
  constructor(data?: unknown, options?: SeriesOptions) {
    super();
    this[INNER] = buildSeries(data, options);
  }
}
