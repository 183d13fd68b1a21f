// Among labels that are intervals, a number or a time stands for the interval that holds it.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { compare } from "../arithmetic/compare.js";
import { plainValues } from "../dtypes/convert.js";
import { BOOL, isNumber } from "../dtypes/dtype.js";
import { alignTo } from "../model/align.js";
import { failIf } from "../model/failure.js";
import { type Frame, isMulti, type Values } from "../model/frame.js";
import { type Aligned } from "../model/join-rows.js";
import { windowOver } from "../model/position.js";
import { scalarOver } from "../model/reduce.js";
import { filterRows, isolate, materialize, moveTo, sortKeyOf, sortRows } from "../model/rows.js";
import { holdsLeft, holdsRight } from "../values/interval.js";
import { emptiness, endOf, requireIntervals } from "./parts.js";

/** Whether `intervals` are intervals, and `points` of the kind of their bounds. */
export function arePointsOf(intervals: Values, points: Values): boolean {
  const [{ dtype }, { dtype: given }] = [intervals, points].map(plainValues);
  return dtype.kind === "interval" && (isNumber(given) ? isNumber(dtype.bounds) : given.kind === dtype.bounds.kind);
}

export const endsBefore = (intervals: Values, point: Values): Expr =>
  compare(holdsRight(requireIntervals(intervals).closed) ? "lt" : "le", endOf(intervals, "right"), plainValues(point))
    .expr;

export const startsAfter = (intervals: Values, point: Values): Expr =>
  compare(holdsLeft(requireIntervals(intervals).closed) ? "gt" : "ge", endOf(intervals, "left"), plainValues(point))
    .expr;

export function holdsPoint(intervals: Values, point: Values): Expr {
  const { closed } = requireIntervals(intervals);
  return core.and(
    compare(holdsLeft(closed) ? "le" : "lt", endOf(intervals, "left"), plainValues(point)).expr,
    compare(holdsRight(closed) ? "ge" : "gt", endOf(intervals, "right"), plainValues(point)).expr,
  );
}

/** Whether any row's interval, on its `side`, reaches the one in the row before. */
function reachesPrevious(index: Frame, side: "left" | "right"): Values {
  const [level] = index.index;
  const previous = { ...level, expr: core.callOver("lag", [level.expr, core.int(1)], windowOver(index)) };
  const [lower, upper] = side === "left" ? [previous, level] : [level, previous];
  const reaches = compare(
    requireIntervals(level).closed === "both" ? "ge" : "gt",
    endOf(lower, "right"),
    endOf(upper, "left"),
  );
  const [rows, [found]] = materialize({ ...index, columns: [] }, [reaches.expr]);
  return scalarOver(rows, { expr: core.coalesce(call("bool_or", found), core.FALSE), dtype: BOOL });
}

/** Whether any two intervals of an index share a value. If any do, then two that are neighbours in sorted order do. */
export function anyOverlap(index: Frame): Values {
  const rows = filterRows(index, core.not(emptiness(index.index[0]).expr));
  const ends = (["left", "right"] as const).map((end) => sortKeyOf(endOf(rows.index[0], end)));
  return reachesPrevious(sortRows(rows, ends), "left");
}

/** Whether each interval of an index lies wholly after the one before it, or each wholly before. */
export function areApartInOrder(index: Frame): Values {
  const [rising, falling] = (["left", "right"] as const).map((side) => core.not(reachesPrevious(index, side).expr));
  const hasGap = scalarOver(index, {
    expr: call("<", call("count", index.index[0].expr), core.countRows()),
    dtype: BOOL,
  });
  return { expr: core.and(core.not(hasGap.expr), core.or(rising, falling)), dtype: BOOL };
}

/** Like {@link alignTo}, where a label that is a point finds the row whose interval holds it. */
export function lookUpLabels(wanted: Frame, table: Frame): Aligned {
  if (isMulti(table.index) || !arePointsOf(table.index[0], wanted.index[0])) return alignTo(wanted, table);
  const message = "The intervals overlap, so a point may be in several of them.";
  const [left] = isolate(wanted);
  const [right] = isolate(filterRows(table, failIf(anyOverlap(table).expr, "ValueError", message, core.TRUE)));
  const plan = core.join(left.plan, right.plan, "left", holdsPoint(right.index[0], left.index[0]));
  const rows = moveTo(left, plan);
  return [rows, { ...moveTo(right, plan), index: rows.index, order: rows.order }];
}
