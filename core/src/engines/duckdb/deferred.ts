import { countUses } from "../../plan/graph.js";
import type { Checkpoint, Plan } from "../../plan/plan.js";
import { dependenciesOf, plansOf, rewritePlan } from "../../plan/walk-plan.js";

const used = new WeakSet<Checkpoint["kept"]>();

/** Reads a deferred checkpoint straight from its source, in the first query that reads it if that does so once. */
export function inlineFirstUses(root: Plan): Plan {
  const plans = plansOf(root);
  const fresh = plans.filter(
    (plan): plan is Checkpoint => plan.kind === "checkpoint" && !!plan.kept.isDeferred && !used.has(plan.kept),
  );
  if (!fresh.length) return root;
  for (const { kept } of fresh) used.add(kept);
  const uses = countUses([root], plans, dependenciesOf);
  if (plans.some((plan) => uses.get(plan)! > 1)) return root;
  return rewritePlan(root, (plan, original) => {
    if (plan.kind !== "checkpoint" || !fresh.includes(original as Checkpoint)) return plan;
    const { kept, position } = plan;
    return { kind: "numbered", input: kept.plan, position, dense: true, output: [...kept.plan.output, position] };
  });
}
