// Offsets that count working days and hours.
import { describeValue, ValueError } from "@koalas-ts/core";
import { momentOf, parseClock, type TimestampLike } from "../../values/timestamp.js";
import { clockOf, dayOf, firstDayOf, HOUR, lastDayOf, startOfDay } from "../calendar/days.js";
import * as grids from "../calendar/grids.js";
import * as whole from "../calendar/whole.js";
import { minus, pick, plus, times, type Whole } from "../calendar/whole.js";
import { wallClockOf } from "../calendar/zones.js";
import { BaseOffset, type OffsetArguments, readSteps } from "./base.js";
import { gridRule, type Rule } from "./rule.js";
import { DAY_CODES } from "./weeks.js";

/** Which days are working days. */
export interface CalendarOptions {
  /** The working days of a week: `"Mon Tue Wed Thu Fri"`, `"1111100"`, or seven flags from Monday on. */
  weekmask?: string | readonly (number | boolean)[];
  /** The dates that are not working days. */
  holidays?: readonly TimestampLike[];
}

/** When a working day starts and ends. */
export interface HoursOptions {
  /** The opening time, `"09:00"` by default. */
  start?: string;
  /** The closing time, `"17:00"` by default. */
  end?: string;
}

function workingDays({ weekmask = "1111100", holidays = [] }: CalendarOptions): grids.Grid {
  const flags =
    typeof weekmask === "string" && /[a-z]/i.test(weekmask)
      ? DAY_CODES.map((code) => weekmask.toUpperCase().includes(code))
      : [...weekmask].map((flag) => Number(flag) === 1);
  const weekdays = flags.flatMap((isWorking, day) => (isWorking ? [BigInt(day)] : []));
  if (flags.length !== 7 || !weekdays.length)
    throw new ValueError(`${describeValue(weekmask)} is not a weekmask, such as 'Mon Tue Wed' or '1110000'.`);
  const daysOff = holidays.map(momentOf).map(({ instant, zone }) => dayOf(wallClockOf(instant, zone)) as bigint);
  return grids.weeklyGrid(weekdays, daysOff);
}

function monthEdgeRule(code: "CBMS" | "CBME", calendar: CalendarOptions): Rule {
  const working = workingDays(calendar);
  const [edgeOf, roll] = code === "CBMS" ? [firstDayOf, grids.rollForward] : [lastDayOf, grids.rollBack];
  return gridRule(
    code,
    grids.monthlyGrid((month) => roll(working, edgeOf(month))),
  );
}

function hoursRule(
  code: string,
  { start = "09:00", end = "17:00", ...calendar }: HoursOptions & CalendarOptions,
): Rule {
  const working = workingDays(calendar);
  const opening = parseClock(start);
  const length = clockOf(parseClock(end) - opening) as bigint;
  if (!length) throw new ValueError("The working hours cannot start and end at the same time.");
  const openingAt = (place: Whole): Whole => plus(startOfDay(working.dayAt(place)), opening);
  const lastOpening = (time: Whole): Whole => working.placeOf(dayOf(minus(time, opening)));
  return {
    code,
    move(time, steps) {
      const from = lastOpening(time);
      const worked = plus(times(from, length), whole.smaller(minus(time, openingAt(from)), length), times(steps, HOUR));
      // Between two working days, going forward ends at the opening and going back at the closing.
      const place = whole.quotient(minus(worked, whole.oneIf(whole.less(steps, 0n))), length);
      return plus(openingAt(place), minus(worked, times(place, length)));
    },
    roll(time, isForward) {
      const closing = plus(openingAt(lastOpening(time)), length);
      return pick(whole.atMost(time, closing), time, isForward ? openingAt(plus(lastOpening(time), 1n)) : closing);
    },
  };
}

const CALENDAR = ["weekmask", "holidays"] as const;

/** Monday to Friday. The alias is `B`. */
export class BusinessDay extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("BusinessDay", args, () => gridRule("B", grids.BUSINESS_DAYS)));
  }
}

/** Working days by your own week and holidays. The alias is `C`. */
export class CustomBusinessDay extends BaseOffset {
  constructor(...args: OffsetArguments<CalendarOptions>) {
    super(
      readSteps<CalendarOptions>(
        "CustomBusinessDay",
        args,
        (calendar) => gridRule("C", workingDays(calendar)),
        CALENDAR,
      ),
    );
  }
}

/** The first working day of each month. The alias is `CBMS`. */
export class CustomBusinessMonthBegin extends BaseOffset {
  constructor(...args: OffsetArguments<CalendarOptions>) {
    super(
      readSteps<CalendarOptions>(
        "CustomBusinessMonthBegin",
        args,
        (calendar) => monthEdgeRule("CBMS", calendar),
        CALENDAR,
      ),
    );
  }
}

/** The last working day of each month. The alias is `CBME`. */
export class CustomBusinessMonthEnd extends BaseOffset {
  constructor(...args: OffsetArguments<CalendarOptions>) {
    super(
      readSteps<CalendarOptions>(
        "CustomBusinessMonthEnd",
        args,
        (calendar) => monthEdgeRule("CBME", calendar),
        CALENDAR,
      ),
    );
  }
}

/** Working hours, Monday to Friday. The alias is `bh`. */
export class BusinessHour extends BaseOffset {
  constructor(...args: OffsetArguments<HoursOptions>) {
    super(readSteps<HoursOptions>("BusinessHour", args, (hours) => hoursRule("bh", hours), ["start", "end"]));
  }
}

/** Working hours by your own week and holidays. The alias is `cbh`. */
export class CustomBusinessHour extends BaseOffset {
  constructor(...args: OffsetArguments<HoursOptions & CalendarOptions>) {
    super(
      readSteps<HoursOptions & CalendarOptions>("CustomBusinessHour", args, (hours) => hoursRule("cbh", hours), [
        "start",
        "end",
        ...CALENDAR,
      ]),
    );
  }
}
