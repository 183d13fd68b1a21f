import { bind } from "../attributes.js";
import type { Attribute } from "../expr.js";
import type { Plan } from "../plan.js";
import { project } from "../relations.js";
import { dependenciesOf, mapDependencies, plansOf, referencesOf, subqueriesOf } from "../walk-plan.js";

/** Drops every column, row number and subquery that the result does not depend on. */
export function pruneColumns(root: Plan): Plan {
  const live = new Set<number>();
  const markLive = (attributes: readonly Attribute[]): void => attributes.forEach(({ id }) => live.add(id));
  markLive(root.output);

  // Readers come before what they read, so a shared node is narrowed once, to what all of its readers need.
  const narrowed = new Map<Plan, Plan>();
  const reachable = new Set([root]);
  for (const plan of plansOf(root).reverse()) {
    if (!reachable.has(plan)) continue;
    const kept = narrow(plan, ({ id }) => live.has(id));
    narrowed.set(plan, kept);
    markLive(referencesOf(kept));
    for (const subquery of subqueriesOf(kept)) markLive(subquery.plan.output);
    for (const dependency of dependenciesOf(kept)) reachable.add(dependency);
  }

  const rebuilt = new Map<Plan, Plan>();
  for (const [plan, kept] of [...narrowed].reverse()) {
    rebuilt.set(
      plan,
      mapDependencies(kept, (dependency) => rebuilt.get(dependency)!),
    );
  }
  return rebuilt.get(root)!;
}

function narrow(plan: Plan, isLive: (attribute: Attribute) => boolean): Plan {
  switch (plan.kind) {
    case "local":
    case "checkpoint":
    case "scan":
      return { ...plan, output: plan.output.filter(isLive) };
    case "project":
      return project(
        plan.input,
        plan.bindings.filter(({ attribute }) => isLive(attribute)),
      );
    case "aggregate": {
      const aggregates = plan.aggregates.filter(({ attribute }) => isLive(attribute));
      return { ...plan, aggregates, output: [...plan.keys, ...aggregates.map(({ attribute }) => attribute)] };
    }
    case "numbered":
      return isLive(plan.position) ? plan : project(plan.input, plan.input.output.filter(isLive).map(bind));
    case "setOperation": {
      // Any other set operation compares whole rows.
      if (plan.operation !== "union" || !plan.all) return plan;
      const used = (_: Attribute, i: number): boolean => isLive(plan.output[i]);
      return { ...plan, output: plan.output.filter(used), sources: plan.sources.map((source) => source.filter(used)) };
    }
    default:
      return plan;
  }
}
