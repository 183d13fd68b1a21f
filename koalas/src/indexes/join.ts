import * as core from "@koalas-ts/core";
import { isGiven } from "../classes/operands.js";
import { type Side } from "../combine/keys.js";
import { pairAtLevel, pairRows, type Pairs } from "../combine/pair-rows.js";
import { levelNumber } from "../model/columns.js";
import { type Column, type Frame, labelsOf, refilled } from "../model/frame.js";
import { type JoinHow } from "../model/join-rows.js";
import { type Label, sameLabel } from "../model/label.js";
import { itemsApartFrom, itemsAt } from "../reshape/levels.js";
import { inCommonDtypes } from "./beside.js";
import { orMinusOne, positionsIn } from "./level-values.js";

/** The options of an Index's `join`. */
export interface IndexJoinOptions {
  /** Whose labels are kept. The default is `"left"`, and `"outer"` sorts them. */
  how?: JoinHow;
  /** The level of a MultiIndex that the labels of the flat index are matched with. */
  level?: Label;
  /** Sorts the labels. */
  sort?: boolean;
}

/** The sides of a join on the levels at these places. Each has one column: its rows' positions. */
function sidesAt(sides: readonly Frame[], places: readonly number[][]): [Side, Side] {
  const [a, b] = sides.map((frame, i) => ({ ...frame, index: itemsAt(frame.index, places[i]) }));
  const [left, right] = inCommonDtypes(a, b).map(({ index }, i) => ({
    frame: { ...sides[i], columns: [positionsIn(sides[i])] },
    keys: index,
    isByIndex: true,
  }));
  return [left, right];
}

const placesOf = ({ left, right }: Pairs): Column[] => [left, right].map(({ frame }) => orMinusOne(frame.columns[0]));

function joinAtLevel(left: Frame, right: Frame, level: Label, how: JoinHow): Frame {
  const sides = [left, right];
  if (sides.every(({ index }) => index.length > 1))
    throw new core.DataTypeError("'level' cannot join one MultiIndex to another.");
  const places = sides.map(({ index }) => [index.length > 1 ? levelNumber(labelsOf(index), level) : 0]);
  const pairs = pairAtLevel(...sidesAt(sides, places), how);
  return { ...pairs[left.index.length > 1 ? "left" : "right"].frame, columns: placesOf(pairs) };
}

/** For each side, the places of the levels that are matched: all of them, or those whose names both have. */
function matchedLevels(left: Frame, right: Frame): number[][] {
  const [own, others] = [labelsOf(left.index), labelsOf(right.index)];
  if (sameLabel(own, others) || own.length + others.length === 2) return [[...own.keys()], [...others.keys()]];
  const placeOf = (name: Label): number => others.findIndex((other) => name !== null && sameLabel(name, other));
  const shared = [...own.keys()].filter((i) => placeOf(own[i]) >= 0);
  if (!shared.length) throw new core.ValueError("The indexes share no level's name, so they cannot be joined.");
  return [shared, shared.map((i) => placeOf(own[i]))];
}

/** The joined index, with two columns: where each row is on the left and on the right, or -1. */
export function joinIndexes(left: Frame, right: Frame, { how = "left", level, sort = false }: IndexJoinOptions): Frame {
  core.oneOf("how", how, ["left", "right", "inner", "outer"]);
  const depths = [left.index.length, right.index.length];
  if (isGiven(level) && Math.max(...depths) > 1) return joinAtLevel(left, right, level!, how);
  const places = matchedLevels(left, right);
  if (depths[0] !== depths[1] && depths.includes(1))
    return joinAtLevel(left, right, left.index[places[0][0]].label, how);
  const pairs = pairRows(...sidesAt([left, right], places), how, sort);
  const [first, second] = how === "right" ? [1, 0] : [0, 1];
  const levels = [pairs.left.frame.index, pairs.right.frame.index];
  const isOneSided = how === "left" || how === "right";
  const leading = levels[first].map((own, i) =>
    !isOneSided && places[first].includes(i) ? refilled(own, pairs.keys[places[first].indexOf(i)]) : own,
  );
  const index = [...leading, ...itemsApartFrom(levels[second], places[second])];
  return { ...pairs.left.frame, index, columns: placesOf(pairs) };
}
