import duckdb from "@duckdb/node-bindings";
import { columnsOfTable, type DataType, LONG, type Value } from "@koalas-ts/interop";
import { cancellation } from "../cancellation.js";
import { showsProgress } from "../progress-bar.js";
import { scratchPath } from "../../io/scratch.js";
import { translateError } from "./errors.js";
import { registerJsFunctions } from "./js-functions.js";
import { readChunk } from "./read-vector.js";
import { watch } from "./watch.js";

const CONNECTION_SETUP = "SET TimeZone = 'UTC'; SET max_expression_depth = 4000; SET streaming_buffer_size = '32MB'";
const TRACK_PROGRESS = "SET enable_progress_bar_print = false; SET enable_progress_bar = true";

// One database a process, so that a frame's data outlives the session that loaded it.
let instance: Promise<duckdb.Database> | undefined;
const idle: duckdb.Connection[] = [];

/** A connection runs one query at a time, so each query takes one for itself. */
export async function takeConnection(): Promise<duckdb.Connection> {
  const connection = idle.pop() ?? (await connect());
  registerJsFunctions(connection);
  return connection;
}

function openDatabase(): Promise<duckdb.Database> {
  const config = duckdb.create_config();
  // Extensions other than the built-in ones would be downloaded at run time.
  duckdb.set_config(config, "autoinstall_known_extensions", "false");
  // What does not fit in memory spills to this process's temporary folder, and not to the working one.
  duckdb.set_config(config, "temp_directory", scratchPath());
  return duckdb.open(":memory:", config);
}

async function connect(): Promise<duckdb.Connection> {
  const connection = await duckdb.connect(await (instance ??= openDatabase()));
  await duckdb.query(connection, CONNECTION_SETUP);
  if (showsProgress()) await duckdb.query(connection, TRACK_PROGRESS);
  return connection;
}

export function returnConnection(connection: duckdb.Connection): void {
  idle.push(connection);
}

export async function withConnection<T>(use: (connection: duckdb.Connection) => Promise<T>): Promise<T> {
  using work = cancellation();
  const connection = await takeConnection();
  try {
    using _watching = watch(connection, work.signal);
    return await use(connection);
  } catch (error) {
    work.signal.throwIfAborted();
    throw translateError(error);
  } finally {
    returnConnection(connection);
  }
}

export const execute = (sql: string): Promise<duckdb.Result> =>
  withConnection((connection) => duckdb.query(connection, sql));

export const chunksOf = (result: duckdb.Result): duckdb.DataChunk[] =>
  Array.from({ length: duckdb.result_chunk_count(result) }, (_, i) => duckdb.result_get_chunk(result, i));

/** The columns of a short result. `types` must be just those that the SQL gives. */
export async function queryColumns(sql: string, types: readonly DataType[]): Promise<Value[][]> {
  return columnsOfTable({ types, batches: chunksOf(await execute(sql)).map((chunk) => readChunk(chunk, types)) });
}

/** The one value of a query, rounded to a whole number. */
export async function queryCount(sql: string): Promise<number> {
  return Number((await queryColumns(`SELECT CAST((${sql}) AS BIGINT)`, [LONG]))[0][0]);
}
