import { AnalysisException } from "../errors.js";
import { struct } from "../functions/build.js";
import { call } from "../functions/registry.js";
import { bindNew } from "../plan/attributes.js";
import type { Call } from "../plan/expr.js";
import { asCondition, scalarSubquery } from "../plan/expressions.js";
import type { JoinType } from "../plan/plan.js";
import { aggregate, extend, filter, generate } from "../plan/relations.js";
import { outerReferences } from "../plan/walk-plan.js";
import type { Relation } from "./relation.js";
import { resolve } from "./resolve.js";
import type { Syntax } from "./syntax.js";

export function readsFrom(right: Relation, left: Relation): boolean {
  const leftIds = new Set(left.plan.output.map(({ id }) => id));
  return outerReferences(right.plan).some(({ id }) => leftIds.has(id));
}

/** Each left row gathers its matches in an array, through a correlated subquery, and is then repeated for each. */
export function joinLaterally(left: Relation, right: Relation, type: JoinType, on?: Syntax): Relation {
  if (type !== "inner" && type !== "left") {
    throw new AnalysisException("INVALID_LATERAL_JOIN_TYPE", `A ${type} join cannot be lateral.`);
  }
  const both = { columns: [...left.columns, ...right.columns], hidden: left.hidden, outer: left.outer };
  const matches = on ? filter(right.plan, asCondition(resolve(on, both), "A join")) : right.plan;
  const row = struct(right.columns.map(({ value }, i) => [`c${i}`, value]));
  const gathered = bindNew(scalarSubquery(aggregate(matches, [], [call("collect_list", row)])));
  const plan = generate(extend(left.plan, [gathered]), call("inline", gathered.attribute) as Call, type === "left");
  const added = right.columns.map((column, i) => ({ ...column, value: plan.generated[i] }));
  return { ...both, plan, columns: [...left.columns, ...added] };
}
