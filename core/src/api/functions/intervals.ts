// Intervals, and windows of time.
import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";
import { lit } from "./basic.js";
import { litIfGiven } from "./optional-value.js";

/** One part of an interval. A part that is left out is zero. */
export type IntervalPart = ColumnOrName | number | null;

const orZero = (...parts: readonly (IntervalPart | undefined)[]): IntervalPart[] => parts.map((part) => part ?? 0);

/** An interval of years and months. */
export const make_ym_interval = (years?: IntervalPart, months?: IntervalPart): Column =>
  invoke("make_ym_interval", ...orZero(years, months));

/** An interval of days, hours, minutes and seconds. */
export const make_dt_interval = (
  days?: IntervalPart,
  hours?: IntervalPart,
  mins?: IntervalPart,
  secs?: IntervalPart,
): Column => invoke("make_dt_interval", ...orZero(days, hours, mins, secs));

/** An interval of any units. It can be added to a date or a timestamp or taken from one, but not kept in a column. */
export const make_interval = (
  years?: IntervalPart,
  months?: IntervalPart,
  weeks?: IntervalPart,
  days?: IntervalPart,
  hours?: IntervalPart,
  mins?: IntervalPart,
  secs?: IntervalPart,
): Column => invoke("make_interval", ...orZero(years, months, weeks, days, hours, mins, secs));

/**
 * The window of time that holds a timestamp, as a struct of `start` and `end`. Durations are text such as `"10 minutes"`.
 * Windows start every `slideDuration`, counted from `startTime` after 1970. A row is repeated for each window that
 * holds it, and dropped when its time is null.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([["2024-05-01 09:03:00", 2], ["2024-05-01 09:12:00", 5]], ["at", "sold"]);
 * await df.groupBy(F.window("at", "10 minutes")).agg(F.sum("sold")).show({ truncate: false });
 * ```
 */
export const window = (
  timeColumn: ColumnOrName,
  windowDuration: string,
  slideDuration?: string | null,
  startTime?: string,
): Column =>
  invoke("window", timeColumn, lit(windowDuration), lit(slideDuration ?? windowDuration), litIfGiven(startTime));

/** A key for `groupBy`: the run of rows, among those with the same other keys, that are at most a gap apart. */
export const session_window = (timeColumn: ColumnOrName, gapDuration: string | Column): Column =>
  invoke("session_window", timeColumn, lit(gapDuration));

/** The last microsecond of a window of time. */
export const window_time = (windowColumn: ColumnOrName): Column => invoke("window_time", windowColumn);
