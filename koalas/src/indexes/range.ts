import { type Expr, wholeNumber } from "@koalas-ts/core";
import { countingFrame } from "../construct/range.js";
import { type Frame, isMulti, labelled } from "../model/frame.js";
import { isCountingIndex } from "../model/index-facts.js";
import type { Label } from "../model/label.js";
import { freePosition } from "../model/position.js";

/** How evenly spaced labels run. With no `stop`, they end where the rows do. */
export interface LabelRange {
  readonly start: number;
  readonly step: number;
  readonly stop?: number;
}

const declaredRanges = new WeakMap<Expr, LabelRange>();

export function rangeIndex(start: unknown, stop: unknown, step: unknown, name: Label): Frame {
  const range = {
    start: wholeNumber("start", start),
    stop: wholeNumber("stop", stop),
    step: wholeNumber("step", step),
  };
  const frame = countingFrame(range.start, range.stop, range.step);
  declaredRanges.set(frame.columns[0].expr, range);
  return { ...frame, index: [labelled(name, frame.columns[0])], columns: [] };
}

/** The range of the labels, where the plan shows that they are one. */
export function rangeOf(frame: Frame): LabelRange | undefined {
  if (isMulti(frame.index) || frame.index[0].dtype.kind !== "int" || frame.index[0].dtype.asObject) return undefined;
  const declared = freePosition(frame) && declaredRanges.get(frame.index[0].expr);
  return declared ?? (isCountingIndex(frame) ? { start: 0, step: 1 } : undefined);
}
