// The functions that make single times.
import * as core from "@koalas-ts/core";
import { type Optional, readArguments } from "@koalas-ts/core";
import { Period as PeriodValue, periodOf } from "../values/period.js";
import { microsInUnits, timedeltaMicros, type TimedeltaLike } from "../values/timedelta.js";
import { dateAt, instantIn, type Moment, momentOf, type TimestampLike } from "../values/timestamp.js";
import { now } from "./calendar/days.js";
import { wallClockOfParts } from "./calendar/parts.js";
import { toZone } from "./calendar/zones.js";
import { isNoTime } from "./local-times.js";
import type { Frequency } from "./offsets/aliases.js";
import { numberBetween } from "./offsets/base.js";
import { PERIOD_FIELDS, periodsFromFields } from "./periods/from-fields.js";
import { toPeriodUnit } from "./periods/units.js";

/** A missing time. Like every missing value, it is null. */
export const NaT = null;

/** The options of {@link Timestamp}. */
export interface TimestampOptions {
  /** The year. */
  year?: number;
  /** The month, from 1 to 12. */
  month?: number;
  /** The day of the month, from 1. */
  day?: number;
  /** The hour, from 0 to 23. */
  hour?: number;
  /** The minute, from 0 to 59. */
  minute?: number;
  /** The second, from 0 to 59. */
  second?: number;
  /** The microseconds past the second. */
  microsecond?: number;
  /** The zone that a naive time is in, and that a zoned one is converted to. */
  tz?: string | null;
  /** What a number counts since 1970, such as `"s"`. The default is nanoseconds. */
  unit?: string;
  /** Of a time that the zone's clocks show twice, 0 is the first and 1 the second. */
  fold?: 0 | 1;
}

const LAST_OF = { year: 9999, month: 12, day: 31, hour: 23, minute: 59, second: 59, microsecond: 999_999 };
const PARTS = Object.keys(LAST_OF) as (keyof typeof LAST_OF)[];

function momentOfParts(options: TimestampOptions): Moment {
  const parts = PARTS.map((part, i) => [
    part,
    numberBetween(part, options[part] ?? (i < 3 ? undefined : 0), 0, LAST_OF[part]),
  ]);
  return { instant: wallClockOfParts(Object.fromEntries(parts)) as bigint, zone: null };
}

/**
 * A point in time, from text, a number or its parts. It is a Date: a naive time is its wall clock in UTC, whatever the
 * machine's zone. With a zone it is the instant, and a column made of it has that zone.
 * @example
 * ```ts
 * console.log(ks.Timestamp("2024-03-01 09:30"), ks.Timestamp(2024, 3, 1), ks.Timestamp(1e9, { unit: "s" }));
 * ```
 */
export function Timestamp(value: TimestampLike | number | bigint, options?: TimestampOptions): Date;
/** From its parts, by position or by name. */
export function Timestamp(
  ...args: Optional<
    [year: number, month: number, day: number, hour: number, minute: number, second: number, microsecond: number],
    TimestampOptions
  >
): Date;
export function Timestamp(...args: unknown[]): Date | null {
  const hasParts = core.isPlainObject(args[0]) || typeof args[1] === "number";
  const [value, ...rest] = hasParts ? [undefined, ...args] : args;
  const options = readArguments<TimestampOptions>(
    { name: "Timestamp", positional: hasParts ? PARTS : [], named: ["tz", "unit", "fold"] },
    rest,
  );
  if (!hasParts && isNoTime(value)) return NaT;
  const zone = toZone(options.tz);
  const isCount = typeof value === "number" || typeof value === "bigint";
  if (options.unit && !isCount) throw new core.ValueError("Timestamp() takes a 'unit' only with a number.");
  if (isCount || value === "now" || value === "today")
    return dateAt(isCount ? microsInUnits(value, options.unit) : now(), zone);
  const moment = hasParts ? momentOfParts(options) : momentOf(value);
  return dateAt(
    instantIn(moment, zone, { ambiguous: options.fold === undefined ? "raise" : !options.fold })!,
    zone ?? moment.zone,
  );
}

/** The present. With no zone it is naive, by the clock of UTC. */
Timestamp.now = (...args: Optional<[tz: string], Pick<TimestampOptions, "tz">>): Date =>
  Timestamp("now", readArguments<TimestampOptions>({ name: "now", positional: ["tz"] }, args));

/** The same as `Timestamp.now`. */
Timestamp.today = Timestamp.now;

const LENGTH_PARTS = [
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
] as const;

/** The options of {@link Timedelta}: its parts by name, or the unit of its number. */
export interface TimedeltaOptions {
  /** A count of weeks. */
  weeks?: number;
  /** A count of days. */
  days?: number;
  /** A count of hours. */
  hours?: number;
  /** A count of minutes. */
  minutes?: number;
  /** A count of seconds. */
  seconds?: number;
  /** A count of milliseconds. */
  milliseconds?: number;
  /** A count of microseconds. */
  microseconds?: number;
  /** A count of nanoseconds. */
  nanoseconds?: number;
  /** Text, or a count of `unit`s. */
  value?: TimedeltaLike | number | bigint;
  /** What a number counts, such as `"s"`. The default is nanoseconds. */
  unit?: string;
}

/** A length of time, exact to the microsecond. */
export interface Timedelta extends core.Timedelta {}

/**
 * A length of time, from text, a number and its unit, or its parts.
 * @example
 * ```ts
 * console.log(ks.Timedelta("1h 30min"), ks.Timedelta(90, "s"), ks.Timedelta({ days: 2 }).total_seconds());
 * ```
 */
export function Timedelta(
  ...args: Optional<[value: TimedeltaLike | number | bigint, unit: string], TimedeltaOptions>
): Timedelta;
export function Timedelta(...args: unknown[]): Timedelta | null {
  const { value, unit, ...parts } = readArguments<TimedeltaOptions>(
    { name: "Timedelta", positional: ["value", "unit"], named: LENGTH_PARTS },
    args,
  );
  const lengths = Object.entries(parts).map(([part, count]) => microsInUnits(count ?? 0, part));
  if (lengths.length ? value !== undefined : value === undefined)
    throw new core.ValueError("Timedelta() takes either a value, or parts such as { days: 1 }.");
  if (lengths.length) return new core.Timedelta(lengths.reduce((a, b) => a + b));
  if (unit && typeof value === "string") throw new core.ValueError("Timedelta() takes a 'unit' only with a number.");
  return isNoTime(value) ? NaT : new core.Timedelta(timedeltaMicros(value, unit));
}

/** The options of {@link Period}. */
export interface PeriodOptions {
  /** The year. */
  year?: number;
  /** The quarter, from 1 to 4. */
  quarter?: number;
  /** The month, from 1 to 12. */
  month?: number;
  /** The day of the month, from 1. */
  day?: number;
  /** The hour, from 0 to 23. */
  hour?: number;
  /** The minute, from 0 to 59. */
  minute?: number;
  /** The second, from 0 to 59. */
  second?: number;
  /** A time in the period. */
  value?: TimestampLike | Period | number;
  /** Its length, such as `"M"`. The default is the finest part that the text has. */
  freq?: Frequency;
  /** Its number among the periods of its length, where the first of 1970 is 0. */
  ordinal?: number;
}

/** A stretch of time, such as a month or a quarter. */
export interface Period extends PeriodValue {}

/**
 * A stretch of time, such as a month or a quarter.
 * @example
 * ```ts
 * console.log(String(ks.Period("2024-11").add(3)), ks.Period("2024-05-17", "Q").end_time);
 * ```
 */
export function Period(
  ...args: Optional<[value: TimestampLike | Period | number, freq: Frequency], PeriodOptions>
): Period;
export function Period(...args: unknown[]): Period | null {
  const { value, ordinal, ...fields } = readArguments<PeriodOptions>(
    { name: "Period", positional: ["value", "freq"], named: ["ordinal", ...PERIOD_FIELDS] },
    args,
  );
  const sources = [value, ordinal, PERIOD_FIELDS.find((field) => fields[field] !== undefined)];
  if (sources.filter((source) => source !== undefined).length > 1)
    throw new core.ValueError("Period() takes only one of a value, an ordinal, and parts such as { year: 2024 }.");
  if (ordinal !== undefined) return new PeriodValue(core.wholeNumber("ordinal", ordinal), toPeriodUnit(fields.freq));
  if (value === undefined) return periodsFromFields(fields)[0];
  return isNoTime(value) ? NaT : periodOf(value, fields.freq ? toPeriodUnit(fields.freq) : undefined);
}

// So that `instanceof` works, although these are functions.
Timestamp.prototype = Date.prototype;
Timedelta.prototype = core.Timedelta.prototype;
Period.prototype = PeriodValue.prototype;
