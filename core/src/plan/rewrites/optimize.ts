import type { Plan } from "../plan.js";
import { select } from "../relations.js";
import { boundComplexity, isStage, type PlanLimits } from "./bound-complexity.js";
import { layerExpressions } from "./layer-expressions.js";
import { mergeProjects } from "./merge-projects.js";
import { pruneColumns } from "./prune-columns.js";
import { shortenRanges } from "./shorten-ranges.js";

export type Rewrite = (plan: Plan) => Plan;

/** Makes a plan ready to lower. The result has the same columns in the same order, under new attributes. */
export function optimize(plan: Plan, limits: PlanLimits, engineRewrites: readonly Rewrite[] = []): Plan {
  if (isStage(plan)) return plan;
  const rewrites = [pruneColumns, mergeProjects, shortenRanges, layerExpressions, ...engineRewrites, pruneColumns];
  const rewritten = rewrites.reduce((current: Plan, rewrite) => rewrite(current), select(plan, plan.output));
  return boundComplexity(rewritten, limits);
}
