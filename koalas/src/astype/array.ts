// Values with no labels. An Index already is such a run of values, so it stands for pandas' arrays.
import { DataTypeError, describeValue, type Optional, readArguments } from "@koalas-ts/core";
import { Handle } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { oneColumn } from "../classes/one-column.js";
import type { DtypeLike, Labels } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { buildSeries } from "../construct/series.js";
import { isArrayLike } from "../construct/labels.js";
import { type Frame, labelled } from "../model/frame.js";

/** pandas' missing value, which here is `null`. */
export const NA = null;

/** The options of `array`. */
export interface ArrayOptions {
  /** The dtype. The default is inferred from all the values. */
  dtype?: DtypeLike;
}

const valuesOf = (series: Frame): Index => asIndex({ ...series, index: [labelled(null, series.columns[0])] });

/**
 * Values of one dtype, with no labels. They stand wherever a list can, and have the methods of an Index.
 * @example
 * ```ts
 * await new ks.DataFrame({ floor: ks.array([3, null], { dtype: "Int8" }) }).dtypes.print();
 * ```
 */
export function array(data: Labels, ...args: Optional<[dtype: DtypeLike], ArrayOptions>): Index {
  const options = readArguments<ArrayOptions>({ name: "array", positional: ["dtype"] }, args);
  if (!isArrayLike(data))
    throw new DataTypeError(`array() takes a list, a Series or an Index, not ${describeValue(data)}.`);
  return valuesOf(buildSeries(data, options));
}

/** The values of a Series or an Index, apart from their labels and name. */
export abstract class AsArray extends Handle {
  /** The values, lazily and with no labels, so they go by position when they are assigned. */
  get array(): Index {
    return valuesOf(oneColumn(this, "'array'"));
  }
}
