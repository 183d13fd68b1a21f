import { INNER, readOptions } from "@koalas-ts/core";
import { indexFrom, withNames } from "../construct/labels.js";
import { optionalDtype } from "../construct/typed-values.js";
import { flattened } from "../indexes/multi.js";
import { type Frame, isMulti } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { IndexBase } from "./base.js";
import type { DtypeLike, Labels } from "./types.js";
import { asIndex } from "./wrap.js";

/** The options of `new Index`. */
export interface IndexOptions {
  /** The dtype. The default is inferred from all the labels. */
  dtype?: DtypeLike;
  /** The name, or a list with one for each level. */
  name?: Label;
  /** Either way the index is independent of its source, since no data is ever changed in place. */
  copy?: boolean;
  /** False keeps tuples as the labels of one level, where the default makes a MultiIndex of them. */
  tupleize_cols?: boolean;
}

function buildIndex(data: unknown, options: IndexOptions | undefined): Frame {
  const { dtype, name, tupleize_cols } = readOptions("Index", options, ["dtype", "name", "copy", "tupleize_cols"]);
  const read = indexFrom(Array.isArray(data) ? data.map(toLabel) : data, optionalDtype(dtype));
  const frame = tupleize_cols === false ? flattened(read) : read;
  if (name === undefined) return frame;
  return { ...frame, index: withNames(frame.index, isMulti(frame.index) && Array.isArray(name) ? name : [name]) };
}

/**
 * The labels of an axis. The members of every kind of index are declared here, so `df.index.year` needs no cast,
 * and one that does not fit the labels gives an error.
 * @example
 * ```ts
 * const cities = new ks.Index(["Oslo", "Lima"], { name: "city" });
 * await new ks.Series([12.5, 0.4], { index: cities }).print();
 * ```
 */
export class Index extends IndexBase {
  /** Tuples make a MultiIndex, and Dates a DatetimeIndex. */
  constructor(data: Labels = [], options?: IndexOptions) {
    super();
    this[INNER] = buildIndex(data, options);
    if (new.target === Index) return asIndex(this[INNER]);
  }
}
