import { sameExpr } from "../attributes.js";
import type { Expr, SortKey } from "../expr.js";
import type { Plan } from "../plan.js";
import { rangeLength } from "../sources.js";
import { hasWindow } from "../walk-expr.js";
import { rewritePlan, withInputs } from "../walk-plan.js";

/** The first rows of a range are a shorter range, so `head` costs the same however long the range is. */
export function shortenRanges(root: Plan): Plan {
  return rewritePlan(root, (plan) => {
    if (plan.kind !== "limit" || plan.count === null) return plan;
    const shortened = firstRows(plan.input, BigInt(plan.count + plan.offset), undefined);
    return shortened ? withInputs(plan, [shortened]) : plan;
  });
}

/** The plan over a range of at most `count` rows, where that gives its first rows by `key`. */
function firstRows(plan: Plan, count: bigint, key: SortKey | undefined): Plan | undefined {
  if (plan.kind === "range") {
    const isInOrder = !key || (sameExpr(key.value, plan.output[0]) && key.descending === plan.step < 0n);
    return isInOrder && rangeLength(plan) > count ? { ...plan, end: plan.start + count * plan.step } : undefined;
  }
  let input: Plan | undefined;
  if (plan.kind === "sort" && !key) input = firstRows(plan.input, count, plan.keys[0]);
  if (plan.kind === "project" && !plan.bindings.some(({ value }) => hasWindow(value))) {
    const below = (column: Expr): Expr =>
      plan.bindings.find(({ attribute }) => sameExpr(attribute, column))?.value ?? column;
    input = firstRows(plan.input, count, key && { ...key, value: below(key.value) });
  }
  return input && withInputs(plan, [input]);
}
