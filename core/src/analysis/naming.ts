import { AnalysisException } from "../errors.js";
import { bind } from "../plan/attributes.js";
import { project } from "../plan/relations.js";
import { exactPlan, type Relation, valuesOf } from "./relation.js";

/** `AS name`: the relation under a table name. What earlier selections left out is no longer in reach. */
export function aliasAs({ plan, columns, outer }: Relation, qualifier: readonly string[]): Relation {
  return {
    plan: project(plan, valuesOf(columns).map(bind)),
    columns: columns.map((column) => ({ ...column, qualifier })),
    outer,
  };
}

/** The same columns under other names, by position. */
export function renameColumns(relation: Relation, names: readonly string[]): Relation {
  if (names.length !== relation.columns.length) {
    const message = `There are ${relation.columns.length} column(s), and ${names.length} name(s) for them.`;
    throw new AnalysisException("ASSIGNMENT_ARITY_MISMATCH", message);
  }
  const plan = exactPlan(relation);
  const columns = relation.columns.map(({ metadata }, i) => ({
    name: names[i],
    qualifier: [],
    value: plan.output[i],
    metadata,
  }));
  return { plan, columns, outer: relation.outer };
}
