// The members of an Index of intervals.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { arithmetic } from "../arithmetic/operators.js";
import { compare } from "../arithmetic/compare.js";
import { constantOf, plainValues, widenAll } from "../dtypes/convert.js";
import { BOOL, type IntervalDtype, isNumber } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { labelValues } from "../dtypes/tuples.js";
import { failIf } from "../model/failure.js";
import type { Values } from "../model/frame.js";
import { type Bound, type IntervalClosed, holdsLeft, holdsRight, type IntervalValue } from "../values/interval.js";

export function requireIntervals(values: Values): IntervalDtype {
  const { dtype } = plainValues(values);
  if (dtype.kind === "interval") return dtype;
  throw new core.DataTypeError(`This needs intervals, not ${dtypeName(dtype)}.`);
}

export const endOf = (values: Values, end: "left" | "right"): Values => ({
  dtype: requireIntervals(values).bounds,
  expr: core.fieldAt(values.expr, end),
});

export function intervalsBetween(lower: Values, upper: Values, closed: IntervalClosed): Values {
  const [left, right] = widenAll([lower, upper]);
  const { dtype } = left;
  if (!isNumber(dtype) && dtype.kind !== "datetime" && dtype.kind !== "timedelta")
    throw new core.DataTypeError(`The bounds of intervals must be numbers or times, not ${dtypeName(dtype)}.`);
  const isWrong = core.or(
    call(">", left.expr, right.expr),
    call("!=", core.isNull(left.expr), core.isNull(right.expr)),
  );
  const pair: Expr = core.when(
    core.isNotNull(left.expr),
    core.struct([
      ["left", left.expr],
      ["right", right.expr],
    ]),
  );
  const expr = failIf(
    isWrong,
    "ValueError",
    "An interval needs two bounds, and the left one cannot be the greater.",
    pair,
  );
  return { expr, dtype: { kind: "interval", bounds: { ...dtype, freq: undefined }, closed } };
}

export const lengths = (values: Values): Values => arithmetic("sub", endOf(values, "right"), endOf(values, "left"));

export const middles = (values: Values): Values =>
  arithmetic("add", endOf(values, "left"), arithmetic("div", lengths(values), constantOf(2)));

export function boundPairs(values: Values, pairsMissing: boolean): Values {
  const { expr, dtype } = labelValues([endOf(values, "left"), endOf(values, "right")]);
  return { expr: pairsMissing ? expr : core.when(core.isNotNull(values.expr), expr), dtype };
}

export function emptiness(values: Values): Values {
  const isPoint = compare("eq", endOf(values, "left"), endOf(values, "right"));
  return requireIntervals(values).closed === "both" ? { expr: core.FALSE, dtype: BOOL } : isPoint;
}

export function overlapping(values: Values, other: IntervalValue<Bound>): Values {
  const { closed } = requireIntervals(values);
  const starts = compare(
    holdsLeft(closed) && other.closed_right ? "le" : "lt",
    endOf(values, "left"),
    constantOf(other.right),
  );
  const ends = compare(
    holdsRight(closed) && other.closed_left ? "ge" : "gt",
    endOf(values, "right"),
    constantOf(other.left),
  );
  return { expr: core.and(starts.expr, ends.expr), dtype: BOOL };
}
