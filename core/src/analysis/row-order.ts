import type { SortKey } from "../plan/expr.js";
import type { Plan } from "../plan/plan.js";
import { sort } from "../plan/relations.js";
import { hasSubquery } from "../plan/walk-expr.js";
import { expressionsOf } from "../plan/walk-plan.js";

/** The keys of the sort that a plan's rows still follow, where the plan still has them. */
export function sortedBy(root: Plan): readonly SortKey[] {
  let plan = root;
  while (plan.kind === "project" || plan.kind === "filter" || plan.kind === "limit") plan = plan.input;
  if (plan.kind !== "sort") return [];
  const isKept = ({ value }: SortKey): boolean =>
    value.kind === "column" && root.output.some(({ id }) => id === value.id);
  return plan.keys.every(isKept) ? plan.keys : [];
}

/** An engine may run a subquery as a join, which loses the order of a sort below it. This sorts again after one. */
export function keepingOrder(step: Plan): Plan {
  return expressionsOf(step).some(hasSubquery) ? sort(step, sortedBy(step)) : step;
}
