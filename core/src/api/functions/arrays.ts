import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";
import { lit } from "./basic.js";
import { litIfGiven } from "./optional-value.js";

/** Columns, given one by one or as one array. */
export type Columns = readonly (ColumnOrName | readonly ColumnOrName[])[];

/**
 * An array of the columns' values, in their common type.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([[3, 1]], ["a", "b"]);
 * await df.select(F.sort_array(F.array("a", "b")), F.array_contains(F.array("a", "b"), 3)).show();
 * ```
 */
export const array = (...cols: Columns): Column => invoke("array", ...cols.flat());

/** An array of structs, each with the items at one position. Shorter arrays are padded with nulls. */
export const arrays_zip = (...cols: Columns): Column => invoke("arrays_zip", ...cols.flat());

/** An array that holds the value `count` times. */
export const array_repeat = (col: ColumnOrName, count: ColumnOrName | number): Column =>
  invoke("array_repeat", col, count);

/** The whole numbers, dates or timestamps from `start` to `stop`, both included. */
export const sequence = (
  start: ColumnOrName | number,
  stop: ColumnOrName | number,
  step?: ColumnOrName | number,
): Column => invoke("sequence", start, stop, step);

/** The number of items in an array or a map. */
export const size = (col: ColumnOrName): Column => invoke("size", col);

/** Another name for {@link size}. */
export const cardinality = (col: ColumnOrName): Column => invoke("cardinality", col);

/** The number of items in an array. */
export const array_size = (col: ColumnOrName): Column => invoke("array_size", col);

/** The item at a position that counts from 0, or null when there is none. */
export const get = (col: ColumnOrName, index: ColumnOrName | number): Column => invoke("get", col, index);

/** A map's value for a key, or an array's item counted from 1, or from -1 at the end. A position out of range is an error. */
export const element_at = (col: ColumnOrName, extraction: unknown): Column =>
  invoke("element_at", col, lit(extraction));

/** Like {@link element_at}, with null for a position out of range. Text names a column. */
export const try_element_at = (col: ColumnOrName, extraction: ColumnOrName | number): Column =>
  invoke("try_element_at", col, extraction);

/** The least item that is not null. */
export const array_min = (col: ColumnOrName): Column => invoke("array_min", col);

/** The greatest item that is not null. */
export const array_max = (col: ColumnOrName): Column => invoke("array_max", col);

/** Where a value first stands, counted from 1, or 0 when it is absent. */
export const array_position = (col: ColumnOrName, value: unknown): Column => invoke("array_position", col, lit(value));

/** Whether the array holds a value. It is null when the value is absent and some item is null. */
export const array_contains = (col: ColumnOrName, value: unknown): Column => invoke("array_contains", col, lit(value));

/** Whether two arrays share an item. It is null when only a null item leaves that open. */
export const arrays_overlap = (a1: ColumnOrName, a2: ColumnOrName): Column => invoke("arrays_overlap", a1, a2);

/** The items as one text. Nulls are left out unless they have a replacement. */
export const array_join = (col: ColumnOrName, delimiter: string, null_replacement?: string): Column =>
  invoke("array_join", col, lit(delimiter), litIfGiven(null_replacement));

/** The array with a value at its end. */
export const array_append = (col: ColumnOrName, value: unknown): Column => invoke("array_append", col, lit(value));

/** The array with a value at its start. */
export const array_prepend = (col: ColumnOrName, value: unknown): Column => invoke("array_prepend", col, lit(value));

/** The array with a value at a position counted from 1, or from -1 at the end. A gap is filled with nulls. */
export const array_insert = (arr: ColumnOrName, pos: ColumnOrName | number, value: unknown): Column =>
  invoke("array_insert", arr, pos, lit(value));

/** The array without the items that equal a value. */
export const array_remove = (col: ColumnOrName, element: unknown): Column => invoke("array_remove", col, lit(element));

/** The array without its nulls. */
export const array_compact = (col: ColumnOrName): Column => invoke("array_compact", col);

/** The first of each value, in their order. */
export const array_distinct = (col: ColumnOrName): Column => invoke("array_distinct", col);

/** Up to `length` items from a position counted from 1, or from -1 at the end. */
export const slice = (x: ColumnOrName, start: ColumnOrName | number, length: ColumnOrName | number): Column =>
  invoke("slice", x, start, length);

/** The items in rising order with nulls first, or the reverse when `asc` is false. */
export const sort_array = (col: ColumnOrName, asc?: boolean): Column => invoke("sort_array", col, asc);

/** The items in a random order. */
export const shuffle = (col: ColumnOrName, seed?: ColumnOrName | number): Column => invoke("shuffle", col, seed);

/** The distinct items of both arrays. */
export const array_union = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("array_union", col1, col2);

/** The distinct items of the first array that the second has too. */
export const array_intersect = (col1: ColumnOrName, col2: ColumnOrName): Column =>
  invoke("array_intersect", col1, col2);

/** The distinct items of the first array that the second lacks. */
export const array_except = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("array_except", col1, col2);

/** One array from an array of arrays. It is null when any of them is. */
export const flatten = (col: ColumnOrName): Column => invoke("flatten", col);

/** Joins texts, bytes or arrays end to end. It is null when any of them is. */
export const concat = (...cols: Columns): Column => invoke("concat", ...cols.flat());

/** The characters of a text or the items of an array, from last to first. */
export const reverse = (col: ColumnOrName): Column => invoke("reverse", col);
