import * as core from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import { asFrame } from "../classes/wrap.js";
import { INT64 } from "../dtypes/dtype.js";
import type { Frame } from "../model/frame.js";

/** The options of {@link range}. */
export interface RangeOptions {
  /** The value at which to stop. With none, the first argument is the end and the start is 0. */
  end?: number;
  /** The difference between one value and the next. The default is 1. */
  step?: number;
}

/** One column, `id`, with the whole numbers from `start` up to `end`. */
export function countingFrame(start: unknown, end: unknown, step: unknown): Frame {
  const [first, last, stride] = [
    core.wholeNumber("start", start),
    core.wholeNumber("end", end),
    core.wholeNumber("step", step),
  ];
  const plan = core.range(0, core.rangeLength(core.range(first, last, stride)));
  const [position] = plan.output;
  const scaled = stride === 1 ? position : core.call("*", position, core.long(stride));
  return {
    plan,
    index: [{ label: null, expr: position, dtype: INT64 }],
    columns: [{ label: "id", expr: first === 0 ? scaled : core.call("+", scaled, core.long(first)), dtype: INT64 }],
    columnNames: [null],
    order: [core.ascending(position)],
  };
}

/**
 * A frame whose one column, `id`, counts from `start` up to `end`. The engine makes the rows as they are read.
 * @example
 * ```ts
 * await ks.range(1e12).head(2).print();
 * ```
 */
export function range(
  start: number,
  ...args: core.Optional<[end: number, step: number], RangeOptions>
): DataFrame<{ id: number }> {
  const { end, step = 1 } = core.readArguments<RangeOptions>({ name: "range", positional: ["end", "step"] }, args);
  return asFrame(end === undefined ? countingFrame(0, start, step) : countingFrame(start, end, step));
}
