// Runs users' functions on batches. Both engines use this code: DuckDB here, and Spark in its executors' workers.
import {
  type ArrowData,
  type Batch,
  type DataType,
  decodeValues,
  encodeValues,
  type StructMaker,
  type Value,
} from "@koalas-ts/interop";
import type { BatchMapper } from "../plan/plan.js";
import type { Callback } from "./builders.js";

/** The error class of an exception in a user's function. */
export const FUNCTION_FAILED = "JS_FUNCTION_FAILED";

const ROWS_PER_BATCH = 4096;

/** The message and the stack of whatever was thrown. */
export function describeFailure(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `A function threw ${String(thrown)}`;
  return thrown.stack?.includes(thrown.message) ? thrown.stack : `${String(thrown)}\n${thrown.stack ?? ""}`;
}

/** A function sees a bigint only where a number would round, whichever other values share its batch. */
function narrowLongs(value: Value): Value {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [narrowLongs(key), narrowLongs(item)]));
  // A struct's fields were narrowed when it was made.
  return Array.isArray(value) && value.constructor === Array ? value.map(narrowLongs) : value;
}

const plainStruct: StructMaker = (values, { fields }) =>
  Object.fromEntries(fields.map(({ name }, i) => [name, values[i]]));

function argumentColumns({ columns }: Batch, types: readonly DataType[], makeStruct = plainStruct): Value[][] {
  const makeNarrowStruct: StructMaker = (values, type) => makeStruct(values.map(narrowLongs), type);
  return types.map((type, i) => decodeValues([columns[i]], type, makeNarrowStruct).map(narrowLongs));
}

/** One result a row. `onFailure` is told of each row on which the function throws, and that row's result is null. */
export function evaluateCallback(
  { apply, parameterTypes, resultType, makeStruct }: Callback,
  batch: Batch,
  onFailure: (thrown: unknown, row: number) => void,
): ArrowData {
  const columns = argumentColumns(batch, parameterTypes, makeStruct);
  const results = new Array<unknown>(batch.length).fill(null);
  const attempt = (row: number, compute: (row: number) => unknown): void => {
    try {
      results[row] = compute(row);
    } catch (thrown) {
      results[row] = null;
      onFailure(thrown, row);
    }
  };
  const [first] = columns;
  const callOn = (row: number): unknown =>
    columns.length === 1 ? apply(first[row]) : apply(...columns.map((column) => column[row]));
  for (let row = 0; row < batch.length; row++) attempt(row, callOn);

  try {
    return encodeValues(results, resultType);
  } catch {
    for (let row = 0; row < batch.length; row++) attempt(row, () => checkedResult(results[row], resultType));
    return encodeValues(results, resultType);
  }
}

function checkedResult(result: unknown, type: DataType): unknown {
  if (result instanceof Promise) {
    result.catch(() => undefined);
    throw new TypeError("A function that runs on each row cannot be async.");
  }
  encodeValues([result], type);
  return result;
}

/** Each row is an array with one value a column. */
export type RowsFunction = (
  rows: Iterable<Value[]>,
) => Iterable<readonly unknown[]> | AsyncIterable<readonly unknown[]>;

/** A mapper for `mapBatches` that works on plain values. */
export function rowMapper(
  parameterTypes: readonly DataType[],
  resultTypes: readonly DataType[],
  fn: RowsFunction,
  makeStruct?: StructMaker,
): BatchMapper {
  function* rowsOf(batches: Iterable<Batch>): Generator<Value[]> {
    for (const batch of batches) {
      const columns = argumentColumns(batch, parameterTypes, makeStruct);
      for (let row = 0; row < batch.length; row++) yield columns.map((column) => column[row]);
    }
  }
  const batchOf = (rows: readonly (readonly unknown[])[]): Batch => ({
    length: rows.length,
    columns: resultTypes.map((type, i) =>
      encodeValues(
        rows.map((row) => row[i]),
        type,
      ),
    ),
  });
  return async function* (batches) {
    const results = fn(rowsOf(batches));
    const rows: (readonly unknown[])[] = [];
    // Awaiting every row of a plain iterable would be several times slower.
    if (Symbol.iterator in results) {
      for (const row of results) if (rows.push(row) === ROWS_PER_BATCH) yield batchOf(rows.splice(0));
    } else {
      for await (const row of results) if (rows.push(row) === ROWS_PER_BATCH) yield batchOf(rows.splice(0));
    }
    if (rows.length) yield batchOf(rows);
  };
}
