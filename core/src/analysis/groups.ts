import { AnalysisException } from "../errors.js";
import { bind, bindNew } from "../plan/attributes.js";
import type { AggregateCall, Attribute, Binding, Expr } from "../plan/expr.js";
import { postOrder } from "../plan/graph.js";
import type { Aggregate, Plan } from "../plan/plan.js";
import { project } from "../plan/relations.js";
import { childrenOf, hasAggregate, hasWindow, rewriteExprs } from "../plan/walk-expr.js";
import { withInputs } from "../plan/walk-plan.js";
import { quoted } from "./look-up.js";
import { reuse, shapeNumbering } from "./match-expressions.js";
import type { Groups, Relation } from "./relation.js";
import { extendByTime } from "./time-windows.js";

export type GroupingSets = readonly (readonly number[])[];

/** The grouping sets of a rollup over `count` keys, as positions. */
export function rollupSets(count: number): number[][] {
  return Array.from({ length: count + 1 }, (_, dropped) => [...Array(count - dropped).keys()]);
}

/** The grouping sets of a cube over `count` keys, as positions. */
export function cubeSets(count: number): number[][] {
  if (count > 12) throw new AnalysisException("UNSUPPORTED_FEATURE", "A cube takes at most 12 columns.");
  return Array.from({ length: 2 ** count }, (_, dropped) =>
    [...Array(count).keys()].filter((key) => !(dropped & (1 << key))),
  );
}

/** One row a group, with no aggregates yet. Keys that are written alike become one. */
export function groupRows(input: Plan, values: readonly Expr[], sets?: GroupingSets): { plan: Plan; groups: Groups } {
  if (values.some(hasAggregate))
    throw new AnalysisException("GROUP_BY_AGGREGATE", "A group's key cannot hold an aggregate.");
  const shapes = values.map(shapeNumbering());
  const distinctShapes = [...new Set(shapes)];
  const bindings = distinctShapes.map((shape) => bind(values[shapes.indexOf(shape)]));
  const rows = extendByTime(input, bindings, true);
  const keys = bindings.map(({ attribute, value }) => ({
    attribute: sets ? { ...attribute, nullable: true } : attribute,
    value,
  }));
  const groupingSets = sets?.map((set) => [...new Set(set.map((key) => distinctShapes.indexOf(shapes[key])))]) ?? null;
  const output = keys.map(({ attribute }) => attribute);
  return {
    plan: { kind: "aggregate", input: rows, keys: output, groupingSets, aggregates: [], output },
    groups: { rows, keys, aggregates: [] },
  };
}

/** Rewrites expressions over a grouping's input to read its output, and adds the aggregates that they need to `plan`. */
export function overGroups(
  plan: Plan,
  groups: Groups,
  values: readonly Expr[],
): { plan: Plan; groups: Groups; values: Expr[] } {
  const reused = reuse(values, [...groups.keys, ...groups.aggregates]);
  const shapeOf = shapeNumbering();
  const added = new Map<number, Binding<AggregateCall>>();
  const extract = (expr: Expr): Expr => {
    if (expr.kind !== "aggregate") return expr;
    if (!added.has(shapeOf(expr))) added.set(shapeOf(expr), bindNew(checkedAggregate(expr, groups)));
    return added.get(shapeOf(expr))!.attribute;
  };
  const extracted = reused.map(rewriteExprs(reused, extract, (expr) => expr.kind === "aggregate"));
  return {
    plan: added.size ? withAggregates(plan, groups.rows, [...added.values()]) : plan,
    groups: { ...groups, aggregates: [...groups.aggregates, ...added.values()] },
    values: extracted,
  };
}

function checkedAggregate(aggregate: AggregateCall, { keys, rows }: Groups): AggregateCall {
  if (aggregate.args.some(hasAggregate) || aggregate.args.some(hasWindow)) {
    const message = `${aggregate.name}() cannot take an aggregate or a window. Compute that in a step before.`;
    throw new AnalysisException("NESTED_AGGREGATE_FUNCTION", message);
  }
  const read = postOrder(aggregate.args, childrenOf).filter((expr) => expr.kind === "column");
  if (read.length && !read.some(({ id }) => rows.output.some((column) => column.id === id))) {
    const message = `${aggregate.name}() reads only columns of the query around its own. Compute it there, under an alias.`;
    throw new AnalysisException("UNSUPPORTED_FEATURE.AGGREGATE_OF_OUTER_COLUMNS", message);
  }
  if (aggregate.name !== "grouping" && aggregate.name !== "grouping_id") return aggregate;
  const attributes: readonly Expr[] = keys.map(({ attribute }) => attribute);
  const args = aggregate.args.length ? reuse(aggregate.args, keys) : attributes;
  if (args.every((arg) => attributes.includes(arg))) return { ...aggregate, args };
  throw new AnalysisException("GROUPING_COLUMN_MISMATCH", `${aggregate.name}() takes only the keys of the grouping.`);
}

/** Adds aggregates to the node that groups `rows`, and passes them up through the steps above it. */
function withAggregates(root: Plan, rows: Plan, added: readonly Binding<AggregateCall>[]): Plan {
  const steps: Plan[] = [];
  let node = root;
  for (; node.kind !== "aggregate" && "input" in node; node = node.input) steps.unshift(node);
  if (node.kind !== "aggregate" || node.input !== rows) {
    throw new AnalysisException(
      "UNSUPPORTED_EXPR_FOR_OPERATOR",
      "An aggregate used here must be among the selected columns.",
    );
  }
  const attributes = added.map(({ attribute }) => attribute);
  const widened: Aggregate = {
    ...node,
    aggregates: [...node.aggregates, ...added],
    output: [...node.output, ...attributes],
  };
  return steps.reduce<Plan>(
    (input, step) =>
      step.kind === "project" ? project(input, [...step.bindings, ...attributes.map(bind)]) : withInputs(step, [input]),
    widened,
  );
}

/** The first column of `input` that the values read outside an aggregate and that `plan` no longer has. */
export function lostColumn(values: readonly Expr[], input: Relation, plan: Plan): string | undefined {
  const kept = new Set(plan.output.map(({ id }) => id));
  const read = postOrder(values, childrenOf).filter(
    (expr): expr is Attribute => expr.kind === "column" && !kept.has(expr.id),
  );
  return [...input.columns, ...(input.hidden ?? [])].find(({ value }) => read.some(({ id }) => id === value.id))?.name;
}

export function notGrouped(name: string, { keys }: Groups): AnalysisException {
  return new AnalysisException(
    keys.length ? "MISSING_AGGREGATION" : "MISSING_GROUP_BY",
    `The column ${quoted(name)} is neither a key of the grouping nor inside an aggregate.`,
  );
}
