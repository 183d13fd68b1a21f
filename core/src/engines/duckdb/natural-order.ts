import { countUses } from "../../plan/graph.js";
import type { Plan } from "../../plan/plan.js";
import { dependenciesOf, inputsOf, isCorrelated, plansOf, rewritePlan, subqueriesOf } from "../../plan/walk-plan.js";
import { isSortedBy, noOrder, orderOf, type RowOrder } from "./row-order.js";
import { type GroupPolicy, streamWindows } from "./windows/stream-windows.js";

/**
 * DuckDB keeps a source's order through row-wise steps. So a sort into that same order is dropped, and a window in
 * that order takes its rows as they come.
 */
export function useNaturalOrder(root: Plan, mayKeepGroups: GroupPolicy): Plan {
  const plans = plansOf(root);
  const uses = countUses([root], plans, dependenciesOf);
  // DuckDB turns a correlated subquery into a join, which keeps no order.
  const correlated = plans.flatMap(subqueriesOf).filter(({ plan }) => isCorrelated(plan));
  const isJoined = new Set(correlated.flatMap(({ plan }) => plansOf(plan)));
  const orders = new Map<Plan, RowOrder>();

  return rewritePlan(root, (plan, original) => {
    const inputOrder = "input" in plan ? orders.get(plan.input)! : noOrder();
    if (plan.kind === "sort" && isSortedBy(inputOrder, plan.keys) && uses.get(original) === 1) return plan.input;
    const streamed =
      plan.kind === "project" && original.kind === "project" && !isJoined.has(original)
        ? streamWindows(plan, inputOrder, (windows) => mayKeepGroups(windows, original.input))
        : undefined;
    const [result, order] = streamed ?? [plan, orderOf(plan, inputOrder)];
    // A shared step becomes a CTE, which promises no order.
    const isShared = uses.get(original)! > 1 && inputsOf(plan).length > 0;
    orders.set(result, isShared ? noOrder() : order);
    return result;
  });
}
