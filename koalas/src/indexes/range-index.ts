import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments } from "@koalas-ts/core";
import { IndexBase } from "../classes/base.js";
import { Index } from "../classes/index-class.js";
import type { Scalar } from "../classes/scalar.js";
import type { DtypeLike } from "../classes/types.js";
import { asScalar } from "../classes/wrap.js";
import { optionalDtype } from "../construct/typed-values.js";
import { INT64 } from "../dtypes/dtype.js";
import type { Frame } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { totalLength } from "../model/reduce.js";
import { type LabelRange, rangeIndex, rangeOf } from "./range.js";

/** The options of `new RangeIndex`. */
export interface RangeIndexOptions {
  /** The first label. When it is the only bound, it is the end and the first label is 0. */
  start?: number | null;
  /** The end, which is left out. */
  stop?: number | null;
  /** The difference between one label and the next. The default is 1. */
  step?: number | null;
  /** The labels are always int64. */
  dtype?: DtypeLike;
  /** Either way nothing is copied: the engine makes the labels as they are read. */
  copy?: boolean;
  /** The name of the index. */
  name?: Label;
}

function readRange(args: readonly unknown[]): Frame {
  const { start, stop, step, dtype, name } = readArguments<RangeIndexOptions>(
    { name: "RangeIndex", positional: ["start", "stop", "step"], named: ["dtype", "copy", "name"] },
    args,
  );
  if ((optionalDtype(dtype) ?? INT64).kind !== "int") throw new core.ValueError("A RangeIndex holds whole numbers.");
  if (step === 0) throw new core.ValueError("The step of a RangeIndex cannot be 0.");
  const [first, end] = stop === undefined || stop === null ? [0, start] : [start ?? 0, stop];
  return rangeIndex(first, end, step ?? 1, toLabel(name));
}

/**
 * Evenly spaced whole numbers, which take no memory. The default index is one.
 * @example
 * ```ts
 * await new ks.Series(["a", "b", "c"], { index: new ks.RangeIndex(10, 40, 10) }).print();
 * ```
 */
export class RangeIndex extends Index {
  constructor(...args: Optional<[start: number, stop: number, step: number], RangeIndexOptions>) {
    super();
    this[INNER] = readRange(args);
  }
}

function requireRange(self: IndexBase, member: string): LabelRange {
  const range = rangeOf(self[INNER]);
  if (!range) throw new core.DataTypeError(`Only a RangeIndex has '${member}'.`);
  return range;
}

/** What only a RangeIndex has. */
export abstract class IndexRange extends IndexBase {
  /** The first label of a RangeIndex. */
  get start(): number {
    return requireRange(this, "start").start;
  }

  /** The end of a RangeIndex. For the default index it is the count of rows, so it is awaited. */
  get stop(): Scalar<number> {
    const { stop } = requireRange(this, "stop");
    return asScalar({ expr: stop === undefined ? totalLength(this[INNER]) : core.long(stop), dtype: INT64 });
  }

  /** The difference between one label of a RangeIndex and the next. */
  get step(): number {
    return requireRange(this, "step").step;
  }
}
