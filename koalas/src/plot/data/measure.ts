// A column as places on an axis.
import * as core from "@koalas-ts/core";
import { call, double, type Expr } from "@koalas-ts/core";
import { isNumberOrBool } from "../../dtypes/dtype.js";
import type { Values } from "../../model/frame.js";
import { doublesFor } from "../../reductions/operands.js";
import { exprOf } from "../../time/calendar/whole.js";
import { toTimestamps } from "../../time/periods/columns.js";
import { countOf, datesAsDatetimes, shownTime } from "../../time/values.js";

/** A time is in milliseconds, on its own zone's clock, and a duration is in seconds. */
export type Scale = "number" | "time" | "duration";

export type Measure = { readonly scale: Scale; readonly expr: Expr } | { readonly scale: "category" };

const dividedBy = (count: Expr, unit: number): Expr => call("/", core.cast(count, core.DOUBLE), double(unit));

/** No axis has room for an infinity, so it counts as missing. */
export const finite = (value: Expr): Expr => core.when(call("<=", call("abs", value), double(Number.MAX_VALUE)), value);

/** Nor does a log scale have room for 0 or less. */
export const positive = (value: Expr): Expr => core.when(call(">", value, double(0)), value);

export function measureOf(given: Values): Measure {
  if (given.dtype.kind === "category") return { scale: "category" };
  const values = given.dtype.kind === "period" ? toTimestamps(given, {}) : datesAsDatetimes(given);
  const { expr, dtype } = values;
  if (dtype.kind === "datetime") return { scale: "time", expr: dividedBy(exprOf(shownTime(values)), 1e3) };
  if (dtype.kind === "timedelta") return { scale: "duration", expr: dividedBy(countOf(values), 1e6) };
  if (expr.type.kind === "decimal") return { scale: "number", expr: core.cast(expr, core.DOUBLE) };
  if (!isNumberOrBool(dtype) || dtype.kind === "bool") return { scale: "category" };
  return { scale: "number", expr: finite(doublesFor("plot", values)) };
}

/** Which of `count` equal steps from `low` to `high` a value is in. */
export function stepOf(value: Expr, [low, high]: readonly [Expr, Expr], count: number): Expr {
  const fraction = call("try_divide", call("-", value, low), call("-", high, low));
  const step = call("floor", call("*", core.coalesce(fraction, double(0)), double(count)));
  return call("least", call("greatest", step, core.long(-1)), core.long(count));
}

/** numpy's `linspace`. */
export function evenlySpaced(low: number, high: number, count: number): number[] {
  const step = (high - low) / (count - 1);
  return Array.from({ length: count }, (_, i) => (i === 0 ? low : i === count - 1 ? high : low + i * step));
}
