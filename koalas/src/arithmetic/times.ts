import { call, cast, type Expr, LONG } from "@koalas-ts/core";
import { INT64, isNumber, TIMEDELTA } from "../dtypes/dtype.js";
import type { Values } from "../model/frame.js";
import { calendarArithmetic } from "../time/arithmetic.js";
import { datesAsDatetimes } from "../time/values.js";
import { combineNumbers, divide, floorDivide, modulo } from "./numbers.js";

/** A datetime or a timedelta as a count of microseconds. */
export function microsOf({ expr, dtype }: Values): Values {
  return { expr: call(dtype.kind === "timedelta" ? "duration_micros" : "wall_clock_micros", expr), dtype: INT64 };
}

export const timedeltaOf = (micros: Expr): Values => ({
  expr: call("duration_from_micros", cast(micros, LONG)),
  dtype: TIMEDELTA,
});

/** Arithmetic on datetimes and timedeltas. Undefined where pandas has none. */
export function timeArithmetic(operator: string, left: Values, right: Values): Values | undefined {
  const [a, b] = [left, right].map(datesAsDatetimes);
  const kinds = [a, b].map(({ dtype }) => (isNumber(dtype) ? "number" : dtype.kind));
  const inMicros = (sign: "+" | "-"): Expr => call(sign, microsOf(a).expr, microsOf(b).expr);
  switch (`${kinds[0]} ${operator} ${kinds[1]}`) {
    case "datetime sub datetime":
      return isZoned(a) === isZoned(b) ? timedeltaOf(inMicros("-")) : undefined;
    case "datetime add timedelta":
    case "datetime sub timedelta":
      return { expr: call("wall_clock_from_micros", inMicros(operator === "add" ? "+" : "-")), dtype: a.dtype };
    case "timedelta add datetime":
    case "number mul timedelta":
      return timeArithmetic(operator, b, a);
    case "timedelta add timedelta":
    case "timedelta sub timedelta":
      return timedeltaOf(inMicros(operator === "add" ? "+" : "-"));
    case "timedelta mul number":
      return timedeltaOf(combineNumbers("*", microsOf(a), b).expr);
    case "timedelta div number":
      return timedeltaOf(divide(microsOf(a), b).expr);
    case "timedelta floordiv number":
      return timedeltaOf(floorDivide(microsOf(a), b).expr);
    case "timedelta div timedelta":
      return divide(microsOf(a), microsOf(b));
    case "timedelta floordiv timedelta":
      return floorDivide(microsOf(a), microsOf(b));
    case "timedelta mod timedelta":
      return timedeltaOf(modulo(microsOf(a), microsOf(b)).expr);
    default:
      return calendarArithmetic(operator, a, b);
  }
}

export const isZoned = ({ dtype }: Values): boolean => dtype.kind === "datetime" && dtype.zone !== null;
