import type { Checkpoint, Plan } from "../plan/plan.js";
import { checkpoint } from "../plan/sources.js";
import { rewritePlan } from "../plan/walk-plan.js";

// The engine holds a checkpoint's rows for as long as it is reachable, so forgetting one here releases them.
const cached = new WeakMap<Plan, Checkpoint>();

/** From now on, each query that contains this node computes it once and then reads the kept rows. */
export function cachePlan(plan: Plan): void {
  if (!cached.has(plan)) cached.set(plan, checkpoint(usingCache(plan)));
}

export const uncachePlan = (plan: Plan): void => void cached.delete(plan);

export const isCachedPlan = (plan: Plan): boolean => cached.has(plan);

/** The same query, reading kept rows in place of each cached node. */
export function usingCache(root: Plan): Plan {
  return rewritePlan(root, (plan, original) => {
    const kept = cached.get(original);
    return kept ? { ...kept, output: kept.columns } : plan;
  });
}
