import { INNER, type Optional, readArguments, readOptions, type Timedelta } from "@koalas-ts/core";
import { isIndex } from "../../classes/base.js";
import { asFrame } from "../../classes/wrap.js";
import { withDefaultIndex } from "../../model/position.js";
import type { DataFrame } from "../../classes/data-frame.js";
import { asMulti, type Frame } from "../../model/frame.js";
import { CLOCK_CHANGES, type ClockChangeOptions } from "../clock-changes.js";
import type { Frequency } from "../offsets/aliases.js";
import * as parts from "../parts.js";
import { keepResolution, type Resolution, type Rounding } from "../rounding.js";
import { requireTimes, zoneOf } from "../values.js";
import { roundTimes, tzConvert, tzLocalize } from "../zone-changes.js";
import { asHost, derive, deriveArray, deriveFrame, listOf, type Over, placeIn, TimesHost, timesIn } from "./host.js";

/** pandas sets the index of a table of parts again, which makes a MultiIndex of one level plain. */
const withIndexSetAgain = (table: DataFrame): Frame => asMulti(table[INNER], false);

/** The options of `day_name` and `month_name`. */
export interface LocaleOptions {
  /** The language, such as `"pt_BR"`. The default is English, whatever the machine's locale. */
  locale?: string | null;
}

/** The options of `as_unit`. */
export interface AsUnitOptions {
  /** When false, a time that would lose something is an error. */
  round_ok?: boolean;
}

const localeOf = (name: string, args: readonly unknown[]): string | null | undefined =>
  readArguments<LocaleOptions>({ name, positional: ["locale"] }, args).locale;

export function rounded<Host>(
  host: TimesHost,
  mode: Rounding,
  freq: unknown,
  options?: ClockChangeOptions,
): Over<Host> {
  return asHost(host, roundTimes(host[INNER], placeIn(host), mode, freq, readOptions(mode, options, CLOCK_CHANGES)));
}

/** What datetimes can be turned into. */
export abstract class DatetimeMethods<Host> extends TimesHost {
  /** The dates, without their time of day. */
  get date(): Over<Host, Date> {
    return deriveArray(this, parts.dateValues);
  }

  /** The times of day, as text such as `09:30:00`. */
  get time(): Over<Host, string> {
    return deriveArray(this, (times) => parts.clockValues(times, false));
  }

  /** The times of day with their zone's offset where that is fixed, as text such as `09:30:00+01:00`. */
  get timetz(): Over<Host, string> {
    return deriveArray(this, (times) => parts.clockValues(times, true));
  }

  /** The name of the time zone, or null. */
  get tz(): string | null {
    return zoneOf(requireTimes(timesIn(this), "'tz'"));
  }

  /** The unit that times are held in, which is always the microsecond. */
  get unit(): "us" {
    requireTimes(timesIn(this), "'unit'", ["datetime", "timedelta"]);
    return "us";
  }

  /** Drops what is finer than a unit. */
  as_unit(unit: Resolution, options?: AsUnitOptions): Over<Host> {
    const { round_ok = true } = readOptions("as_unit", options, ["round_ok"]);
    return derive(this, (times) => keepResolution(times, unit, round_ok));
  }

  /** The name of each day of the week. */
  day_name(...args: Optional<[locale: string], LocaleOptions>): Over<Host, string> {
    return derive(this, (times) => parts.nameValues(times, "weekday", localeOf("day_name", args)));
  }

  /** The name of each month. */
  month_name(...args: Optional<[locale: string], LocaleOptions>): Over<Host, string> {
    return derive(this, (times) => parts.nameValues(times, "month", localeOf("month_name", args)));
  }

  /**
   * Text by a format of Python's `%` directives.
   * @example
   * ```ts
   * await new ks.Series(ks.date_range("2024-03-01", { periods: 2 })).dt.strftime("%a %d %b").print();
   * ```
   */
  strftime(date_format: string): Over<Host, string> {
    return derive(this, (times) => parts.formatted(times, date_format));
  }

  /** A frame of the year, the week and the day by ISO 8601. */
  isocalendar(): DataFrame<{ year: number; week: number; day: number }> {
    return asFrame(withIndexSetAgain(deriveFrame(this, parts.isoCalendar)));
  }

  /** The values, which are plain Dates already: as objects for a Series, and as an awaited list for an Index. */
  to_pydatetime(): Host extends "index" ? Promise<Date[]> : Over<Host, Date> {
    const { expr, dtype } = requireTimes(timesIn(this), "to_pydatetime()");
    return isIndex(this)
      ? listOf(this, { expr, dtype })
      : derive(this, () => ({ expr, dtype: { ...dtype, asObject: true } }));
  }

  /** Each time at midnight. */
  normalize(): Over<Host, Date> {
    return derive(this, parts.normalized);
  }

  /** Rounds down to a multiple of a fixed frequency, such as `"15min"`. */
  floor(freq: Frequency, options?: ClockChangeOptions): Over<Host> {
    return rounded<Host>(this, "floor", freq, options);
  }

  /** Rounds up to a multiple of a fixed frequency. */
  ceil(freq: Frequency, options?: ClockChangeOptions): Over<Host> {
    return rounded<Host>(this, "ceil", freq, options);
  }

  /** Says which zone naive times are in. Null drops the zone and keeps the wall clock. */
  tz_localize(tz: string | null, options?: ClockChangeOptions): Over<Host, Date> {
    return asHost(this, tzLocalize(this[INNER], placeIn(this), tz, readOptions("tz_localize", options, CLOCK_CHANGES)));
  }

  /** The same instants in another zone. Null gives naive times in UTC. */
  tz_convert(tz: string | null): Over<Host, Date> {
    return derive(this, (times) => tzConvert(times, tz));
  }
}

/** The parts of lengths of time. */
export abstract class TimedeltaMethods<Host> extends TimesHost {
  /** Whole days, rounded down. */
  get days(): Over<Host, number> {
    return derive(this, (times) => parts.lengthPart(times, "days"));
  }

  /** The seconds past the whole days, from 0 to 86,399. */
  get seconds(): Over<Host, number> {
    return derive(this, (times) => parts.lengthPart(times, "seconds"));
  }

  /** The microseconds past the whole seconds. */
  get microseconds(): Over<Host, number> {
    return derive(this, (times) => parts.lengthPart(times, "microseconds"));
  }

  /** Always 0, since times are held to the microsecond. */
  get nanoseconds(): Over<Host, number> {
    return derive(this, (times) => parts.lengthPart(times, "nanoseconds"));
  }

  /** A frame of the days, hours, minutes and smaller parts. */
  get components(): DataFrame {
    const frame = withIndexSetAgain(deriveFrame(this, parts.lengthComponents));
    return asFrame(isIndex(this) ? withDefaultIndex(frame) : frame);
  }

  /** The values, as a list. */
  to_pytimedelta(): Promise<Timedelta[]> {
    return listOf(this, requireTimes(timesIn(this), "to_pytimedelta()", ["timedelta"]));
  }

  /** Each whole length in seconds. */
  total_seconds(): Over<Host, number> {
    return derive(this, parts.totalSeconds);
  }
}
