// The right side of a lateral join that only computes, filters and explodes needs no subquery: its steps follow the
// left side's. Spark could not run the subquery, since it lets no generator in one read an outer column.
import { long } from "../functions/build.js";
import type { Call, Expr } from "../plan/expr.js";
import type { Plan } from "../plan/plan.js";
import { filter, generate } from "../plan/relations.js";
import { rangeLength } from "../plan/sources.js";
import { hasSubquery, hasWindow, isVolatile, substitute } from "../plan/walk-expr.js";

export interface Continued {
  readonly plan: Plan;
  /** What each of the right side's attributes is over `plan`, by id. */
  readonly values: ReadonlyMap<number, Expr>;
}

const isMovable = (expr: Expr): boolean => !hasWindow(expr) && !hasSubquery(expr) && !isVolatile(expr);

/** The steps of `right` over `left`, in place of the one row that they start from. `outer` applies to its generators. */
export function continuedFrom(left: Plan, right: Plan, outer: boolean): Continued | undefined {
  if (right.kind === "range") {
    return rangeLength(right) === 1n
      ? { plan: left, values: new Map([[right.output[0].id, long(right.start)]]) }
      : undefined;
  }
  if (right.kind !== "project" && right.kind !== "filter" && right.kind !== "generate") return undefined;
  const before = continuedFrom(left, right.input, outer);
  if (!before) return undefined;
  const { plan, values } = before;
  const moved = (expr: Expr): Expr => substitute([expr], values)(expr);
  if (right.kind === "project") {
    if (!right.bindings.every(({ value }) => isMovable(value))) return undefined;
    return { plan, values: new Map(right.bindings.map(({ attribute, value }) => [attribute.id, moved(value)])) };
  }
  if (right.kind === "filter") {
    return isMovable(right.condition) ? { plan: filter(plan, moved(right.condition)), values } : undefined;
  }
  if (!isMovable(right.generator)) return undefined;
  const exploded = generate(plan, moved(right.generator) as Call, outer || right.outer);
  const added = right.generated.map(({ id }, i) => [id, exploded.generated[i]] as const);
  return { plan: exploded, values: new Map([...values, ...added]) };
}
