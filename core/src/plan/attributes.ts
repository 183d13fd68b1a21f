import type { DataType } from "@koalas-ts/interop";
import type { Attribute, Binding, Expr, SortKey, Variable } from "./expr.js";

let lastId = 0;

export function newAttribute(type: DataType, nullable = true): Attribute {
  return { kind: "column", id: ++lastId, type, nullable };
}

export function newVariable(type: DataType, nullable = true): Variable {
  return { kind: "variable", id: ++lastId, type, nullable };
}

/** Gives a value a new attribute. */
export function bindNew<Bound extends Expr>(value: Bound): Binding<Bound> {
  return { attribute: newAttribute(value.type, value.nullable), value };
}

/** Like {@link bindNew}, but an attribute passes through as itself. */
export function bind(value: Expr): Binding {
  return value.kind === "column" ? { attribute: value, value } : bindNew(value);
}

export function ascending(value: Expr): SortKey {
  return { value, descending: false, nullsFirst: false };
}

/** The same key, read from the other end. */
export function reversed(key: SortKey): SortKey {
  return { value: key.value, descending: !key.descending, nullsFirst: !key.nullsFirst };
}

export function sameExpr(a: Expr, b: Expr): boolean {
  return a === b || (a.kind === "column" && b.kind === "column" && a.id === b.id);
}

/** Whether rows sorted by `order` are also sorted by `keys`. */
export function startsWithKeys(order: readonly SortKey[], keys: readonly SortKey[]): boolean {
  return keys.every(({ value, descending, nullsFirst }, i) => {
    const other = order.at(i);
    if (!other || !sameExpr(other.value, value) || other.descending !== descending) return false;
    return other.nullsFirst === nullsFirst || !value.nullable;
  });
}

/** Drops the keys that cannot break a tie: constants and repeats. */
export function effectiveKeys(keys: readonly SortKey[]): SortKey[] {
  return keys.filter(
    ({ value }, i) => value.kind !== "literal" && keys.findIndex((key) => sameExpr(key.value, value)) === i,
  );
}

/** Keeps new ids clear of those in a plan that another thread built. */
export function skipIdsTo(id: number): void {
  lastId = Math.max(lastId, id);
}
