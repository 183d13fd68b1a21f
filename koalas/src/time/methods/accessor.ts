import { INNER, mixIn } from "@koalas-ts/core";
import { SeriesBase } from "../../classes/base.js";
import type { Series } from "../../classes/series.js";
import type { Frame } from "../../model/frame.js";
import type { ClockChangeOptions } from "../clock-changes.js";
import type { Frequency } from "../offsets/aliases.js";
import { requireTimes, TIME_KINDS } from "../values.js";
import { CalendarParts } from "./calendar-parts.js";
import { DatetimeMethods, rounded, TimedeltaMethods } from "./datetimes.js";
import { TimesHost } from "./host.js";
import { PeriodMethods } from "./periods.js";

/** What `dt` and an Index of times both have. */
export interface TimeMembers<Host>
  extends CalendarParts<Host>, DatetimeMethods<Host>, TimedeltaMethods<Host>, PeriodMethods<Host> {}

export const TIME_MEMBERS = [CalendarParts, DatetimeMethods, TimedeltaMethods, PeriodMethods];

export interface TimeAccessor extends TimeMembers<"series"> {}

/** The parts of a Series' datetimes, timedeltas or periods. A member that does not fit the dtype gives an error. */
export class TimeAccessor extends TimesHost {
  /** @internal */
  constructor(series: Frame) {
    super();
    requireTimes(series.columns[0], "The dt accessor", TIME_KINDS);
    this[INNER] = series;
  }

  /** Rounds to the nearest multiple of a fixed frequency. A half goes to the even one. */
  round(freq: Frequency, options?: ClockChangeOptions): Series {
    return rounded<"series">(this, "round", freq, options);
  }
}

mixIn(TimeAccessor, TIME_MEMBERS);

/** The way to a Series' times. */
export abstract class SeriesTimes extends SeriesBase {
  /**
   * The parts of the datetimes, timedeltas or periods, and their methods.
   * @example
   * ```ts
   * const when = new ks.Series(ks.date_range("2024-02-28", { periods: 3 }));
   * await when.dt.day_name().print();
   * ```
   */
  get dt(): TimeAccessor {
    return new TimeAccessor(this[INNER]);
  }
}
