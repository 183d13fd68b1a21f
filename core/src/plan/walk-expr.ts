import type { Expr, SortKey } from "./expr.js";
import { derivedProperty, postOrder } from "./graph.js";

export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case "column":
    case "literal":
    case "variable":
      return [];
    case "call":
    case "aggregate":
      return expr.args;
    case "window":
      return [...expr.args, ...expr.partition, ...expr.order.map((key) => key.value)];
    case "cast":
      return [expr.operand];
    case "case":
      return [...expr.branches.flat(), expr.otherwise];
    case "lambda":
      return [expr.body];
    case "subquery":
      return expr.operands;
  }
}

export const mapKeys = (keys: readonly SortKey[], map: (value: Expr) => Expr): SortKey[] =>
  keys.map((key) => ({ ...key, value: map(key.value) }));

/** The same node over other children of the same types. `map` must be a lookup: it may be called twice for a child. */
export function mapChildren(expr: Expr, map: (child: Expr) => Expr): Expr {
  if (childrenOf(expr).every((child) => map(child) === child)) return expr;
  switch (expr.kind) {
    case "call":
    case "aggregate":
      return { ...expr, args: expr.args.map(map) };
    case "window":
      return { ...expr, args: expr.args.map(map), partition: expr.partition.map(map), order: mapKeys(expr.order, map) };
    case "cast":
      return { ...expr, operand: map(expr.operand) };
    case "case":
      return {
        ...expr,
        branches: expr.branches.map(([when, then]) => [map(when), map(then)]),
        otherwise: map(expr.otherwise),
      };
    case "lambda":
      return { ...expr, body: map(expr.body) };
    case "subquery":
      return { ...expr, operands: expr.operands.map(map) };
    default:
      return expr;
  }
}

/** Every distinct node under `roots`, children first. */
export const nodesOf = (roots: readonly Expr[]): Expr[] => postOrder(roots, childrenOf);

/**
 * Rewrites bottom-up, once a node, so what was shared stays shared. Gives the lookup from old node to new.
 * The children of a node that `isLeaf` are left as they are.
 */
export function rewriteExprs(
  roots: readonly Expr[],
  rule: (expr: Expr, original: Expr) => Expr,
  isLeaf: (expr: Expr) => boolean = () => false,
): (expr: Expr) => Expr {
  const rewritten = new Map<Expr, Expr>();
  const lookUp = (expr: Expr): Expr => rewritten.get(expr) ?? expr;
  for (const expr of postOrder(roots, (node) => (isLeaf(node) ? [] : childrenOf(node)))) {
    rewritten.set(expr, rule(isLeaf(expr) ? expr : mapChildren(expr, lookUp), expr));
  }
  return lookUp;
}

/** Replaces attributes, by id. */
export function substitute(roots: readonly Expr[], values: ReadonlyMap<number, Expr>): (expr: Expr) => Expr {
  return rewriteExprs(roots, (expr) => (expr.kind === "column" && values.get(expr.id)) || expr);
}

/** A remembered test of whether any node of an expression matches. */
export function anyNode(matches: (expr: Expr) => boolean): (expr: Expr) => boolean {
  return derivedProperty<Expr, boolean>(childrenOf, (expr, ofChild) => matches(expr) || childrenOf(expr).some(ofChild));
}

export const hasAggregate = anyNode((expr) => expr.kind === "aggregate");
export const hasWindow = anyNode((expr) => expr.kind === "window");
export const hasSubquery = anyNode((expr) => expr.kind === "subquery");
export const isVolatile = anyNode((expr) => expr.kind === "call" && expr.volatile);
