// Offsets that land on the first or last day of a month, a quarter, a half year or a year.
import { firstDayOf, lastDayOf, MONTH_NAMES } from "../calendar/days.js";
import { BUSINESS_DAYS, monthlyGrid, rollBack, rollForward } from "../calendar/grids.js";
import type { Whole } from "../calendar/whole.js";
import { BaseOffset, numberBetween, type OffsetArguments, readSteps } from "./base.js";
import { gridRule, type Rule } from "./rule.js";

/** The options of the offsets by quarter and half year. */
export interface QuarterOptions {
  /** One of the months that it lands in, from 1 for January. */
  startingMonth?: number;
}

/** The options of the offsets by year. */
export interface YearOptions {
  /** The month that it lands in, from 1 for January. */
  month?: number;
}

export const MONTH_CODES = MONTH_NAMES.map((name) => name.slice(0, 3).toUpperCase());

const STRIDES: Readonly<Record<string, bigint>> = { M: 1n, Q: 3n, HY: 6n, Y: 12n };

/** The rule of an alias such as `BQE`: perhaps `B` for business days, the unit, and `S` for start or `E` for end. */
function edgeRule(alias: string, month = 1): Rule {
  const [, business, unit, edge] = /^(B?)(\w+)([SE])$/.exec(alias)!;
  const [edgeOf, roll] = edge === "S" ? [firstDayOf, rollForward] : [lastDayOf, rollBack];
  const dayIn = business ? (number: Whole): Whole => roll(BUSINESS_DAYS, edgeOf(number)) : edgeOf;
  const grid = monthlyGrid(dayIn, STRIDES[unit], numberBetween("month", month, 1, 12));
  return gridRule(unit === "M" ? alias : `${alias}-${MONTH_CODES[month - 1]}`, grid);
}

/** The first day of each month. The alias is `MS`. */
export class MonthBegin extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("MonthBegin", args, () => edgeRule("MS")));
  }
}

/** The last day of each month. The alias is `ME`. */
export class MonthEnd extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("MonthEnd", args, () => edgeRule("ME")));
  }
}

/** The first weekday of each month. The alias is `BMS`. */
export class BusinessMonthBegin extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("BusinessMonthBegin", args, () => edgeRule("BMS")));
  }
}

/** The last weekday of each month. The alias is `BME`. */
export class BusinessMonthEnd extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("BusinessMonthEnd", args, () => edgeRule("BME")));
  }
}

/** The first day of each quarter. The alias is `QS`. */
export class QuarterBegin extends BaseOffset {
  constructor(...args: OffsetArguments<QuarterOptions>) {
    super(
      readSteps<QuarterOptions>("QuarterBegin", args, ({ startingMonth = 3 }) => edgeRule("QS", startingMonth), [
        "startingMonth",
      ]),
    );
  }
}

/** The last day of each quarter. The alias is `QE`. */
export class QuarterEnd extends BaseOffset {
  constructor(...args: OffsetArguments<QuarterOptions>) {
    super(
      readSteps<QuarterOptions>("QuarterEnd", args, ({ startingMonth = 3 }) => edgeRule("QE", startingMonth), [
        "startingMonth",
      ]),
    );
  }
}

/** The first weekday of each quarter. The alias is `BQS`. */
export class BQuarterBegin extends BaseOffset {
  constructor(...args: OffsetArguments<QuarterOptions>) {
    super(
      readSteps<QuarterOptions>("BQuarterBegin", args, ({ startingMonth = 3 }) => edgeRule("BQS", startingMonth), [
        "startingMonth",
      ]),
    );
  }
}

/** The last weekday of each quarter. The alias is `BQE`. */
export class BQuarterEnd extends BaseOffset {
  constructor(...args: OffsetArguments<QuarterOptions>) {
    super(
      readSteps<QuarterOptions>("BQuarterEnd", args, ({ startingMonth = 3 }) => edgeRule("BQE", startingMonth), [
        "startingMonth",
      ]),
    );
  }
}

/** The first day of each half year. The alias is `HYS`. */
export class HalfYearBegin extends BaseOffset {
  constructor(...args: OffsetArguments<QuarterOptions>) {
    super(
      readSteps<QuarterOptions>("HalfYearBegin", args, ({ startingMonth = 1 }) => edgeRule("HYS", startingMonth), [
        "startingMonth",
      ]),
    );
  }
}

/** The last day of each half year. The alias is `HYE`. */
export class HalfYearEnd extends BaseOffset {
  constructor(...args: OffsetArguments<QuarterOptions>) {
    super(
      readSteps<QuarterOptions>("HalfYearEnd", args, ({ startingMonth = 6 }) => edgeRule("HYE", startingMonth), [
        "startingMonth",
      ]),
    );
  }
}

/** The first weekday of each half year. The alias is `BHYS`. */
export class BHalfYearBegin extends BaseOffset {
  constructor(...args: OffsetArguments<QuarterOptions>) {
    super(
      readSteps<QuarterOptions>("BHalfYearBegin", args, ({ startingMonth = 1 }) => edgeRule("BHYS", startingMonth), [
        "startingMonth",
      ]),
    );
  }
}

/** The last weekday of each half year. The alias is `BHYE`. */
export class BHalfYearEnd extends BaseOffset {
  constructor(...args: OffsetArguments<QuarterOptions>) {
    super(
      readSteps<QuarterOptions>("BHalfYearEnd", args, ({ startingMonth = 6 }) => edgeRule("BHYE", startingMonth), [
        "startingMonth",
      ]),
    );
  }
}

/** The first day of each year. The alias is `YS`. */
export class YearBegin extends BaseOffset {
  constructor(...args: OffsetArguments<YearOptions>) {
    super(readSteps<YearOptions>("YearBegin", args, ({ month = 1 }) => edgeRule("YS", month), ["month"]));
  }
}

/** The last day of each year. The alias is `YE`. */
export class YearEnd extends BaseOffset {
  constructor(...args: OffsetArguments<YearOptions>) {
    super(readSteps<YearOptions>("YearEnd", args, ({ month = 12 }) => edgeRule("YE", month), ["month"]));
  }
}

/** The first weekday of each year. The alias is `BYS`. */
export class BYearBegin extends BaseOffset {
  constructor(...args: OffsetArguments<YearOptions>) {
    super(readSteps<YearOptions>("BYearBegin", args, ({ month = 1 }) => edgeRule("BYS", month), ["month"]));
  }
}

/** The last weekday of each year. The alias is `BYE`. */
export class BYearEnd extends BaseOffset {
  constructor(...args: OffsetArguments<YearOptions>) {
    super(readSteps<YearOptions>("BYearEnd", args, ({ month = 12 }) => edgeRule("BYE", month), ["month"]));
  }
}
