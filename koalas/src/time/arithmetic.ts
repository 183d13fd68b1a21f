// Arithmetic with offsets and periods.
import { call, INNER, Timedelta } from "@koalas-ts/core";
import { sameDtype } from "../dtypes/names.js";
import type { Values } from "../model/frame.js";
import {
  equal,
  exprOf,
  minus,
  negate,
  plus,
  quotient,
  refuse,
  remainder,
  times,
  type Whole,
} from "./calendar/whole.js";
import { fixedLength } from "./offsets/aliases.js";
import type { BaseOffset } from "./offsets/base.js";
import { takeSteps } from "./offsets/rule.js";
import { ordinalsIn } from "./periods/convert.js";
import { baseOf, multipleOf, offsetOfUnit, type PeriodUnit } from "./periods/units.js";
import { countOf, timesOf, zoneOf } from "./values.js";

/** A constant stays a number, so that the choices which hang on it are made here and not in the plan. */
function amountOf(values: Values): Whole {
  const { expr } = values;
  if (expr.kind !== "literal" || expr.value === null) return countOf(values);
  return expr.value instanceof Timedelta ? expr.value.micros : BigInt(expr.value as number);
}

/** Datetimes, timedeltas or periods after `factor` times an offset. */
export function addOffset(values: Values, offset: BaseOffset, factor: Whole = 1n): Values {
  const { dtype } = values;
  if (dtype.kind === "datetime")
    return timesOf(takeSteps(countOf(values), zoneOf(values), offset[INNER], factor), dtype);
  const step = dtype.kind === "period" ? ordinalsIn(offset, dtype.unit) : fixedLength(offset);
  return timesOf(plus(countOf(values), times(factor, step)), dtype);
}

function periodsIn(micros: Whole, unit: PeriodUnit): Whole {
  const length = fixedLength(offsetOfUnit(baseOf(unit)));
  const message = `A length of time is not a whole number of periods of '${unit}'.`;
  return refuse(negate(equal(remainder(micros, length), 0n)), message, quotient(micros, length));
}

/** Undefined where pandas has no such operation. */
export function calendarArithmetic(operator: string, a: Values, b: Values): Values | undefined {
  const [left, right] = [a.dtype, b.dtype];
  if (operator === "mul") {
    const offsets = [left, right].find(({ kind }) => kind === "offset");
    return offsets && [left, right].some(({ kind }) => kind === "int")
      ? { expr: call("*", a.expr, b.expr), dtype: offsets }
      : undefined;
  }
  if (operator !== "add" && operator !== "sub") return undefined;
  const signed = (): Whole => times(amountOf(b), operator === "add" ? 1n : -1n);
  if (right.kind === "offset")
    return /^(datetime|timedelta|period)$/.test(left.kind) ? addOffset(a, right.step, signed()) : undefined;
  if (left.kind !== "period") {
    return operator === "add" && (left.kind === "offset" || right.kind === "period")
      ? calendarArithmetic(operator, b, a)
      : undefined;
  }
  if (right.kind === "int") return timesOf(plus(a.expr, times(signed(), multipleOf(left.unit))), left);
  if (right.kind === "timedelta") return timesOf(plus(a.expr, periodsIn(signed(), left.unit)), left);
  if (operator === "add" || !sameDtype(left, right)) return undefined;
  return { expr: exprOf(minus(a.expr, b.expr)), dtype: { kind: "offset", step: offsetOfUnit(baseOf(left.unit)) } };
}
