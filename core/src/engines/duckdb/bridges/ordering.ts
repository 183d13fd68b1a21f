import { type DataType, isNested } from "@koalas-ts/interop";
import { mapItems, type Naming, unlessNull } from "./lambdas.js";

/**
 * SQL that sorts in DuckDB as the value does in Spark. A null inside an array or a struct is the least value in Spark
 * and the greatest in DuckDB, so each inner value is put after whether it is there.
 */
export function orderKey(value: string, type: DataType, context: Naming): string {
  const keyed = (inner: string, innerType: DataType, i = 0): string =>
    `present${i} := ${inner} IS NOT NULL, value${i} := ${orderKey(inner, innerType, context)}`;
  if (type.kind === "array") return mapItems(value, (item) => `struct_pack(${keyed(item, type.element)})`, context);
  if (type.kind !== "struct" || !type.fields.length) return value;
  const fields = type.fields.map((field, i) => keyed(`struct_extract_at(${value}, ${i + 1})`, field.type, i));
  return unlessNull([value], `struct_pack(${fields.join(", ")})`);
}

/** A list in Spark's order. `order` is the SQL of DuckDB's direction and place of nulls. */
export function sortedItems(list: string, element: DataType, order: string, context: Naming): string {
  if (!isNested(element)) return `list_sort(${list}, ${order})`;
  const keys = mapItems(list, (item) => orderKey(item, element, context), context);
  return `list_select(${list}, list_grade_up(${keys}, ${order}))`;
}

/** The least or greatest item of a list that is not null. */
export function extremeItem(list: string, element: DataType, end: "min" | "max", context: Naming): string {
  if (!isNested(element)) return `list_${end}(${list})`;
  return `${sortedItems(list, element, `'${end === "min" ? "ASC" : "DESC"}', 'NULLS LAST'`, context)}[1]`;
}
