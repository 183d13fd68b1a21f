// JavaScript functions that SQL can call, for the answers that DuckDB's own functions cannot give exactly.
import type { DuckDBType } from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import {
  type ArrowData,
  type Batch,
  type DataType,
  decodeValues,
  encodeValues,
  STRING,
  typeName,
  type Value,
} from "@koalas-ts/interop";
import { nodeApi } from "./node-api.js";
import { readVector } from "./read-vector.js";
import { fieldNames, quoteText, sqlType } from "./sql-text.js";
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

/** Works on DuckDB's own vectors, and fills `output`. */
export type ChunkFunction = (inputs: readonly duckdb.Vector[], length: number, output: duckdb.Vector) => void;

/** Keeps state from chunk to chunk. Each thread that calls it, in each run of a query, starts its own. */
export interface StatefulFunction<Setup> extends Pick<JsFunction, "parameters" | "result"> {
  readonly start: (setup: Setup) => ChunkFunction;
}

interface Registration extends Pick<JsFunction, "parameters" | "result"> {
  readonly kind: "pure" | "volatile" | "stateful";
  readonly run: (...chunk: [...Parameters<ChunkFunction>, info: duckdb.ScalarFunctionInfo]) => void;
}

const names = new Map<object, Map<string, string>>();
const unregistered: (Registration & { readonly name: string })[] = [];
let count = 0;

/** The SQL that calls a JavaScript function. */
export function callJs(definition: JsFunction, args: readonly string[]): string {
  const run = onBatches({ ...definition, run: (batch) => runOnRows(definition, batch) });
  return callSql(definition.run, { ...definition, kind: "pure", run }, args);
}

export function callOnBatches(definition: BatchFunction, args: readonly string[]): string {
  return callSql(definition.run, { ...definition, kind: "volatile", run: onBatches(definition) }, args);
}

/** `setup` travels in the SQL as JSON, so that one registration serves every call with these types. */
export function callWithState<Setup>(
  { start, parameters, result }: StatefulFunction<Setup>,
  setup: Setup,
  args: readonly string[],
): string {
  const run: Registration["run"] = ([setups, ...inputs], length, output, info) => {
    const state: { next?: ChunkFunction } = duckdb.scalar_function_get_state(info)!;
    state.next ??= start(JSON.parse(decodeValues([readVector(setups, STRING, 1)], STRING)[0] as string));
    state.next(inputs, length, output);
  };
  return callSql(start, { parameters: [STRING, ...parameters], result, kind: "stateful", run }, [
    quoteText(JSON.stringify(setup)),
    ...args,
  ]);
}

function callSql(identity: object, registration: Registration, args: readonly string[]): string {
  const { parameters, result } = registration;
  const signature = [result, ...parameters].map((type) => typeName(type, JSON.stringify)).join();
  const bySignature = names.get(identity) ?? new Map<string, string>();
  if (!bySignature.has(signature)) {
    const name = `_js${count++}`;
    names.set(identity, bySignature.set(signature, name));
    unregistered.push({ ...registration, name });
  }
  return `${bySignature.get(signature)}(${args.map((arg, i) => `CAST(${arg} AS ${sqlType(parameters[i])})`).join(", ")})`;
}

/** Makes the functions that new SQL calls known to the database, and so to all its connections. */
export function registerJsFunctions(connection: duckdb.Connection): void {
  for (const { name, kind, parameters, result, run } of unregistered.splice(0)) {
    const scalar = new (nodeApi().DuckDBScalarFunction)();
    scalar.setName(name);
    if (kind !== "pure") scalar.setVolatile();
    if (kind === "stateful")
      duckdb.scalar_function_set_init(scalar.scalar_function, (info) =>
        duckdb.scalar_function_init_set_state(info, {}),
      );
    for (const type of parameters) scalar.addParameter(duckdbType(type));
    scalar.setReturnType(duckdbType(result));
    scalar.setSpecialHandling();
    duckdb.scalar_function_set_function(scalar.scalar_function, (info, input, output) => {
      const length = duckdb.data_chunk_get_size(input);
      const inputs = parameters.map((_, i) => duckdb.data_chunk_get_vector(input, i));
      if (length) run(inputs, length, output, info);
    });
    duckdb.register_scalar_function(connection, scalar.scalar_function);
  }
}

function onBatches({ run, parameters, result }: BatchFunction): ChunkFunction {
  return (inputs, length, output) => {
    const columns = parameters.map((type, i) => readVector(inputs[i], type, length));
    writeVector(output, run({ length, columns }), result, 0, length);
  };
}

function runOnRows({ run, parameters, result, takesNulls }: JsFunction, { length, columns: data }: Batch): ArrowData {
  const columns = parameters.map((type, i) => decodeValues([data[i]], type, (fields) => fields));
  const results = Array.from({ length }, (_, row) => {
    const values: Value[] = columns.map((column) => column[row]);
    return takesNulls || !values.includes(null) ? run(...(values as never[])) : null;
  });
  return encodeValues(results, result);
}

function duckdbType(type: DataType): DuckDBType {
  const api = nodeApi();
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
