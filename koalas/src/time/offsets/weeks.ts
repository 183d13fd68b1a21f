// Offsets that land on a day of the week, or on set days of the month or the year.
import { DAY, DAY_NAMES, firstDayOf, lastDayOf, onOrAfter, onOrBefore } from "../calendar/days.js";
import { EASTERS, monthlyGrid, twiceMonthlyGrid, weeklyGrid } from "../calendar/grids.js";
import { equal, pick, plus } from "../calendar/whole.js";
import { BaseOffset, numberBetween, type OffsetArguments, readSteps } from "./base.js";
import { evenRule, gridRule, type Rule } from "./rule.js";

/** The options of the offsets that land on a day of the week. */
export interface WeekOptions {
  /** The day of the week, from 0 for Monday. */
  weekday?: number | null;
}

/** The options of `WeekOfMonth`. */
export interface WeekOfMonthOptions extends WeekOptions {
  /** Which week of the month, from 0 to 3. */
  week?: number;
}

/** The options of the offsets that land twice a month. */
export interface SemiMonthOptions {
  /** The day in the middle of the month, 15 by default. */
  day_of_month?: number;
}

export const DAY_CODES = DAY_NAMES.map((name) => name.slice(0, 3).toUpperCase());

function weekRule({ weekday = null }: WeekOptions): Rule {
  if (weekday === null) return evenRule("W", 7n * DAY);
  return gridRule(`W-${DAY_CODES[weekday]}`, weeklyGrid([numberBetween("weekday", weekday, 0, 6)]));
}

function weekOfMonthRule({ week = 0, weekday }: WeekOfMonthOptions): Rule {
  const [weeks, day] = [numberBetween("week", week, 0, 3), numberBetween("weekday", weekday ?? 0, 0, 6)];
  const grid = monthlyGrid((month) => plus(onOrAfter(firstDayOf(month), day), 7n * weeks));
  return gridRule(`WOM-${week + 1}${DAY_CODES[Number(day)]}`, grid);
}

function lastWeekRule({ weekday }: WeekOptions): Rule {
  const day = numberBetween("weekday", weekday ?? 0, 0, 6);
  return gridRule(
    `LWOM-${DAY_CODES[Number(day)]}`,
    monthlyGrid((month) => onOrBefore(lastDayOf(month), day)),
  );
}

/** Unlike the other offsets, with no steps it goes back to the last Easter. */
function easterRule(): Rule {
  const rule = gridRule("Easter", EASTERS);
  return { ...rule, move: (time, steps) => pick(equal(steps, 0n), rule.roll(time, false), rule.move(time, steps)) };
}

const semiMonthRule =
  (alias: string, edge: "first" | "last") =>
  ({ day_of_month = 15 }: SemiMonthOptions): Rule => {
    const day = numberBetween("day_of_month", day_of_month, edge === "first" ? 2 : 1, 27);
    return gridRule(`${alias}-${day}`, twiceMonthlyGrid(day, edge));
  };

/** Seven days, or with `weekday` the next such day. The aliases are `W-MON` to `W-SUN`. */
export class Week extends BaseOffset {
  constructor(...args: OffsetArguments<WeekOptions>) {
    super(readSteps<WeekOptions>("Week", args, weekRule, ["weekday"]));
  }
}

/** A day such as the second Friday of each month, whose alias is `WOM-2FRI`. */
export class WeekOfMonth extends BaseOffset {
  constructor(...args: OffsetArguments<WeekOfMonthOptions>) {
    super(readSteps<WeekOfMonthOptions>("WeekOfMonth", args, weekOfMonthRule, ["week", "weekday"]));
  }
}

/** A day such as the last Friday of each month, whose alias is `LWOM-FRI`. */
export class LastWeekOfMonth extends BaseOffset {
  constructor(...args: OffsetArguments<WeekOptions>) {
    super(readSteps<WeekOptions>("LastWeekOfMonth", args, lastWeekRule, ["weekday"]));
  }
}

/** The first day and the middle of each month. The alias is `SMS`. */
export class SemiMonthBegin extends BaseOffset {
  constructor(...args: OffsetArguments<SemiMonthOptions>) {
    super(readSteps<SemiMonthOptions>("SemiMonthBegin", args, semiMonthRule("SMS", "first"), ["day_of_month"]));
  }
}

/** The middle and the last day of each month. The alias is `SME`. */
export class SemiMonthEnd extends BaseOffset {
  constructor(...args: OffsetArguments<SemiMonthOptions>) {
    super(readSteps<SemiMonthOptions>("SemiMonthEnd", args, semiMonthRule("SME", "last"), ["day_of_month"]));
  }
}

/** Easter Sunday, by the Western churches' reckoning. */
export class Easter extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("Easter", args, easterRule));
  }
}
