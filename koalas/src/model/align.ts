import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { widenAll } from "../dtypes/convert.js";
import { labelValues } from "../dtypes/tuples.js";
import { keyedBy, unkeyed } from "./carry.js";
import { failIf, isRepeated } from "./failure.js";
import {
  asMulti,
  type Column,
  type Frame,
  haveOneShape,
  isMulti,
  labelled,
  labelsOf,
  mapColumns,
  refilled,
} from "./frame.js";
import { hasSameIndex, hasSameOrder, isKnownUnique, isStrictlyRising, knownIdentical } from "./index-facts.js";
import { type Label, sameLabel } from "./label.js";
import { knownLength, positionOf } from "./position.js";
import { totalLength } from "./reduce.js";
import { isolate, moveTo, sortKeyOf, sortRows } from "./rows.js";

/** Which labels an alignment keeps: those of either side, of both, or of one. */
export type JoinHow = "outer" | "inner" | "left" | "right";

/** Two frames over one plan, with one index and one order. */
export type Aligned = readonly [left: Frame, right: Frame];

export const swapped = ([left, right]: Aligned): Aligned => [right, left];

const onRowsOf = (rows: Frame, frame: Frame): Frame => ({
  ...rows,
  columns: frame.columns,
  columnNames: frame.columnNames,
});

/**
 * Pairs rows by their labels, as pandas does: identical indexes pair by position, even with repeated labels, and
 * keep their order. Otherwise equal labels pair in every way, and an outer result is sorted.
 */
export function alignRows(left: Frame, right: Frame, how: JoinHow = "outer"): Aligned {
  if (how === "right") return swapped(alignRows(right, left, "left"));
  if (left.index.length !== right.index.length) return alignOnLevels(left, right, how);
  if (!haveOneShape(left.index, right.index)) return alignRows(withPlainLevel(left), withPlainLevel(right), how);
  if (hasSameIndex(left, right) && (hasSameOrder(left, right) || (how !== "outer" && isKnownUnique(left)))) {
    return [left, onRowsOf(left, right)];
  }
  const [a, b] = withCommonLevels(left, right);
  const known = knownIdentical(left, right);
  if (known) return pairByPosition(a, b);
  const isOrderSettled =
    how === "outer" ? [left, right].every(isStrictlyRising) : isKnownUnique(left) || isKnownUnique(right);
  return joinOnIndex(a, b, how, known === false || isOrderSettled ? undefined : areIdentical(a, b));
}

/** As in pandas, a tuple of one value is another label than that value. */
export const withPlainLevel = (frame: Frame): Frame =>
  frame.index[0].inTuples ? { ...frame, index: [labelled(frame.index[0].label, labelValues(frame.index))] } : frame;

/** Where pandas unites two indexes and does not join them, it keeps only the names that they agree on. */
export function withAgreedNames(united: Frame, left: Frame, right: Frame): Frame {
  const areAtOdds =
    left.index.length === 1 && right.index.length === 1 && !sameLabel(left.index[0].label, right.index[0].label);
  return areAtOdds ? { ...united, index: [{ ...united.index[0], label: null }] } : united;
}

/** The columns of all the frames side by side, over their rows aligned. */
export function alignAll(frames: readonly Frame[], how: JoinHow = "outer"): Frame {
  return frames.reduce((all, frame) => {
    const [left, right] = alignRows(all, frame, how);
    return withAgreedNames({ ...left, columns: [...left.columns, ...right.columns] }, all, frame);
  });
}

/** Brings `other` to the rows of `frame`, as assignment does. A label that `other` repeats is an error. */
export function alignTo(frame: Frame, other: Frame): Aligned {
  if (hasSameIndex(frame, other)) return [frame, onRowsOf(frame, other)];
  return keepIndex(frame, refusingRepeats(other, frame));
}

/** Makes a repeated label an error when the index is read, unless `beside` has the very same labels or `isAllowed` holds. */
export function refusingRepeats(frame: Frame, beside: Frame, isAllowed?: () => Expr): Frame {
  if (isKnownUnique(frame) || knownIdentical(frame, beside)) return frame;
  const differ =
    frame.index.length === beside.index.length ? core.not(areIdentical(...withCommonLevels(beside, frame))) : core.TRUE;
  const isAmbiguous = core.and(isRepeated(frame.index), differ, ...(isAllowed ? [core.not(isAllowed())] : []));
  const message = "Cannot align to an index with repeated labels.";
  return {
    ...frame,
    index: frame.index.map((level) => ({ ...level, expr: failIf(isAmbiguous, "ValueError", message, level.expr) })),
  };
}

/** Aligns to the left rows, whose index keeps its own names and dtypes. */
function keepIndex(frame: Frame, other: Frame): Aligned {
  const { label } = other.index[0];
  const isAtLevel = isMulti(frame.index) && label !== null && sameLabel(label, frame.index[0].label);
  const [left, right] = alignRows(keyedBy(frame, frame.index), isAtLevel ? asMulti(other) : other, "left");
  const rows = unkeyed(left, frame.index.length);
  return [rows, onRowsOf(rows, right)];
}

/** Brings `other` to the rows of `frame` by position, as for an array. Another length is an error. */
export function alignByPosition(frame: Frame, other: Frame): Aligned {
  if (frame.plan === other.plan && hasSameOrder(frame, other)) return [frame, onRowsOf(frame, other)];
  const [wanted, given] = [frame, other].map(knownLength);
  if (wanted !== undefined && given !== undefined) {
    if (wanted !== given)
      throw new core.ValueError(`The length of the values (${given}) is not that of the index (${wanted}).`);
    return pairByPosition(frame, other);
  }
  const differs = call("!=", totalLength(frame), totalLength(other));
  const [left, right] = pairByPosition(frame, other);
  const message = "The length of the values is not that of the index.";
  return [
    left,
    mapColumns(right, ({ expr, dtype }) => ({ expr: failIf(differs, "ValueError", message, expr), dtype })),
  ];
}

function pairByPosition(left: Frame, right: Frame): Aligned {
  const [[a, [positionA]], [b, [positionB]]] = [left, right].map((frame) => isolate(frame, [positionOf(frame)]));
  const plan = core.join(a.plan, b.plan, "left", call("=", positionA, positionB));
  const rows = moveTo(a, plan);
  return [rows, onRowsOf(rows, moveTo(b, plan))];
}

/** Gives both indexes the same dtypes and names. As in pandas, a plain index has the left one's name. */
function withCommonLevels(left: Frame, right: Frame): [Frame, Frame] {
  const levels = left.index.map((level, i) => {
    const label = left.index.length === 1 || sameLabel(level.label, right.index[i].label) ? level.label : null;
    return widenAll([level, right.index[i]]).map((values) => refilled({ ...level, label }, values));
  });
  return [
    { ...left, index: levels.map(([level]) => level) },
    { ...right, index: levels.map(([, level]) => level) },
  ];
}

const sameLabels = (a: readonly Column[], b: readonly Column[]): Expr =>
  core.and(...a.map(({ expr }, i) => call("<=>", expr, b[i].expr)));

/** Whether two indexes of the same dtypes have the same labels in the same order. */
export function areIdentical(left: Frame, right: Frame): Expr {
  const [[a, [positionA]], [b, [positionB]]] = [left, right].map((frame) =>
    isolate({ ...frame, columns: [] }, [positionOf(frame)]),
  );
  const pairs = core.join(a.plan, b.plan, "full", call("=", positionA, positionB));
  const agrees = core.and(call("<=>", positionA, positionB), sameLabels(a.index, b.index));
  return core.scalarSubquery(core.aggregate(pairs, [], [core.coalesce(call("bool_and", agrees), core.TRUE)]));
}

function joinOnIndex(left: Frame, right: Frame, how: Exclude<JoinHow, "right">, identical: Expr | undefined): Aligned {
  // Where the indexes turn out identical, the position joins the key and leads the order.
  const tieOf = (frame: Frame): Expr[] => (identical ? [core.when(identical, positionOf(frame), core.long(0))] : []);
  const [[a, tieA], [b, tieB]] = [left, right].map((frame) => isolate(frame, tieOf(frame)));
  const condition = core.and(sameLabels(a.index, b.index), ...tieA.map((tie) => call("=", tie, tieB[0])));
  const plan = core.join(a.plan, b.plan, how === "outer" ? "full" : how, condition);
  const [x, y] = [moveTo(a, plan), moveTo(b, plan)];

  let rows: Frame = { ...x, order: isKnownUnique(right) && how !== "outer" ? x.order : [...x.order, ...y.order] };
  if (how === "outer") {
    const index = x.index.map((level, i) => ({ ...level, expr: core.coalesce(level.expr, y.index[i].expr) }));
    const ties = tieA.map((tie) => core.ascending(core.coalesce(tie, tieB[0])));
    const isUnique = isKnownUnique(left) && isKnownUnique(right);
    rows = sortRows({ ...rows, index, order: isUnique ? [] : rows.order }, [
      ...ties,
      ...index.map((level) => sortKeyOf(level)),
    ]);
  }
  return [rows, onRowsOf(rows, y)];
}

const differentLevels = (): Error =>
  new core.ValueError("Cannot align labels with different levels, unless the names of one are all among the other's.");

/** Where each of the fewer levels is among the others. As in pandas, a lone one with no name takes the first such. */
export function sharedLevels(deep: readonly Label[], shallow: readonly Label[]): number[] {
  const places = shallow.map((name) => deep.findIndex((own) => sameLabel(own, name)));
  if (places.includes(-1) || (shallow.length > 1 && shallow.includes(null))) throw differentLevels();
  return places;
}

/** Spreads the frame with fewer levels over the other's rows, by the levels whose names they share. */
function alignOnLevels(left: Frame, right: Frame, how: JoinHow): Aligned {
  const isLeftDeeper = left.index.length > right.index.length;
  const [deep, shallow] = isLeftDeeper ? [left, right] : [right, left];
  const levels = sharedLevels(labelsOf(deep.index), labelsOf(shallow.index)).map((place) => deep.index[place]);
  if (how === "left" && !isLeftDeeper) throw differentLevels();
  const keyed = keyedBy(deep, levels);
  const [a, b] = joinOnIndex(...withCommonLevels(keyed, shallow), how === "inner" ? how : "left", undefined);
  const rows = unkeyed(a, deep.index.length);
  return isLeftDeeper ? [rows, onRowsOf(rows, b)] : [onRowsOf(rows, b), rows];
}
