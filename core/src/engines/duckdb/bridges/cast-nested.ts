// Casts from arrays, maps and structs, to their like or to text.
import { type DataType, sameType, STRING, type StructType } from "@koalas-ts/interop";
import { sqlType } from "../sql-text.js";
import type { BridgeContext } from "./bridge.js";
import { mapItems, unlessNull } from "./lambdas.js";
import { checkedMap } from "./map.js";

/** Casts one value inside a nested one. */
export type CastInner = (value: string, from: DataType, to: DataType) => string;

export function castNested(
  value: string,
  from: DataType,
  to: DataType,
  cast: CastInner,
  context: BridgeContext,
): string {
  if (to.kind === "string") return toText(value, from, cast, context);
  const castOne: CastInner = (inner, a, b) => (sameType(a, b) ? inner : cast(inner, a, b));
  const castAll = (list: string, a: DataType, b: DataType): string =>
    sameType(a, b) ? list : mapItems(list, (item) => cast(item, a, b), context);
  if (from.kind === "array" && to.kind === "array") return castAll(value, from.element, to.element);
  if (from.kind === "map" && to.kind === "map") {
    const keys = castAll(`map_keys(${value})`, from.key, to.key);
    return checkedMap(keys, castAll(`map_values(${value})`, from.value, to.value), context);
  }
  // Spark matches fields by position, and DuckDB by name unless they have none.
  const fields = (from as StructType).fields.map(({ type }, i) =>
    castOne(`struct_extract_at(${value}, ${i + 1})`, type, (to as StructType).fields[i].type),
  );
  return unlessNull([value], `CAST(row(${fields.join(", ")}) AS ${sqlType(to)})`);
}

/** The texts in a list with a separator between them. It is empty for an empty list, and null for a null one. */
export const joinTexts = (list: string, separator: string): string => `array_to_string(${list}, '${separator}')`;

function toText(value: string, from: DataType, cast: CastInner, context: BridgeContext): string {
  const show = (inner: string, type: DataType): string =>
    `coalesce(${type.kind === "string" ? inner : cast(inner, type, STRING)}, 'null')`;
  if (from.kind === "array") {
    return `('[' || ${joinTexts(
      mapItems(value, (item) => show(item, from.element), context),
      ", ",
    )} || ']')`;
  }
  if (from.kind === "map") {
    const showEntry = (entry: string): string =>
      `${show(`${entry}.key`, from.key)} || ' -> ' || ${show(`${entry}.value`, from.value)}`;
    return `('{' || ${joinTexts(mapItems(`map_entries(${value})`, showEntry, context), ", ")} || '}')`;
  }
  const fields = (from as StructType).fields.map(({ type }, i) => show(`struct_extract_at(${value}, ${i + 1})`, type));
  return unlessNull([value], `'{' || concat_ws(', ', ${fields.join(", ")}) || '}'`);
}
