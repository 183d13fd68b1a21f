// A reduction of some of the rows, as a reduction of them all.
import * as core from "@koalas-ts/core";
import type { Expr, Plan } from "@koalas-ts/core";

/** These see a row even when its value is missing. */
const POSITIONAL = ["first", "last", "any_value"];

const seesOtherRows = (expr: Expr): boolean =>
  core
    .nodesOf([expr])
    .some((node) => node.kind === "window" || (node.kind === "aggregate" && POSITIONAL.includes(node.name)));

function masked(reduction: Expr, condition: Expr): Expr {
  const mask = (expr: Expr): Expr => {
    if (expr.kind !== "aggregate") return expr;
    const given = expr.args.length ? expr.args : [core.TRUE];
    const args = given.map((arg, i) => (i > 0 && !dependsOnRow(arg) ? arg : core.when(condition, arg)));
    return (expr.distinct ? core.callDistinct : core.call)(expr.name, ...args);
  };
  return core.rewriteExprs([reduction], mask)(reduction);
}

const dependsOnRow = (expr: Expr): boolean => core.nodesOf([expr]).some(({ kind }) => kind === "column");

/** The same reduction over one of `targets`, if `plan` only computes columns from it and filters it. */
export function reductionOver(targets: readonly Plan[], plan: Plan, reduction: Expr): Expr | undefined {
  if (targets.includes(plan)) return reduction;
  if (plan.kind === "filter")
    return seesOtherRows(reduction) ? undefined : reductionOver(targets, plan.input, masked(reduction, plan.condition));
  if (plan.kind !== "project") return undefined;
  const values = new Map(plan.bindings.map(({ attribute, value }) => [attribute.id, value]));
  const inline = (expr: Expr): Expr => (expr.kind === "column" && values.get(expr.id)) || expr;
  return reductionOver(targets, plan.input, core.rewriteExprs([reduction], inline)(reduction));
}
