import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions, Timedelta, ValueError } from "@koalas-ts/core";
import { cellsFrom } from "../categories/edit.js";
import { IndexBase } from "../classes/base.js";
import { Index } from "../classes/index-class.js";
import { mapHost, oneColumn } from "../classes/one-column.js";
import type { Scalar } from "../classes/scalar.js";
import type { Labels } from "../classes/types.js";
import { asIndex, asScalar } from "../classes/wrap.js";
import { indexFrom, zipIndexes } from "../construct/labels.js";
import { plainValues } from "../dtypes/convert.js";
import { labelled, type Values } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { date_range, timedelta_range } from "../time/range-functions.js";
import {
  type Bound,
  type IntervalClosed,
  type ClosedOptions,
  holdsLeft,
  holdsRight,
  IntervalValue,
  toClosed,
} from "../values/interval.js";
import {
  boundPairs,
  emptiness,
  endOf,
  intervalsBetween,
  lengths,
  middles,
  overlapping,
  requireIntervals,
} from "./parts.js";
import { anyOverlap, areApartInOrder } from "./points.js";

/** The options of what makes an IntervalIndex. */
export interface IntervalIndexOptions extends ClosedOptions {
  /** The name. */
  name?: Label;
}

/** Which ends belong to the intervals, by position or by name, and the name. */
export type IntervalArguments = Optional<[closed: IntervalClosed], IntervalIndexOptions>;

function between(method: string, left: unknown, right: unknown, args: IntervalArguments): IntervalIndex {
  const { closed, name } = readArguments<IntervalIndexOptions>(
    { name: method, positional: ["closed"], named: ["name"] },
    args,
  );
  const ends = zipIndexes([indexFrom(left), indexFrom(right)]);
  return asIndex({
    ...ends,
    index: [labelled(toLabel(name), intervalsBetween(ends.index[0], ends.index[1], toClosed(closed)))],
  });
}

const closedOn = (values: Values, closed: IntervalClosed): Values => ({
  expr: values.expr,
  dtype: { ...requireIntervals(values), closed },
});

/** An Index of intervals that are all closed on the same side. */
export class IntervalIndex extends Index {
  constructor(data: Labels, options?: IntervalIndexOptions) {
    super();
    const { closed, name } = readOptions("IntervalIndex", options, ["closed", "name"]);
    const frame = indexFrom(data);
    const level = closedOn(plainValues(frame.index[0]), toClosed(closed ?? requireIntervals(frame.index[0]).closed));
    this[INNER] = { ...frame, index: [labelled(name === undefined ? frame.index[0].label : toLabel(name), level)] };
  }

  /** The distances between the bounds. */
  get length(): Index {
    return mapHost(this, lengths);
  }

  /** The intervals between each break and the next. */
  static from_breaks(breaks: Labels, ...args: IntervalArguments): IntervalIndex {
    const all = ArrayBuffer.isView(breaks) ? (breaks as Float64Array) : cellsFrom(breaks, "Breaks");
    return between("from_breaks", all.slice(0, -1), all.slice(1), args);
  }

  /** From the lower bounds and the upper ones. */
  static from_arrays(left: Labels, right: Labels, ...args: IntervalArguments): IntervalIndex {
    return between("from_arrays", left, right, args);
  }

  /** From pairs of bounds. */
  static from_tuples(data: readonly (readonly Bound[] | null)[], ...args: IntervalArguments): IntervalIndex {
    if (data.some((pair) => pair && pair.length !== 2)) throw new ValueError("Each tuple must have two bounds.");
    return between(
      "from_tuples",
      data.map((pair) => pair?.[0]),
      data.map((pair) => pair?.[1]),
      args,
    );
  }
}

/** The members of an Index of intervals. */
export abstract class IntervalMembers extends IndexBase {
  /** The lower bounds. */
  get left(): Index {
    return mapHost(this, (values) => endOf(values, "left"));
  }

  /** The upper bounds. */
  get right(): Index {
    return mapHost(this, (values) => endOf(values, "right"));
  }

  /** The values halfway between the bounds. */
  get mid(): Index {
    return mapHost(this, middles);
  }

  /** Whether each interval has no value in it. */
  get is_empty(): Index {
    return mapHost(this, emptiness);
  }

  /** The ends that belong to the intervals. */
  get closed(): IntervalClosed {
    return requireIntervals(oneColumn(this).columns[0]).closed;
  }

  /** Whether the lower bounds belong to the intervals. */
  get closed_left(): boolean {
    return holdsLeft(this.closed);
  }

  /** Whether the upper bounds belong to the intervals. */
  get closed_right(): boolean {
    return holdsRight(this.closed);
  }

  /** Whether the lower bounds are left out. */
  get open_left(): boolean {
    return !this.closed_left;
  }

  /** Whether the upper bounds are left out. */
  get open_right(): boolean {
    return !this.closed_right;
  }

  /** Whether any two intervals share a value. */
  get is_overlapping(): Scalar<boolean> {
    return asScalar(anyOverlap(oneColumn(this)));
  }

  /** Whether the intervals are apart, and all rise or all fall. */
  get is_non_overlapping_monotonic(): Scalar<boolean> {
    return asScalar(areApartInOrder(oneColumn(this)));
  }

  /** The pairs of bounds. A missing interval is a pair of missing values, or with `na_tuple` off is missing itself. */
  to_tuples(...args: Optional<[na_tuple: boolean], { na_tuple?: boolean }>): Index {
    const { na_tuple = true } = readArguments<{ na_tuple?: boolean }>(
      { name: "to_tuples", positional: ["na_tuple"] },
      args,
    );
    return mapHost(this, (values) => boundPairs(values, na_tuple));
  }

  /** The same bounds, closed on another side. */
  set_closed(closed: IntervalClosed): Index {
    return mapHost(this, (values) => closedOn(values, toClosed(closed)));
  }

  /** Whether a value lies in each interval. */
  contains(other: Bound): Index {
    return this.overlaps(new IntervalValue(other, other, "both"));
  }

  /** Whether each interval shares a value with this one. */
  overlaps(other: IntervalValue<Bound>): Index {
    if (!(other instanceof IntervalValue))
      throw new core.DataTypeError(`overlaps() takes an Interval, not ${core.describeValue(other)}.`);
    return mapHost(this, (values) => overlapping(values, other));
  }
}

/** The options of `interval_range`. Three of `start`, `end`, `periods` and `freq` settle the range. */
export interface IntervalRangeOptions extends IntervalIndexOptions {
  /** The first bound. */
  start?: Bound;
  /** The most that the last bound can be. */
  end?: Bound;
  /** The count of intervals. */
  periods?: number;
  /** The length of each. The default is 1, or a day. */
  freq?: number | string;
}

function numberBreaks({ start, end, periods, freq }: Record<string, number | undefined>): number[] {
  const step = freq ?? ([start, end, periods].includes(undefined) ? 1 : (end! - start!) / periods!);
  if (typeof step !== "number" || !(step > 0))
    throw new ValueError("The length of the intervals must be a positive number.");
  const count = periods ?? Math.max(Math.floor((end! - start!) / step + 1e-9), 0);
  return Array.from({ length: count + 1 }, (_, i) => (start ?? end! - count * step) + i * step);
}

/** Intervals of one length, each starting where the last ends. */
export function interval_range(
  ...args: Optional<[start: Bound, end: Bound, periods: number], IntervalRangeOptions>
): IntervalIndex {
  const signature = {
    name: "interval_range",
    positional: ["start", "end", "periods"],
    named: ["freq", "name", "closed"],
  } as const;
  const { name, closed, ...range } = readArguments<IntervalRangeOptions>(signature, args);
  const given = [range.start, range.end, range.periods].filter((part) => part !== undefined).length;
  if (given < 2 || (given === 3 && range.freq !== undefined))
    throw new ValueError("Three of 'start', 'end', 'periods' and 'freq' must be given.");
  const bound = range.start ?? range.end;
  const timeRange = bound instanceof Date ? date_range : bound instanceof Timedelta ? timedelta_range : undefined;
  const breaks = timeRange
    ? timeRange({ ...range, periods: range.periods === undefined ? undefined : range.periods + 1 } as never)
    : numberBreaks(range as Record<string, number>);
  return IntervalIndex.from_breaks(breaks, { name, closed });
}
