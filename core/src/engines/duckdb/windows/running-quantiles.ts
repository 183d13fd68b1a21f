// Where any value is null, DuckDB counts the others anew for each row's quantile, so a running one takes quadratic time.
import { coalesce, double, isNotNull, isNull } from "../../../functions/build.js";
import { callOver } from "../../../functions/registry.js";
import type { Expr, WindowCall } from "../../../plan/expr.js";
import { TRUE, when } from "../../../plan/expressions.js";
import type { Plan, Project } from "../../../plan/plan.js";
import { project } from "../../../plan/relations.js";
import { layerNode } from "../../../plan/rewrites/layer-expressions.js";
import { isVolatile } from "../../../plan/walk-expr.js";
import { rewritePlan } from "../../../plan/walk-plan.js";

function isRunningQuantile(expr: Expr): expr is WindowCall {
  if (expr.kind !== "window" || !["percentile", "median"].includes(expr.name)) return false;
  const { args, frame, order } = expr;
  const isRunning = order.length > 0 && frame?.unit === "rows" && frame.start === null && frame.end === 0;
  return isRunning && args.length <= 2 && args[0].nullable && args[0].type.kind === "double" && !isVolatile(expr);
}

/** The rows with no value form a partition of their own, and then take the result of the last row that has one. */
function withNullsApart(window: WindowCall): Expr {
  const [value, ...others] = window.args;
  const apart: WindowCall = {
    ...window,
    args: [coalesce(value, double(0)), ...others],
    partition: [...window.partition, isNull(value)],
  };
  return callOver("last", [when(isNotNull(value), apart), TRUE], window);
}

export function hideNullsFromQuantiles(root: Plan): Plan {
  return rewritePlan(root, (plan) => {
    if (plan.kind !== "project" || !plan.bindings.some(({ value }) => isRunningQuantile(value))) return plan;
    const bindings = plan.bindings.map((binding) =>
      isRunningQuantile(binding.value) ? { ...binding, value: withNullsApart(binding.value) } : binding,
    );
    return layerNode(project(plan.input, bindings) as Project);
  });
}
