import { AnalysisException } from "../errors.js";
import { bind } from "../plan/attributes.js";
import type { Expr, SortKey } from "../plan/expr.js";
import { asCondition } from "../plan/expressions.js";
import type { Plan } from "../plan/plan.js";
import { extend, filter, limit, sort } from "../plan/relations.js";
import { hasAggregate, hasWindow, nodesOf } from "../plan/walk-expr.js";
import { checkComparable, checkPlacement } from "./checks.js";
import { lostColumn, notGrouped, overGroups } from "./groups.js";
import { unknownColumn } from "./look-up.js";
import { reuse } from "./match-expressions.js";
import type { Relation, Scope, Stage } from "./relation.js";
import { expandStars, resolve, resolveSortKey } from "./resolve.js";
import { keepingOrder } from "./row-order.js";
import type { Syntax } from "./syntax.js";

/** WHERE. After a selection it may use the columns that were left out, and after a grouping, aggregates. */
export function filterBy(relation: Relation, condition: Syntax, { allowWindows = false } = {}): Relation {
  const resolved = asCondition(resolve(condition, reachOf(relation)), "A filter");
  if (!allowWindows && hasWindow(resolved)) {
    const message = "A filter cannot hold a window function. Select it as a column first.";
    throw new AnalysisException("WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE", message);
  }
  const { plan, values } = overOutput(relation, [resolved]);
  return { ...relation, plan: keepingOrder(filter(plan, values[0])) };
}

/** ORDER BY. It reaches what a filter does. */
export function sortBy(relation: Relation, order: readonly Syntax[]): Relation {
  const { plan, keys } = withSortKeys(relation, order);
  return { ...relation, plan: sort(plan, keys) };
}

/** The relation's plan with a column for each key, so that later steps can tell the order. */
export function withSortKeys(relation: Relation, order: readonly Syntax[]): { plan: Plan; keys: SortKey[] } {
  const scope = reachOf(relation);
  const keys = expandStars(order, relation).map((key) => resolveSortKey(key, scope));
  const { plan, values } = overOutput(
    relation,
    keys.map(({ value }) => value),
  );
  checkComparable(values, "DATATYPE_MISMATCH.INVALID_ORDERING_TYPE", "A sort");
  const bindings = values.map(bind);
  return { plan: extend(plan, bindings), keys: keys.map((key, i) => ({ ...key, value: bindings[i].attribute })) };
}

/** LIMIT and OFFSET. A null count keeps all the rows after the offset. */
export function limitTo(relation: Relation, count: number | null, offset = 0): Relation {
  return { ...relation, plan: limit(relation.plan, count, offset) };
}

/** The selections behind a relation, earliest first, back to the nearest grouping. */
function stagesOf(relation: Relation): Stage[] {
  const stages: Stage[] = [];
  for (let stage = relation.stage; stage; stage = stage.groups ? undefined : stage.input.stage) stages.push(stage);
  return stages.reverse();
}

/** The relation's own columns, then those of each selection's input, then the query around it. */
function reachOf(relation: Relation): Scope {
  const stages = stagesOf(relation);
  const earlier = stages.reduce<Scope | undefined>((outer, { input }) => ({ ...input, outer }), relation.outer);
  const scope = { ...relation, outer: earlier };
  return stages[0]?.groups ? { ...scope, ungrouped: { ...stages[0].input, outer: relation.outer } } : scope;
}

/** Rewrites expressions that were resolved in {@link reachOf} so that they read only the plan's output. */
function overOutput(relation: Relation, resolved: readonly Expr[]): { plan: Plan; values: readonly Expr[] } {
  checkPlacement(resolved);
  let [plan, values] = [relation.plan, resolved];
  const stages = stagesOf(relation);
  const findLost = (): string | undefined => firstLost(values, stages, plan);
  if (!values.some(hasAggregate) && findLost() === undefined) return { plan, values };

  for (const { groups, computed } of stages) {
    if (groups) ({ plan, values } = overGroups(plan, groups, values));
    values = reuse(values, computed);
  }
  if (values.some(hasAggregate)) {
    throw new AnalysisException(
      "INVALID_WHERE_CONDITION",
      "A filter or a sort can use an aggregate only after a grouping.",
    );
  }
  const lost = findLost();
  if (lost !== undefined) throw stages[0].groups ? notGrouped(lost, stages[0].groups) : unknownColumn([lost], relation);
  return { plan, values };
}

function firstLost(values: readonly Expr[], stages: readonly Stage[], plan: Plan): string | undefined {
  const kept = new Set(plan.output.map(({ id }) => id));
  if (nodesOf(values).every((expr) => expr.kind !== "column" || kept.has(expr.id))) return undefined;
  return stages.map(({ input }) => lostColumn(values, input, plan)).find((name) => name !== undefined);
}
