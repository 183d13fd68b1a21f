// JSON, CSV and XML held in text columns.
import { DataTypeError, describeValue, isPlainObject, typeName } from "@koalas-ts/interop";
import { Column, type ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";
import { internalType, typeFromJson } from "../types/convert.js";
import type { DataType, TypeJson } from "../types/data-type.js";
import { lit } from "./basic.js";

/** Options under Spark's names, such as `dateFormat` or `mode`. An unknown one is an error. */
export type FormatOptions = Readonly<Record<string, string | number | boolean>>;

/** A type, its text such as `"a int, b string"`, or a constant column that holds that text. */
export type SchemaLike = DataType | string | Column;

function optionsColumn(options: FormatOptions | undefined): Column | undefined {
  if (options === undefined) return undefined;
  if (!isPlainObject(options)) throw new DataTypeError(`'options' must be an object, not ${describeValue(options)}.`);
  const entries = Object.entries(options).map(([name, value]) => [name, String(value)] as const);
  return entries.length ? lit(new Map(entries)) : undefined;
}

function schemaColumn(schema: SchemaLike): Column {
  if (schema instanceof Column) return schema;
  const isJson = typeof schema === "string" && schema.trimStart().startsWith("{");
  const type = internalType(isJson ? typeFromJson(JSON.parse(schema) as TypeJson) : schema);
  return lit(typeName(type, (name) => `\`${name.replaceAll("`", "``")}\``));
}

/**
 * Reads JSON text as a struct, an array or a map. What does not fit is null, unless `mode` is `"FAILFAST"`.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([['{"id": 7, "tags": ["new"]}']], ["json"]);
 * await df.select(F.from_json("json", "id int, tags array<string>").alias("item")).select("item.*").show();
 * ```
 */
export const from_json = (col: ColumnOrName, schema: SchemaLike, options?: FormatOptions): Column =>
  invoke("from_json", col, schemaColumn(schema), optionsColumn(options));

/** A struct, an array or a map as JSON text. */
export const to_json = (col: ColumnOrName, options?: FormatOptions): Column =>
  invoke("to_json", col, optionsColumn(options));

/** The type of a constant sample of JSON, as text that {@link from_json} takes. */
export const schema_of_json = (json: string | Column, options?: FormatOptions): Column =>
  invoke("schema_of_json", lit(json), optionsColumn(options));

/** The part of JSON text at a path such as `$.items[0].name`, as text. It is null when there is none. */
export const get_json_object = (col: ColumnOrName, path: string): Column => invoke("get_json_object", col, lit(path));

/** A text column for each of these keys of a JSON object. */
export const json_tuple = (col: ColumnOrName, ...fields: readonly string[]): Column =>
  invoke("json_tuple", col, ...fields.map(lit));

/** The number of items in a JSON array, or null for any other text. */
export const json_array_length = (col: ColumnOrName): Column => invoke("json_array_length", col);

/** The keys of a JSON object, or null for any other text. */
export const json_object_keys = (col: ColumnOrName): Column => invoke("json_object_keys", col);

/** Reads a line of CSV as a struct. What does not fit is null, unless `mode` is `"FAILFAST"`. */
export const from_csv = (col: ColumnOrName, schema: SchemaLike, options?: FormatOptions): Column =>
  invoke("from_csv", col, schemaColumn(schema), optionsColumn(options));

/** A struct as a line of CSV. */
export const to_csv = (col: ColumnOrName, options?: FormatOptions): Column =>
  invoke("to_csv", col, optionsColumn(options));

/** The type of a constant sample of CSV, as text that {@link from_csv} takes. */
export const schema_of_csv = (csv: string | Column, options?: FormatOptions): Column =>
  invoke("schema_of_csv", lit(csv), optionsColumn(options));

/** Reads an XML element as a struct. An attribute's field starts with `_`, and the element's own text is `_VALUE`. */
export const from_xml = (col: ColumnOrName, schema: SchemaLike, options?: FormatOptions): Column =>
  invoke("from_xml", col, schemaColumn(schema), optionsColumn(options));

/** A struct as an XML element. */
export const to_xml = (col: ColumnOrName, options?: FormatOptions): Column =>
  invoke("to_xml", col, optionsColumn(options));

/** The type of a constant sample of XML, as text that {@link from_xml} takes. */
export const schema_of_xml = (xml: string | Column, options?: FormatOptions): Column =>
  invoke("schema_of_xml", lit(xml), optionsColumn(options));
