// The order in which DuckDB gives a plan's rows, with no sort on top.
import { ascending } from "../../plan/attributes.js";
import type { Expr, SortKey } from "../../plan/expr.js";
import type { Plan } from "../../plan/plan.js";
import { childrenOf, hasSubquery, hasWindow, isVolatile } from "../../plan/walk-expr.js";
import { expressionsOf } from "../../plan/walk-plan.js";

export interface RowOrder {
  readonly keys: readonly SortKey[];
  /** What the projections since the source have bound, by id. A key may be written with these or without. */
  readonly definitions: Map<number, Expr>;
}

export const noOrder = (): RowOrder => ({ keys: [], definitions: new Map() });

/** Comparing shared expressions node by node could take exponential time, so it gives up below this depth. */
const MAX_COMPARED_DEPTH = 8;

function labelOf(expr: Expr): unknown {
  if (expr.kind === "call") return expr.volatile ? expr : expr.name;
  if (expr.kind === "cast") return `${JSON.stringify(expr.type)} ${expr.lenient}`;
  return expr.kind === "case" ? expr.kind : expr.kind === "column" ? expr.id : expr;
}

export function isSameValue({ definitions }: RowOrder, first: Expr, second: Expr): boolean {
  const resolve = (expr: Expr): Expr => {
    let resolved = expr;
    while (resolved.kind === "column" && definitions.has(resolved.id)) resolved = definitions.get(resolved.id)!;
    return resolved;
  };
  const compare = (a: Expr, b: Expr, depth: number): boolean => {
    if (a === b) return true;
    if (a.kind !== b.kind || a.type.kind !== b.type.kind || depth > MAX_COMPARED_DEPTH) return false;
    if (a.kind === "literal" && b.kind === "literal") return Object.is(a.value, b.value);
    const [left, right] = [childrenOf(a), childrenOf(b)];
    if (labelOf(a) !== labelOf(b) || left.length !== right.length) return false;
    return left.every((child, i) => compare(resolve(child), resolve(right[i]), depth + 1));
  };
  return compare(resolve(first), resolve(second), 0);
}

/** Whether rows in `order` are also sorted by `keys`. */
export function isSortedBy(order: RowOrder, keys: readonly SortKey[]): boolean {
  return keys.every(({ value, descending, nullsFirst }, i) => {
    const other = order.keys.at(i);
    if (other?.descending !== descending || (other.nullsFirst !== nullsFirst && value.nullable)) return false;
    return isSameValue(order, other.value, value);
  });
}

export function orderOf(plan: Plan, input: RowOrder): RowOrder {
  const fromSource = (keys: readonly SortKey[]): RowOrder => ({ ...noOrder(), keys });
  switch (plan.kind) {
    case "range":
      return fromSource(plan.output.map((value) => ({ ...ascending(value), descending: plan.step < 0n })));
    case "local":
    case "checkpoint":
    case "numbered":
      return fromSource([ascending(plan.position)]);
    case "scan":
      return fromSource([plan.location.file, plan.location.block, plan.location.row].map(ascending));
    case "sort":
      return { ...input, keys: plan.keys };
    case "project":
    case "filter":
    case "limit": {
      for (const { attribute, value } of plan.kind === "project" ? plan.bindings : []) {
        const isItself = value.kind === "column" && value.id === attribute.id;
        if (!isItself && !isVolatile(value) && !hasWindow(value)) input.definitions.set(attribute.id, value);
      }
      const reorders = expressionsOf(plan).some((expr) => hasWindow(expr) || hasSubquery(expr));
      return reorders ? { ...input, keys: [] } : input;
    }
    default:
      return noOrder();
  }
}
