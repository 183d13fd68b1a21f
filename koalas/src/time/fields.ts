// The parts of a wall clock's time, by pandas' names.
import * as days from "./calendar/days.js";
import { dayOf, HOUR, MINUTE, SECOND } from "./calendar/days.js";
import { equal, minus, plus, quotient, remainder, type Truth, type Whole } from "./calendar/whole.js";
import { partOfClock } from "./text/strftime.js";

export const TIME_FIELDS = {
  year: (time) => days.yearOf(dayOf(time)),
  quarter: (time) => quotient(plus(days.monthOfYear(dayOf(time)), 2n), 3n),
  month: (time) => days.monthOfYear(dayOf(time)),
  week: (time) => days.isoWeekOf(dayOf(time)),
  day: (time) => days.dayOfMonth(dayOf(time)),
  hour: (time) => quotient(days.clockOf(time), HOUR),
  minute: (time) => partOfClock(time, MINUTE, 60n),
  second: (time) => partOfClock(time, SECOND, 60n),
  microsecond: (time) => remainder(time, SECOND),
  nanosecond: (time) => remainder(time, 1n),
  day_of_week: (time) => days.weekdayOf(dayOf(time)),
  day_of_year: (time) => days.dayOfYear(dayOf(time)),
  days_in_month: (time) => days.daysInMonth(days.monthOf(dayOf(time))),
} satisfies Record<string, (time: Whole) => Whole>;

export type TimeField = keyof typeof TIME_FIELDS;

export function isLeapYear(time: Whole): Truth {
  const year = TIME_FIELDS.year(time);
  return equal(minus(days.newYearOf(plus(year, 1n)), days.newYearOf(year)), 366n);
}
