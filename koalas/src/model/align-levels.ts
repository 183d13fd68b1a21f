// Alignment of indexes that meet in the levels whose names they share.
import * as core from "@koalas-ts/core";
import { keyedBy, unkeyed } from "./carry.js";
import { levelNumber } from "./columns.js";
import { failIf } from "./failure.js";
import { type Column, type Frame, labelsOf } from "./frame.js";
import { isKnownUnique, knownIdentical } from "./index-facts.js";
import { type Aligned, areIdentical, type JoinHow, joinOnIndex, onRowsOf, withCommonLevels } from "./join-rows.js";
import { distinctLabels, type Label, sameLabel } from "./label.js";
import { filterRows, requiringUnique } from "./rows.js";

const differentLevels = (): Error =>
  new core.ValueError("Cannot align labels with different levels, unless the names of one are all among the other's.");

/**
 * Where each of the fewer levels is among the others. A lone one is at `level` if that is given. As in pandas, one with
 * no name otherwise takes the first such.
 */
export function sharedLevels(deep: readonly Label[], shallow: readonly Label[], level: Label = null): number[] {
  if (level !== null && shallow.length === 1) return [levelNumber(deep, level)];
  const places = shallow.map((name) => deep.findIndex((own) => sameLabel(own, name)));
  if (places.includes(-1) || (shallow.length > 1 && shallow.includes(null))) throw differentLevels();
  return places;
}

/** Where pandas matches no label of a plain index with a level, and would quietly treat every value as missing. */
export function refuseLoneLevel(frame: Frame, other: Frame): void {
  if (frame.index.length > 1 && other.index.length === 1)
    throw new core.ValueError(
      "Cannot match a plain index with a MultiIndex here. Spread the values first with reindex(index, { level }).",
    );
}

function keyedAt(frame: Frame, places: readonly number[]): Frame {
  const levels = places.map((place) => frame.index[place]);
  return keyedBy(frame, levels);
}

/** As in pandas, the side with fewer levels adds no labels to the other, so a join can only drop some. */
export const keepsDeeperSide = (how: string, isLeftDeeper: boolean): boolean =>
  how === "outer" || how === (isLeftDeeper ? "left" : "right");

export const REPEATS_AT_LEVEL = "Cannot match a level of a MultiIndex with labels that are repeated.";

/** Spreads the frame with fewer levels over the other's rows, by the levels whose names they share. */
export function spreadOverLevels(left: Frame, right: Frame, how: JoinHow, level: Label = null): Aligned {
  const isLeftDeeper = left.index.length > right.index.length;
  const [deep, shallow] = isLeftDeeper ? [left, right] : [right, left];
  const kind = keepsDeeperSide(how, isLeftDeeper) ? "left" : "inner";
  const mayRepeat = shallow.index.length > 1 || isKnownUnique(shallow);
  const checked = mayRepeat ? shallow : requiringUnique(shallow, shallow.index, REPEATS_AT_LEVEL);
  const keyed = keyedAt(deep, sharedLevels(labelsOf(deep.index), labelsOf(shallow.index), level));
  const [a, b] = joinOnIndex(...withCommonLevels(keyed, checked), kind, undefined);
  const rows = unkeyed(a, deep.index.length);
  return isLeftDeeper ? [rows, onRowsOf(rows, b)] : [onRowsOf(rows, b), rows];
}

const hasOwnNames = (names: readonly Label[]): boolean =>
  names.length > 1 && !names.includes(null) && distinctLabels(names).length === names.length;

/** Whether two MultiIndexes have some names in common, but not all of them in the same places. */
export function meetByName(left: readonly Label[], right: readonly Label[]): boolean {
  const isShared = (name: Label): boolean => right.some((other) => sameLabel(name, other));
  return [left, right].every(hasOwnNames) && !sameLabel(left, right) && left.some(isShared);
}

/** `other` with its levels in the order of the frame's, if the two have the same names. */
export function inLevelsOf(frame: Frame, other: Frame): Frame {
  const [own, others] = [labelsOf(frame.index), labelsOf(other.index)];
  const index = own.flatMap((name) => other.index.filter(({ label }) => sameLabel(label, name)));
  const isPermuted = meetByName(own, others) && index.length === own.length && index.length === others.length;
  return isPermuted && !knownIdentical(frame, other) ? { ...other, index } : other;
}

/** pandas would pair the rows by position then, and give fewer levels than were settled before the data was read. */
function refusingIdentical(left: Frame, right: Frame): Frame {
  if (left.index.length !== right.index.length || knownIdentical(left, right) === false) return left;
  const message =
    "The indexes have the same labels under different names. Rename the levels of one with rename_axis().";
  return filterRows(left, failIf(areIdentical(...withCommonLevels(left, right)), "ValueError", message, core.TRUE));
}

/** Joins on the levels that both sides have. The result has the left side's levels, and then the others. */
export function joinOnSharedLevels(left: Frame, right: Frame, how: Exclude<JoinHow, "right">): Aligned {
  const twinOf = (level: Column, { index }: Frame): number =>
    index.findIndex(({ label }) => sameLabel(label, level.label));
  const shared = [...left.index.keys()].filter((i) => twinOf(left.index[i], right) >= 0);
  const twins = shared.map((i) => twinOf(left.index[i], right));
  const checked = shared.length < left.index.length ? refusingIdentical(left, right) : left;
  const [x, y] = joinOnIndex(...withCommonLevels(keyedAt(checked, shared), keyedAt(right, twins)), how, undefined);
  const [own, other] = [unkeyed(x, left.index.length), unkeyed(y, right.index.length)];
  const index = [
    ...own.index.map((level, i) => x.index[shared.indexOf(i)] ?? level),
    ...other.index.filter((_, i) => !twins.includes(i)),
  ];
  return [
    { ...own, index },
    { ...other, index },
  ];
}
