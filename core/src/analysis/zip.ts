import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";
import type { Plan, Project } from "../plan/plan.js";
import { select } from "../plan/relations.js";
import { substitute } from "../plan/walk-expr.js";
import { expressionsOf, subqueriesOf } from "../plan/walk-plan.js";
import { type Relation, valuesOf } from "./relation.js";

/** The columns of two relations side by side. Both must be projections of the same rows, so no join is needed. */
export function zipRelations(left: Relation, right: Relation): Relation {
  const ofLeft = new Set(rowPreservingChain(left.plan));
  const source = rowPreservingChain(right.plan).find((plan) => ofLeft.has(plan));
  if (!source) {
    const message =
      "zip() needs two frames that were made from one frame by selecting, adding and renaming columns only.";
    throw new AnalysisException("ZIP_PLANS_NOT_MERGEABLE", message);
  }
  const plan = select(source, [...valuesOver(source, left), ...valuesOver(source, right)]);
  return {
    plan,
    columns: [...left.columns, ...right.columns].map((column, i) => ({ ...column, value: plan.output[i] })),
  };
}

/** The plan, and each one below it that has the same rows. */
function rowPreservingChain(root: Plan): Plan[] {
  const chain = [root];
  for (let plan = root; plan.kind === "project" && !subqueriesOf(plan).length; plan = plan.input)
    chain.push(plan.input);
  return chain;
}

function valuesOver(source: Plan, relation: Relation): readonly Expr[] {
  let values: readonly Expr[] = valuesOf(relation.columns);
  for (let plan = relation.plan as Project; plan !== source; plan = plan.input as Project) {
    const below = new Map(expressionsOf(plan).map((value, i) => [plan.output[i].id, value]));
    values = values.map(substitute(values, below));
  }
  return values;
}
