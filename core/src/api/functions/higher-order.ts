// Functions that take a function. It is called once, with Columns that stand for the items.
import { DataTypeError, describeValue } from "@koalas-ts/interop";
import { Column, type ColumnOrName } from "../column.js";
import { invoke, requireColumn } from "../operands.js";

/** A function of one Column. */
export type Unary = (value: Column) => Column;
/** A function of two Columns. */
export type Binary = (first: Column, second: Column) => Column;
/** A function of three Columns. */
export type Ternary = (first: Column, second: Column, third: Column) => Column;

let variables = 0;

/** `count` is how many Columns the function is offered. By default, as many as it declares. */
function traced(method: string, f: Ternary, count?: number): Column {
  if (typeof f !== "function") throw new DataTypeError(`${method}() takes a function, not ${describeValue(f)}.`);
  const parameters = Array.from({ length: count ?? Math.max(f.length, 1) }, () => `lambda_variable_${variables++}`);
  const [first, second, third] = parameters.map((name) => new Column({ kind: "name", parts: [name] }));
  return new Column({
    kind: "lambda",
    parameters,
    body: requireColumn(f(first, second, third), `The function of ${method}`),
  });
}

/**
 * The array of a function's results for each item. A second parameter gets the position, from 0.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([[[1, 2, 3]]], ["sizes"]);
 * await df.select(F.transform("sizes", (size, i) => size.mul(10).add(i)).alias("scaled")).show();
 * ```
 */
export const transform = (col: ColumnOrName, f: Binary): Column => invoke("transform", col, traced("transform", f));

/** The items for which a function is true. A second parameter gets the position, from 0. */
export const filter = (col: ColumnOrName, f: Binary): Column => invoke("filter", col, traced("filter", f));

/** Whether a function is true for any item. */
export const exists = (col: ColumnOrName, f: Unary): Column => invoke("exists", col, traced("exists", f, 1));

/** Whether a function is true for every item. */
export const forall = (col: ColumnOrName, f: Unary): Column => invoke("forall", col, traced("forall", f, 1));

const fold = (name: string, col: ColumnOrName, start: ColumnOrName, merge: Binary, finish?: Unary): Column =>
  invoke(name, col, start, traced(name, merge, 2), finish && traced(name, finish, 1));

/** Folds an array from the left. `merge` gets the total so far and an item, and must keep the type of `initialValue`. */
export const aggregate = (col: ColumnOrName, initialValue: ColumnOrName, merge: Binary, finish?: Unary): Column =>
  fold("aggregate", col, initialValue, merge, finish);

/** Another name for {@link aggregate}. */
export const reduce = (col: ColumnOrName, initialValue: ColumnOrName, merge: Binary, finish?: Unary): Column =>
  fold("reduce", col, initialValue, merge, finish);

/** The items in rising order with nulls last, or by a comparator that gives a negative `int` to put its first in front. */
export const array_sort = (col: ColumnOrName, comparator?: Binary): Column =>
  invoke("array_sort", col, comparator && traced("array_sort", comparator, 2));

/** Merges two arrays position by position. The shorter is padded with nulls. */
export const zip_with = (left: ColumnOrName, right: ColumnOrName, f: Binary): Column =>
  invoke("zip_with", left, right, traced("zip_with", f, 2));

/** The entries for whose key and value a function is true. */
export const map_filter = (col: ColumnOrName, f: Binary): Column =>
  invoke("map_filter", col, traced("map_filter", f, 2));

/** The map with new keys, each a function of the old key and its value. */
export const transform_keys = (col: ColumnOrName, f: Binary): Column =>
  invoke("transform_keys", col, traced("transform_keys", f, 2));

/** The map with new values, each a function of its key and the old value. */
export const transform_values = (col: ColumnOrName, f: Binary): Column =>
  invoke("transform_values", col, traced("transform_values", f, 2));

/** Merges two maps key by key. The function gets the key and both values, with null for one that is absent. */
export const map_zip_with = (col1: ColumnOrName, col2: ColumnOrName, f: Ternary): Column =>
  invoke("map_zip_with", col1, col2, traced("map_zip_with", f, 3));
