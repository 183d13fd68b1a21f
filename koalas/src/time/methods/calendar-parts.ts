import { INNER } from "@koalas-ts/core";
import { edgeFlags, fieldValues, leapYearFlags } from "../parts.js";
import { derive, type Over, TimesHost } from "./host.js";

/** The parts of datetimes and periods. */
export abstract class CalendarParts<Host> extends TimesHost {
  /** The year. */
  get year(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "year"));
  }

  /** The month, from 1. */
  get month(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "month"));
  }

  /** The week of the year by ISO 8601. */
  get week(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "week"));
  }

  /** The same as {@link week}. */
  get weekofyear(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "week"));
  }

  /** The day of the month. */
  get day(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "day"));
  }

  /** The hour, from 0 to 23. */
  get hour(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "hour"));
  }

  /** The minute. */
  get minute(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "minute"));
  }

  /** The second. */
  get second(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "second"));
  }

  /** The day of the week, from 0 for Monday. */
  get day_of_week(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "day_of_week"));
  }

  /** The same as {@link day_of_week}. */
  get dayofweek(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "day_of_week"));
  }

  /** The same as {@link day_of_week}. */
  get weekday(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "day_of_week"));
  }

  /** The day of the year, from 1. */
  get day_of_year(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "day_of_year"));
  }

  /** The same as {@link day_of_year}. */
  get dayofyear(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "day_of_year"));
  }

  /** The count of days in the month. */
  get days_in_month(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "days_in_month"));
  }

  /** The same as {@link days_in_month}. */
  get daysinmonth(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "days_in_month"));
  }

  /** The quarter of the year, from 1. For periods by quarter, it is that of their fiscal year. */
  get quarter(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "quarter"));
  }

  /** The microseconds past the second. */
  get microsecond(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "microsecond"));
  }

  /** Always 0, since times are held to the microsecond. */
  get nanosecond(): Over<Host, number> {
    return derive(this, (times) => fieldValues(times, "nanosecond"));
  }

  /** Whether the year has 366 days. */
  get is_leap_year(): Over<Host, boolean> {
    return derive(this, leapYearFlags);
  }

  /** Whether the date is the first of its month. */
  get is_month_start(): Over<Host, boolean> {
    return derive(this, (times) => edgeFlags(this[INNER], times, "month", "start"));
  }

  /** Whether the date is the last of its month. */
  get is_month_end(): Over<Host, boolean> {
    return derive(this, (times) => edgeFlags(this[INNER], times, "month", "end"));
  }

  /** Whether the date is the first of its quarter. */
  get is_quarter_start(): Over<Host, boolean> {
    return derive(this, (times) => edgeFlags(this[INNER], times, "quarter", "start"));
  }

  /** Whether the date is the last of its quarter. */
  get is_quarter_end(): Over<Host, boolean> {
    return derive(this, (times) => edgeFlags(this[INNER], times, "quarter", "end"));
  }

  /** Whether the date is the first of its year. */
  get is_year_start(): Over<Host, boolean> {
    return derive(this, (times) => edgeFlags(this[INNER], times, "year", "start"));
  }

  /** Whether the date is the last of its year. */
  get is_year_end(): Over<Host, boolean> {
    return derive(this, (times) => edgeFlags(this[INNER], times, "year", "end"));
  }
}
