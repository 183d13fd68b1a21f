import { call, INNER, long } from "@koalas-ts/core";
import { Handle, isFrame } from "../classes/base.js";
import type { Scalar } from "../classes/scalar.js";
import { asScalar } from "../classes/wrap.js";
import { INT64 } from "../dtypes/dtype.js";
import { collectScalar } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import { knownLength } from "../model/position.js";
import { lengthOf } from "../model/reduce.js";
import { limitRows } from "../model/rows.js";

export async function countRows(frame: Frame): Promise<number> {
  return knownLength(frame) ?? Number(await collectScalar(lengthOf(frame)));
}

const widthOf = (self: Handle): number => (isFrame(self) ? self[INNER].columns.length : 1);

/** How large a frame, a Series or an Index is. */
export abstract class SizeMethods extends Handle {
  /** The count of rows: Python's `len`. */
  len(): Scalar<number> {
    return asScalar(lengthOf(this[INNER]));
  }

  /** The count of values: rows times columns. */
  get size(): Scalar<number> {
    return asScalar({ expr: call("*", lengthOf(this[INNER]).expr, long(widthOf(this))), dtype: INT64 });
  }

  /** The count of rows and, for a frame, of columns. */
  get shape(): Promise<number[]> {
    const width = isFrame(this) ? [widthOf(this)] : [];
    return countRows(this[INNER]).then((length) => [length, ...width]);
  }

  /** Whether there are no values at all. */
  get empty(): Promise<boolean> {
    return widthOf(this)
      ? countRows(limitRows({ ...this[INNER], order: [] }, 1)).then((length) => !length)
      : Promise.resolve(true);
  }
}
