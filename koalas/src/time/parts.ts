// What can be read off a column of times.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { FLOAT64, STR } from "../dtypes/dtype.js";
import { type Column, type Frame, labelled, type Values } from "../model/frame.js";
import * as days from "./calendar/days.js";
import { DAY, dayOf, HOUR, MILLISECOND, MINUTE, SECOND } from "./calendar/days.js";
import { rollBack } from "./calendar/grids.js";
import { conditionOf, equal, exprOf, plus, quotient, remainder, type Whole } from "./calendar/whole.js";
import { onWallClock } from "./calendar/zones.js";
import { isLeapYear, TIME_FIELDS, type TimeField } from "./fields.js";
import { followsSteps } from "./frequency.js";
import { toOffset } from "./offsets/aliases.js";
import { MONTH_CODES } from "./offsets/edges.js";
import { fiscalQuarterOf, formatPeriod } from "./periods/units.js";
import { formatInstant, formatWallClock, partOfClock, textExpr } from "./text/strftime.js";
import { countOf, flagsOf, requireTimes, shownTime, textsOf, timesOf, wholesOf, zoneOf } from "./values.js";

export function fieldValues(given: Values, field: TimeField): Values {
  const values = requireTimes(given, `'${field}'`, field === "week" ? ["period"] : ["datetime", "period"]);
  if (values.dtype.kind !== "period") return wholesOf(TIME_FIELDS[field](shownTime(values)), 32);
  return wholesOf(
    field === "quarter" ? fiscalQuarterOf(values.expr, values.dtype.unit) : TIME_FIELDS[field](shownTime(values)),
  );
}

export const leapYearFlags = (values: Values): Values =>
  flagsOf(isLeapYear(shownTime(requireTimes(values, "'is_leap_year'", ["datetime", "period"]))));

type CalendarUnit = "month" | "quarter" | "year";

/** The alias of a unit's first or last days, in the calendar that a frequency has: its business days, and its year. */
function edgeAlias(unit: CalendarUnit, edge: "start" | "end", frequency = ""): string {
  const [, ownEdge, month] = /^B?[QY]([SE])-(\w+)$/.exec(frequency) ?? [];
  const firstMonth = month ? MONTH_CODES.indexOf(month) + Number(ownEdge === "E") : 0;
  const anchor = unit === "month" ? "" : `-${MONTH_CODES[(firstMonth + (edge === "end" ? 11 : 0)) % 12]}`;
  return `${frequency.startsWith("B") ? "B" : ""}${(unit[0] + edge[0]).toUpperCase()}${anchor}`;
}

/** As in pandas, an index is read in the calendar of its frequency, for as long as its rows still follow that. */
export function edgeFlags(rows: Frame, given: Values, unit: CalendarUnit, edge: "start" | "end"): Values {
  const values = requireTimes(given, `'is_${unit}_${edge}'`);
  const { freq } = values.dtype;
  const day = dayOf(shownTime(values));
  const isOn = (alias: string): core.Expr => conditionOf(equal(rollBack(toOffset(alias)[INNER].rule.grid!, day), day));
  const [plain, own] = [edgeAlias(unit, edge), edgeAlias(unit, edge, freq?.name)];
  return flagsOf(own === plain ? isOn(plain) : core.when(followsSteps(rows, values, freq!), isOn(own), isOn(plain)));
}

export function dateValues(values: Values): Values {
  return {
    expr: days.dateOf(dayOf(shownTime(requireTimes(values, "'date'")))),
    dtype: { kind: "native", type: core.DATE },
  };
}

/** JavaScript has no type for a time of day, so it is Python's text for one, which sorts and compares alike. */
export function clockValues(given: Values, withZone: boolean): Values {
  const values = requireTimes(given, "'time'");
  const write = (format: string): core.Expr =>
    textExpr(
      formatInstant(
        countOf(values),
        zoneOf(values),
        format + (withZone && zoneOf(values)?.startsWith("UTC") ? "%:z" : ""),
      ),
    );
  const isWhole = core.call("=", exprOf(remainder(countOf(values), SECOND)), core.long(0));
  return { expr: core.when(isWhole, write("%T"), write("%T.%f")), dtype: { ...STR, asObject: true } };
}

export function formatted(given: Values, format: string): Values {
  if (typeof format !== "string")
    throw new core.ValueError(`A format must be text, not ${core.describeValue(format)}.`);
  const values = requireTimes(given, "strftime()", ["datetime", "period"]);
  const { expr, dtype } = values;
  return textsOf(
    dtype.kind === "period"
      ? formatPeriod(expr, dtype.unit, format)
      : formatInstant(countOf(values), zoneOf(values), format),
    values,
  );
}

/** The name of each time's month or day of the week. The default is English. */
export function nameValues(given: Values, part: "month" | "weekday", locale?: string | null): Values {
  const values = requireTimes(given, `${part === "month" ? "month" : "day"}_name()`);
  if (!locale) return textsOf(formatWallClock(shownTime(values), part === "month" ? "%B" : "%A"), values);
  const tag = locale.split(".")[0].replace("_", "-");
  if (!/^[a-z]{2,3}(-[A-Z]{2})?$/.test(tag) || !Intl.DateTimeFormat.supportedLocalesOf(tag).length)
    throw new core.ValueError(`${core.describeValue(locale)} is not a known locale, such as 'pt_BR'.`);
  const format = new Intl.DateTimeFormat(tag, { [part]: "long", timeZone: "UTC", calendar: "gregory" });
  // The year 2001 starts on a Monday.
  const samples = Array.from({ length: 12 }, (_, i) =>
    part === "month" ? Date.UTC(2001, i) : Date.UTC(2001, 0, 1 + i),
  );
  const names = samples.map((sample) => core.text(format.format(sample).replace(/^./, (first) => first.toUpperCase())));
  const place =
    part === "month" ? plus(TIME_FIELDS.month(shownTime(values)), -1n) : TIME_FIELDS.day_of_week(shownTime(values));
  return textsOf(core.call("get", core.call("array", ...names), core.cast(exprOf(place), core.INT)), values);
}

export function normalized(given: Values): Values {
  const values = requireTimes(given, "normalize()");
  return timesOf(onWallClock(countOf(values), zoneOf(values), days.midnightOf), values.dtype);
}

export function isoCalendar(values: Values): Column[] {
  const day = dayOf(shownTime(requireTimes(values, "isocalendar()")));
  const parts = { year: days.isoYearOf(day), week: days.isoWeekOf(day), day: plus(days.weekdayOf(day), 1n) };
  return Object.entries(parts).map(([label, part]) => labelled(label, wholesOf(part, 32, false)));
}

const asFloat = (count: Whole, unit: bigint): core.Expr =>
  core.call("/", core.cast(exprOf(count), core.DOUBLE), core.double(Number(unit)));

const JULIAN_DATE_OF_1970 = 2_440_587.5;

export function julianDates(values: Values): Values {
  const sinceEpoch = asFloat(shownTime(requireTimes(values, "to_julian_date()")), DAY);
  return { expr: core.call("+", sinceEpoch, core.double(JULIAN_DATE_OF_1970)), dtype: FLOAT64 };
}

const lengthIn = (values: Values, member: string): Whole => countOf(requireTimes(values, member, ["timedelta"]));

export const totalSeconds = (values: Values): Values => ({
  expr: asFloat(lengthIn(values, "total_seconds()"), SECOND),
  dtype: FLOAT64,
});

const LENGTH_PARTS = {
  days: (length: Whole) => quotient(length, DAY),
  seconds: (length: Whole) => quotient(days.clockOf(length), SECOND),
  microseconds: TIME_FIELDS.microsecond,
  nanoseconds: TIME_FIELDS.nanosecond,
};

export const lengthPart = (values: Values, part: keyof typeof LENGTH_PARTS): Values =>
  wholesOf(LENGTH_PARTS[part](lengthIn(values, `'${part}'`)), part === "days" ? 64 : 32);

const COMPONENTS = {
  hours: [HOUR, 24n],
  minutes: [MINUTE, 60n],
  seconds: [SECOND, 60n],
  milliseconds: [MILLISECOND, 1000n],
  microseconds: [1n, 1000n],
  nanoseconds: [1n, 1n],
};

export function lengthComponents(values: Values): Column[] {
  const length = lengthIn(values, "'components'");
  const parts = Object.entries(COMPONENTS).map(([label, [unit, count]]) =>
    labelled(label, wholesOf(partOfClock(length, unit, count))),
  );
  return [labelled("days", lengthPart(values, "days")), ...parts];
}

const RESOLUTIONS = Object.entries({ day: DAY, hour: HOUR, minute: MINUTE, second: SECOND, millisecond: MILLISECOND });

/** A reduction to the name of the largest unit that all the times are whole in. */
export function finestUnit(values: Values): Values {
  const time = shownTime(requireTimes(values, "'resolution'"));
  const areWhole = (unit: bigint): core.Expr =>
    core.coalesce(core.call("bool_and", conditionOf(equal(remainder(time, unit), 0n))), core.TRUE);
  return {
    expr: core.caseWhen(
      RESOLUTIONS.map(([name, unit]) => [areWhole(unit), core.text(name)]),
      core.text("microsecond"),
    ),
    dtype: STR,
  };
}
