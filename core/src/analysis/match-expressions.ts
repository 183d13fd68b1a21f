import { typeName } from "@koalas-ts/interop";
import type { Binding, Expr, Variable } from "../plan/expr.js";
import { derivedProperty } from "../plan/graph.js";
import { childrenOf, nodesOf, rewriteExprs } from "../plan/walk-expr.js";

/** Gives a function under which two expressions get the same number exactly when they are written alike. */
export function shapeNumbering(): (expr: Expr) => number {
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  return derivedProperty<Expr, number>(childrenOf, (expr, ofChild) => {
    const own = JSON.stringify(ownDetails(expr, numberOf), (_, part: unknown) =>
      typeof part === "bigint" ? `${part}` : part,
    );
    return numberOf(`${expr.kind} ${typeName(expr.type)} ${own} ${childrenOf(expr).map(ofChild).join()}`);
  });
}

function ownDetails(expr: Expr, numberOf: (key: unknown) => number): unknown {
  switch (expr.kind) {
    case "column":
      return expr.id;
    case "literal":
      return typeof expr.value === "number" ? String(expr.value) : expr.value;
    case "call":
      return expr.name;
    case "cast":
      return expr.lenient;
    case "aggregate":
      return { ...expr, args: null, nullable: null };
    case "window":
      return [expr.name, expr.args.length, expr.frame, expr.order.map((key) => [key.descending, key.nullsFirst])];
    case "subquery":
      return [expr.form, numberOf(expr.plan)];
    case "lambda":
      // Each resolution makes new variables, so they are compared by their place among the parameters.
      return nodesOf([expr.body]).map((node) => expr.parameters.indexOf(node as Variable));
    default:
      return null;
  }
}

/** Replaces each part of the expressions that a binding already computes with its attribute. Aggregates stay whole. */
export function reuse(roots: readonly Expr[], bindings: readonly Binding[]): Expr[] {
  const shapeOf = shapeNumbering();
  // A constant stays one, since many functions insist on it.
  const computed = new Map(
    bindings.flatMap(({ attribute, value }) => (value.kind === "literal" ? [] : [[shapeOf(value), attribute]])),
  );
  const rewrite = rewriteExprs(
    roots,
    (expr, original) => computed.get(shapeOf(original)) ?? expr,
    (expr) => expr.kind === "aggregate" || computed.has(shapeOf(expr)),
  );
  return roots.map(rewrite);
}
