import { NotImplementedError } from "@koalas-ts/interop";
import { filterBy, joinNaturally, joinOn, joinUsing } from "../../analysis/operators.js";
import type { Relation, Scope } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import { AnalysisException } from "../../errors.js";
import { struct } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import { bindNew } from "../../plan/attributes.js";
import type { Call } from "../../plan/expr.js";
import { asCondition, scalarSubquery } from "../../plan/expressions.js";
import { aggregate, extend, filter, generate } from "../../plan/relations.js";
import { outerReferences } from "../../plan/walk-plan.js";
import type { JoinQuery } from "../query-tree.js";
import { lateralView } from "./generators.js";

/** `analyzeRight` gives the right side, with the columns of a scope in its reach. */
export function joinOf(join: JoinQuery, left: Relation, analyzeRight: (outer?: Scope) => Relation): Relation {
  const generated = join.lateral && withGenerator(join, left);
  if (generated) return generated;
  const right = { ...analyzeRight(join.lateral ? left : left.outer), outer: left.outer };
  const leftIds = new Set(left.plan.output.map(({ id }) => id));
  if (join.lateral && outerReferences(right.plan).some(({ id }) => leftIds.has(id)))
    return joinLaterally(join, left, right);
  if (!join.using) return joinOn(left, right, join.type, join.on);
  return join.using === "natural"
    ? joinNaturally(left, right, join.type)
    : joinUsing(left, right, join.type, join.using);
}

/** `LATERAL explode(…)` is a lateral view, and needs no subquery. */
function withGenerator({ right, type, on, using }: JoinQuery, left: Relation): Relation | undefined {
  const { input, alias, columns } =
    right.kind === "aliased" ? right : { input: right, alias: undefined, columns: undefined };
  if (input.kind !== "tableFunction" || input.name === "range" || using) return undefined;
  const isUnconditional = !on || (on.kind === "resolved" && on.value.kind === "literal" && on.value.value === true);
  if (type !== "inner" && !(type === "left" && isUnconditional)) return undefined;
  const generator = { kind: "function", name: input.name, args: input.args } as const;
  const joined = lateralView({ generator, outer: type === "left", alias, columns }, left);
  return on ? filterBy(joined, on) : joined;
}

/** Each left row gathers its matches in an array, through a correlated subquery, and is then repeated for each. */
function joinLaterally({ type, on, using }: JoinQuery, left: Relation, right: Relation): Relation {
  if (using) throw new NotImplementedError("A lateral join takes ON, not USING or NATURAL.");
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
