import { bindNew } from "../attributes.js";
import type { Binding, Expr } from "../expr.js";
import { countUses, derivedProperty } from "../graph.js";
import type { Plan } from "../plan.js";
import { extend } from "../relations.js";
import { childrenOf, isVolatile, nodesOf, rewriteExprs } from "../walk-expr.js";
import { expressionsOf, isCorrelated, mapExpressions, rewritePlan, withInputs } from "../walk-plan.js";

/** A shared expression of up to this many nodes is written out again, which engines handle well. */
const MAX_REPEATED_SIZE = 16;
/** A loop over a list costs far more than its size says, so it is written out only this often. */
const MAX_REPEATED_LOOPS = 2;
const MAX_DEPTH = 32;

/**
 * Moves into projections below a node whatever an engine cannot take in place: windows, subqueries, large shared
 * expressions and deep ones. Afterwards a window is always a whole column of a projection.
 */
export function layerExpressions(root: Plan): Plan {
  return rewritePlan(root, (plan) => ("input" in plan ? layerNode(plan) : plan));
}

const freeVariables = derivedProperty<Expr, readonly number[]>(childrenOf, (expr, ofChild) => {
  if (expr.kind === "variable") return [expr.id];
  const free = [...new Set(childrenOf(expr).flatMap(ofChild))];
  return expr.kind === "lambda" ? free.filter((id) => !expr.parameters.some((parameter) => parameter.id === id)) : free;
});

interface Measure {
  readonly size: number;
  readonly depth: number;
  /** How many layers lie below the expression. */
  readonly level: number;
}

export function layerNode(plan: Plan & { readonly input: Plan }): Plan {
  const roots = expressionsOf(plan);
  const uses = countUses(roots, nodesOf(roots), childrenOf);
  const measures = new Map<Expr, Measure>();
  const layers: Binding[][] = [];

  const needsColumn = (expr: Expr, { size, depth }: Measure): boolean => {
    if (expr.kind === "window") return true;
    if (expr.kind === "subquery") return plan.kind !== "filter" || (expr.form === "scalar" && !isCorrelated(expr.plan));
    if (expr.kind !== "call" && expr.kind !== "cast" && expr.kind !== "case") return false;
    if (freeVariables(expr).length || (plan.kind === "generate" && expr === plan.generator)) return false;
    if (uses.get(expr)! > MAX_REPEATED_LOOPS && childrenOf(expr).some(({ kind }) => kind === "lambda")) return true;
    return depth >= MAX_DEPTH || (uses.get(expr)! > 1 && (size > MAX_REPEATED_SIZE || isVolatile(expr)));
  };

  const layered = rewriteExprs(roots, (expr, original) => {
    const measure = childrenOf(expr).reduce(
      ({ size, depth, level }, child) => {
        const below = measures.get(child)!;
        return {
          size: size + below.size,
          depth: Math.max(depth, below.depth + 1),
          level: Math.max(level, below.level),
        };
      },
      { size: 1, depth: 1, level: 0 },
    );
    if (!needsColumn(original, measure)) return (measures.set(expr, measure), expr);
    const binding = bindNew(expr);
    (layers[measure.level] ??= []).push(binding);
    measures.set(binding.attribute, { size: 1, depth: 1, level: measure.level + 1 });
    return binding.attribute;
  });
  return layers.length ? withInputs(mapExpressions(plan, layered), [layers.reduce(extend, plan.input)]) : plan;
}
