// Dates and timestamps to and from text, numbers, parts and time zones.
import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";
import { lit } from "./basic.js";
import { litIfGiven } from "./optional-value.js";

/**
 * A date or a timestamp as text, in a Java pattern such as `"dd MMM yyyy"`.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([["29/02/2024"]], ["text"]);
 * await df.select(F.date_format(F.to_date("text", "dd/MM/yyyy"), "EEEE, d MMMM")).show();
 * ```
 */
export const date_format = (date: ColumnOrName, format: string): Column => invoke("date_format", date, lit(format));

/** Reads a date by a Java pattern, or as a cast does. Text that does not fit is an error. */
export const to_date = (col: ColumnOrName, format?: string): Column => invoke("to_date", col, litIfGiven(format));

/** Like {@link to_date}, with null for text that does not fit. */
export const try_to_date = (col: ColumnOrName, format?: string): Column =>
  invoke("try_to_date", col, litIfGiven(format));

/** Reads a timestamp by a Java pattern, or as a cast does. Text that does not fit is an error. */
export const to_timestamp = (col: ColumnOrName, format?: string): Column =>
  invoke("to_timestamp", col, litIfGiven(format));

/** Like {@link to_timestamp}, with null for text that does not fit. The pattern is a column. */
export const try_to_timestamp = (col: ColumnOrName, format?: ColumnOrName): Column =>
  invoke("try_to_timestamp", col, format);

/** Like {@link to_timestamp}, with the pattern in a column. */
export const to_timestamp_ltz = (timestamp: ColumnOrName, format?: ColumnOrName): Column =>
  invoke("to_timestamp_ltz", timestamp, format);

/** Reads a timestamp that has no time zone. The pattern is a column. */
export const to_timestamp_ntz = (timestamp: ColumnOrName, format?: ColumnOrName): Column =>
  invoke("to_timestamp_ntz", timestamp, format);

/** The seconds since 1970 of a timestamp, of text in a Java pattern, or of now. */
export const unix_timestamp = (timestamp?: ColumnOrName, format?: string): Column =>
  invoke("unix_timestamp", timestamp, litIfGiven(format));

/** Like {@link unix_timestamp}, with the pattern in a column. */
export const to_unix_timestamp = (timestamp: ColumnOrName, format?: ColumnOrName): Column =>
  invoke("to_unix_timestamp", timestamp, format);

/** Seconds since 1970 as text, on the clocks of the session's time zone. */
export const from_unixtime = (timestamp: ColumnOrName, format?: string): Column =>
  invoke("from_unixtime", timestamp, litIfGiven(format));

/** The days since 1970. */
export const unix_date = (col: ColumnOrName): Column => invoke("unix_date", col);

/** The seconds since 1970, rounded down. */
export const unix_seconds = (col: ColumnOrName): Column => invoke("unix_seconds", col);

/** The milliseconds since 1970, rounded down. */
export const unix_millis = (col: ColumnOrName): Column => invoke("unix_millis", col);

/** The microseconds since 1970. */
export const unix_micros = (col: ColumnOrName): Column => invoke("unix_micros", col);

/** The date so many days after 1 January 1970. */
export const date_from_unix_date = (days: ColumnOrName): Column => invoke("date_from_unix_date", days);

/** The timestamp so many seconds after the start of 1970 in UTC. */
export const timestamp_seconds = (col: ColumnOrName): Column => invoke("timestamp_seconds", col);

/** The timestamp so many milliseconds after the start of 1970 in UTC. */
export const timestamp_millis = (col: ColumnOrName): Column => invoke("timestamp_millis", col);

/** The timestamp so many microseconds after the start of 1970 in UTC. */
export const timestamp_micros = (col: ColumnOrName): Column => invoke("timestamp_micros", col);

/** A date from its parts. One that the calendar lacks is an error. */
export const make_date = (
  year: ColumnOrName | number,
  month: ColumnOrName | number,
  day: ColumnOrName | number,
): Column => invoke("make_date", year, month, day);

/** A timestamp from what the clocks of `timezone`, or of the session, show. */
export const make_timestamp = (
  years: ColumnOrName | number,
  months: ColumnOrName | number,
  days: ColumnOrName | number,
  hours: ColumnOrName | number,
  mins: ColumnOrName | number,
  secs: ColumnOrName | number,
  timezone?: ColumnOrName,
): Column => invoke("make_timestamp", years, months, days, hours, mins, secs, timezone);

/** Like {@link make_timestamp}, with null for parts that are out of range. */
export const try_make_timestamp = (
  years: ColumnOrName | number,
  months: ColumnOrName | number,
  days: ColumnOrName | number,
  hours: ColumnOrName | number,
  mins: ColumnOrName | number,
  secs: ColumnOrName | number,
  timezone?: ColumnOrName,
): Column => invoke("try_make_timestamp", years, months, days, hours, mins, secs, timezone);

/** Another name for {@link make_timestamp}. */
export const make_timestamp_ltz = (
  years: ColumnOrName | number,
  months: ColumnOrName | number,
  days: ColumnOrName | number,
  hours: ColumnOrName | number,
  mins: ColumnOrName | number,
  secs: ColumnOrName | number,
  timezone?: ColumnOrName,
): Column => invoke("make_timestamp_ltz", years, months, days, hours, mins, secs, timezone);

/** Another name for {@link try_make_timestamp}. */
export const try_make_timestamp_ltz = (
  years: ColumnOrName | number,
  months: ColumnOrName | number,
  days: ColumnOrName | number,
  hours: ColumnOrName | number,
  mins: ColumnOrName | number,
  secs: ColumnOrName | number,
  timezone?: ColumnOrName,
): Column => invoke("try_make_timestamp_ltz", years, months, days, hours, mins, secs, timezone);

/** A timestamp with no time zone, from its parts. */
export const make_timestamp_ntz = (
  years: ColumnOrName | number,
  months: ColumnOrName | number,
  days: ColumnOrName | number,
  hours: ColumnOrName | number,
  mins: ColumnOrName | number,
  secs: ColumnOrName | number,
): Column => invoke("make_timestamp_ntz", years, months, days, hours, mins, secs);

/** Like {@link make_timestamp_ntz}, with null for parts that are out of range. */
export const try_make_timestamp_ntz = (
  years: ColumnOrName | number,
  months: ColumnOrName | number,
  days: ColumnOrName | number,
  hours: ColumnOrName | number,
  mins: ColumnOrName | number,
  secs: ColumnOrName | number,
): Column => invoke("try_make_timestamp_ntz", years, months, days, hours, mins, secs);

/** Moves a time in UTC to what the clocks of `tz` show at that moment. */
export const from_utc_timestamp = (timestamp: ColumnOrName, tz: string | Column): Column =>
  invoke("from_utc_timestamp", timestamp, lit(tz));

/** Moves what the clocks of `tz` show to that moment's time in UTC. */
export const to_utc_timestamp = (timestamp: ColumnOrName, tz: string | Column): Column =>
  invoke("to_utc_timestamp", timestamp, lit(tz));

/** Moves a timestamp with no time zone from one zone's clocks to another's. A null `sourceTz` is the session's zone. */
export const convert_timezone = (
  sourceTz: Column | null | undefined,
  targetTz: Column,
  sourceTs: ColumnOrName,
): Column => invoke("convert_timezone", ...(sourceTz ? [sourceTz] : []), targetTz, sourceTs);
