// A time is a count of microseconds, a day a count of days and a month a count of months, all from the start of 1970.
import * as core from "@koalas-ts/core";
import { call, cast, type Expr } from "@koalas-ts/core";
import { exprOf, isKnown, minus, plus, quotient, remainder, times, type Whole } from "./whole.js";

export const MILLISECOND = 1000n;
export const SECOND = 1000n * MILLISECOND;
export const MINUTE = 60n * SECOND;
export const HOUR = 60n * MINUTE;
export const DAY = 24n * HOUR;

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const DAY_NAMES = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

/** The argument of a call to this function, so that a conversion and its reverse cancel out. */
const argumentOf = (value: Whole, name: string): Expr | undefined =>
  !isKnown(value) && value.kind === "call" && value.name === name ? value.args[0] : undefined;

export const timeOf = (timestamp: Expr): Expr =>
  argumentOf(timestamp, "wall_clock_from_micros") ?? call("wall_clock_micros", timestamp);

export const timestampOf = (time: Whole): Expr =>
  argumentOf(time, "wall_clock_micros") ?? call("wall_clock_from_micros", exprOf(time));

export const dateOf = (day: Whole): Expr =>
  argumentOf(day, "unix_date") ?? call("date_from_unix_date", cast(exprOf(day), core.INT));

export const dayOf = (time: Whole): Whole =>
  isKnown(time) ? quotient(time, DAY) : call("unix_date", cast(timestampOf(time), core.DATE));

export const now = (): bigint => BigInt(Date.now()) * MILLISECOND;

export const startOfDay = (day: Whole): Whole => times(day, DAY);
export const clockOf = (time: Whole): Whole => remainder(time, DAY);
export const midnightOf = (time: Whole): Whole => startOfDay(dayOf(time));

const datePart =
  (name: string, read: (date: Date) => number) =>
  (day: Whole): Whole =>
    isKnown(day) ? BigInt(read(new Date(Number(day) * core.MILLIS_PER_DAY))) : call(name, dateOf(day));

export const yearOf = datePart("year", (date) => date.getUTCFullYear());
export const monthOfYear = datePart("month", (date) => date.getUTCMonth() + 1);
export const dayOfMonth = datePart("day", (date) => date.getUTCDate());

/** Monday is 0. */
export const weekdayOf = (day: Whole): Whole => remainder(plus(day, 3n), 7n);

export const monthNumber = (year: Whole, month: Whole): Whole => plus(times(year, 12n), month, -1970n * 12n - 1n);
export const monthOf = (day: Whole): Whole => monthNumber(yearOf(day), monthOfYear(day));

export function firstDayOf(month: Whole): Whole {
  if (!isKnown(month)) return call("unix_date", call("add_months", dateOf(0n), cast(month, core.INT)));
  const millis = Date.UTC(1970, Number(month));
  if (Number.isNaN(millis)) throw new core.ValueError("A date is too far from the present to be held.");
  return BigInt(millis / core.MILLIS_PER_DAY);
}

export const lastDayOf = (month: Whole): Whole => minus(firstDayOf(plus(month, 1n)), 1n);
export const newYearOf = (year: Whole): Whole => firstDayOf(monthNumber(year, 1n));
export const daysInMonth = (month: Whole): Whole => minus(firstDayOf(plus(month, 1n)), firstDayOf(month));
export const dayOfYear = (day: Whole): Whole => plus(minus(day, newYearOf(yearOf(day))), 1n);

export const onOrAfter = (day: Whole, weekday: Whole): Whole =>
  plus(day, remainder(minus(weekday, weekdayOf(day)), 7n));
export const onOrBefore = (day: Whole, weekday: Whole): Whole => onOrAfter(minus(day, 6n), weekday);

/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (day: Whole): Whole => plus(minus(day, weekdayOf(day)), 3n);
export const isoYearOf = (day: Whole): Whole => yearOf(thursdayOf(day));
export const isoWeekOf = (day: Whole): Whole => quotient(plus(dayOfYear(thursdayOf(day)), 6n), 7n);
