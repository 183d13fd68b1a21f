import { isFloating, isIntegral } from "@koalas-ts/interop";
import type { Attribute, Expr } from "../../plan/expr.js";
import type { Plan } from "../../plan/plan.js";
import { rewriteExprs } from "../../plan/walk-expr.js";
import { expressionsOf, inputsOf, mapExpressions, rewritePlan } from "../../plan/walk-plan.js";
import type { TableOf } from "./tables.js";

type IsRegular = (value: Expr) => boolean;

/** Takes out the care for NaN, and for null keys in a join, where a stored column is known to have none. */
export function dropGuards(root: Plan, tableOf: TableOf): Plan {
  const regularIds = new Map<Plan, ReadonlySet<number>>();
  return rewritePlan(root, (guarded) => {
    const below = new Set(inputsOf(guarded).flatMap((input) => [...regularIds.get(input)!]));
    const isRegular: IsRegular = (value) => value.kind === "column" && below.has(value.id);
    const plan = below.size ? withoutGuards(guarded, isRegular) : guarded;
    regularIds.set(plan, new Set(regularColumnsOf(plan, isRegular, tableOf).map(({ id }) => id)));
    return plan;
  });
}

function withoutGuards(plan: Plan, isRegular: IsRegular): Plan {
  const unguarded = (expr: Expr): Expr =>
    expr.kind === "call" && expr.name === "nanvl" && isFloating(expr.type) && isRegular(expr.args[0])
      ? expr.args[0]
      : expr;
  const bare = mapExpressions(plan, rewriteExprs(expressionsOf(plan), unguarded));
  if (bare.kind !== "join" || bare.condition?.kind !== "call" || bare.condition.name !== "<=>") return bare;
  // Only on plain equality does DuckDB look small whole numbers up in an array, which is three times as fast.
  const isNeverNull = bare.condition.args.some((key) => isIntegral(key.type) && isRegular(key));
  return isNeverNull ? { ...bare, condition: { ...bare.condition, name: "=", nullable: true } } : bare;
}

function regularColumnsOf(plan: Plan, isRegular: IsRegular, tableOf: TableOf): readonly Attribute[] {
  switch (plan.kind) {
    case "local":
    case "checkpoint":
      return plan.columns.filter((_, i) => tableOf(plan).regularColumns.has(i));
    case "project":
      return plan.bindings.filter(({ value }) => isRegular(value)).map(({ attribute }) => attribute);
    case "filter":
    case "sort":
    case "limit":
      return plan.output.filter(isRegular);
    case "join":
      return plan.output.filter((column) => isRegular(column) && (plan.type === "inner" || isFloating(column.type)));
    default:
      return [];
  }
}
