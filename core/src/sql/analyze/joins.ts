import { NotImplementedError } from "@koalas-ts/interop";
import { joinLaterally, readsFrom } from "../../analysis/lateral-join.js";
import { filterBy, joinNaturally, joinOn, joinUsing } from "../../analysis/operators.js";
import type { Relation, Scope } from "../../analysis/relation.js";
import type { JoinQuery } from "../query-tree.js";
import { lateralView } from "./generators.js";

/** `analyzeRight` gives the right side, with the columns of a scope in its reach. */
export function joinOf(join: JoinQuery, left: Relation, analyzeRight: (outer?: Scope) => Relation): Relation {
  const generated = join.lateral && withGenerator(join, left);
  if (generated) return generated;
  const right = { ...analyzeRight(join.lateral ? left : left.outer), outer: left.outer };
  if (join.lateral && readsFrom(right, left)) {
    if (join.using) throw new NotImplementedError("A lateral join takes ON, not USING or NATURAL.");
    return joinLaterally(left, right, join.type, join.on);
  }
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
