import { fieldOf, NotImplementedError, STRING, structOf } from "@koalas-ts/interop";
import { hasJsCall, isJsCall } from "../../callbacks/builders.js";
import { FUNCTION_FAILED } from "../../callbacks/evaluate.js";
import { and, fieldAt, isNull, text } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import { bindNew } from "../../plan/attributes.js";
import type { Binding, Expr } from "../../plan/expr.js";
import { when } from "../../plan/expressions.js";
import { derivedProperty } from "../../plan/graph.js";
import type { Join, Plan } from "../../plan/plan.js";
import { extend, filter, join } from "../../plan/relations.js";
import { childrenOf, nodesOf, rewriteExprs } from "../../plan/walk-expr.js";
import { expressionsOf, mapExpressions, rewritePlan, withInputs } from "../../plan/walk-plan.js";

/**
 * Moves each JS call to a projection that does nothing else, which is lowered to a run of Node on the executors.
 * There a call gives a struct of its result and its failure, and runs on every row. The failure is raised where the
 * result is read, so a call under a `when` fails only on the rows that reach it.
 */
export function isolateCallbacks(root: Plan): Plan {
  return rewritePlan(root, (plan) => {
    if (!expressionsOf(plan).some(hasJsCall)) return plan;
    return plan.kind === "join" ? isolateInJoin(plan) : isolateInUnary(plan as Plan & { input: Plan });
  });
}

function isolateInUnary(plan: Plan & { readonly input: Plan }): Plan {
  const { input, replace } = isolate(plan.input, expressionsOf(plan), () => true);
  return withInputs(mapExpressions(plan, replace), [input]);
}

/** How many JS calls lie one within another. */
const nesting = derivedProperty<Expr, number>(
  childrenOf,
  (expr, ofChild) =>
    childrenOf(expr).reduce((most, child) => Math.max(most, ofChild(child)), 0) + Number(isJsCall(expr)),
);

function isolate(
  input: Plan,
  roots: readonly Expr[],
  canRun: (call: Expr) => boolean,
): { input: Plan; replace: (expr: Expr) => Expr } {
  const layers: Binding[][] = [];
  const replace = rewriteExprs(roots, (expr, original) => {
    if (!isJsCall(expr) || !canRun(original)) return expr;
    if (readsLambdaParameter(expr)) {
      throw new NotImplementedError(
        "On Spark, a JS function cannot be called on the items of a higher-order function.",
      );
    }
    const outcome = bindNew({ ...expr, type: structOf([fieldOf("result", expr.type), fieldOf("failure", STRING)]) });
    (layers[nesting(original) - 1] ??= []).push(outcome);
    const failure = fieldAt(outcome.attribute, 1);
    const raised = { ...call("raise_error", call("concat", text(`[${FUNCTION_FAILED}] `), failure)), type: expr.type };
    return when(isNull(failure), fieldAt(outcome.attribute, 0), raised);
  });
  return { input: layers.reduce(extend, input), replace };
}

function readsLambdaParameter(expr: Expr): boolean {
  const nodes = nodesOf([expr]);
  const bound = new Set(nodes.flatMap((node) => (node.kind === "lambda" ? node.parameters.map(({ id }) => id) : [])));
  return nodes.some((node) => node.kind === "variable" && !bound.has(node.id));
}

const conjunctsOf = (expr: Expr): Expr[] =>
  expr.kind === "call" && expr.name === "and" ? expr.args.flatMap(conjunctsOf) : [expr];

/** A call on one side's columns runs before the join, and a call on both sides' after it. */
function isolateInJoin(plan: Join): Plan {
  let condition = plan.condition!;
  const [left, right] = [plan.left, plan.right].map((side) => {
    const ids = new Set(side.output.map(({ id }) => id));
    const readsOnlySide = (expr: Expr): boolean =>
      nodesOf([expr]).every((node) => node.kind !== "column" || ids.has(node.id));
    const { input, replace } = isolate(side, [condition], readsOnlySide);
    condition = replace(condition);
    return input;
  });
  if (!hasJsCall(condition)) return { ...withInputs(plan, [left, right]), condition } as Join;
  if (plan.type !== "inner") {
    throw new NotImplementedError("On Spark, only an inner join's condition can call a JS function on both sides.");
  }
  const conjuncts = conjunctsOf(condition);
  const joined = join(left, right, "inner", and(...conjuncts.filter((conjunct) => !hasJsCall(conjunct))));
  return isolateInUnary(filter(joined, and(...conjuncts.filter(hasJsCall))) as Plan & { input: Plan });
}
