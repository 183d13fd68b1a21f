import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { haveSameCategories } from "../categories/categories.js";
import { choose } from "../dtypes/convert.js";
import { hasNaT } from "../dtypes/dtype.js";
import { keepsDeeperSide } from "../model/align-levels.js";
import type { Column, Frame, Values } from "../model/frame.js";
import { isolate, moveTo, sortKeyOf } from "../model/rows.js";
import { commonKeys, keysAsNumbers, type Side } from "./keys.js";

/** Which rows a merge keeps. The two `anti` kinds keep the rows of one side that match nothing. */
export type MergeHow = "inner" | "left" | "right" | "outer" | "cross" | "left_anti" | "right_anti";

/** One side of a merge over the rows of the result. */
export interface PairedSide extends Side {
  /** True where the side has a row, and null elsewhere. */
  readonly isPresent: Expr;
}

/** Both sides over one plan and in one order. */
export interface Pairs {
  readonly left: PairedSide;
  readonly right: PairedSide;
  /** Each key's value, from whichever side has the row. */
  readonly keys: readonly Values[];
}

const JOIN_TYPES = {
  inner: "inner",
  left: "left",
  right: "right",
  outer: "full",
  cross: "inner",
  left_anti: "left",
  right_anti: "right",
} as const;

export const MERGE_KINDS = Object.keys(JOIN_TYPES) as MergeHow[];

/** pandas sorts a missing key last, but for a time, and for a column whose categories both sides share. */
function orderOfKey(key: Values, i: number, left: Side, right: Side): core.SortKey[] {
  const areCategories = [key, left.keys[i], right.keys[i]].every(({ dtype }) => dtype.kind === "category");
  if (!areCategories || (left.isByIndex && right.isByIndex)) return [sortKeyOf(key, true, hasNaT(key.dtype))];
  const isShared = haveSameCategories([left.frame, left.keys[i]], [right.frame, right.keys[i]]);
  return [core.ascending(core.not(core.and(isShared, core.isNull(key.expr)))), sortKeyOf(key)];
}

/** The same side with its frame replaced by one that has the same levels and columns in the same places. */
export function movedSide(side: Side, frame: Frame, keys: readonly Values[], isPresent: Expr): PairedSide {
  const [before, after] = [side.frame, frame].map(({ index, columns }) => [...index, ...columns]);
  const moved = side.keys.map((key, i): Column => after[before.indexOf(key)] ?? { ...keys[i], label: null });
  return { ...side, frame, keys: moved, isPresent };
}

/** Rows pair where their keys are equal, and a missing key equals a missing key. An `anti` kind still has its matches. */
export function pairRows(left: Side, right: Side, how: MergeHow, sort: boolean): Pairs {
  const numbers = left.keys.map((key, i) => keysAsNumbers(key, right.keys[i]));
  const areIndexes = left.isByIndex && right.isByIndex;
  const common = left.keys.map((key, i) => numbers[i] ?? commonKeys(key, right.keys[i], areIndexes));
  const [[a, [markA, ...keysA]], [b, [markB, ...keysB]]] = [left, right].map(({ frame }, side) =>
    isolate(frame, [core.TRUE, ...common.map((pair) => pair[side].expr)]),
  );
  const equal = (key: Expr, i: number): Expr => call(key.nullable && keysB[i].nullable ? "<=>" : "=", key, keysB[i]);
  const plan = core.join(a.plan, b.plan, JOIN_TYPES[how], how === "cross" ? null : core.and(...keysA.map(equal)));
  const above = (expr: Expr): Expr => plan.output.find(({ id }) => id === (expr as core.Attribute).id)!;

  const isRightFirst = how.startsWith("right");
  const keys = common.map(([{ dtype }], i) => {
    const [own, other] = [above(keysA[i]), above(keysB[i])];
    return { expr: how === "outer" ? core.coalesce(own, other) : isRightFirst ? other : own, dtype };
  });
  const [x, y] = [moveTo(a, plan), moveTo(b, plan)];
  const byKeys = sort || how === "outer" ? keys.flatMap((key, i) => orderOfKey(key, i, left, right)) : [];
  const order = [...byKeys, ...(isRightFirst ? [...y.order, ...x.order] : [...x.order, ...y.order])];
  const [first, second] = [
    movedSide(left, { ...x, order }, keys, above(markA)),
    movedSide(right, { ...y, order }, keys, above(markB)),
  ];
  const asGiven = (i: number): Values => choose(core.isNull(first.isPresent), second.keys[i], first.keys[i]);
  return { left: first, right: second, keys: keys.map((key, i) => (numbers[i] ? asGiven(i) : key)) };
}

/** A plain index meets one level of a MultiIndex, whose rows keep their order. */
export function pairAtLevel(left: Side, right: Side, how: MergeHow): Pairs {
  if (how.endsWith("anti")) return pairRows(left, right, how, false);
  const isLeftDeeper = left.frame.index.length > 1;
  const kind = keepsDeeperSide(how, isLeftDeeper) ? "left" : "inner";
  if (isLeftDeeper) return pairRows(left, right, kind, false);
  const pairs = pairRows(right, left, kind, false);
  return { ...pairs, left: pairs.right, right: pairs.left };
}
