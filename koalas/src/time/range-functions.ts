import { INNER, oneOf, type Optional, readArguments, ValueError, wholeNumber } from "@koalas-ts/core";
import { asIndex } from "../classes/wrap.js";
import { datetimeDtype, type Dtype, periodDtype, TIMEDELTA } from "../dtypes/dtype.js";
import type { Frame } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { Period, periodOf } from "../values/period.js";
import { timedeltaMicros, type TimedeltaLike } from "../values/timedelta.js";
import { instantIn, momentOf, type TimestampLike, wallClockAt } from "../values/timestamp.js";
import { midnightOf } from "./calendar/days.js";
import { plus, roundDown, times } from "./calendar/whole.js";
import { instantOf, toZone } from "./calendar/zones.js";
import { type ClockChangeOptions, readClockChanges } from "./clock-changes.js";
import type { DatetimeIndex, PeriodIndex, TimedeltaIndex } from "./index-classes.js";
import { fixedLength, type Frequency, toOffset } from "./offsets/aliases.js";
import type { BaseOffset } from "./offsets/base.js";
import type { CalendarOptions, CustomBusinessDay } from "./offsets/business.js";
import { multipleOf, toPeriodUnit } from "./periods/units.js";
import { type Bounds, indexOfSequence, type Sequence, spreadBetween, stepsBetween, withoutEnds } from "./ranges.js";
import { microsOfResolution, type Resolution } from "./rounding.js";

/** The options that the ranges of times share. Two of `start`, `end` and `periods` are needed. */
export interface TimeRangeOptions<Bound> {
  /** The first value, or the earliest that it may be. */
  start?: Bound | null;
  /** The last value, or the latest that it may be. */
  end?: Bound | null;
  /** The count of values. With both ends and no `freq`, they are spread evenly. */
  periods?: number | null;
  /** The step from one value to the next. The default is a day. */
  freq?: Frequency | null;
  /** The name of the index. */
  name?: Label;
}

/** The options of {@link date_range}. */
export interface DateRangeOptions extends TimeRangeOptions<TimestampLike>, ClockChangeOptions {
  /** The time zone. The default is that of the ends. */
  tz?: string | null;
  /** Sets both ends to midnight first. */
  normalize?: boolean;
  /** Which of the ends may be in the range. The default is both. */
  inclusive?: "both" | "neither" | "left" | "right";
  /** Drops what is finer than this unit. */
  unit?: Resolution;
}

/** The options of {@link timedelta_range}. */
export interface TimedeltaRangeOptions extends TimeRangeOptions<TimedeltaLike | number> {
  /** Keeps only this one of the ends. */
  closed?: "left" | "right" | null;
  /** Drops what is finer than this unit. */
  unit?: Resolution;
}

/** The ends, the count and the step of a range, and then its options. */
export type TimeRangeArguments<Bound, Options> = Optional<
  [start: Bound | null, end: Bound | null, periods: number | null, freq: Frequency],
  Options
>;

const POSITIONAL = ["start", "end", "periods", "freq"] as const;
const DATE_OPTIONS = ["tz", "normalize", "name", "inclusive", "unit", "ambiguous", "nonexistent"] as const;

function boundsOf<Bound>(options: TimeRangeOptions<Bound>, read: (bound: Bound) => bigint): Bounds {
  const [start, end] = [options.start, options.end].map((bound) =>
    bound === undefined || bound === null ? undefined : read(bound),
  );
  const periods =
    options.periods === undefined || options.periods === null
      ? undefined
      : BigInt(wholeNumber("periods", options.periods, 0));
  const count = [start, end, periods].filter((given) => given !== undefined).length;
  if (count === 2 || (count === 3 && !options.freq)) return { start, end, periods };
  throw new ValueError(
    "A range needs exactly three of 'start', 'end', 'periods' and 'freq', where 'freq' is a day by default.",
  );
}

const isSpread = ({ start, end, periods }: TimeRangeOptions<unknown>): boolean =>
  [start, end, periods].every((given) => given !== undefined && given !== null);

function sequenceOf(bounds: Bounds, freq: BaseOffset | undefined, inclusive: unknown = "both"): Sequence {
  const all = freq ? stepsBetween(freq, bounds) : spreadBetween(bounds.start!, bounds.end!, bounds.periods!);
  const kept = oneOf("inclusive", inclusive, ["both", "neither", "left", "right"]);
  if (kept === "both") return all;
  return withoutEnds(all, kept === "left" ? undefined : bounds.start, kept === "right" ? undefined : bounds.end);
}

function rangeIndex(sequence: Sequence, dtype: Dtype, { name, unit }: { name?: Label; unit?: Resolution }): Frame {
  const size = microsOfResolution(unit ?? "us");
  return indexOfSequence(
    { ...sequence, at: (position) => roundDown(sequence.at(position), size) },
    dtype,
    toLabel(name),
  );
}

function dateRange(options: DateRangeOptions): Frame {
  const zones = [toZone(options.tz), ...[options.start, options.end].map((bound) => bound && momentOf(bound).zone)];
  const [zone = null, other] = new Set(zones.filter(Boolean));
  if (other) throw new ValueError(`A range cannot be in both ${zone} and ${other}.`);
  const changes = readClockChanges(options);
  const freq = isSpread(options) ? undefined : toOffset(options.freq ?? "D");
  const isElapsed = !freq || freq[INNER].rule.isElapsed;
  const bounds = boundsOf(options, (bound) => {
    const moment = momentOf(bound);
    const wallClock = options.normalize ? (midnightOf(wallClockAt(moment)) as bigint) : wallClockAt(moment);
    return isElapsed
      ? instantIn(options.normalize ? { instant: wallClock, zone: null } : moment, zone, changes)!
      : wallClock;
  });
  const sequence = sequenceOf(bounds, freq, options.inclusive);
  const at: Sequence["at"] = isElapsed ? sequence.at : (position) => instantOf(sequence.at(position), zone, changes);
  return rangeIndex({ ...sequence, at }, { ...datetimeDtype(zone), freq }, options);
}

/**
 * An index of evenly spaced datetimes.
 * @example
 * ```ts
 * const days = ks.date_range("2024-02-27", { periods: 4 });
 * await new ks.Series([3, 1, 4, 1], { index: days }).print();
 * ```
 */
export function date_range(...args: TimeRangeArguments<TimestampLike, DateRangeOptions>): DatetimeIndex {
  return asIndex(
    dateRange(
      readArguments<DateRangeOptions>({ name: "date_range", positional: POSITIONAL, named: DATE_OPTIONS }, args),
    ),
  );
}

/** An index of business days, at midnight. With `freq: "C"` it takes your own week and holidays. */
export function bdate_range(
  ...args: TimeRangeArguments<TimestampLike, DateRangeOptions & CalendarOptions>
): DatetimeIndex {
  const signature = {
    name: "bdate_range",
    positional: POSITIONAL,
    named: [...DATE_OPTIONS, "weekmask", "holidays"] as const,
  };
  const {
    weekmask,
    holidays,
    freq = "B",
    normalize = true,
    ...rest
  } = readArguments<DateRangeOptions & CalendarOptions>(signature, args);
  const offset = toOffset(freq);
  if (!weekmask && !holidays) return asIndex(dateRange({ ...rest, normalize, freq: offset }));
  if (!/^c/i.test(offset.name)) throw new ValueError("'weekmask' and 'holidays' need a custom frequency, such as 'C'.");
  const Kind = offset.constructor as typeof CustomBusinessDay;
  return asIndex(dateRange({ ...rest, normalize, freq: new Kind(offset.n, { weekmask, holidays }) }));
}

/** An index of evenly spaced lengths of time. */
export function timedelta_range(
  ...args: TimeRangeArguments<TimedeltaLike | number, TimedeltaRangeOptions>
): TimedeltaIndex {
  const options = readArguments<TimedeltaRangeOptions>(
    { name: "timedelta_range", positional: POSITIONAL, named: ["name", "closed", "unit"] },
    args,
  );
  const freq = isSpread(options) ? undefined : toOffset(options.freq ?? "D");
  if (freq) fixedLength(freq);
  const sequence = sequenceOf(
    boundsOf(options, (bound) => timedeltaMicros(bound)),
    freq,
  );
  const closed = oneOf("closed", options.closed ?? null, [null, "left", "right"]);
  const [first, last] = [0n, sequence.length - 1n].map((position) => sequence.at(position) as bigint);
  const kept = withoutEnds(sequence, closed === "right" ? first : undefined, closed === "left" ? last : undefined);
  return asIndex(rangeIndex(kept, { ...TIMEDELTA, freq }, options));
}

/** An index of periods that follow one another. */
export function period_range(
  ...args: TimeRangeArguments<TimestampLike | Period | number, TimeRangeOptions<TimestampLike | Period | number>>
): PeriodIndex {
  const options = readArguments<TimeRangeOptions<unknown>>(
    { name: "period_range", positional: POSITIONAL, named: ["name"] },
    args,
  );
  const unit = toPeriodUnit(
    options.freq ?? [options.start, options.end].find((bound) => bound instanceof Period)?.freqstr ?? "D",
  );
  const { start, end, periods } = boundsOf({ ...options, freq: unit }, (bound) =>
    BigInt(periodOf(bound, unit).ordinal),
  );
  const step = multipleOf(unit);
  const first = start ?? end! - (periods! - 1n) * step;
  const length = periods ?? (end! < first ? 0n : (end! - first) / step + 1n);
  return asIndex(
    rangeIndex({ length, at: (position) => plus(first, times(position, step)) }, periodDtype(unit), options),
  );
}
