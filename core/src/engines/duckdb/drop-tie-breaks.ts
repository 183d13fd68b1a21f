import { sameExpr } from "../../plan/attributes.js";
import { countUses } from "../../plan/graph.js";
import type { Plan } from "../../plan/plan.js";
import { dependenciesOf, plansOf, referencesOf, rewritePlan, withInputs } from "../../plan/walk-plan.js";

/** Where all that is read of sorted rows is their first keys, tied rows are alike, and the later keys only cost time. */
export function dropTieBreaks(root: Plan): Plan {
  const uses = countUses([root], plansOf(root), dependenciesOf);
  return rewritePlan(root, (plan, original) => {
    if (plan.kind !== "project" || plan.input.kind !== "sort") return plan;
    if (original.kind !== "project" || uses.get(original.input) !== 1) return plan;
    const { keys } = plan.input;
    const places = referencesOf(plan).map((column) => keys.findIndex(({ value }) => sameExpr(value, column)));
    if (!places.length || places.includes(-1)) return plan;
    return withInputs(plan, [{ ...plan.input, keys: keys.slice(0, Math.max(...places) + 1) }]);
  });
}
