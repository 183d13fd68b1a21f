import { countUses } from "../graph.js";
import type { Expr } from "../expr.js";
import type { Plan, Project } from "../plan.js";
import { project } from "../relations.js";
import { substitute } from "../walk-expr.js";
import { dependenciesOf, expressionsOf, isCorrelated, plansOf, rewritePlan, subqueriesOf } from "../walk-plan.js";

/**
 * Makes one projection of each run of them. An expression that is read twice becomes a shared node, never a copy,
 * and `layerExpressions` then gives it a column again if it is worth one.
 */
export function mergeProjects(root: Plan): Plan {
  const uses = countUses([root], plansOf(root), dependenciesOf);
  return rewritePlan(root, (plan, original) => {
    if (plan.kind !== "project" || plan.input.kind !== "project") return plan;
    const isShared = uses.get((original as Project).input) !== 1;
    // A correlated subquery reads the lower projection's columns by id, so they must stay.
    if (isShared || subqueriesOf(plan).some((subquery) => isCorrelated(subquery.plan))) return plan;
    const below = new Map<number, Expr>(plan.input.bindings.map(({ attribute, value }) => [attribute.id, value]));
    const inline = substitute(expressionsOf(plan), below);
    return project(
      plan.input.input,
      plan.bindings.map(({ attribute, value }) => ({ attribute, value: inline(value) })),
    );
  });
}
