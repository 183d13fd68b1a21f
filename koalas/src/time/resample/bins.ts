// Cuts time into bins, as `resample` and a Grouper with a frequency do.
import { INNER, NotImplementedError, oneOf, ValueError } from "@koalas-ts/core";
import { type Dtype, periodDtype } from "../../dtypes/dtype.js";
import { timedeltaMicros, type TimedeltaLike } from "../../values/timedelta.js";
import { instantIn, momentOf, type TimestampLike } from "../../values/timestamp.js";
import { DAY, dayOf, midnightOf, startOfDay } from "../calendar/days.js";
import { type Grid, placeFrom } from "../calendar/grids.js";
import { minus, plus, quotient, times, type Whole } from "../calendar/whole.js";
import { type ClockChanges, instantOf, onWallClock, wallClockOf, type Zone } from "../calendar/zones.js";
import { fixedLength, toOffset } from "../offsets/aliases.js";
import type { BaseOffset } from "../offsets/base.js";
import { isEnd, type PeriodEdge } from "../periods/convert.js";
import * as units from "../periods/units.js";

/** Where the bins start and end, and what they are called. */
export interface BinOptions {
  /** The edge that belongs to a bin. It is the left, except for weeks and the ends of months, quarters and years. */
  closed?: "left" | "right" | null;
  /** The edge that names a bin. The default is the same as that of `closed`. */
  label?: "left" | "right" | null;
  /** For periods, whether the start (the default) or the end of each decides its bin. */
  convention?: PeriodEdge;
  /**
   * A time that bins of a fixed length are counted from: `"start_day"` (midnight before the first time, the default),
   * `"start"`, `"end"`, `"end_day"`, `"epoch"`, or any time.
   */
  origin?: TimestampLike;
  /** Moves the origin by this much. */
  offset?: TimedeltaLike | null;
}

export const BIN_OPTIONS = ["closed", "label", "convention", "origin", "offset"] as const;

/** Numbered bins. Times and labels are the numbers that their dtype holds them as. */
export interface Bins {
  readonly numberOf: (time: Whole) => Whole;
  readonly firstNumber: Whole;
  readonly lastNumber: Whole;
  readonly labelAt: (number: Whole) => Whole;
  /** The edge that belongs to the bin, which is its label when upsampling. */
  readonly closedEdgeAt: (number: Whole) => Whole;
}

export interface Binning {
  /** The dtype of the labels. */
  readonly dtype: Dtype;
  /** The bins for times from `first` to `last`. Most kinds of bin can number a time without those. */
  readonly over: (first: Whole, last: Whole) => Bins;
  /** For periods: each as one of the labels' dtype. */
  readonly convert?: (time: Whole) => Whole;
}

const ENDS = /^(B?[MQY]E|W)(-|$)/;
const AT_CLOCK_CHANGES: ClockChanges = { ambiguous: true, nonexistent: "shift_forward" };

type Edges = Pick<Bins, "numberOf" | "firstNumber" | "lastNumber"> & { readonly leftEdgeAt: (number: Whole) => Whole };

function evenEdges(origin: Whole, length: bigint, isRightClosed: boolean, first: Whole, last: Whole): Edges {
  const numberOf = (time: Whole): Whole => quotient(minus(minus(time, origin), isRightClosed ? 1n : 0n), length);
  return {
    numberOf,
    firstNumber: numberOf(first),
    lastNumber: numberOf(last),
    leftEdgeAt: (number) => plus(origin, times(number, length)),
  };
}

/** Bins that close at the end of a week or a month hold all of that last day. */
function gridEdges(grid: Grid, { n, name }: BaseOffset, isRightClosed: boolean, first: Whole, last: Whole): Edges {
  const count = BigInt(n);
  const start = isRightClosed ? minus(placeFrom(grid, dayOf(first)), count) : grid.placeOf(dayOf(first));
  const anchor = count === 1n ? 0n : start;
  const numberAt = (place: Whole): Whole => quotient(minus(place, anchor), count);
  const lag = !isRightClosed ? 0n : ENDS.test(name) ? DAY : 1n;
  const numberOf = (time: Whole): Whole => numberAt(grid.placeOf(dayOf(minus(time, lag))));
  return {
    numberOf,
    firstNumber: numberAt(start),
    lastNumber: lag === 1n ? numberAt(grid.placeOf(dayOf(last))) : numberOf(last),
    leftEdgeAt: (number) => startOfDay(grid.dayAt(plus(anchor, times(number, count)))),
  };
}

function originOf(origin: TimestampLike, length: bigint, zone: Zone, first: Whole, last: Whole): Whole {
  const onClock = (time: Whole, change: (time: Whole) => Whole): Whole =>
    onWallClock(time, zone, change, AT_CLOCK_CHANGES);
  if (origin === "start" || origin === "end") return origin === "start" ? first : last;
  if (origin === "epoch") return instantOf(0n, zone);
  if (origin === "end_day") return onClock(last, (time) => midnightOf(plus(time, DAY - 1n)));
  if (origin === "start_day") return !zone && DAY % length === 0n ? 0n : onClock(first, midnightOf);
  const moment = momentOf(origin);
  if (moment.zone && !zone) throw new ValueError("The 'origin' has a time zone, but the times have none.");
  return instantIn(moment, zone)!;
}

const EVERY_DAY: Grid = { dayAt: (place) => place, placeOf: (day) => day };

function datetimeBinning(dtype: Dtype, zone: Zone, freq: BaseOffset, options: BinOptions): Binning {
  const { rule } = freq[INNER];
  const { origin = "start_day" } = options;
  // In a zone, days differ in length, so they follow the wall clock as weeks and months do.
  const grid = zone && rule.code === "D" ? EVERY_DAY : rule.grid;
  if (!grid && !rule.length)
    throw new NotImplementedError(`Bins of ${String(freq)} are not supported. Use an alias such as 'MS' or 'h'.`);
  if (grid && (origin !== "start_day" || options.offset))
    throw new ValueError(
      `'origin' and 'offset' apply only to bins of a fixed length, such as '24h', and not to '${freq.freqstr}'.`,
    );
  const usual = ENDS.test(rule.code) || origin === "end" || origin === "end_day" ? "right" : "left";
  const [isRightClosed, isRightLabel] = (["closed", "label"] as const).map(
    (side) => oneOf(side, options[side] ?? usual, ["left", "right"]) === "right",
  );
  const shift = options.offset ? timedeltaMicros(options.offset) : 0n;
  const clockZone = grid ? zone : null;
  const over: Binning["over"] = (...ends) => {
    const [first, last] = ends.map((end) => wallClockOf(end, clockZone));
    const { leftEdgeAt, numberOf, ...numbers } = grid
      ? gridEdges(grid, freq, isRightClosed, first, last)
      : evenEdges(
          plus(originOf(origin, fixedLength(freq), zone, first, last), shift),
          fixedLength(freq),
          isRightClosed,
          first,
          last,
        );
    const edge = (isRight: boolean) => (number: Whole) =>
      instantOf(leftEdgeAt(plus(number, isRight ? 1n : 0n)), clockZone, AT_CLOCK_CHANGES);
    return {
      ...numbers,
      numberOf: (time) => numberOf(wallClockOf(time, clockZone)),
      labelAt: edge(isRightLabel),
      closedEdgeAt: edge(isRightClosed),
    };
  };
  return { dtype: { ...dtype, freq }, over };
}

/** As in pandas, these start at the least value, their closed edge names them, and `offset` moves only their names. */
function timedeltaBinning(dtype: Dtype, freq: BaseOffset, { closed, label, origin, offset }: BinOptions): Binning {
  if (origin || (label && label !== (closed ?? "left")))
    throw new NotImplementedError("Bins of timedeltas take no 'origin', and no 'label' but their closed edge.");
  const [length, isRightClosed] = [fixedLength(freq), oneOf("closed", closed ?? "left", ["left", "right"]) === "right"];
  const over: Binning["over"] = (first, last) => {
    const { leftEdgeAt, ...numbers } = evenEdges(
      first,
      length,
      isRightClosed,
      first,
      isRightClosed ? plus(last, 1n) : last,
    );
    const closedEdgeAt = (number: Whole): Whole => leftEdgeAt(plus(number, isRightClosed ? 1n : 0n));
    return {
      ...numbers,
      closedEdgeAt,
      labelAt: (number) => plus(closedEdgeAt(number), offset ? timedeltaMicros(offset) : 0n),
    };
  };
  return { dtype: { ...dtype, freq }, over };
}

function periodBinning(
  own: units.PeriodUnit,
  unit: units.PeriodUnit,
  { convention = "start", ...others }: BinOptions,
): Binning {
  const unsupported = (["closed", "label", "origin", "offset"] as const).find((option) => others[option]);
  if (unsupported)
    throw new NotImplementedError(
      `The option '${unsupported}' is not supported for periods. Call to_timestamp() first.`,
    );
  const [count, base] = [units.multipleOf(unit), units.baseOf(unit)];
  const convert = (time: Whole, isAtEnd = isEnd(convention)): Whole => units.convertPeriod(time, own, base, isAtEnd);
  const over: Binning["over"] = (first, last) => {
    const isWithinDays = units.offsetOfUnit(unit)[INNER].rule.isElapsed;
    const anchor =
      count === 1n
        ? 0n
        : isWithinDays
          ? units.ordinalAt(midnightOf(units.periodStart(first, own)), base)
          : convert(first);
    const { leftEdgeAt, numberOf, ...numbers } = evenEdges(anchor, count, false, convert(first), convert(last, true));
    return { ...numbers, numberOf: (time) => numberOf(convert(time)), labelAt: leftEdgeAt, closedEdgeAt: leftEdgeAt };
  };

  return { dtype: periodDtype(unit), over, convert };
}

export function binningOf(dtype: Dtype, freq: unknown, options: BinOptions): Binning {
  if (dtype.kind === "period") return periodBinning(dtype.unit, units.toPeriodUnit(freq), options);
  const offset = toOffset(freq);
  if (offset.n <= 0) throw new ValueError(`Bins must be longer than zero, which '${offset.freqstr}' is not.`);
  return dtype.kind === "datetime"
    ? datetimeBinning(dtype, dtype.zone, offset, options)
    : timedeltaBinning(dtype, offset, options);
}
