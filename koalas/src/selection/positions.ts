// Picks rows by their positions, which count from the end when they are negative.
import * as core from "@koalas-ts/core";
import { call, type Expr, long } from "@koalas-ts/core";
import { isList } from "../classes/operands.js";
import { indexFrom } from "../construct/labels.js";
import { INT64, isNothing } from "../dtypes/dtype.js";
import { IndexError } from "../errors.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelled } from "../model/frame.js";
import { localFrame } from "../model/local.js";
import { knownLength, positionOf } from "../model/position.js";
import { totalLength } from "../model/reduce.js";
import { filterRows, headRows, limitRows, reverseRows, tailRows } from "../model/rows.js";
import type { Slice } from "../values/slice.js";
import { matchLabels } from "./label-lists.js";

const OUTSIDE = "A position is past the end of the axis.";

export function toPosition(value: unknown): number {
  core.requireAwaited(value, "iloc");
  if (Number.isInteger(value) || typeof value === "bigint") return Number(value);
  throw new core.DataTypeError(
    `A position must be a whole number, not ${core.describeValue(value)}. Use loc for labels.`,
  );
}

export function requireWithin(position: number, length: number | undefined): void {
  if (length !== undefined && (position >= length || position < -length))
    throw new IndexError(`The position ${position} is past the end of an axis of length ${length}.`);
}

export function stepOf({ step }: Slice): number {
  if (step === 0) throw new core.ValueError("The step of a slice cannot be 0.");
  return toPosition(step ?? 1);
}

/** Whether a row is from `start` up to `stop`, and a whole number of steps from the end that `step` starts at. */
export function isInRange(frame: Frame, start: Expr, stop: Expr, step: number): Expr {
  const position = positionOf(frame);
  const distance = step > 0 ? call("-", position, start) : call("-", call("-", stop, long(1)), position);
  const isOnStep = Math.abs(step) === 1 ? [] : [call("=", call("%", distance, long(Math.abs(step))), long(0))];
  return core.and(call(">=", position, start), call("<", position, stop), ...isOnStep);
}

const boundsOf = ({ start, stop }: Slice): (number | null)[] =>
  [start, stop].map((bound) => (bound === null ? null : toPosition(bound)));

export function isInPositionSlice(frame: Frame, slice: Slice): Expr {
  const [step, [start, stop], length] = [stepOf(slice), boundsOf(slice), totalLength(frame)];
  if (start === null && stop === null && Math.abs(step) === 1) return core.TRUE;
  // Going backwards, each bound is on the other side of the row that it names.
  const shift = step > 0 ? 0 : 1;
  const edge = (bound: number): Expr =>
    bound >= 0 ? long(bound + shift) : call("greatest", call("+", length, long(bound + shift)), long(0));
  const [low, high] = step > 0 ? [start, stop] : [stop, start];
  const end = step > 0 ? long(Number.MAX_SAFE_INTEGER) : length;
  return isInRange(
    frame,
    low === null ? long(0) : edge(low),
    high === null ? end : call("least", edge(high), end),
    step,
  );
}

export function sliceByPosition(frame: Frame, slice: Slice): Frame {
  const [step, [start, stop]] = [stepOf(slice), boundsOf(slice)];
  if (step === 1 && start !== null && start < 0 && stop === null) return tailRows(frame, -start);
  if (step === 1 && (start ?? 0) >= 0) {
    if (start && stop !== null && stop >= 0) return limitRows(frame, Math.max(stop - start, 0), start);
    const head = stop === null ? frame : headRows(frame, stop);
    return start ? limitRows(head, null, start) : head;
  }
  const isChosen = isInPositionSlice(frame, slice);
  const rows = isChosen === core.TRUE ? frame : filterRows(frame, isChosen);
  return step > 0 ? rows : reverseRows(rows);
}

/** The row at a position, or no row. */
export const rowAt = (frame: Frame, position: number): Frame =>
  position >= 0 ? limitRows(frame, 1, position) : limitRows(reverseRows(frame), 1, -position - 1);

export function isAtPosition(frame: Frame, position: number): Expr {
  const length = totalLength(frame);
  requireWithin(position, knownLength(frame));
  const isThere = call("=", positionOf(frame), position >= 0 ? long(position) : call("+", length, long(position)));
  if (knownLength(frame) !== undefined) return isThere;
  return failIf(call("<=", length, long(position >= 0 ? position : -position - 1)), "IndexError", OUTSIDE, isThere);
}

/** The rows at the positions in a list, a Series or an Index, in that order. */
export function takePositions(frame: Frame, key: unknown): Frame {
  const list = isList(key) ? Array.from(key, toPosition) : undefined;
  for (const position of list ?? []) requireWithin(position, knownLength(frame));
  const wanted = list ? localFrame([], [{ label: null, values: list, dtype: INT64 }]) : indexFrom(key);
  const [{ expr, dtype }] = wanted.index;
  if (dtype.kind !== "int" && !isNothing(dtype)) throw new IndexError("Positions must be whole numbers.");
  const fromStart = list?.every((position) => position >= 0)
    ? expr
    : core.when(call("<", expr, long(0)), call("+", expr, totalLength(frame)), expr);
  const positions = { ...wanted, index: [labelled(null, { expr: fromStart, dtype: INT64 })] };
  const isInside = core.coalesce(
    core.and(call(">=", fromStart, long(0)), call("<", fromStart, totalLength(frame))),
    core.FALSE,
  );
  const checked = filterRows(positions, failIf(core.not(isInside), "IndexError", OUTSIDE, core.TRUE));
  return matchLabels(frame, checked, [{ expr: positionOf(frame), dtype: INT64 }]).rows;
}
