import { bind } from "../plan/attributes.js";
import type { Attribute } from "../plan/expr.js";
import type { Checkpoint, Plan, Storage } from "../plan/plan.js";
import { project } from "../plan/relations.js";
import { pruneColumns } from "../plan/rewrites/prune-columns.js";
import { checkpoint } from "../plan/sources.js";
import { outerReferences, plansOf, rewritePlan } from "../plan/walk-plan.js";

// The engine holds a checkpoint's rows for as long as it is reachable, so forgetting one here releases them.
const cached = new WeakMap<Plan, Checkpoint>();
const everCached = new Set<WeakRef<Plan>>();

/** The nodes that are cached now, those that were cached first coming first. */
export function cachedPlans(): Plan[] {
  for (const reference of everCached) if (!cached.has(reference.deref()!)) everCached.delete(reference);
  return [...new Set([...everCached].map((reference) => reference.deref()!))];
}

/** The nodes stay cached, and their next use computes their rows again. */
export function recomputePlans(plans: readonly Plan[]): void {
  const before = plans.map((plan) => cached.get(plan)!);
  plans.forEach(uncachePlan);
  plans.forEach((plan, i) => cachePlan(plan, before[i].columns, before[i].kept.storage));
}

/** From now on, each query that reads only these columns of this node computes them once and then reads the kept rows. */
export function cachePlan(plan: Plan, columns: readonly Attribute[] = plan.output, storage?: Storage): void {
  const before = cached.get(plan)?.columns;
  if (before && columns.every(({ id }) => before.some((column) => column.id === id))) return;
  cached.delete(plan);
  everCached.add(new WeakRef(plan));
  cached.set(plan, checkpoint(usingCache(project(plan, [...(before ?? []), ...columns].map(bind))), storage));
}

export const uncachePlan = (plan: Plan): void => void cached.delete(plan);

export const isCachedPlan = (plan: Plan): boolean => cached.has(plan);

export const storageOf = (plan: Plan): Storage | undefined => cached.get(plan)?.kept.storage;

/** The same query, reading kept rows in place of each cached node that kept all that the query needs of it. */
export function usingCache(root: Plan): Plan {
  const whole = project(root, root.output.map(bind));
  let usable = plansOf(root).filter(isCachedPlan);
  while (usable.length) {
    const query = pruneColumns(readingKept(whole, new Set(usable)));
    const missing = new Set(outerReferences(query).map(({ id }) => id));
    const sufficient = usable.filter((plan) => !leftOut(plan).some(({ id }) => missing.has(id)));
    if (sufficient.length === usable.length) return query;
    usable = sufficient;
  }
  return root;
}

function readingKept(root: Plan, usable: ReadonlySet<Plan>): Plan {
  return rewritePlan(root, (plan, original) => {
    const kept = usable.has(original) && cached.get(original);
    return kept ? { ...kept, output: kept.columns } : plan;
  });
}

function leftOut(plan: Plan): Attribute[] {
  const kept = new Set(cached.get(plan)!.columns.map(({ id }) => id));
  return plan.output.filter(({ id }) => !kept.has(id));
}
