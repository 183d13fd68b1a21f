import { call } from "../../functions/registry.js";
import type { Call, Expr } from "../../plan/expr.js";
import type { Plan } from "../../plan/plan.js";
import { layerExpressions } from "../../plan/rewrites/layer-expressions.js";
import { anyNode, rewriteExprs } from "../../plan/walk-expr.js";
import { expressionsOf, mapExpressions, plansOf, rewritePlan } from "../../plan/walk-plan.js";
import { windowCall } from "../../plan/windows.js";

const BY_POSITION = new Set(["rand", "randn", "randstr", "uuid", "monotonically_increasing_id"]);

const needsPosition = (expr: Expr): expr is Call => expr.kind === "call" && BY_POSITION.has(expr.name);
const hasPositionalCall = anyNode(needsPosition);
const isAffected = (plan: Plan): boolean => "input" in plan && expressionsOf(plan).some(hasPositionalCall);

/**
 * Gives each seeded call the row's position as a last argument. DuckDB's generator takes no seed for one call, so a
 * value is a hash of the seed and the position.
 */
export function positionRandomCalls(root: Plan): Plan {
  if (!plansOf(root).some(isAffected)) return root;
  const positioned = rewritePlan(root, (plan) => {
    if (!isAffected(plan)) return plan;
    const position = windowCall(call("row_position") as Call, { partition: [], order: [], frame: null });
    const addPosition = (expr: Expr): Expr =>
      needsPosition(expr) ? { ...expr, args: [...expr.args, position] } : expr;
    // A lambda runs many times for one position, so a call inside it is left for its bridge to refuse.
    const rewrite = rewriteExprs(expressionsOf(plan), addPosition, (expr) => expr.kind === "lambda");
    return mapExpressions(plan, rewrite);
  });
  return layerExpressions(positioned);
}
