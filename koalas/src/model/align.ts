import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { labelValues } from "../dtypes/tuples.js";
import { joinOnSharedLevels, meetByName, refuseLoneLevel, spreadOverLevels } from "./align-levels.js";
import { keyedBy, unkeyed } from "./carry.js";
import { failIf, isRepeated } from "./failure.js";
import { asMulti, type Frame, haveOneShape, isMulti, labelled, labelsOf, mapColumns } from "./frame.js";
import { hasSameIndex, hasSameOrder, isKnownUnique, isStrictlyRising, knownIdentical } from "./index-facts.js";
import {
  type Aligned,
  areIdentical,
  type JoinHow,
  joinOnIndex,
  onRowsOf,
  pairByPosition,
  swapped,
  withCommonLevels,
} from "./join-rows.js";
import { type Label, sameLabel, sharedNames } from "./label.js";
import { knownLength } from "./position.js";
import { totalLength } from "./reduce.js";

/**
 * Pairs rows by their labels, as pandas does: identical indexes pair by position, even with repeated labels, and
 * keep their order. Otherwise equal labels pair in every way, and an outer result is sorted. Levels meet by their
 * names, but a plain index meets `level` if that is given.
 */
export function alignRows(left: Frame, right: Frame, how: JoinHow = "outer", level: Label = null): Aligned {
  if (level !== null && left.index.length !== right.index.length) return spreadOverLevels(left, right, how, level);
  if (how === "right") return swapped(alignRows(right, left, "left"));
  const isByName = meetByName(labelsOf(left.index), labelsOf(right.index)) && !knownIdentical(left, right);
  return isByName ? joinOnSharedLevels(left, right, how) : alignLevelByLevel(left, right, how);
}

/** Like {@link alignRows}, but levels pair by their places, as in pandas' `union` and `reindex`. */
export function alignLevelByLevel(left: Frame, right: Frame, how: JoinHow = "outer"): Aligned {
  if (how === "right") return swapped(alignLevelByLevel(right, left, "left"));
  if (left.index.length !== right.index.length) return spreadOverLevels(left, right, how);
  if (!haveOneShape(left.index, right.index))
    return alignLevelByLevel(withPlainLevel(left), withPlainLevel(right), how);
  if (hasSameIndex(left, right) && (hasSameOrder(left, right) || (how !== "outer" && isKnownUnique(left)))) {
    return [left, onRowsOf(left, right)];
  }
  const [a, b] = withCommonLevels(left, right);
  const known = knownIdentical(left, right);
  if (known) return pairByPosition(a, b);
  // Labels that are identical to rising ones are neither repeated nor out of order, so the join alone pairs them.
  const isOrderSettled =
    how === "outer"
      ? [left, right].every(isStrictlyRising) || [a, b].some(isStrictlyRising)
      : isKnownUnique(left) || isKnownUnique(right);
  return joinOnIndex(a, b, how, known === false || isOrderSettled ? undefined : areIdentical(a, b));
}

/** As in pandas, a tuple of one value is another label than that value. */
export const withPlainLevel = (frame: Frame): Frame =>
  frame.index[0].inTuples ? { ...frame, index: [labelled(frame.index[0].label, labelValues(frame.index))] } : frame;

/** Where pandas unites two indexes and does not join them, it keeps only the names that they agree on. */
export function withAgreedNames(united: Frame, left: Frame, right: Frame): Frame {
  if (left.index.length !== right.index.length) return united;
  const names = sharedNames([labelsOf(left.index), labelsOf(right.index)]);
  return { ...united, index: united.index.map((level, i) => ({ ...level, label: names[i] })) };
}

type Join = (left: Frame, right: Frame) => Frame;

/** Makes one frame of the two that `align` gives. */
export const joiningColumns =
  (align: (left: Frame, right: Frame) => Aligned): Join =>
  (left, right) => {
    const [a, b] = align(left, right);
    return withAgreedNames({ ...a, columns: [...a.columns, ...b.columns] }, left, right);
  };

/** A balanced tree of joins. In a chain each one carries all the columns before it, and planning is quadratic. */
export function inHalves(frames: readonly Frame[], join: Join): Frame {
  const half = Math.ceil(frames.length / 2);
  return frames.length > 1
    ? join(inHalves(frames.slice(0, half), join), inHalves(frames.slice(half), join))
    : frames[0];
}

/** The columns of all the frames side by side, over their rows aligned. */
export function alignAll(frames: readonly Frame[], how: JoinHow = "outer"): Frame {
  const join = joiningColumns((left, right) => alignLevelByLevel(left, right, how));
  return how === "outer" && frames.every(isStrictlyRising) ? inHalves(frames, join) : frames.reduce(join);
}

/** Brings `other` to the rows of `frame`, as assignment does. A label that `other` repeats is an error. */
export function alignTo(frame: Frame, other: Frame): Aligned {
  if (hasSameIndex(frame, other)) return [frame, onRowsOf(frame, other)];
  return keepIndex(frame, refusingRepeats(other, frame));
}

/** Makes a repeated label an error when the index is read, unless `beside` has the very same labels. */
function refusingRepeats(frame: Frame, beside: Frame): Frame {
  if (isKnownUnique(frame) || knownIdentical(frame, beside)) return frame;
  const differ =
    frame.index.length === beside.index.length ? core.not(areIdentical(...withCommonLevels(beside, frame))) : core.TRUE;
  const isAmbiguous = core.and(isRepeated(frame.index), differ);
  const message = "Cannot align to an index with repeated labels.";
  return {
    ...frame,
    index: frame.index.map((level) => ({ ...level, expr: failIf(isAmbiguous, "ValueError", message, level.expr) })),
  };
}

/** Aligns to the left rows, whose index keeps its own names and dtypes. */
function keepIndex(frame: Frame, other: Frame): Aligned {
  if (frame.index.length < other.index.length)
    throw new core.ValueError("Cannot align to an index with fewer levels than the values have.");
  const { label } = other.index[0];
  if (label === null) refuseLoneLevel(frame, other);
  const isAtLevel = isMulti(frame.index) && label !== null && sameLabel(label, frame.index[0].label);
  const [left, right] = alignLevelByLevel(keyedBy(frame, frame.index), isAtLevel ? asMulti(other) : other, "left");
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
