// The joins that alignment is made of.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { widenAll } from "../dtypes/convert.js";
import { type Column, type Frame, refilled } from "./frame.js";
import { isKnownUnique } from "./index-facts.js";
import { positionOf } from "./position.js";
import { isolate, moveTo, sortKeyOf, sortRows } from "./rows.js";

/** Which labels an alignment keeps: those of either side, of both, or of one. */
export type JoinHow = "outer" | "inner" | "left" | "right";

/** Two frames over one plan, with one index and one order. */
export type Aligned = readonly [left: Frame, right: Frame];

export const swapped = ([left, right]: Aligned): Aligned => [right, left];

export const onRowsOf = (rows: Frame, frame: Frame): Frame => ({
  ...rows,
  columns: frame.columns,
  columnNames: frame.columnNames,
});

export function pairByPosition(left: Frame, right: Frame): Aligned {
  const [[a, [positionA]], [b, [positionB]]] = [left, right].map((frame) => isolate(frame, [positionOf(frame)]));
  const plan = core.join(a.plan, b.plan, "left", call("=", positionA, positionB));
  const rows = moveTo(a, plan);
  return [rows, onRowsOf(rows, moveTo(b, plan))];
}

/** Gives both indexes the same dtypes and, as pandas' join does, the left one's names. */
export function withCommonLevels(left: Frame, right: Frame): [Frame, Frame] {
  const levels = left.index.map((level, i) =>
    widenAll([level, right.index[i]]).map((values) => refilled(level, values)),
  );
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

export function joinOnIndex(
  left: Frame,
  right: Frame,
  how: Exclude<JoinHow, "right">,
  identical: Expr | undefined,
): Aligned {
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
