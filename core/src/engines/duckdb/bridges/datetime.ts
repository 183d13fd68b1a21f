import { isFloating, isIntegral, MICROS_PER_DAY } from "@koalas-ts/interop";
import {
  DATE_UNITS,
  type DateField,
  dateField,
  MICROS_IN,
  MONTHS_IN,
  stepUnit,
  TIMESTAMP_UNITS,
} from "../../../functions/datetime-fields.js";
import { failWith, quoteText } from "../sql-text.js";
import { DAY_NAMES } from "../../../time/wall-clock.js";
import { type Bridge, type BridgeContext, type Bridges, constantArgument } from "./bridge.js";
import { floorDivided } from "./fragments.js";
import { unlessNull, withValue } from "./lambdas.js";
import { timeBucket } from "./time-bucket.js";
import { moveWallClock, toInstant, toInstantIn, toWallClock, toWallClockIn, wallClockOf } from "./time-zones.js";

const NOW = "CAST(now() AS TIMESTAMP)";

const secondsOf = (micros: string): string => `(${micros} * 0.000001)`;

const PARTS: Readonly<Record<DateField, (wallClock: string) => string>> = {
  year: (at) => `year(${at})`,
  yearofweek: (at) => `isoyear(${at})`,
  quarter: (at) => `quarter(${at})`,
  month: (at) => `month(${at})`,
  week: (at) => `week(${at})`,
  day: (at) => `day(${at})`,
  dayofweek: (at) => `(dayofweek(${at}) + 1)`,
  dayofweek_iso: (at) => `isodow(${at})`,
  doy: (at) => `dayofyear(${at})`,
  hour: (at) => `hour(${at})`,
  minute: (at) => `minute(${at})`,
  second: (at) => secondsOf(`microsecond(${at})`),
};

const INTERVAL_PARTS: Readonly<Partial<Record<DateField, (amount: string) => string>>> = {
  year: (months) => `(${months} // 12)`,
  month: (months) => `(${months} % 12)`,
  day: (micros) => `(${micros} // ${MICROS_IN.day})`,
  hour: (micros) => `(${micros} // ${MICROS_IN.hour} % 24)`,
  minute: (micros) => `(${micros} // ${MICROS_IN.minute} % 60)`,
  second: (micros) => secondsOf(`(${micros} % ${MICROS_IN.minute})`),
};

const datePart: Bridge = ([, source], context) => {
  const field = dateField(constantArgument<string>(context, 0)!);
  const { type } = context.args[1];
  const isInterval = type.kind === "duration" || type.kind === "months";
  return isInterval ? INTERVAL_PARTS[field]!(source) : PARTS[field](wallClockOf(source, type, context));
};

const onWallClock =
  (name: string): Bridge =>
  ([moment], context) =>
    `${name}(${wallClockOf(moment, context.args[0].type, context)})`;

/** The SQL for the unit that an argument spells, and null for a spelling that is unknown. */
function byUnit(
  spellings: ReadonlyMap<string, string>,
  position: number,
  sqlOf: (unit: string) => string,
  context: BridgeContext,
): string {
  const arg = context.args[position];
  if (arg.kind === "literal") {
    const unit = spellings.get(String(arg.value).toLowerCase());
    return unit ? sqlOf(unit) : "NULL";
  }
  const branches = [...spellings].map(([spelling, unit]) => `WHEN '${spelling}' THEN ${sqlOf(unit)}`);
  return `CASE lower(${context.lower(arg)}) ${branches.join(" ")} END`;
}

const truncateInstant: Bridge = ([, instant], context) => {
  const truncated = (unit: string): string => {
    const truncate = (wallClock: string): string => `CAST(date_trunc('${unit}', ${wallClock}) AS TIMESTAMP)`;
    return DATE_UNITS.has(unit)
      ? toInstant(truncate(toWallClock(instant, context.timeZone)), context.timeZone)
      : moveWallClock(instant, truncate, context.timeZone, context);
  };
  return byUnit(TIMESTAMP_UNITS, 0, truncated, context);
};

const nextDay: Bridge = ([date, name]) => {
  const branches = DAY_NAMES.map((day, i) => {
    const spellings = [2, 3, 9].map((length) => `'${day.slice(0, length).toLowerCase()}'`);
    return `WHEN lower(${name}) IN (${spellings.join(", ")}) THEN ${i}`;
  });
  const weekday = `CASE ${branches.join(" ")} ELSE ${failWith("ILLEGAL_DAY_OF_WEEK", `${name} || ' is not a day of the week.'`)} END`;
  return unlessNull([date, name], `${date} + ((${weekday} - dayofweek(${date}) + 6) % 7 + 1)::INTEGER`);
};

const monthNumber = (at: string): string => `(year(${at}) * 12 + month(${at}))`;

// Spark takes every month for 31 days, and two last days of their months for the same day.
const monthsBetween: Bridge = ([later, earlier, rounds = "TRUE"], context) => {
  const { timeZone } = context;
  const [a, b] = [later, earlier].map((instant) => `CAST(${toWallClock(instant, timeZone)} AS DATE)`);
  const secondsIn = (instant: string, date: string): string =>
    `(day(${date}) * 86400 + (epoch_us(${instant}) - epoch_us(${toInstant(`${date}::TIMESTAMP`, timeZone)})) // 1000000)`;
  const isWhole = `day(${a}) = day(${b}) OR (${a} = last_day(${a}) AND ${b} = last_day(${b}))`;
  const fraction = `CASE WHEN ${isWhole} THEN 0 ELSE (${secondsIn(later, a)} - ${secondsIn(earlier, b)}) / 2678400 END`;
  return withValue(
    `${monthNumber(a)} - ${monthNumber(b)} + ${fraction}`,
    (months) => `CASE WHEN ${rounds} THEN floor(${months} * 1e8 + 0.5) / 1e8 WHEN NOT ${rounds} THEN ${months} END`,
    context,
  );
};

const unitsBetween: Bridge = ([, ...instants], context) => {
  const unit = stepUnit(constantArgument<string>(context, 0)!);
  const [start, end] = instants.map((instant) => toWallClock(instant, context.timeZone));
  const micros = `(epoch_us(${end}) - epoch_us(${start}))`;
  if (unit in MICROS_IN) return `(${micros} // ${MICROS_IN[unit]})`;
  // Only whole days count, and then only whole months.
  const lastDay = `(${start}::DATE + (${micros} // ${MICROS_PER_DAY})::INTEGER)`;
  const packed = (at: string): string => `(${monthNumber(at)} * 32 + day(${at}))`;
  return `((${packed(lastDay)} - ${packed(start)}) // ${32 * MONTHS_IN[unit]})`;
};

const fromSeconds: Bridge = ([seconds], { args: [{ type }] }) => {
  if (isIntegral(type)) return `make_timestamp(${seconds}::BIGINT * 1000000)`;
  if (isFloating(type))
    return `CASE WHEN isfinite(${seconds}) THEN make_timestamp(trunc(${seconds}::DOUBLE * 1e6)::BIGINT) END`;
  const refusal = failWith("ARITHMETIC_OVERFLOW", "'timestamp_seconds() takes no more than six decimal places.'");
  return `CASE WHEN round(${seconds}, 6) != ${seconds} THEN ${refusal} ELSE make_timestamp((${seconds}::DECIMAL(30,6) * 1000000)::BIGINT) END`;
};

/** Applies the zone that an argument names, in plain SQL where it is a constant offset. */
function inZoneAt(
  position: number,
  direction: "toInstant" | "toWallClock",
  moment: string,
  context: BridgeContext,
): string {
  const zone = context.args[position];
  const [constant, varying] = direction === "toInstant" ? [toInstant, toInstantIn] : [toWallClock, toWallClockIn];
  return zone.kind === "literal" && zone.value !== null
    ? constant(moment, zone.value as string)
    : varying(moment, context.lower(zone));
}

export const datetimeBridges: Bridges = {
  ...Object.fromEntries(
    ["year", "quarter", "month", "day", "dayofyear", "weekofyear", "last_day"].map((name) => [name, name]),
  ),
  ...Object.fromEntries(["hour", "minute", "second"].map((name) => [name, onWallClock(name)])),
  dayofweek: ([date]) => PARTS.dayofweek(date),
  weekday: ([date]) => `(isodow(${date}) - 1)`,
  dayname: ([date]) => `strftime(${date}, '%a')`,
  monthname: ([date]) => `strftime(${date}, '%b')`,
  date_part: datePart,

  date_add: ([date, days]) => `(${date} + ${days})`,
  date_sub: ([date, days]) => `(${date} - ${days})`,
  datediff: ([end, start]) => `(${end} - ${start})`,
  add_months: ([date, months]) => `(${date} + to_months(${months}))`,
  months_between: monthsBetween,
  next_day: nextDay,
  trunc: ([date], context) => byUnit(DATE_UNITS, 1, (unit) => `date_trunc('${unit}', ${date})`, context),
  date_trunc: truncateInstant,
  timestampdiff: unitsBetween,
  time_bucket: timeBucket,

  unix_date: ([date]) => `(${date} - DATE '1970-01-01')`,
  date_from_unix_date: ([days]) => `(DATE '1970-01-01' + ${days})`,
  unix_seconds: ([instant]) => floorDivided(`epoch_us(${instant})`, MICROS_IN.second),
  unix_millis: ([instant]) => floorDivided(`epoch_us(${instant})`, MICROS_IN.millisecond),
  unix_micros: "epoch_us",
  timestamp_seconds: fromSeconds,
  timestamp_millis: ([millis]) => `make_timestamp(${millis} * 1000)`,
  timestamp_micros: "make_timestamp",

  from_utc_timestamp: ([moment], context) => inZoneAt(1, "toWallClock", moment, context),
  to_utc_timestamp: ([moment], context) => inZoneAt(1, "toInstant", moment, context),
  convert_timezone: ([, , moment], context) =>
    inZoneAt(1, "toWallClock", inZoneAt(0, "toInstant", moment, context), context),
  current_timestamp: () => NOW,
  current_date: (_, { timeZone }) => toWallClock(NOW, timeZone),
  localtimestamp: (_, { timeZone }) => toWallClock(NOW, timeZone),
  current_timezone: (_, { timeZone }) => quoteText(timeZone),

  wall_clock_micros: "epoch_us",
  wall_clock_from_micros: "make_timestamp",
  duration_micros: ([duration]) => duration,
  duration_from_micros: ([micros]) => micros,
};
