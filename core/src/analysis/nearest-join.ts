import { int } from "../functions/build.js";
import { call, callOver } from "../functions/registry.js";
import { ascending } from "../plan/attributes.js";
import { filter } from "../plan/relations.js";
import { checkComparable } from "./checks.js";
import { joinOn } from "./join.js";
import { withPosition } from "./number-rows.js";
import type { Relation } from "./relation.js";
import { resolve } from "./resolve.js";
import { functionSyntax, type Syntax } from "./syntax.js";

export interface Nearness {
  readonly ranking: Syntax;
  readonly count: number;
  readonly largestFirst: boolean;
  readonly type: "inner" | "left";
}

/** Pairs each left row with the right rows that rank best for it. A pair whose ranking is null is no match. */
export function joinNearest(
  left: Relation,
  right: Relation,
  { ranking, count, largestFirst, type }: Nearness,
): Relation {
  const pairs = joinOn(withPosition(left, ""), right, type, functionSyntax("isnotnull", ranking));
  const position = pairs.columns[left.columns.length];
  const key = { ...ascending(resolve(ranking, pairs)), descending: largestFirst };
  checkComparable([key.value], "DATATYPE_MISMATCH.INVALID_ORDERING_TYPE", "nearestByJoin()");
  const rank = callOver("row_number", [], { partition: [position.value], order: [key], frame: null });
  return {
    ...pairs,
    plan: filter(pairs.plan, call("<=", rank, int(count))),
    columns: pairs.columns.filter((column) => column !== position),
  };
}
