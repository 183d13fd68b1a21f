import { bind } from "../attributes.js";
import type { Expr } from "../expr.js";
import { countUses, derivedProperty } from "../graph.js";
import type { Plan } from "../plan.js";
import { project } from "../relations.js";
import { checkpoint } from "../sources.js";
import { childrenOf, nodesOf } from "../walk-expr.js";
import { dependenciesOf, expressionsOf, isCorrelated, plansOf, rewritePlan, subqueriesOf } from "../walk-plan.js";

/** What one query may ask of an engine's planner. */
export interface PlanLimits {
  /** The longest chain of nodes. */
  readonly height: number;
  /** The count of nodes, with a shared one counted at each use. */
  readonly nodes: number;
}

// Both engines' optimizers inline columns into the expressions that read them, so these hold after inlining.
const MAX_INLINED_SIZE = 4000;
const MAX_INLINED_DEPTH = 200;

interface Extent {
  readonly height: number;
  readonly size: number;
}

const LEAF: Extent = { height: 1, size: 1 };

function extentOver(parts: readonly Extent[]): Extent {
  return parts.reduce(
    (sum, part) => ({ height: Math.max(sum.height, part.height + 1), size: sum.size + part.size }),
    LEAF,
  );
}

/** A loop such as `s = s.sub(s.mean())` nests each scalar in all the later ones, so past this each is computed once. */
const MAX_SCALAR_NESTING = 1;

const subqueryNesting = derivedProperty<Plan, number>(dependenciesOf, (plan, ofDependency) => {
  const nested = new Set(subqueriesOf(plan).map((subquery) => subquery.plan));
  return Math.max(
    0,
    ...dependenciesOf(plan).map((dependency) => ofDependency(dependency) + Number(nested.has(dependency))),
  );
});

function deeplyNestedScalars(root: Plan): Set<Plan> {
  const scalars = plansOf(root)
    .flatMap(subqueriesOf)
    .filter(({ form }) => form === "scalar");
  return new Set(scalars.map(({ plan }) => plan).filter((plan) => subqueryNesting(plan) > MAX_SCALAR_NESTING));
}

const expandedSize = derivedProperty<Plan, number>(dependenciesOf, (plan, ofDependency) =>
  dependenciesOf(plan).reduce((sum, dependency) => sum + ofDependency(dependency), 1),
);

/** The count of nodes under one that is read more than once, in a plan that must be cut anyway. */
const MAX_SHARED_NODES = 50;

/** A loop whose step reads its frame twice doubles the plan. Only a cut at that frame, not at its readers, ends that. */
function sharedNodes(root: Plan, limits: PlanLimits): Set<Plan> {
  if (expandedSize(root) <= limits.nodes) return new Set();
  const uses = countUses([root], plansOf(root), dependenciesOf);
  return new Set([...uses.keys()].filter((plan) => uses.get(plan)! > 1));
}

const stages = new WeakSet<Plan>();

/** Whether a checkpoint's plan was cut out of a larger one here, and so is already optimized. */
export const isStage = (plan: Plan): boolean => stages.has(plan);

/** Cuts a plan that is too deep or too large for one query into stages, with a checkpoint after each. */
export function boundComplexity(root: Plan, limits: PlanLimits): Plan {
  const plans = new Map<Plan, Extent>();
  const columns = new Map<number, Extent>();
  const scalars = deeplyNestedScalars(root);
  const shared = sharedNodes(root, limits);

  const isInlinedTooLarge = (plan: Plan): boolean => {
    if (plan.kind !== "project") return false;
    const extents = new Map<Expr, Extent>();
    for (const expr of nodesOf(expressionsOf(plan))) {
      const inlined = expr.kind === "column" ? columns.get(expr.id) : undefined;
      extents.set(expr, inlined ?? extentOver(childrenOf(expr).map((child) => extents.get(child)!)));
    }
    for (const { attribute, value } of plan.bindings) columns.set(attribute.id, extents.get(value)!);
    return [...extents.values()].some(({ height, size }) => height > MAX_INLINED_DEPTH || size > MAX_INLINED_SIZE);
  };

  return rewritePlan(root, (plan, original) => {
    const extent = extentOver(dependenciesOf(plan).map((dependency) => plans.get(dependency)!));
    const mostNodes = shared.has(original) ? MAX_SHARED_NODES : limits.nodes;
    const isTooLarge = isInlinedTooLarge(plan) || extent.height > limits.height || extent.size > mostNodes;
    // A sort stays with the limit or the numbering that depends on it.
    if (!(isTooLarge || scalars.has(original)) || original === root || plan.kind === "sort" || isCorrelated(plan))
      return (plans.set(plan, extent), plan);
    for (const { id } of plan.output) columns.delete(id);
    const columnsKept = plan.output.map(bind);
    const staged = project(plan, columnsKept);
    stages.add(staged);
    const stage = project(checkpoint(staged), columnsKept);
    plans.set(stage, LEAF);
    return stage;
  });
}
