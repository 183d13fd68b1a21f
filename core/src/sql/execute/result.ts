import { BOOLEAN, STRING, tableFromColumns } from "@koalas-ts/interop";
import { type Relation, relationOf } from "../../analysis/relation.js";
import { local } from "../../plan/sources.js";

type Cell = string | boolean | null;

const FLAGS = ["isTemporary"];
const MAY_BE_NULL = ["comment", "info_value", "plan"];

/** The rows that a statement gives. Across Spark's statements a column's name decides its type. */
export function resultOf(names: readonly string[], rows: readonly (readonly Cell[])[]): Relation {
  const types = names.map((name) => (FLAGS.includes(name) ? BOOLEAN : STRING));
  const columns = names.map((_, i) => rows.map((row) => row[i]));
  const nullable = names.map((name) => MAY_BE_NULL.includes(name));
  return relationOf(local(tableFromColumns(types, columns, rows.length), nullable), names);
}

export const listOf = (name: string, items: readonly string[]): Relation =>
  resultOf(
    [name],
    items.map((item) => [item]),
  );

export const noResult = (): Relation => resultOf([], []);
