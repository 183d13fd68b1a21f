// Operators that move rows among partitions, and change no value.
import { isIntegral, typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { Distribution, Plan } from "../plan/plan.js";
import { distribute } from "../plan/relations.js";
import { hasWindow } from "../plan/walk-expr.js";
import { expressionsOf } from "../plan/walk-plan.js";
import { withSortKeys } from "./filter-sort.js";
import type { Relation } from "./relation.js";
import type { Syntax } from "./syntax.js";

type WithoutKeys<Each> = Each extends unknown ? Omit<Each, "keys"> : never;

export function distributeBy(relation: Relation, how: WithoutKeys<Distribution>, by: readonly Syntax[] = []): Relation {
  const { plan, keys } = withSortKeys(relation, by);
  if (how.method === "byId" && !isIntegral(keys[0].value.type)) {
    const message = `A partition's id is a whole number, not ${typeName(keys[0].value.type)}.`;
    throw new AnalysisException("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
  }
  return { ...relation, plan: distribute(plan, { ...how, keys }) };
}

/** How many partitions the user asked for, where no later step shuffles the rows again. */
export function requestedPartitions(plan: Plan): number | undefined {
  if (plan.kind === "range") return plan.partitions;
  if (plan.kind === "distribute") {
    const { distribution } = plan;
    if (!("count" in distribution)) return requestedPartitions(plan.input);
    if (distribution.method !== "merge") return distribution.count ?? undefined;
    const before = distribution.count === 1 ? 1 : requestedPartitions(plan.input);
    return before && Math.min(before, distribution.count);
  }
  const isRowWise = plan.kind === "project" || plan.kind === "filter" || plan.kind === "generate";
  return isRowWise && !expressionsOf(plan).some(hasWindow) ? requestedPartitions(plan.input) : undefined;
}
