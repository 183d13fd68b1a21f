// Text such as "2020-03" names a stretch of time, not one point of it.
import type { Dtype } from "../../dtypes/dtype.js";
import { Period } from "../../values/period.js";
import { dateAt, hasDate, instantIn, tryParseMoment, wallClockAt } from "../../values/timestamp.js";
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
