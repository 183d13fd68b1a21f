import type { DuckDBConnection, DuckDBInstance, DuckDBValue } from "@duckdb/node-api";
import { cancellation } from "../cancellation.js";
import { showsProgress } from "../progress-bar.js";
import { scratchPath } from "../../io/scratch.js";
import { translateError } from "./errors.js";
import { registerJsFunctions } from "./js-functions.js";
import { api } from "./node-api.js";
import { watch } from "./watch.js";

const CONFIGURATION = {
  // Extensions other than the built-in ones would be downloaded at run time.
  autoinstall_known_extensions: "false",
};

const CONNECTION_SETUP = "SET TimeZone = 'UTC'; SET max_expression_depth = 4000; SET streaming_buffer_size = '32MB'";
const TRACK_PROGRESS = "SET enable_progress_bar_print = false; SET enable_progress_bar = true";

// One database a process, so that a frame's data outlives the session that loaded it.
let instance: Promise<DuckDBInstance> | undefined;
const idle: DuckDBConnection[] = [];

/** A connection runs one query at a time, so each query takes one for itself. */
export async function takeConnection(): Promise<DuckDBConnection> {
  const connection = idle.pop() ?? (await connect());
  registerJsFunctions(connection);
  return connection;
}

// What does not fit in memory spills to this process's temporary folder, and not to the working one.
const createInstance = (): Promise<DuckDBInstance> =>
  api.DuckDBInstance.create(":memory:", { ...CONFIGURATION, temp_directory: scratchPath() });

async function connect(): Promise<DuckDBConnection> {
  const connection = await (await (instance ??= createInstance())).connect();
  await connection.run(CONNECTION_SETUP);
  if (showsProgress()) await connection.run(TRACK_PROGRESS);
  return connection;
}

export function returnConnection(connection: DuckDBConnection): void {
  idle.push(connection);
}

export async function withConnection<T>(use: (connection: DuckDBConnection) => Promise<T>): Promise<T> {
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

export async function queryRows(sql: string): Promise<DuckDBValue[][]> {
  return (await withConnection((connection) => connection.runAndReadAll(sql))).getRows();
}

export async function execute(sql: string): Promise<void> {
  await withConnection((connection) => connection.run(sql));
}
