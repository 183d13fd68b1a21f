import { ascending, startsWithKeys } from "../../plan/attributes.js";
import type { SortKey } from "../../plan/expr.js";
import { countUses } from "../../plan/graph.js";
import type { Plan } from "../../plan/plan.js";
import { hasSubquery, hasWindow } from "../../plan/walk-expr.js";
import { dependenciesOf, expressionsOf, inputsOf, plansOf, rewritePlan } from "../../plan/walk-plan.js";

/** DuckDB keeps a source's order through row-wise steps, so a sort into that same order is dropped. */
export function dropRedundantSorts(root: Plan): Plan {
  const uses = countUses([root], plansOf(root), dependenciesOf);
  const orders = new Map<Plan, readonly SortKey[]>();
  return rewritePlan(root, (plan, original) => {
    const inputOrder = ("input" in plan && orders.get(plan.input)) || [];
    const result = plan.kind === "sort" && startsWithKeys(inputOrder, plan.keys) ? plan.input : plan;
    // A shared step becomes a CTE, which promises no order.
    const isShared = uses.get(original)! > 1 && inputsOf(plan).length > 0;
    if (result === plan) orders.set(plan, isShared ? [] : naturalOrder(plan, inputOrder));
    return result;
  });
}

function naturalOrder(plan: Plan, inputOrder: readonly SortKey[]): readonly SortKey[] {
  switch (plan.kind) {
    case "range":
      return plan.output.map((value) => ({ ...ascending(value), descending: plan.step < 0n }));
    case "local":
    case "checkpoint":
    case "numbered":
      return [ascending(plan.position)];
    case "scan":
      return [plan.location.file, plan.location.block, plan.location.row].map(ascending);
    case "sort":
      return plan.keys;
    case "project":
    case "filter":
    case "limit":
      return expressionsOf(plan).some((expr) => hasWindow(expr) || hasSubquery(expr)) ? [] : inputOrder;
    default:
      return [];
  }
}
