import * as core from "@koalas-ts/core";
import type { Expr, Plan, WindowCall } from "@koalas-ts/core";
import { asMulti, type Column, expressionsOfFrame, type Frame, labelled, rebase, type Values } from "./frame.js";
import { reductionOver } from "./masked.js";
import { ordinalOf } from "./position.js";
import { reductionsByQuery } from "./reduce.js";
import { filterRows, sortKeyOf } from "./rows.js";

/** A frame whose columns are the selected ones, and the keys that split its rows. */
export interface Groups {
  readonly frame: Frame;
  readonly keys: readonly Column[];
  /** Orders the groups by their keys, not by their first rows. */
  readonly sort: boolean;
  /** Leaves out the rows that have a missing key. */
  readonly dropna: boolean;
}

export const keyExprs = ({ keys }: Groups): Expr[] => keys.map(({ expr }) => expr);

/** Whether a row belongs to a group. */
export const isGrouped = (groups: Groups): Expr =>
  groups.dropna ? core.and(...keyExprs(groups).map(core.isNotNull)) : core.TRUE;

/** One row a group, indexed by the keys. Each of `results` is an expression over aggregate calls. */
export function aggregateGroups(groups: Groups, results: readonly Column[]): Frame {
  const { frame, keys, sort } = groups;
  const firstRow = sort ? [] : [core.call("min", ordinalOf(frame))];
  const plan = core.aggregate(frame.plan, keyExprs(groups).map(core.bindNew), [
    ...results.map(({ expr }) => expr),
    ...firstRow,
  ]);
  const [index, columns] = [keys, results].map((part, i) =>
    part.map((column, j) => ({ ...column, expr: plan.output[i * keys.length + j] })),
  );
  const order = sort ? index.map((key) => sortKeyOf(key)) : [core.ascending(plan.output.at(-1)!)];
  const grouped = asMulti({ plan, index, columns, columnNames: frame.columnNames, order }, false);
  return groups.dropna ? filterRows(grouped, isGrouped({ ...groups, keys: index })) : grouped;
}

/** Thrown when an operation does more than windows and reductions can do for each group. */
export class NotGroupable extends core.NotImplementedError {}

/** A stand-in for any one group, and the way to turn what is computed from it into expressions over all the rows. */
export interface GroupTrace {
  readonly group: Frame;
  /** Each window and each reduction in `values` is narrowed to the row's group. */
  readonly lift: (values: Values) => Values;
  /** A lazy scalar of the group, as an expression over the aggregate calls of the grouping. */
  readonly reduce: (scalar: Values) => Values;
}

const standIns = new WeakSet<Plan>();

export const readsStandIn = (plan: Plan): boolean => core.plansOf(plan).some((step) => standIns.has(step));

export function traceGroups(groups: Groups): GroupTrace {
  const { frame } = groups;
  const bindings = new Map([...new Set(expressionsOfFrame(frame))].map((expr) => [expr, core.bindNew(expr)]));
  // The filter hides the source, whose own positions and length are not those of a group.
  const plan = core.filter(core.project(frame.plan, [...bindings.values()]), core.TRUE);
  const originals = new Map([...bindings.values()].map(({ attribute, value }) => [attribute.id, value]));
  standIns.add(plan);
  const { forRows, forGroups } = narrowing({ standIn: plan, sameRows: [plan], originals, partition: keyExprs(groups) });
  return {
    group: rebase(frame, plan, (expr) => bindings.get(expr)!.attribute),
    lift: ({ expr, dtype }) => ({ expr: forRows(expr), dtype }),
    reduce: ({ expr, dtype }) => ({ expr: forGroups(expr), dtype }),
  };
}

/** How the rows of a stand-in, or of a plan over it, relate to the rows of all the groups. */
export interface Correspondence {
  readonly standIn: Plan;
  /** The plans whose reductions are over the rows in question. */
  readonly sameRows: readonly Plan[];
  /** What each attribute is over all the rows. */
  readonly originals: ReadonlyMap<number, Expr>;
  readonly partition: readonly Expr[];
}

/** The ways to turn an expression over one group into the same over all of them. */
export interface Narrowing {
  /** Gives a value for each row. */
  readonly forRows: (expr: Expr) => Expr;
  /** Gives a lazy scalar as an expression over the aggregate calls of the grouping. */
  readonly forGroups: (expr: Expr) => Expr;
}

export function narrowing({ standIn, sameRows, originals, partition }: Correspondence): Narrowing {
  const readsGroup = (expr: Expr): expr is Expr & { plan: Plan } =>
    expr.kind === "subquery" && core.plansOf(expr.plan).includes(standIn);

  const reductionOf = (query: Plan): Expr => {
    const reduced = reductionsByQuery.get(query);
    const reduction = reduced && reductionOver(sameRows, reduced.plan, reduced.reduction);
    if (!reduction) throw new NotGroupable("This operation cannot be applied to all the groups at once.");
    return reduction;
  };

  const asWindow = (reduction: Expr): Expr =>
    core.over(forRows(core.rewriteExprs([reduction], withoutDistinct)(reduction)), {
      partition,
      order: [],
      frame: core.WHOLE_PARTITION,
    });

  const forRows = (root: Expr): Expr =>
    core.rewriteExprs([root], (expr) => {
      if (expr.kind === "column") return originals.get(expr.id) ?? expr;
      if (expr.kind === "window") return partitioned(expr, partition);
      return readsGroup(expr) ? asWindow(reductionOf(expr.plan)) : expr;
    })(root);

  const forGroups = (root: Expr): Expr =>
    core.rewriteExprs([root], (expr) => (readsGroup(expr) ? outsideAggregates(reductionOf(expr.plan)) : expr))(root);

  /** Only within an aggregate call is there a row. */
  const outsideAggregates = (reduction: Expr): Expr => {
    const isCall = (expr: Expr): boolean => expr.kind === "aggregate";
    const narrow = (expr: Expr): Expr => (isCall(expr) ? forRows(expr) : readsGroup(expr) ? forGroups(expr) : expr);
    return core.rewriteExprs([reduction], narrow, isCall)(reduction);
  };
  return { forRows, forGroups };
}

/** No window takes DISTINCT, so such an aggregate sees only the first row of each value. */
function withoutDistinct(expr: Expr): Expr {
  if (expr.kind !== "aggregate" || !expr.distinct) return expr;
  const repeat = core.callOver("row_number", [], { partition: expr.args, order: [], frame: null });
  return core.call(expr.name, ...expr.args.map((arg) => core.when(core.call("=", repeat, core.int(1)), arg)));
}

function partitioned(window: WindowCall, keys: readonly Expr[]): Expr {
  const spec = { ...window, partition: [...keys, ...window.partition] };
  if (window.name === "row_position" || window.name === "rising_id")
    return core.call("-", core.callOver("row_number", [], spec), core.long(1));
  return core.windowCall({ ...window, kind: "aggregate", distinct: false }, spec);
}

/**
 * Runs an operation that keeps its rows, such as `cumsum`, `shift` or `rank`, within each group.
 * So each of them is written once, for a whole frame. A row in no group gets missing values.
 */
export function withinGroups(groups: Groups, operation: (group: Frame) => Frame): Frame {
  const { group, lift } = traceGroups(groups);
  const result = operation(group);
  if (result.plan !== group.plan)
    throw new NotGroupable("This operation changes the rows, so it cannot be applied to all the groups at once.");
  const inGroup = (values: Values): Values =>
    groups.dropna ? { ...values, expr: core.when(isGrouped(groups), values.expr) } : values;
  const columns = result.columns.map((column) => labelled(column.label, inGroup(lift(column))));
  return { ...groups.frame, columns, columnNames: result.columnNames };
}
