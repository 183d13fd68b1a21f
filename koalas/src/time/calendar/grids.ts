// The days that a calendar offset lands on, such as Mondays or month ends, numbered in order.
import * as days from "./days.js";
import {
  atMost,
  countUpTo,
  itemAt,
  less,
  minus,
  oneIf,
  plus,
  quotient,
  remainder,
  times,
  type Whole,
} from "./whole.js";

export interface Grid {
  readonly dayAt: (place: Whole) => Whole;
  /** The place of the last of its days that is not after this one. */
  readonly placeOf: (day: Whole) => Whole;
}

export const placeFrom = (grid: Grid, day: Whole): Whole => plus(grid.placeOf(minus(day, 1n)), 1n);
export const rollBack = (grid: Grid, day: Whole): Whole => grid.dayAt(grid.placeOf(day));
export const rollForward = (grid: Grid, day: Whole): Whole => grid.dayAt(placeFrom(grid, day));

/** These days of each week, from 0 for Monday, apart from the holidays. */
export function weeklyGrid(weekdays: readonly bigint[], holidays: readonly bigint[] = []): Grid {
  const perWeek = BigInt(weekdays.length);
  const passed = days.DAY_NAMES.map((_, day) => BigInt(weekdays.filter((weekday) => weekday <= day).length - 1));
  const plainPlace = (day: Whole): Whole =>
    plus(times(quotient(plus(day, 3n), 7n), perWeek), itemAt(passed, days.weekdayOf(day)));
  const lost = [...new Set(holidays)]
    .filter((day) => weekdays.includes(days.weekdayOf(day) as bigint))
    .sort((a, b) => Number(a - b));
  const gaps = lost.map((day, earlier) => (plainPlace(day) as bigint) - BigInt(earlier));
  return {
    placeOf: (day) => minus(plainPlace(day), countUpTo(lost, day)),
    dayAt(place) {
      const plain = plus(place, countUpTo(gaps, place));
      return plus(times(quotient(plain, perWeek), 7n), itemAt(weekdays, remainder(plain, perWeek)), -3n);
    },
  };
}

export const WORKING_WEEK: readonly bigint[] = [0n, 1n, 2n, 3n, 4n];
export const BUSINESS_DAYS = weeklyGrid(WORKING_WEEK);

/** One day in every `stride`-th month, counting from `month` (1 is January). */
export function monthlyGrid(dayIn: (month: Whole) => Whole, stride = 1n, month = 1n): Grid {
  const phase = (month - 1n) % stride;
  const dayAt = (place: Whole): Whole => dayIn(plus(times(place, stride), phase));
  return {
    dayAt,
    placeOf(day) {
      const place = quotient(minus(days.monthOf(day), phase), stride);
      return dayIn === days.firstDayOf ? place : minus(place, oneIf(less(day, dayAt(place))));
    },
  };
}

/** One day of each month by its number, and also the month's first or last day. */
export function twiceMonthlyGrid(dayOfMonth: bigint, edge: "first" | "last"): Grid {
  const middle = (month: Whole): Whole => plus(days.firstDayOf(month), dayOfMonth - 1n);
  const [early, late] = edge === "first" ? [days.firstDayOf, middle] : [middle, days.lastDayOf];
  return {
    dayAt(place) {
      const month = quotient(place, 2n);
      return plus(early(month), times(remainder(place, 2n), minus(late(month), early(month))));
    },
    placeOf(day) {
      const month = days.monthOf(day);
      return plus(times(month, 2n), oneIf(atMost(early(month), day)), oneIf(atMost(late(month), day)), -1n);
    },
  };
}

/** Western Easter: the Sunday after the church's first full moon of spring. */
export const EASTERS = monthlyGrid((january) => {
  const year = plus(quotient(january, 12n), 1970n);
  const [cycle, century] = [remainder(year, 19n), quotient(year, 100n)];
  const drift = minus(century, plus(quotient(century, 4n), quotient(plus(times(century, 8n), 13n), 25n)));
  const age = remainder(plus(times(cycle, 19n), drift, 15n), 30n);
  const fullMoon = minus(age, quotient(plus(age, quotient(cycle, 11n)), 29n));
  return days.onOrAfter(plus(days.firstDayOf(plus(january, 2n)), fullMoon, 21n), 6n);
}, 12n);
