// An interval of numbers among mixed values, as the text of its closed side and its ends, such as `right 0.5 2.0`.
import { call, type Expr, fieldAt, text } from "@koalas-ts/core";
import { IntervalValue, toClosed } from "../values/interval.js";
import { floatText } from "../values/python-text.js";
import type { IntervalDtype } from "./dtype.js";
import { textOf } from "./to-text.js";

export const isIntervalOfNumbers = (value: unknown): value is IntervalValue =>
  value instanceof IntervalValue && typeof value.left === "number";

export const encodeInterval = ({ closed, left, right, isFloat }: IntervalValue): string =>
  [closed, ...[left, right].map((end) => (isFloat ? floatText(end) : end))].join(" ");

/** {@link encodeInterval} in the plan. */
export function encodeIntervals(intervals: Expr, { closed, bounds }: IntervalDtype): Expr {
  const [left, right] = [0, 1].map((end) => textOf({ expr: fieldAt(intervals, end), dtype: bounds }));
  return call("concat", text(`${closed} `), left, text(" "), right);
}

export function decodeInterval(encoded: string): IntervalValue {
  const [closed, ...ends] = encoded.split(" ");
  const [left, right] = ends.map((end) => Number(end.replace("inf", "Infinity")));
  return new IntervalValue(left, right, toClosed(closed), !/^-?\d+$/.test(ends[0]));
}
