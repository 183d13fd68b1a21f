// Maps and structs.
import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";
import type { Columns } from "./arrays.js";
import { lit } from "./basic.js";

/**
 * A struct whose fields are named after the columns.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([["Ada", 36]], ["name", "age"]);
 * await df.select(F.struct("name", "age").alias("person"), F.create_map("name", "age")).show();
 * ```
 */
export const struct = (...cols: Columns): Column => invoke("struct", ...cols.flat());

/** A struct from constant names and values in turn. */
export const named_struct = (...cols: Columns): Column => invoke("named_struct", ...cols.flat());

/** A map from keys and values in turn. A key that is null or repeated is an error. */
export const create_map = (...cols: Columns): Column => invoke("map", ...cols.flat());

/** One map with the entries of all. A key that is repeated is an error. */
export const map_concat = (...cols: Columns): Column => invoke("map_concat", ...cols.flat());

/** A map from text such as `a:1,b:2`. The delimiters are columns of regular expressions. */
export const str_to_map = (text: ColumnOrName, pairDelim?: ColumnOrName, keyValueDelim?: ColumnOrName): Column =>
  invoke("str_to_map", text, pairDelim ?? lit(","), keyValueDelim ?? lit(":"));

/** A map from an array of keys and an array of values. */
export const map_from_arrays = (col1: ColumnOrName, col2: ColumnOrName): Column =>
  invoke("map_from_arrays", col1, col2);

/** A map from an array of structs, each a key and a value. */
export const map_from_entries = (col: ColumnOrName): Column => invoke("map_from_entries", col);

/** The keys as an array. */
export const map_keys = (col: ColumnOrName): Column => invoke("map_keys", col);

/** The values as an array. */
export const map_values = (col: ColumnOrName): Column => invoke("map_values", col);

/** The entries as an array of structs with the fields `key` and `value`. */
export const map_entries = (col: ColumnOrName): Column => invoke("map_entries", col);

/** Whether the map has a key. */
export const map_contains_key = (col: ColumnOrName, value: unknown): Column =>
  invoke("map_contains_key", col, lit(value));
