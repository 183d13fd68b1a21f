import { AnalysisException } from "../errors.js";
import { and, coalesce } from "../functions/build.js";
import { call } from "../functions/registry.js";
import { bindNew, sameExpr } from "../plan/attributes.js";
import type { Expr } from "../plan/expr.js";
import { asCondition } from "../plan/expressions.js";
import type { JoinType, Plan } from "../plan/plan.js";
import { extend, filter, join } from "../plan/relations.js";
import { hasAggregate, hasSubquery, hasWindow } from "../plan/walk-expr.js";
import { checkPlacement } from "./checks.js";
import { renewed } from "./lineage.js";
import { findColumn, quoted, sameName } from "./look-up.js";
import { type NamedColumn, type Relation, valuesOf } from "./relation.js";
import { resolve } from "./resolve.js";
import { withSubqueriesInSides } from "./subqueries.js";
import type { Syntax } from "./syntax.js";

/** JOIN … ON. With no condition, every row meets every row. The sides may come from one relation. */
export function joinOn(first: Relation, second: Relation, type: JoinType, on?: Syntax): Relation {
  const [left, right] = apart(first, second);
  if (!on) return joined(left, right, type, null);
  const condition = asCondition(resolve(on, joined(left, right, "inner", null)), "A join");
  checkPlacement([condition]);
  if (hasAggregate(condition) || hasWindow(condition)) {
    throw new AnalysisException(
      "UNSUPPORTED_EXPR_FOR_OPERATOR",
      "A join's condition cannot hold an aggregate or a window.",
    );
  }
  if (!hasSubquery(condition)) return joined(left, right, type, condition);
  if (type !== "inner") {
    const moved = withSubqueriesInSides([left.plan, right.plan], condition, type);
    return joined({ ...left, plan: moved.sides[0] }, { ...right, plan: moved.sides[1] }, type, moved.condition);
  }
  const pairs = joined(left, right, type, null);
  return { ...pairs, plan: filter(pairs.plan, condition) };
}

/** JOIN … USING. Each key comes out once, before the other columns. */
export function joinUsing(first: Relation, second: Relation, type: JoinType, names: readonly string[]): Relation {
  const [left, right] = apart(first, second);
  const pairs = names.map((name) => [keyColumn(left, name, "left"), keyColumn(right, name, "right")]);
  const all = joined(left, right, type, and(...pairs.map(([a, b]) => call("=", a.value, b.value))));
  const current = (key: NamedColumn<Expr>): NamedColumn[] =>
    all.columns.filter(({ value }) => sameExpr(value, key.value));
  const keySets = pairs.map((pair) => pair.flatMap((key) => current(key).slice(0, 1)));
  const others = all.columns.filter((column) => !pairs.flat().some(({ value }) => sameExpr(value, column.value)));

  const merged = type === "full" ? keySets.map((keys) => bindNew(coalesce(...valuesOf(keys)))) : [];
  const keys = keySets.map(([leftKey, rightKey], i): NamedColumn => {
    if (type === "full") return { name: leftKey.name, qualifier: [], value: merged[i].attribute };
    return type === "right" ? rightKey : leftKey;
  });
  const hidden = [...keySets.flat().filter((key) => !keys.includes(key)), ...(all.hidden ?? [])];
  return { plan: extend(all.plan, merged), columns: [...keys, ...others], hidden, outer: all.outer };
}

/** NATURAL JOIN: USING every name that both sides have. */
export function joinNaturally(left: Relation, right: Relation, type: JoinType): Relation {
  const shared = left.columns.filter(({ name }) => right.columns.some((column) => sameName(column.name, name)));
  return joinUsing(
    left,
    right,
    type,
    shared.map(({ name }) => name),
  );
}

function keyColumn({ columns }: Relation, name: string, side: string): NamedColumn<Expr> {
  const match = findColumn([name], { columns });
  if (match) return match.column;
  const names = columns.map((column) => quoted(column.name)).join(", ");
  throw new AnalysisException(
    "UNRESOLVED_USING_COLUMN_FOR_JOIN",
    `The ${side} side of the join has no column ${quoted(name)}. It has ${names}.`,
  );
}

/** The two sides with only their own columns, and with no attribute in common. */
function apart(first: Relation, second: Relation): [Relation, Relation] {
  const left = renewed(first, () => false);
  const taken = new Set(left.plan.output.map(({ id }) => id));
  return [left, renewed(second, ({ id }) => taken.has(id))];
}

function joined(left: Relation, right: Relation, type: JoinType, condition: Expr | null): Relation {
  const plan = join(left.plan, right.plan, type, condition);
  return {
    plan,
    columns: asIn(plan, [...left.columns, ...right.columns]),
    hidden: asIn(plan, [...(left.hidden ?? []), ...(right.hidden ?? [])]),
    outer: left.outer ?? right.outer,
  };
}

/** The columns that the plan gives out, as nullable as it makes them. */
function asIn(plan: Plan, columns: readonly NamedColumn[]): NamedColumn[] {
  const output = new Map(plan.output.map((attribute) => [attribute.id, attribute]));
  return columns
    .filter(({ value }) => output.has(value.id))
    .map((column) => ({ ...column, value: output.get(column.value.id)! }));
}
