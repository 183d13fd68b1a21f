// Between the columns of the pandas layer and the whole numbers of `calendar/`.
import * as core from "@koalas-ts/core";
import { plainValues } from "../dtypes/convert.js";
import { BOOL, DATETIME, datetimeDtype, type Dtype, STR, TIMEDELTA } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import type { Values } from "../model/frame.js";
import { timeOf, timestampOf } from "./calendar/days.js";
import { conditionOf, exprOf, type Truth, type Whole } from "./calendar/whole.js";
import { wallClockOf, type Zone } from "./calendar/zones.js";
import { fieldTime, type PeriodUnit } from "./periods/units.js";
import type { Text } from "./text/match.js";
import { textExpr } from "./text/strftime.js";

export type TimeKind = "datetime" | "timedelta" | "period";

export const TIME_KINDS: readonly TimeKind[] = ["datetime", "timedelta", "period"];

export const zoneOf = ({ dtype }: Values): Zone => (dtype.kind === "datetime" ? dtype.zone : null);
export const unitOf = ({ dtype }: Values): PeriodUnit => (dtype.kind === "period" ? dtype.unit : "us");

export const datesAsDatetimes = (values: Values): Values =>
  values.expr.type.kind === "date" ? { expr: core.cast(values.expr, core.TIMESTAMP_NTZ), dtype: DATETIME } : values;

/** The values as one of these kinds of time. Dates count as datetimes, and categories as their values. */
export function requireTimes(given: Values, member: string, kinds: readonly TimeKind[] = ["datetime"]): Values {
  const values = datesAsDatetimes(plainValues(given));
  if (kinds.includes(values.dtype.kind as TimeKind)) return values;
  const advice =
    values.dtype.kind === "str"
      ? ` Convert them first, as with ks.to_${kinds[0] === "timedelta" ? "timedelta" : "datetime"}().`
      : "";
  throw new core.DataTypeError(
    `${member} needs ${kinds.join(" or ")} values, not ${dtypeName(values.dtype)}.${advice}`,
  );
}

/** The number that a time is held as: microseconds, or a period's ordinal. */
export function countOf({ expr, dtype }: Values): core.Expr {
  if (dtype.kind === "datetime") return timeOf(expr);
  return dtype.kind === "timedelta" ? core.call("duration_micros", expr) : expr;
}

/** The reverse of {@link countOf}. */
export function timesOf(count: Whole, dtype: Dtype): Values {
  if (dtype.kind === "datetime") return { expr: timestampOf(count), dtype };
  return { expr: dtype.kind === "timedelta" ? core.call("duration_from_micros", exprOf(count)) : exprOf(count), dtype };
}

export const datetimesOf = (instant: Whole, zone: Zone = null): Values => timesOf(instant, datetimeDtype(zone));
export const timedeltasOf = (micros: Whole): Values => timesOf(micros, TIMEDELTA);

/** The time that a datetime or a period shows. */
export const shownTime = (values: Values): Whole =>
  values.dtype.kind === "period"
    ? fieldTime(values.expr, values.dtype.unit)
    : wallClockOf(countOf(values), zoneOf(values));

export const wholesOf = (value: Whole, bits = 64, signed = true): Values => ({
  expr: exprOf(value),
  dtype: { kind: "int", bits, signed },
});

/** As in pandas, a missing time gives false. */
export const flagsOf = (truth: Truth): Values => ({ expr: core.coalesce(conditionOf(truth), core.FALSE), dtype: BOOL });

export function textsOf(text: Text, source: Values): Values {
  return { expr: typeof text === "string" ? core.when(core.isNotNull(source.expr), textExpr(text)) : text, dtype: STR };
}
