// What the inference of a schema does alike for every format.
import {
  arrayOf,
  type DataType,
  decimalOf,
  DOUBLE,
  fieldOf,
  isNumeric,
  MAX_PRECISION,
  STRING,
  structOf,
  typeName,
} from "@koalas-ts/interop";
import { parseDecimal } from "../number-parsing.js";
import { asDecimalType } from "../plan/coercion.js";
import type { DocumentOptions } from "./options.js";
import { textReader } from "./scalars.js";

export type Merge = (a: DataType, b: DataType) => DataType;

/** The first of these types that the text is a value of. */
export const firstFitting = (
  text: string,
  types: readonly DataType[],
  options: DocumentOptions,
): DataType | undefined => types.find((type) => textReader(type, options)(text) !== undefined);

/** Undefined when the text is no number, or has too many digits. */
export function decimalTypeOf(text: string): DataType | undefined {
  const value = text === text.trim() ? parseDecimal(text) : undefined;
  return value && value.precision <= MAX_PRECISION ? decimalOf(value.precision, value.scale) : undefined;
}

/** The fields in the order of their names. Those that share a name become one. */
export function mergedStruct(fields: readonly (readonly [string, DataType])[], merge: Merge): DataType {
  const types = new Map<string, DataType>();
  for (const [name, type] of fields) types.set(name, types.has(name) ? merge(types.get(name)!, type) : type);
  return structOf([...types.keys()].sort().map((name) => fieldOf(name, types.get(name)!)));
}

/** A type for the values of both. Text takes what nothing else does. */
export function mergeTypes(a: DataType, b: DataType, merge: Merge = mergeTypes): DataType {
  if (a.kind === "null" || b.kind === "null") return a.kind === "null" ? b : a;
  if (a.kind === "array" && b.kind === "array") return arrayOf(merge(a.element, b.element));
  if (a.kind === "struct" && b.kind === "struct") {
    return mergedStruct(
      [...a.fields, ...b.fields].map(({ name, type }) => [name, type]),
      merge,
    );
  }
  if (a.kind === b.kind && a.kind !== "decimal") return a;
  if ([a.kind, b.kind].sort().join() === "date,timestamp") return a.kind === "date" ? b : a;
  if (!isNumeric(a) || !isNumeric(b)) return STRING;
  if (a.kind === "double" || b.kind === "double") return DOUBLE;
  const [x, y] = [a, b].map(asDecimalType);
  const scale = Math.max(x.scale, y.scale);
  const precision = Math.max(x.precision - x.scale, y.precision - y.scale) + scale;
  return precision > MAX_PRECISION ? DOUBLE : decimalOf(precision, scale);
}

/** Drops empty structs, and gives what was always null a type or drops it too. */
export function settledType(type: DataType, dropsNulls: boolean): DataType | undefined {
  if (type.kind === "null") return dropsNulls ? undefined : STRING;
  if (type.kind === "array") {
    const element = settledType(type.element, dropsNulls);
    return element && arrayOf(element);
  }
  if (type.kind !== "struct") return type;
  const fields = type.fields.flatMap(({ name, type: given }) => {
    const kept = name ? settledType(given, dropsNulls) : undefined;
    return kept ? [fieldOf(name, kept)] : [];
  });
  return fields.length ? structOf(fields) : undefined;
}

/** `words` replaces the names of some kinds. */
export function typeSql(type: DataType, words: Partial<Record<DataType["kind"], string>> = {}): string {
  if (type.kind === "array") return `ARRAY<${typeSql(type.element, words)}>`;
  if (type.kind !== "struct") return words[type.kind] ?? typeName(type).toUpperCase();
  const quoted = (name: string): string => (/^[a-z_]\w*$/i.test(name) ? name : `\`${name.replaceAll("`", "``")}\``);
  const fields = type.fields.map((field) => `${quoted(field.name)}: ${typeSql(field.type, words)}`);
  return `${words.struct ?? "STRUCT"}<${fields.join(", ")}>`;
}

/** An inferred type as the `schema_of_` functions write it. */
export function schemaText(type: DataType, options: DocumentOptions): string {
  const fallback = type.kind === "struct" ? structOf([]) : type.kind === "array" ? arrayOf(structOf([])) : STRING;
  return typeSql(settledType(type, options.flag("dropFieldIfAllNull")) ?? fallback);
}
