// Lists of values that are in this process, read as times.
import { Timedelta, ValueError } from "@koalas-ts/core";
import { datetimeDtype, type Dtype, periodDtype, TIMEDELTA } from "../dtypes/dtype.js";
import { isMissing } from "../model/label.js";
import { Period, periodOf } from "../values/period.js";
import { microsInUnits, timedeltaMicros } from "../values/timedelta.js";
import { dateAt, instantIn, type Moment, momentOf, parseMoment } from "../values/timestamp.js";
import type { Zone } from "./calendar/zones.js";
import type { DateOrder } from "./text/guess-format.js";
import { isBlank } from "./text/match.js";

export interface LocalTimes {
  readonly values: readonly unknown[];
  readonly dtype: Dtype;
}

export const isNoTime = (value: unknown): boolean =>
  isMissing(value) || (typeof value === "string" && isBlank(value) === true);

export const MIXED_ZONES =
  "The times are in several zones, or only some have one. Convert them with ks.to_datetime(…, { utc: true }).";

/** Times in several zones need `zone`. Times that are all naive stay so. */
export function localDatetimes(items: readonly unknown[], zone: Zone, order?: DateOrder): LocalTimes {
  const read = (item: unknown): Moment => {
    if (typeof item === "number" || typeof item === "bigint") return { instant: microsInUnits(item), zone: null };
    return typeof item === "string" ? parseMoment(item, order) : momentOf(item);
  };
  const moments = items.map((item) => (isNoTime(item) ? null : read(item)));
  const zones = [...new Set(moments.flatMap((moment) => (moment ? [moment.zone] : [])))];
  if (zones.length > 1 && !zone) throw new ValueError(MIXED_ZONES);
  const common = zones.some(Boolean) ? (zone ?? zones[0]) : null;
  return {
    values: moments.map((moment) => moment && dateAt(instantIn(moment, common)!, common)),
    dtype: datetimeDtype(common),
  };
}

export function localTimedeltas(items: readonly unknown[]): LocalTimes {
  return {
    values: items.map((item) => (isNoTime(item) ? null : new Timedelta(timedeltaMicros(item)))),
    dtype: TIMEDELTA,
  };
}

export function localPeriods(
  items: readonly unknown[],
  unit = items.find((item) => item instanceof Period)?.freqstr,
): LocalTimes {
  if (!unit) throw new ValueError("The length of the periods cannot be told from the values. Give the option 'freq'.");
  const read = (item: unknown): Period => (item instanceof Period ? item : periodOf(item, unit));
  return { values: items.map((item) => (isNoTime(item) ? null : read(item))), dtype: periodDtype(unit) };
}
