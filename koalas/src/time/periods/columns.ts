import { DATETIME, periodDtype } from "../../dtypes/dtype.js";
import type { Values } from "../../model/frame.js";
import type { PeriodEdgeOptions } from "../../values/period.js";
import { toOffset } from "../offsets/aliases.js";
import type { BaseOffset } from "../offsets/base.js";
import { MONTH_CODES } from "../offsets/edges.js";
import { DAY_CODES } from "../offsets/weeks.js";
import { requireTimes, shownTime, timesOf, unitOf, wholesOf } from "../values.js";
import { isEnd, periodToTime } from "./convert.js";
import { convertPeriod, fiscalYearOf, ordinalAt, type PeriodUnit, toPeriodUnit } from "./units.js";

export function toPeriods(values: Values, freq: unknown): Values {
  const unit = toPeriodUnit(freq);
  return timesOf(ordinalAt(shownTime(requireTimes(values, "to_period()")), unit), periodDtype(unit));
}

/** The step from the start of one period to that of the next. */
function stepOfStarts(unit: PeriodUnit): BaseOffset {
  const following = (code: string): string => {
    const codes = MONTH_CODES.includes(code) ? MONTH_CODES : DAY_CODES;
    return codes[(codes.indexOf(code) + 1) % codes.length];
  };
  return toOffset(unit.replace(/(?<=-)\w+/, following).replace(/^\d*[MQY]/, "$&S"));
}

export function toTimestamps(given: Values, { freq, how = "start" }: PeriodEdgeOptions): Values {
  const periods = requireTimes(given, "to_timestamp()", ["period"]);
  const step = freq || isEnd(how) ? undefined : stepOfStarts(unitOf(periods));
  return timesOf(periodToTime(periods.expr, unitOf(periods), freq, how), { ...DATETIME, freq: step });
}

export function changeUnit(given: Values, { freq, how = "end" }: PeriodEdgeOptions): Values {
  const [periods, unit] = [requireTimes(given, "asfreq()", ["period"]), toPeriodUnit(freq)];
  return timesOf(convertPeriod(periods.expr, unitOf(periods), unit, isEnd(how)), periodDtype(unit));
}

export function fiscalYears(given: Values): Values {
  const periods = requireTimes(given, "'qyear'", ["period"]);
  return wholesOf(fiscalYearOf(periods.expr, unitOf(periods)));
}
