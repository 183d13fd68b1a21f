// The parts of dates and timestamps, and steps along the calendar.
import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";
import { lit } from "./basic.js";

/**
 * The year of a date.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([["2024-02-29"]], ["day"]);
 * await df.select(F.year("day"), F.month("day"), F.dayofweek("day")).show();
 * ```
 */
export const year = (col: ColumnOrName): Column => invoke("year", col);

/** The quarter of the year, from 1 to 4. */
export const quarter = (col: ColumnOrName): Column => invoke("quarter", col);

/** The month, from 1 to 12. */
export const month = (col: ColumnOrName): Column => invoke("month", col);

/** The month in three English letters, such as `Feb`. */
export const monthname = (col: ColumnOrName): Column => invoke("monthname", col);

/** The ISO week: weeks start on Monday, and the first has the year's first Thursday. */
export const weekofyear = (col: ColumnOrName): Column => invoke("weekofyear", col);

/** The day of the month. */
export const day = (col: ColumnOrName): Column => invoke("day", col);

/** The day of the month. */
export const dayofmonth = (col: ColumnOrName): Column => invoke("dayofmonth", col);

/** The day of the year, from 1 to 366. */
export const dayofyear = (col: ColumnOrName): Column => invoke("dayofyear", col);

/** The day of the week, from 1 for Sunday to 7 for Saturday. */
export const dayofweek = (col: ColumnOrName): Column => invoke("dayofweek", col);

/** The day of the week, from 0 for Monday to 6 for Sunday. */
export const weekday = (col: ColumnOrName): Column => invoke("weekday", col);

/** The day of the week in three English letters, such as `Thu`. */
export const dayname = (col: ColumnOrName): Column => invoke("dayname", col);

/** The hour on the clocks of the session's time zone. */
export const hour = (col: ColumnOrName): Column => invoke("hour", col);

/** The minute of the hour. */
export const minute = (col: ColumnOrName): Column => invoke("minute", col);

/** The whole seconds of the minute. */
export const second = (col: ColumnOrName): Column => invoke("second", col);

/** One part of a date, a timestamp or an interval. `field` is a constant such as `F.lit("YEAR")`. */
export const date_part = (field: Column, source: ColumnOrName): Column => invoke("date_part", field, source);

/** Another name for {@link date_part}. */
export const datepart = (field: Column, source: ColumnOrName): Column => invoke("datepart", field, source);

/** Another name for {@link date_part}. */
export const extract = (field: Column, source: ColumnOrName): Column => invoke("extract", field, source);

/** The date so many days later. */
export const date_add = (start: ColumnOrName, days: ColumnOrName | number): Column => invoke("date_add", start, days);

/** Another name for {@link date_add}. */
export const dateadd = (start: ColumnOrName, days: ColumnOrName | number): Column => invoke("date_add", start, days);

/** The date so many days earlier. */
export const date_sub = (start: ColumnOrName, days: ColumnOrName | number): Column => invoke("date_sub", start, days);

/** The days from `start` to `end`. */
export const datediff = (end: ColumnOrName, start: ColumnOrName): Column => invoke("datediff", end, start);

/** Another name for {@link datediff}. */
export const date_diff = (end: ColumnOrName, start: ColumnOrName): Column => invoke("date_diff", end, start);

/** The date so many months later. A day that the new month lacks becomes its last. */
export const add_months = (start: ColumnOrName, months: ColumnOrName | number): Column =>
  invoke("add_months", start, months);

/** The months from `date2` to `date1`, with 31 days to a month. It has 8 decimals unless `roundOff` is false. */
export const months_between = (date1: ColumnOrName, date2: ColumnOrName, roundOff?: boolean): Column =>
  invoke("months_between", date1, date2, roundOff);

/** The last day of the date's month. */
export const last_day = (date: ColumnOrName): Column => invoke("last_day", date);

/** The first later date that falls on a day of the week, such as `"Mon"`. */
export const next_day = (date: ColumnOrName, dayOfWeek: string): Column => invoke("next_day", date, lit(dayOfWeek));

/** The first day of the date's `"year"`, `"quarter"`, `"month"` or `"week"`. Any other unit gives null. */
export const trunc = (date: ColumnOrName, format: string): Column => invoke("trunc", date, lit(format));

/**
 * The start of the timestamp's unit, from `"year"` down to `"microsecond"`. An unknown unit gives null.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([["2024-02-29 13:45:10"]], ["at"]);
 * await df.select(F.date_trunc("hour", "at"), F.trunc("at", "month")).show();
 * ```
 */
export const date_trunc = (format: string, timestamp: ColumnOrName): Column =>
  invoke("date_trunc", lit(format), timestamp);

/** The timestamp so many units later. The units run from `"year"` down to `"microsecond"`. */
export const timestamp_add = (unit: string, quantity: ColumnOrName | number, ts: ColumnOrName): Column =>
  invoke("timestampadd", lit(unit), quantity, ts);

/** The whole units from `start` to `end`. */
export const timestamp_diff = (unit: string, start: ColumnOrName, end: ColumnOrName): Column =>
  invoke("timestampdiff", lit(unit), start, end);

/** The start of the bucket that holds `ts`. Buckets are one interval long and count from `origin`, or from 1970. */
export const time_bucket = (bucket_size: Column, ts: ColumnOrName, origin?: ColumnOrName): Column =>
  invoke("time_bucket", bucket_size, ts, origin);

/** Today in the session's time zone. One query sees one value. */
export const current_date = (): Column => invoke("current_date");

/** Another name for {@link current_date}. */
export const curdate = (): Column => invoke("current_date");

/** The time at which the query started. */
export const current_timestamp = (): Column => invoke("current_timestamp");

/** Another name for {@link current_timestamp}. */
export const now = (): Column => invoke("now");

/** What the session's clocks showed when the query started, with no time zone. */
export const localtimestamp = (): Column => invoke("localtimestamp");

/** The session's time zone. */
export const current_timezone = (): Column => invoke("current_timezone");
