// Repeats, for all the groups at once, the filters, sorts and limits that were applied to a stand-in for one of them.
import * as core from "@koalas-ts/core";
import { type Expr, type Plan, type SortKey } from "@koalas-ts/core";
import { INT64 } from "../dtypes/dtype.js";
import { type Column, type Frame, rebase } from "../model/frame.js";
import { type Groups, type GroupTrace, narrowing, NotGroupable } from "../model/groups.js";
import { filterRows } from "../model/rows.js";
import { carrying, unloaded } from "../model/carry.js";
import { groupOrder, keepNumbered } from "./numbering.js";

/** All the groups' rows as far as one step. */
interface Stage {
  /** Its index is the keys, its order that of the groups, and its columns are the step's attributes. */
  readonly rows: Frame;
  readonly ids: readonly number[];
  readonly sameRows: readonly Plan[];
}

const asColumn = (expr: Expr): Column => ({ label: null, expr, dtype: INT64 });

const idsOf = ({ output }: Plan): number[] => output.map(({ id }) => id);

function narrowAt(standIn: Plan, { rows, ids, sameRows }: Stage): (expr: Expr) => Expr {
  const originals = new Map(ids.map((id, i) => [id, rows.columns[i].expr]));
  return narrowing({ standIn, sameRows, originals, partition: rows.index.map(({ expr }) => expr) }).forRows;
}

function limited(
  rows: Frame,
  { input, count, offset }: Extract<Plan, { kind: "limit" }>,
  narrow: (expr: Expr) => Expr,
): Frame {
  const order = input.kind === "sort" ? input.keys : [];
  const numbered = carrying(rows, [
    asColumn(narrow(core.callOver("row_number", [], { partition: [], order, frame: null }))),
  ]);
  const numberOf = ({ columns }: Frame): Expr => columns.at(-1)!.expr;
  const first = count === null ? numbered : keepNumbered(numbered, numberOf(numbered), "<=", offset + count);
  return unloaded(offset ? keepNumbered(first, numberOf(first), ">", offset) : first, 1)[0];
}

function stageOf(plan: Plan, standIn: Plan, start: Stage): Stage {
  if (plan === standIn) return start;
  if (plan.kind !== "project" && plan.kind !== "filter" && plan.kind !== "sort" && plan.kind !== "limit")
    throw new NotGroupable("This operation cannot be applied to all the groups at once.");
  const before = stageOf(plan.input, standIn, start);
  const narrow = narrowAt(standIn, before);
  const kept = (rows: Frame): Stage => ({ rows, ids: before.ids, sameRows: [plan] });
  if (plan.kind === "filter") return kept(filterRows(before.rows, narrow(plan.condition)));
  if (plan.kind === "limit") return kept(limited(before.rows, plan, narrow));
  const sameRows = [...before.sameRows, plan];
  if (plan.kind === "sort") return { ...before, sameRows };
  const columns = [...before.rows.columns, ...plan.bindings.map(({ value }) => asColumn(narrow(value)))];
  return { rows: { ...before.rows, columns }, ids: [...before.ids, ...idsOf(plan)], sameRows };
}

/** The results for all the groups, one after the other, and each row's keys and its place before it was grouped. */
export interface Followed {
  readonly rows: Frame;
  readonly keys: readonly Column[];
  readonly formerOrder: readonly SortKey[];
}

/** `result` was computed from the stand-in of `trace`. Every row of `groups` must be in a group. */
export function followRows(groups: Groups, trace: GroupTrace, result: Frame): Followed {
  const { group, lift } = trace;
  const standIn = group.plan;
  const columns = standIn.output.map((attribute) => asColumn(lift(asColumn(attribute)).expr));
  const rows = { ...groups.frame, index: groups.keys, columns, order: groupOrder(groups) };
  const end = stageOf(result.plan, standIn, { rows, ids: idsOf(standIn), sameRows: [standIn] });
  const narrow = narrowAt(standIn, end);
  const lifted = rebase(result, end.rows.plan, narrow);
  return {
    rows: { ...lifted, order: core.effectiveKeys([...end.rows.order, ...lifted.order]) },
    keys: end.rows.index,
    formerOrder: rebase(group, end.rows.plan, narrow).order,
  };
}
