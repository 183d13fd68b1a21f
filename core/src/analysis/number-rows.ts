// Operators that depend on where a row stands among the others.
import { int } from "../functions/build.js";
import { call, callOver } from "../functions/registry.js";
import { ascending } from "../plan/attributes.js";
import { filter, limit, numbered, sort } from "../plan/relations.js";
import { checkComparable } from "./checks.js";
import type { NamedColumn, Relation } from "./relation.js";

/** Keeps the first row, in the order in which they arrive, of those that agree in these columns. */
export function firstOfEach(relation: Relation, keys: readonly NamedColumn[]): Relation {
  const partition = keys.map(({ value }) => value);
  checkComparable(partition, "UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE", "dropDuplicates()");
  const rows = numbered(relation.plan, false);
  const rank = callOver("row_number", [], { partition, order: [ascending(rows.position)], frame: null });
  return { ...relation, plan: filter(rows, call("=", rank, int(1))) };
}

/** Appends a column that counts the rows from 0. */
export function withPosition(relation: Relation, name: string): Relation {
  const plan = numbered(relation.plan);
  return { ...relation, plan, columns: [...relation.columns, { name, qualifier: [], value: plan.position }] };
}

/** The last rows, in their order. */
export function lastRows(relation: Relation, count: number): Relation {
  const rows = numbered(relation.plan, false);
  const order = ascending(rows.position);
  return { ...relation, plan: sort(limit(sort(rows, [{ ...order, descending: true }]), count), [order]) };
}
