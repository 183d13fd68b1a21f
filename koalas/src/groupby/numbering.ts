// The order of the groups, and of the rows in each.
import * as core from "@koalas-ts/core";
import { call, type Expr, type SortKey, type WindowSpec } from "@koalas-ts/core";
import type { Series } from "../classes/series.js";
import { asSeries } from "../classes/wrap.js";
import { INT64 } from "../dtypes/dtype.js";
import { type Frame, seriesOf } from "../model/frame.js";
import { type Groups, isGrouped, keyExprs } from "../model/groups.js";
import { ordinalOf } from "../model/position.js";
import { lengthOf, scalarOver } from "../model/reduce.js";
import { filterRows, materialize, sortKeyOf, sortRows } from "../model/rows.js";
import { binGroups } from "../time/resample/resampling.js";
import type { Grouping } from "./grouping.js";
import { groupSizes } from "./summary.js";

/** The options of `cumcount` and `ngroup`. */
export interface NumberingOptions {
  /** False counts from the other end. */
  ascending?: boolean;
}

export const wholeGroup = (groups: Groups): WindowSpec => ({
  partition: keyExprs(groups),
  order: [],
  frame: core.WHOLE_PARTITION,
});

/** Sorting the rows by these puts the groups in their order. */
export function groupOrder(groups: Groups): SortKey[] {
  if (groups.sort) return groups.keys.map((key) => sortKeyOf(key));
  return [core.ascending(core.callOver("min", [ordinalOf(groups.frame)], wholeGroup(groups)))];
}

/** Only the rows that belong to a group, and for which the condition holds. */
export function keepRows(groups: Groups, frame: Frame, condition: Expr = core.TRUE): Frame {
  return filterRows(frame, core.and(isGrouped(groups), condition));
}

/** A frame over the grouped rows, group after group. */
export const groupedRows = (groups: Groups, frame: Frame, condition?: Expr): Frame =>
  keepRows(groups, sortRows(frame, groupOrder(groups)), condition);

const directed = (order: readonly SortKey[], ascending: boolean): readonly SortKey[] =>
  ascending ? order : order.map(core.reversed);

/** The filter is on a bare row number, so that an engine keeps the first rows of each group with no full sort. */
export function keepNumbered(frame: Frame, number: Expr, operator: "<=" | ">", bound: number): Frame {
  const [rows, [column]] = materialize(frame, [number]);
  return {
    ...rows,
    plan: core.filter(rows.plan, call(operator, column, bound < 2 ** 31 ? core.int(bound) : core.long(bound))),
  };
}

/** Counts from 1. */
export const numberInGroup = (groups: Groups, ascending = true): Expr =>
  core.callOver("row_number", [], {
    partition: keyExprs(groups),
    order: directed(groups.frame.order, ascending),
    frame: null,
  });

export const positionInGroup = (groups: Groups, ascending = true): Expr =>
  call("-", numberInGroup(groups, ascending), core.long(1));

/** Rows in no group are ranked last, so they leave no gap. */
export function groupNumber(groups: Groups, ascending = true): Expr {
  const groupedFirst = groups.dropna ? [core.ascending(core.not(isGrouped(groups)))] : [];
  const order = [...groupedFirst, ...directed(groupOrder(groups), ascending)];
  return call("-", core.callOver("dense_rank", [], { partition: [], order, frame: null }), core.long(1));
}

const numbers = (groups: Groups, number: Expr): Series<number> =>
  asSeries(seriesOf(groups.frame, { label: null, expr: core.when(isGrouped(groups), number), dtype: INT64 }));

export function numberRows(groups: Groups, options?: NumberingOptions): Series<number> {
  return numbers(groups, positionInGroup(groups, core.readOptions("cumcount", options, ["ascending"]).ascending));
}

export function numberGroups(grouping: Grouping, options?: NumberingOptions): Series<number> {
  const { ascending = true } = core.readOptions("ngroup", options, ["ascending"]);
  const hasUnused = !grouping.observed && grouping.keys.some(({ dtype }) => dtype.kind === "category");
  // As in pandas, unused categories get no numbers, but count when numbering starts from the end.
  if (!grouping.bins && hasUnused && !ascending) {
    const last = call("-", lengthOf(groupSizes(grouping)).expr, core.long(1));
    return numbers(grouping, call("-", last, groupNumber(grouping)));
  }
  if (!grouping.bins) return numbers(grouping, groupNumber(grouping, ascending));
  // Empty bins have numbers too.
  const [bin] = keyExprs(binGroups(grouping.bins));
  const end = scalarOver(grouping.frame, { expr: call(ascending ? "min" : "max", bin), dtype: INT64 }).expr;
  return numbers(grouping, call("abs", call("-", bin, end)));
}
