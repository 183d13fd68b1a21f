import { OptionError, wholeNumber } from "@koalas-ts/core";
import * as days from "../calendar/days.js";
import { DAY, HOUR, MILLISECOND, MINUTE, SECOND } from "../calendar/days.js";
import { minus, plus, quotient, remainder, smaller, times, type Whole } from "../calendar/whole.js";
import { BaseOffset, numberBetween, type OffsetArguments, type OffsetOptions, readSteps } from "./base.js";
import type { Rule } from "./rule.js";

/** The options of {@link DateOffset}. A plural adds to a part of the time, and a singular replaces it. */
export interface DateOffsetOptions {
  /** The years to add. */
  years?: number;
  /** The months to add. */
  months?: number;
  /** The weeks to add. */
  weeks?: number;
  /** The days to add. */
  days?: number;
  /** The hours to add. */
  hours?: number;
  /** The minutes to add. */
  minutes?: number;
  /** The seconds to add. */
  seconds?: number;
  /** The milliseconds to add. */
  milliseconds?: number;
  /** The microseconds to add. */
  microseconds?: number;
  /** Replaces the year. */
  year?: number;
  /** Replaces the month. */
  month?: number;
  /** Replaces the day. */
  day?: number;
  /** Replaces the hour. */
  hour?: number;
  /** Replaces the minute. */
  minute?: number;
  /** Replaces the second. */
  second?: number;
  /** Replaces the microsecond. */
  microsecond?: number;
  /** Then moves on to this day of the week, from 0 for Monday. */
  weekday?: number;
}

type Part = keyof DateOffsetOptions;

const LENGTHS = {
  weeks: 7n * DAY,
  days: DAY,
  hours: HOUR,
  minutes: MINUTE,
  seconds: SECOND,
  milliseconds: MILLISECOND,
  microseconds: 1n,
};
const CLOCK_PARTS = { hour: [HOUR, 24n], minute: [MINUTE, 60n], second: [SECOND, 60n], microsecond: [1n, SECOND] };
const PARTS = [
  "years",
  "months",
  ...Object.keys(LENGTHS),
  "year",
  "month",
  "day",
  ...Object.keys(CLOCK_PARTS),
  "weekday",
] as Part[];
const ELAPSED: readonly Part[] = ["hours", "minutes", "seconds", "milliseconds", "microseconds"];

function movedDay(day: Whole, steps: Whole, parts: DateOffsetOptions): Whole {
  const added = BigInt(wholeNumber("years", parts.years ?? 0) * 12 + wholeNumber("months", parts.months ?? 0));
  if (!added && (parts.year ?? parts.month ?? parts.day) === undefined) return day;
  const own = (part: Part, most: number, read: (day: Whole) => Whole): Whole =>
    parts[part] === undefined ? read(day) : numberBetween(part, parts[part], 1, most);
  const month = plus(
    days.monthNumber(own("year", 9999, days.yearOf), own("month", 12, days.monthOfYear)),
    times(steps, added),
  );
  return plus(days.firstDayOf(month), smaller(own("day", 31, days.dayOfMonth), days.daysInMonth(month)), -1n);
}

function replacedClock(clock: Whole, parts: DateOffsetOptions): Whole {
  return Object.entries(CLOCK_PARTS).reduce((result, [part, [unit, count]]) => {
    const wanted = parts[part as Part];
    if (wanted === undefined) return result;
    const change = minus(numberBetween(part, wanted, 0, Number(count) - 1), remainder(quotient(clock, unit), count));
    return plus(result, times(change, unit));
  }, clock);
}

function relativeRule(options: DateOffsetOptions & OffsetOptions): Rule {
  const given = PARTS.filter((part) => options[part] !== undefined);
  const odd = given.find((part) => !Number.isFinite(options[part]));
  if (odd) throw new OptionError(`'${odd}' must be a number.`);
  const parts = given.length ? options : { days: 1 };
  const lengths = Object.entries(LENGTHS).map(([part, unit]) => Math.round((parts[part as Part] ?? 0) * Number(unit)));
  const length = lengths.reduce((total, part) => total + BigInt(part), 0n);
  return {
    code: `<DateOffset${given.length ? ": " : ""}${given
      .toSorted()
      .map((part) => `${part}=${options[part]}`)
      .join(", ")}>`,
    isElapsed: given.length > 0 && !options.normalize && given.every((part) => ELAPSED.includes(part)),
    isIrregular: true,
    roll: (time) => time,
    move(time, steps) {
      const day = movedDay(days.dayOf(time), steps, parts);
      const moved = plus(days.startOfDay(day), replacedClock(days.clockOf(time), parts), times(steps, length));
      if (parts.weekday === undefined) return moved;
      const weekday = numberBetween("weekday", parts.weekday, 0, 6);
      return plus(days.startOfDay(days.onOrAfter(days.dayOf(moved), weekday)), days.clockOf(moved));
    },
  };
}

/**
 * Any mix of years, months, days and smaller units. A day that the new month lacks becomes its last.
 * @example
 * ```ts
 * const due = new ks.Series([ks.Timestamp("2024-01-31")]).add(new ks.DateOffset({ months: 1 }));
 * await due.print();
 * ```
 */
export class DateOffset extends BaseOffset {
  constructor(...args: OffsetArguments<DateOffsetOptions>) {
    super(readSteps("DateOffset", args, relativeRule, PARTS));
  }

  /** pandas' text, such as `<DateOffset: months=1>`. */
  override toString(): string {
    return this.n === 1 ? this.name : this.name.replace("DateOffset", `${this.n} * DateOffsets`);
  }
}
