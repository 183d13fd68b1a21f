import { AnalysisException } from "../errors.js";
import { struct } from "../functions/build.js";
import { call } from "../functions/registry.js";
import { bindNew } from "../plan/attributes.js";
import type { Call, Expr } from "../plan/expr.js";
import { asCondition, scalarSubquery } from "../plan/expressions.js";
import type { JoinType, Plan } from "../plan/plan.js";
import { aggregate, extend, filter, generate } from "../plan/relations.js";
import { outerReferences } from "../plan/walk-plan.js";
import { continuedFrom } from "./lateral-steps.js";
import type { Relation } from "./relation.js";
import { resolve } from "./resolve.js";
import type { Syntax } from "./syntax.js";

export function readsFrom(right: Relation, left: Relation): boolean {
  const leftIds = new Set(left.plan.output.map(({ id }) => id));
  return outerReferences(right.plan).some(({ id }) => leftIds.has(id));
}

function withoutSubquery(left: Relation, right: Relation, type: JoinType, on?: Syntax): Relation | undefined {
  const continued = continuedFrom(left.plan, right.plan, type === "left");
  if (!continued) return undefined;
  const values = right.columns.map(({ value }) => continued.values.get(value.id)!);
  if (type === "left" && (on || !isOneGenerator(continued.plan, left.plan, values))) return undefined;
  const bindings = values.map(bindNew);
  const added = right.columns.map((column, i) => ({ ...column, value: bindings[i].attribute }));
  const both = { columns: [...left.columns, ...added], hidden: left.hidden, outer: left.outer };
  const plan = extend(continued.plan, bindings);
  return { ...both, plan: on ? filter(plan, asCondition(resolve(on, both), "A join")) : plan };
}

/** Only then is a left row with no match the row of nulls that an outer generator gives. */
const isOneGenerator = (plan: Plan, input: Plan, values: readonly Expr[]): boolean =>
  plan.kind === "generate" &&
  plan.input === input &&
  values.every((value) => plan.generated.some((own) => own === value));

/** Each left row gathers its matches in an array, through a correlated subquery, and is then repeated for each. */
export function joinLaterally(left: Relation, right: Relation, type: JoinType, on?: Syntax): Relation {
  if (type !== "inner" && type !== "left") {
    throw new AnalysisException("INVALID_LATERAL_JOIN_TYPE", `A ${type} join cannot be lateral.`);
  }
  const both = { columns: [...left.columns, ...right.columns], hidden: left.hidden, outer: left.outer };
  const direct = withoutSubquery(left, right, type, on);
  if (direct) return direct;
  const matches = on ? filter(right.plan, asCondition(resolve(on, both), "A join")) : right.plan;
  const row = struct(right.columns.map(({ value }, i) => [`c${i}`, value]));
  const gathered = bindNew(scalarSubquery(aggregate(matches, [], [call("collect_list", row)])));
  const plan = generate(extend(left.plan, [gathered]), call("inline", gathered.attribute) as Call, type === "left");
  const added = right.columns.map((column, i) => ({ ...column, value: plan.generated[i] }));
  return { ...both, plan, columns: [...left.columns, ...added] };
}
