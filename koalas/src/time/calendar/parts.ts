import { ValueError } from "@koalas-ts/core";
import { daysInMonth, firstDayOf, HOUR, MILLISECOND, MINUTE, monthNumber, SECOND, startOfDay } from "./days.js";
import { allOf, atMost, negate, pick, plus, refuse, times, type Truth, type Whole } from "./whole.js";

export const CLOCK_UNITS = { hour: HOUR, minute: MINUTE, second: SECOND, millisecond: MILLISECOND, microsecond: 1n };

export type TimeParts = { readonly [Part in "year" | "month" | "day" | keyof typeof CLOCK_UNITS]?: Whole };

const isBetween = (value: Whole, least: Whole, most: Whole): Truth => allOf(atMost(least, value), atMost(value, most));

/** A date that does not exist is an error, or with `coerce` missing. The parts of the clock are added to it. */
export function wallClockOfParts(parts: TimeParts, coerce = false): Whole {
  const { year, month = 1n, day = 1n } = parts;
  if (year === undefined) throw new ValueError("A date needs a year.");
  const isMonth = allOf(isBetween(year, 1n, 9999n), isBetween(month, 1n, 12n));
  const number = pick(isMonth, monthNumber(year, month), 0n);
  const isDate = allOf(isMonth, isBetween(day, 1n, daysInMonth(number)));
  const clock = Object.entries(CLOCK_UNITS).map(([part, unit]) => times(parts[part as keyof TimeParts] ?? 0n, unit));
  const time = pick(isDate, plus(startOfDay(plus(firstDayOf(number), day, -1n)), ...clock));
  return coerce ? time : refuse(negate(isDate), "A year, a month and a day do not make a date.", time);
}
