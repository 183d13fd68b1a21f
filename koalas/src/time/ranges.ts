// Evenly spaced times.
import * as core from "@koalas-ts/core";
import { INNER, ValueError } from "@koalas-ts/core";
import { countingFrame } from "../construct/range.js";
import { type Dtype, storageType } from "../dtypes/dtype.js";
import { type Frame, labelled } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { knownValue, plus, quotient, times, type Whole } from "./calendar/whole.js";
import type { BaseOffset } from "./offsets/base.js";
import { timesOf } from "./values.js";

/** `length` numbers, each given by its position. */
export interface Sequence {
  readonly length: bigint;
  readonly at: (position: Whole) => Whole;
  /** `at` takes only known positions. */
  readonly isListed?: boolean;
}

/** Two of the three are given. */
export interface Bounds {
  readonly start?: bigint;
  readonly end?: bigint;
  readonly periods?: bigint;
}

/** Longer ranges are left for the engine to make as they are read. */
const MAX_LISTED = 20_000n;

export function indexOfSequence({ length, at, isListed }: Sequence, dtype: Dtype, name: Label = null): Frame {
  if (length > MAX_LISTED && !isListed) {
    const rows = countingFrame(0, Number(length), 1);
    return { ...rows, columns: [], index: [labelled(name, timesOf(at(rows.index[0].expr), dtype))] };
  }
  const wrap =
    dtype.kind === "datetime"
      ? core.dateFromMicros
      : dtype.kind === "timedelta"
        ? (micros: bigint) => new core.Timedelta(micros)
        : BigInt;
  const counts = Array.from({ length: Number(length) }, (_, position) => knownValue(at(BigInt(position))));
  const stored = counts.map((count) => (count === null ? null : wrap(count)));
  const plan = core.local(core.tableFromColumns([storageType(dtype)], [stored], stored.length));
  const index = [{ label: name, expr: plan.columns[0], dtype }];
  return { plan, index, columns: [], columnNames: [null], order: [core.ascending(plan.position)] };
}

/** How many positions pass a test that holds up to some point and never after it. */
function countWhile(holds: (position: bigint) => boolean): bigint {
  let [low, high] = [0n, 1n];
  while (holds(high - 1n)) [low, high] = [high, high * 2n];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (holds(middle - 1n)) low = middle;
    else high = middle;
  }
  return low;
}

/** The times that an offset lands on. */
export function stepsBetween(offset: BaseOffset, { start, end, periods }: Bounds): Sequence {
  const { rule, count } = offset[INNER];
  if (!count) throw new ValueError("The frequency of a range cannot be zero.");
  const isRising = rule.isIrregular ? (rule.move(start ?? end!, count) as bigint) > (start ?? end!) : count > 0n;
  const isWithin = (time: Whole): boolean => (isRising ? (time as bigint) <= end! : (time as bigint) >= end!);
  const moved = (from: Whole, steps: Whole): Whole => (steps === 0n ? from : rule.move(from, times(steps, count)));
  const before = (last: Whole): Whole =>
    rule.isIrregular ? moved(last, 1n - periods!) : moved(moved(last, -periods!), 1n);
  const first = start === undefined ? before(rule.roll(end!, !isRising)) : rule.roll(start, isRising);
  if (!rule.isIrregular) {
    const at = (position: Whole): Whole => moved(first, position);
    return { at, length: periods ?? countWhile((position) => isWithin(at(position))) };
  }
  const items: Whole[] = [];
  for (let next = first; periods === undefined ? isWithin(next) : items.length < periods; next = moved(next, 1n)) {
    if (next === items.at(-1)) throw new ValueError(`The offset ${String(offset)} does not move the time on.`);
    items.push(next);
  }
  return { length: BigInt(items.length), at: (position) => items[Number(position)], isListed: true };
}

/** `periods` times from the start to the end, both included. */
export function spreadBetween(start: bigint, end: bigint, periods: bigint): Sequence {
  const gaps = periods > 1n ? periods - 1n : 1n;
  const [step, rest] = [(end - start) / gaps, (end - start) % gaps];
  return {
    length: periods,
    at: (position) => plus(start, times(position, step), quotient(times(position, rest), gaps)),
  };
}

/** Leaves out a first item that is `start`, and a last one that is `end`. */
export function withoutEnds(sequence: Sequence, start: bigint | undefined, end: bigint | undefined): Sequence {
  const { length, at } = sequence;
  if (!length) return sequence;
  const [skipped, dropped] = [at(0n) === start, at(length - 1n) === end].map(BigInt);
  const kept = length - skipped - dropped;
  return { ...sequence, length: kept > 0n ? kept : 0n, at: (position) => at(plus(position, skipped)) };
}
