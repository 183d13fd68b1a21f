// What `to_datetime` does with each kind of column.
import * as core from "@koalas-ts/core";
import { call, type Expr, fieldAt, ValueError } from "@koalas-ts/core";
import { floatOf, missingOf, plainValues } from "../../dtypes/convert.js";
import { datetimeDtype, FLOAT64, isNothing, isNumber } from "../../dtypes/dtype.js";
import { MIXED_KIND } from "../../dtypes/mixed.js";
import { failIf } from "../../model/failure.js";
import type { Frame, Values } from "../../model/frame.js";
import { describeLabel } from "../../model/label.js";
import { microsInUnits } from "../../values/timedelta.js";
import { momentOf, type TimestampLike } from "../../values/timestamp.js";
import { DAY, HOUR } from "../calendar/days.js";
import { CLOCK_UNITS, wallClockOfParts } from "../calendar/parts.js";
import { exprOf, orElse, pick, plus, type Whole } from "../calendar/whole.js";
import { microsOfNumbers, orFail } from "../cast.js";
import { MIXED_ZONES } from "../local-times.js";
import { nanosIn } from "../text/read-timedelta.js";
import { countOf, datetimesOf, requireTimes, zoneOf } from "../values.js";
import { readTexts, type TextTimeOptions } from "./read-texts.js";

/** The options of `to_datetime`. */
export interface ToDatetimeOptions extends TextTimeOptions {
  /** What numbers count, such as `"s"` or `"D"`. The default is nanoseconds. */
  unit?: string | null;
  /** What numbers count from: `"unix"` (1970, the default), `"julian"`, a time, or a count of `unit`s since 1970. */
  origin?: TimestampLike | number;
  /** Has no effect on the result. The engine decides how the work is done. */
  cache?: boolean;
}

const JULIAN_ORIGIN = -2_440_587n * DAY - 12n * HOUR;

/** The most microseconds from 1970 that a Date can be. */
const MAX_MICROS = 8.64e18;

function originOf({ origin = "unix", unit }: ToDatetimeOptions): bigint {
  if (origin === "unix") return 0n;
  if (typeof origin === "number") return microsInUnits(origin, unit ?? "ns");
  if (origin === "julian" && unit !== "D") throw new ValueError("The origin 'julian' needs the unit 'D'.");
  const { instant, zone } = origin === "julian" ? { instant: JULIAN_ORIGIN, zone: null } : momentOf(origin);
  if (zone) throw new ValueError("The 'origin' cannot have a time zone.");
  return instant;
}

/** The microseconds in counts of a unit. A count too large to be a time is an error, or missing. */
export function boundedMicros(numbers: Values, unit: unknown, coerce: boolean): Whole {
  const limit = core.double((MAX_MICROS * 1000) / Number(nanosIn(unit)));
  const isTooLarge = call(">", call("abs", core.cast(numbers.expr, core.DOUBLE)), limit);
  const message = `A number is too large to be a time in the unit '${String(unit)}'.`;
  const expr = coerce
    ? core.when(core.not(isTooLarge), numbers.expr)
    : failIf(isTooLarge, "ValueError", message, numbers.expr);
  return microsOfNumbers({ ...numbers, expr }, unit);
}

function numbersIn(values: Values, coerce: boolean): Values {
  if (values.dtype.kind !== "str") return values;
  const { expr } = floatOf(core.cast(values.expr, core.DOUBLE, true));
  return { expr: coerce ? expr : orFail(expr, values.expr, "is not a number."), dtype: FLOAT64 };
}

/** The values of one kind in a mixed column, by the field that holds them. */
export const mixedPart = ({ expr }: Values, kind: keyof typeof MIXED_KIND, field = "text"): Expr =>
  core.when(call("=", fieldAt(expr, "kind"), core.int(MIXED_KIND[kind])), fieldAt(expr, field));

/** The result, where a mixed value that is neither text nor gave one is an error. */
export function orWrongKind(result: Whole, mixed: Values, coerce: boolean): Whole {
  const isWrong = core.and(
    core.isNull(exprOf(result)),
    call("!=", fieldAt(mixed.expr, "kind"), core.int(MIXED_KIND.str)),
  );
  return coerce
    ? result
    : failIf(isWrong, "ValueError", "A value is of a type that cannot be read as a time.", exprOf(result));
}

async function fromMixed(frame: Frame, values: Values, options: ToDatetimeOptions): Promise<Values> {
  const coerce = options.errors === "coerce";
  const texts = core.coalesce(mixedPart(values, "str"), ...(options.format ? [mixedPart(values, "number")] : []));
  const read = await readTexts(frame, texts, options);
  if (zoneOf(read) && !options.utc) throw new ValueError(MIXED_ZONES);
  const numbers = { expr: mixedPart(values, "number", "number"), dtype: FLOAT64 };
  const counted = pick(!options.format, plus(boundedMicros(numbers, options.unit ?? "ns", coerce), originOf(options)));
  const time = orElse(orElse(countOf(read), core.cast(mixedPart(values, "datetime"), core.LONG)), counted);
  return datetimesOf(orWrongKind(time, values, coerce), zoneOf(read));
}

/** A column over the rows of `frame`, as datetimes. */
export async function toDatetimes(frame: Frame, column: Values, options: ToDatetimeOptions): Promise<Values> {
  const { format, unit, origin = "unix", utc } = options;
  const coerce = core.oneOf("errors", options.errors ?? "raise", ["raise", "coerce"]) === "coerce";
  if (format && unit) throw new ValueError("to_datetime() takes 'format' or 'unit', but not both.");
  const [values, zone] = [plainValues(column), utc ? "UTC" : null];
  const { expr, dtype } = values;
  if (isNothing(dtype)) return missingOf(datetimeDtype(zone));
  if (dtype.kind === "mixed") return fromMixed(frame, values, options);
  if ((isNumber(dtype) && !format) || (dtype.kind === "str" && unit))
    return datetimesOf(plus(boundedMicros(numbersIn(values, coerce), unit ?? "ns", coerce), originOf(options)), zone);
  if (origin !== "unix") throw new ValueError("The option 'origin' applies only to numbers.");
  if (dtype.kind === "str") return readTexts(frame, expr, options);
  if (isNumber(dtype))
    return readTexts(frame, call("regexp_replace", digitsOf(values), core.text("\\.0+$"), core.text("")), options);
  const times = requireTimes(values, "to_datetime()");
  return { expr: times.expr, dtype: { ...datetimeDtype(zone ?? zoneOf(times)), freq: times.dtype.freq } };
}

/** A float is written in full, where a plain cast would give it an exponent. */
const digitsOf = ({ expr, dtype }: Values): Expr =>
  core.cast(dtype.kind === "int" ? expr : core.cast(expr, core.decimalOf(30, 6), true), core.STRING);

const PART_NAMES = new Map(
  Object.entries({ h: "hour", m: "minute", s: "second", ms: "millisecond", us: "microsecond", ns: "nanosecond" }),
);

/** Datetimes from a frame with the columns `year`, `month` and `day`, and perhaps `hour` and smaller ones. */
export function fromParts({ columns }: Frame, { errors, utc }: ToDatetimeOptions): Values {
  const coerce = core.oneOf("errors", errors ?? "raise", ["raise", "coerce"]) === "coerce";
  const parts = new Map<string, Values>();
  for (const column of columns) {
    const label = String(column.label).toLowerCase();
    const part = PART_NAMES.get(label) ?? label.replace(/s$/, "");
    if (parts.has(part) || !["year", "month", "day", "nanosecond", ...Object.keys(CLOCK_UNITS)].includes(part))
      throw new ValueError(`The column ${describeLabel(column.label)} is not a part of a time, or repeats one.`);
    parts.set(part, numbersIn(plainValues(column), coerce));
  }
  const [year, month, day] = ["year", "month", "day"].map((part) => {
    if (!parts.has(part))
      throw new ValueError(`to_datetime() needs the columns year, month and day, but '${part}' is not there.`);
    return exprOf(parts.get(part)!.expr);
  });
  const clock = [...parts].flatMap(([part, values]) =>
    /^(year|month|day)$/.test(part) ? [] : [microsOfNumbers(values, part)],
  );
  return datetimesOf(plus(wallClockOfParts({ year, month, day }, coerce), ...clock), utc ? "UTC" : null);
}
