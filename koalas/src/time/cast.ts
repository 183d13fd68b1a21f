// The conversions to and from times that need no look at the data.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { missingOf, plainValues } from "../dtypes/convert.js";
import { type Dtype, INT64, isNothing, isNumber } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { failIf } from "../model/failure.js";
import type { Values } from "../model/frame.js";
import {
  conditionOf,
  exprOf,
  isKnown,
  minus,
  orElse,
  pick,
  plus,
  quotient,
  times,
  type Whole,
} from "./calendar/whole.js";
import { instantOf } from "./calendar/zones.js";
import { convertPeriod, formatPeriod, inFiscalYear, ordinalAt, periodStart } from "./periods/units.js";
import { isBlank } from "./text/match.js";
import { readIso, readQuarters } from "./text/read-column.js";
import { nanosIn, readTimedelta } from "./text/read-timedelta.js";
import { countOf, requireTimes, shownTime, textsOf, timesOf, unitOf, zoneOf } from "./values.js";

/** The microseconds in each count of a unit. */
export function microsOfNumbers({ expr, dtype }: Values, unit: unknown = "ns"): Whole {
  const nanos = nanosIn(unit);
  if (dtype.kind === "int") return nanos === 1n ? quotient(expr, 1000n) : times(expr, nanos / 1000n);
  const number = core.cast(expr, core.DOUBLE);
  const whole = core.cast(number, core.LONG);
  const fraction = call("rint", call("*", call("-", number, whole), core.double(Number(nanos) / 1000)));
  return plus(microsOfNumbers({ expr: whole, dtype: INT64 }, unit), exprOf(fraction));
}

/** The result, where text that gave none is an error that quotes it. */
export function orFail(result: Whole, text: core.Expr, complaint: string): core.Expr {
  const value = isKnown(result) ? exprOf(result) : result;
  const isUnread = core.and(core.isNull(value), core.not(conditionOf(isBlank(text))));
  return failIf(isUnread, "ValueError", call("concat", core.text("'"), text, core.text(`' ${complaint}`)), value);
}

function fromText(text: core.Expr, dtype: Dtype): Whole {
  if (dtype.kind === "timedelta") return orFail(readTimedelta(text), text, "is not a length of time.");
  const complaint = "is not a date with the year first. ks.to_datetime() reads other formats.";
  const { wallClock, offset } = readIso(text);
  if (dtype.kind === "period") {
    const time = orElse(inFiscalYear(readQuarters(text), dtype.unit), wallClock);
    return ordinalAt(orFail(time, text, complaint), dtype.unit);
  }
  const zone = zoneOf({ expr: text, dtype });
  const isNaive = core.isNull(exprOf(offset));
  const zoned = zone
    ? minus(wallClock, offset)
    : failIf(core.not(isNaive), "ValueError", "A time has a zone, but the dtype has none.", exprOf(wallClock));
  return orFail(pick(isNaive, instantOf(pick(isNaive, wallClock), zone), zoned), text, complaint);
}

function betweenTimes(values: Values, dtype: Dtype): Whole | undefined {
  const [from, count] = [values.dtype, countOf(values)];
  if (from.kind === "timedelta" || dtype.kind === "timedelta") return from.kind === dtype.kind ? count : undefined;
  if (dtype.kind === "period")
    return from.kind === "period"
      ? convertPeriod(count, from.unit, dtype.unit, true)
      : ordinalAt(shownTime(values), dtype.unit);
  const zone = zoneOf({ ...values, dtype });
  if (from.kind === "period") return instantOf(periodStart(count, from.unit), zone);
  if (!zone === !zoneOf(values)) return count;
  throw new core.DataTypeError("A conversion cannot add or drop a time zone. Use tz_localize() or tz_convert().");
}

/** Converts to a datetime, a timedelta or a period. Numbers count nanoseconds. */
export function castTimes(source: Values, dtype: Dtype): Values {
  const values = plainValues(source);
  if (isNothing(values.dtype)) return missingOf(dtype);
  if (values.dtype.kind === "str") return timesOf(fromText(values.expr, dtype), dtype);
  if (isNumber(values.dtype) && dtype.kind !== "period") return timesOf(microsOfNumbers(values), dtype);
  const count = betweenTimes(
    requireTimes(values, `A conversion to ${dtypeName(dtype)}`, ["datetime", "timedelta", "period"]),
    dtype,
  );
  if (count !== undefined)
    return timesOf(count, { ...dtype, freq: values.dtype.kind === dtype.kind ? values.dtype.freq : undefined });
  throw new core.DataTypeError(`${dtypeName(values.dtype)} cannot be converted to ${dtypeName(dtype)}.`);
}

/** Periods as pandas' text. */
export const periodText = (values: Values): Values => textsOf(formatPeriod(values.expr, unitOf(values)), values);
