// JavaScript functions that SQL can call, for the answers that DuckDB's own functions cannot give exactly.
import * as api from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import {
  type ArrowData,
  type Batch,
  type DataType,
  decodeValues,
  encodeValues,
  typeName,
  type Value,
} from "@koalas-ts/interop";
import { readVector } from "./read-vector.js";
import { fieldNames, sqlType } from "./sql-text.js";
import { writeVector } from "./write-vector.js";

/**
 * Gets one row's values and gives the result; undefined is null. A `long` comes as a number or a bigint, and a struct
 * as the array of its fields. A `QueryError` that it throws reaches the user with its error class.
 */
export type RowFunction = (...values: never[]) => unknown;

export interface JsFunction {
  /** Registered once for each signature and never dropped, so pass constants as arguments, not in a closure. */
  readonly run: RowFunction;
  readonly parameters: readonly DataType[];
  readonly result: DataType;
  /** By default a null argument gives null without a call. */
  readonly takesNulls?: boolean;
}

/** Gets many rows at once, nulls included. It may give another result each time. */
export interface BatchFunction extends Pick<JsFunction, "parameters" | "result"> {
  readonly run: (batch: Batch) => ArrowData;
}

interface Registration extends BatchFunction {
  readonly name: string;
  readonly isVolatile: boolean;
}

const names = new Map<RowFunction, Map<string, string>>();
const unregistered: Registration[] = [];
let count = 0;

/** The SQL that calls a JavaScript function. */
export function callJs(definition: JsFunction, args: readonly string[]): string {
  return callSql(definition, args, (batch) => runOnRows(definition, batch), false);
}

export function callOnBatches(definition: BatchFunction, args: readonly string[]): string {
  return callSql(definition, args, definition.run, true);
}

function callSql(
  { run, parameters, result }: JsFunction,
  args: readonly string[],
  runOnBatch: BatchFunction["run"],
  isVolatile: boolean,
): string {
  const signature = [result, ...parameters].map((type) => typeName(type, JSON.stringify)).join();
  const bySignature = names.get(run) ?? new Map<string, string>();
  if (!bySignature.has(signature)) {
    const name = `_js${count++}`;
    names.set(run, bySignature.set(signature, name));
    unregistered.push({ name, parameters, result, run: runOnBatch, isVolatile });
  }
  return `${bySignature.get(signature)}(${args.map((arg, i) => `CAST(${arg} AS ${sqlType(parameters[i])})`).join(", ")})`;
}

/** Makes the functions that new SQL calls known to the database, and so to all its connections. */
export function registerJsFunctions(connection: api.DuckDBConnection): void {
  for (const definition of unregistered.splice(0)) {
    const scalar = new api.DuckDBScalarFunction();
    scalar.setName(definition.name);
    if (definition.isVolatile) scalar.setVolatile();
    for (const type of definition.parameters) scalar.addParameter(duckdbType(type));
    scalar.setReturnType(duckdbType(definition.result));
    scalar.setSpecialHandling();
    duckdb.scalar_function_set_function(scalar.scalar_function, (_, input, output) =>
      runOnChunk(definition, input, output),
    );
    connection.registerScalarFunction(scalar);
  }
}

function runOnChunk({ run, parameters, result }: BatchFunction, input: duckdb.DataChunk, output: duckdb.Vector): void {
  const length = duckdb.data_chunk_get_size(input);
  const columns = parameters.map((type, i) => readVector(duckdb.data_chunk_get_vector(input, i), type, length));
  if (length) writeVector(output, run({ length, columns }), result, 0, length);
}

function runOnRows({ run, parameters, result, takesNulls }: JsFunction, { length, columns: data }: Batch): ArrowData {
  const columns = parameters.map((type, i) => decodeValues([data[i]], type, (fields) => fields));
  const results = Array.from({ length }, (_, row) => {
    const values: Value[] = columns.map((column) => column[row]);
    return takesNulls || !values.includes(null) ? run(...(values as never[])) : null;
  });
  return encodeValues(results, result);
}

function duckdbType(type: DataType): api.DuckDBType {
  switch (type.kind) {
    case "decimal":
      return api.DECIMAL(type.precision, type.scale);
    case "array":
      return api.LIST(duckdbType(type.element));
    case "map":
      return api.MAP(duckdbType(type.key), duckdbType(type.value));
    case "struct": {
      const unquoted = fieldNames(type).map((name) => name.slice(1, -1).replaceAll('""', '"'));
      return new api.DuckDBStructType(
        unquoted,
        type.fields.map((field) => duckdbType(field.type)),
      );
    }
    default:
      return api[sqlType(type) as "INTEGER"];
  }
}
