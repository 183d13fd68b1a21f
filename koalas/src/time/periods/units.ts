// A period is held as its number among those of its unit, counted from 1970 as pandas counts them.
import { describeValue, INNER, ValueError } from "@koalas-ts/core";
import { dayOf, firstDayOf, monthOf, startOfDay } from "../calendar/days.js";
import { BUSINESS_DAYS, placeFrom } from "../calendar/grids.js";
import { minus, plus, quotient, remainder, times, type Whole } from "../calendar/whole.js";
import { toOffset } from "../offsets/aliases.js";
import type { BaseOffset } from "../offsets/base.js";
import { MONTH_CODES } from "../offsets/edges.js";
import { DAY_CODES } from "../offsets/weeks.js";
import type { Text } from "../text/match.js";
import { formatWallClock, joined, padded, partOfClock } from "../text/strftime.js";
import type { TimeFormat } from "../text/strptime.js";

/** The length of a period, by its full alias: `M`, `Q-DEC`, `2h`. */
export type PeriodUnit = string;

interface Scale {
  readonly offset: BaseOffset;
  readonly startOf: (ordinal: Whole) => Whole;
  readonly ordinalAt: (time: Whole) => Whole;
  /** The months from the end of its year to the end of December. */
  readonly lead: bigint;
}

const MONTHS_IN: Readonly<Record<string, bigint>> = { M: 1n, Q: 3n, Y: 12n };

function makeScale(unit: PeriodUnit): Scale {
  const offset = toOffset(unit.replace(/^(\d*[MQY])/, "$1E"));
  const [code, suffix] = unit.replace(/^\d+/, "").split("-");
  if (code in MONTHS_IN) {
    const lead = code === "M" ? 0n : BigInt(11 - MONTH_CODES.indexOf(suffix));
    const startOf = (ordinal: Whole): Whole => startOfDay(firstDayOf(minus(times(ordinal, MONTHS_IN[code]), lead)));
    return { offset, lead, startOf, ordinalAt: (time) => quotient(plus(monthOf(dayOf(time)), lead), MONTHS_IN[code]) };
  }
  const byDay = (firstDay: Scale["startOf"], ordinalOf: Scale["ordinalAt"]): Scale => ({
    offset,
    lead: 0n,
    startOf: (ordinal) => startOfDay(firstDay(ordinal)),
    ordinalAt: (time) => ordinalOf(dayOf(time)),
  });
  if (code === "B")
    return byDay(
      (ordinal) => BUSINESS_DAYS.dayAt(plus(ordinal, 3n)),
      (day) => minus(placeFrom(BUSINESS_DAYS, day), 3n),
    );
  if (code === "W") {
    const shift = 10n - BigInt((DAY_CODES.indexOf(suffix) + 1) % 7);
    return byDay(
      (ordinal) => minus(times(ordinal, 7n), shift),
      (day) => quotient(plus(day, shift), 7n),
    );
  }
  const length = offset[INNER].rule.length!;
  return {
    offset,
    lead: 0n,
    startOf: (ordinal) => times(ordinal, length),
    ordinalAt: (time) => quotient(time, length),
  };
}

const scales = new Map<PeriodUnit, Scale>();

function scaleOf(unit: PeriodUnit): Scale {
  if (!scales.has(unit)) scales.set(unit, makeScale(unit));
  return scales.get(unit)!;
}

const PERIOD_ALIAS = /^\d*(M|[QY]-\w+|W-\w+|D|B|h|min|s|ms|us)$/;

export function toPeriodUnit(freq: unknown): PeriodUnit {
  if (typeof freq === "string" && /^\d*[MQY][ES]/.test(freq))
    throw new ValueError(`For periods, '${freq}' is spelt '${freq.replace(/(?<=[MQY])[ES]/, "")}'.`);
  const { freqstr } = toOffset(typeof freq === "string" ? freq.replace(/^(\d*[MQY])(?=-|$)/, "$1E") : freq);
  const unit = freqstr.replace(/^(\d*[MQY])E/, "$1").replace(/^(\d*W)$/, "$1-SUN");
  if (PERIOD_ALIAS.test(unit) && !unit.startsWith("0")) return unit;
  throw new ValueError(
    `${describeValue(freqstr)} is not a length of period. Some that are: 'h', 'D', 'W', 'M', 'Q' and 'Y'.`,
  );
}

/** The periods that go with the frequency of some datetimes: months for `MS`, and so on. */
export function unitOfOffset({ name }: BaseOffset): PeriodUnit {
  const [, code, edge, month = ""] = /^(?:B|CB|S)?([MQY])([ES])(-[A-Z]+)?/.exec(name) ?? [];
  const lastMonth = month && edge === "S" ? `-${MONTH_CODES.at(MONTH_CODES.indexOf(month.slice(1)) - 1)}` : month;
  return toPeriodUnit(code ? code + lastMonth : name.replace(/^C$/, "B"));
}

const UNITS_BY_DIRECTIVE = Object.entries({ S: "s", M: "min", H: "h", I: "h", d: "D", m: "M", b: "M", q: "Q-DEC" });

/** The unit of the finest part that a text has. */
export function unitOfText(text: string, { groups }: TimeFormat): PeriodUnit {
  if (groups.has("f")) return /:\d+[.,]\d{4}/.test(text) ? "us" : "ms";
  return UNITS_BY_DIRECTIVE.find(([letter]) => groups.has(letter))?.[1] ?? "Y-DEC";
}

export const offsetOfUnit = (unit: PeriodUnit): BaseOffset => scaleOf(unit).offset;
export const multipleOf = (unit: PeriodUnit): bigint => BigInt(offsetOfUnit(unit).n);
export const baseOf = (unit: PeriodUnit): PeriodUnit => unit.replace(/^\d+/, "");

export const ordinalAt = (time: Whole, unit: PeriodUnit): Whole => scaleOf(unit).ordinalAt(time);
export const periodStart = (ordinal: Whole, unit: PeriodUnit): Whole => scaleOf(unit).startOf(ordinal);

/** The period's last microsecond. */
export function periodEnd(ordinal: Whole, unit: PeriodUnit): Whole {
  if (baseOf(unit) !== "B") return minus(periodStart(plus(ordinal, multipleOf(unit)), unit), 1n);
  return periodEnd(dayOf(periodStart(plus(ordinal, multipleOf(unit) - 1n), unit)), "D");
}

/** The time whose year, month and so on are the period's: the start of its last day, or of itself if that is later. */
export function fieldTime(ordinal: Whole, unit: PeriodUnit): Whole {
  return /^\d*[MQYW]/.test(unit) ? startOfDay(dayOf(periodEnd(ordinal, baseOf(unit)))) : periodStart(ordinal, unit);
}

/** The period of another unit that holds this one's start or end. */
export function convertPeriod(ordinal: Whole, from: PeriodUnit, to: PeriodUnit, isAtEnd: boolean): Whole {
  const time = isAtEnd ? periodEnd(ordinal, from) : periodStart(ordinal, from);
  const isRolledBack = isAtEnd && baseOf(to) === "B" && /^\d*[MQYW]/.test(from);
  return isRolledBack ? minus(BUSINESS_DAYS.placeOf(dayOf(time)), 3n) : ordinalAt(time, to);
}

const quarterNumber = (ordinal: Whole, unit: PeriodUnit): Whole =>
  baseOf(unit).startsWith("Q") ? ordinal : ordinalAt(fieldTime(ordinal, unit), "Q-DEC");

export const fiscalYearOf = (ordinal: Whole, unit: PeriodUnit): Whole =>
  plus(quotient(quarterNumber(ordinal, unit), 4n), 1970n);
export const fiscalQuarterOf = (ordinal: Whole, unit: PeriodUnit): Whole =>
  plus(remainder(quarterNumber(ordinal, unit), 4n), 1n);

/** A time in a quarter of the fiscal year that this unit has. */
export const inFiscalYear = (time: Whole, unit: PeriodUnit): Whole =>
  startOfDay(firstDayOf(minus(monthOf(dayOf(time)), scaleOf(unit).lead)));

const USUAL_FORMATS: Readonly<Record<string, string>> = {
  Y: "%Y",
  Q: "%FQ%q",
  M: "%Y-%m",
  D: "%Y-%m-%d",
  B: "%Y-%m-%d",
  h: "%Y-%m-%d %H:00",
  min: "%Y-%m-%d %H:%M",
  s: "%Y-%m-%d %T",
  ms: "%Y-%m-%d %T.%l",
  us: "%Y-%m-%d %T.%u",
};

/** With no format, pandas' text for the period. */
export function formatPeriod(
  ordinal: Whole,
  unit: PeriodUnit,
  format = USUAL_FORMATS[baseOf(unit).split("-")[0]],
): Text {
  const time = fieldTime(ordinal, unit);
  if (format === undefined)
    return joined(formatWallClock(periodStart(ordinal, unit), "%F/"), formatWallClock(time, "%F"));
  return formatWallClock(time, format, {
    q: () => padded(fiscalQuarterOf(ordinal, unit)),
    F: () => padded(fiscalYearOf(ordinal, unit)),
    f: () => padded(remainder(fiscalYearOf(ordinal, unit), 100n), 2),
    l: () => padded(partOfClock(time, 1000n, 1000n), 3),
    u: () => padded(partOfClock(time, 1n, 1_000_000n), 6),
  });
}
