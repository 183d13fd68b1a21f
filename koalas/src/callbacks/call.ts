// Runs a user's function on the values of each row, where the data is.
import * as core from "@koalas-ts/core";
import type { Expr, Value } from "@koalas-ts/core";
import { castValues } from "../dtypes/cast.js";
import { fromStored, toStored } from "../dtypes/codec.js";
import { plainValues } from "../dtypes/convert.js";
import { type Dtype, isNumber, storageType } from "../dtypes/dtype.js";
import type { Values } from "../model/frame.js";
import { isMissing } from "../model/label.js";

/** A function of one row's values, one for each of some columns. */
export type RowFunction = (values: unknown[]) => unknown;

/** All that a function captures travels to executors, so the plain dtypes do without the codec. */
const isStoredAsIs = ({ kind }: Dtype): boolean =>
  kind === "bool" || kind === "int" || kind === "float" || kind === "str" || kind === "native";

function readerOf(dtype: Dtype): (value: Value) => unknown {
  if (isNumber(dtype)) return (value) => value ?? NaN;
  if (isStoredAsIs(dtype)) return (value) => value;
  const bare = { ...dtype, freq: undefined };
  return (value) => fromStored([value], bare)[0];
}

export function writerOf(dtype: Dtype): (value: unknown) => unknown {
  return isStoredAsIs(dtype) ? (value) => (isMissing(value) ? null : value) : (value) => toStored(value, dtype);
}

/** `write` turns the function's result into a value of `type`. */
export function callOnRows(
  func: RowFunction,
  columns: readonly Values[],
  type: core.DataType,
  write: (result: unknown) => unknown,
): Expr {
  const readers = columns.map((column) => readerOf(plainValues(column).dtype));
  const onStored = (...values: Value[]): unknown => {
    const result = func(readers.map((read, i) => read(values[i])));
    return result instanceof Promise ? result : write(result);
  };
  // With no argument an engine could call the function once for all the rows.
  return core.callJs(onStored, columns.length ? columns.map(({ expr }) => expr) : [core.TRUE], type);
}

/** The results under a dtype that the user declared. One that does not fit it is an error. */
export function callAs(func: RowFunction, columns: readonly Values[], dtype: Dtype): Values {
  if (dtype.kind === "category" && !dtype.categories)
    throw new core.ValueError("Declare the dtype of the function's results, and then use astype('category').");
  const stored: Dtype =
    dtype.kind === "category" ? dtype.values : dtype.kind === "int" ? { kind: "int", bits: 64, signed: true } : dtype;
  const results = { expr: callOnRows(func, columns, storageType(stored), writerOf(stored)), dtype: stored };
  return stored === dtype ? results : castValues(results, dtype);
}
