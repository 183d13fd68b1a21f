// Text such as "2020-03" names a stretch of time, not one point of it.
import * as core from "@koalas-ts/core";
import type { Dtype } from "../../dtypes/dtype.js";
import { Period } from "../../values/period.js";
import { timedeltaMicros } from "../../values/timedelta.js";
import { dateAt, hasDate, instantIn, tryParseMoment, wallClockAt } from "../../values/timestamp.js";
import { HOUR, MINUTE, SECOND } from "../calendar/days.js";
import { ordinalAt, periodEnd, type PeriodUnit, unitOfText } from "../periods/units.js";

/** The first and the last value that a text stands for. */
export interface TimeSpan {
  readonly first: Date | Period;
  readonly last: Date | Period;
  /** How fine the text is, as a period's alias: `Y-DEC`, `Q-DEC`, `M`, `D`, `h`, `min`, `s`, `ms` or `us`. */
  readonly unit: PeriodUnit;
}

/** What a text covers among datetimes or periods of this dtype. Undefined when it is no date, or the dtype is another. */
export function spanOfText(text: string, dtype: Dtype): TimeSpan | undefined {
  const parsed = dtype.kind === "datetime" || dtype.kind === "period" ? tryParseMoment(text) : undefined;
  if (!parsed || !hasDate(parsed.format)) return undefined;
  const unit = unitOfText(text, parsed.format);
  const start = wallClockAt(parsed);
  const length = (periodEnd(ordinalAt(start, unit), unit) as bigint) - start;
  const valueAt = (elapsed: bigint): Date | Period => {
    if (dtype.kind === "period") return new Period(ordinalAt(start + elapsed, dtype.unit) as bigint, dtype.unit);
    const zone = dtype.kind === "datetime" ? dtype.zone : null;
    const moment = { instant: parsed.instant + elapsed, zone: parsed.zone };
    const nonexistent = elapsed ? "shift_backward" : "shift_forward";
    return dateAt(instantIn(moment, zone, { ambiguous: !elapsed, nonexistent })!, zone);
  };
  return { first: valueAt(0n), last: valueAt(length), unit };
}

/** From the finest: the microseconds in each unit, and how a text shows that it counts in it. */
const DURATION_UNITS: readonly (readonly [micros: bigint, written: RegExp])[] = [
  [1n, /\d\s*(us|µs|micro|ns|nano)|:\d+\.\d{4}/i],
  [1000n, /\d\s*(ms|milli)|:\d+\.\d/i],
  [SECOND, /\d\s*s|:/i],
  [MINUTE, /\d\s*m/i],
  [HOUR, /\d\s*h/i],
  [24n * HOUR, /./],
];

/** The last length of time that a text stands for. As the end of a slice, `"2 days"` takes in all of the third day. */
export function lastDurationOf(text: string): core.Timedelta {
  const micros = timedeltaMicros(text);
  const isFinest = ([, written]: (typeof DURATION_UNITS)[number], i: number): boolean =>
    written.test(text) || micros % DURATION_UNITS[i + 1][0] !== 0n;
  return new core.Timedelta(micros + DURATION_UNITS.find(isFinest)![0] - 1n);
}
