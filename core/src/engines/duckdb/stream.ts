import duckdb from "@duckdb/node-bindings";
import type { Batch, DataType } from "@koalas-ts/interop";
import { QueryError } from "../../errors.js";
import { cancellation } from "../cancellation.js";
import { returnConnection, takeConnection } from "./database.js";
import { translateError } from "./errors.js";
import { readChunk } from "./read-vector.js";
import { watch } from "./watch.js";

/** Runs a query and gives its rows as they come. */
export async function* streamQuery(sql: string, types: readonly DataType[]): AsyncGenerator<Batch> {
  using work = cancellation();
  const connection = await takeConnection();
  let isFinished = false;
  try {
    using _watching = watch(connection, work.signal);
    const result = await startStream(connection, sql);
    let chunk = await duckdb.fetch_chunk(result);
    while (chunk && duckdb.data_chunk_get_size(chunk)) {
      // Another thread fetches the next chunk while this one is copied. No fetch is left running when the caller stops.
      const [next, batch] = await Promise.all([duckdb.fetch_chunk(result), readChunk(chunk, types)]);
      work.signal.throwIfAborted();
      yield batch;
      chunk = next;
    }
    work.signal.throwIfAborted();
    if (duckdb.result_return_type(result) === duckdb.ResultType.INVALID) await rethrowFailure(connection, sql);
    isFinished = true;
  } catch (error) {
    work.signal.throwIfAborted();
    throw translateError(error);
  } finally {
    if (!isFinished) await abandonQuery(connection);
    returnConnection(connection);
  }
}

async function startStream(connection: duckdb.Connection, sql: string): Promise<duckdb.Result> {
  const statement = await duckdb.prepare(connection, sql);
  try {
    return await duckdb.execute_pending(duckdb.pending_prepared_streaming(statement));
  } finally {
    duckdb.destroy_prepare_sync(statement);
  }
}

/** Another statement ends the last one off this thread. Closing would block it while a JS function waits for it. */
async function abandonQuery(connection: duckdb.Connection): Promise<void> {
  duckdb.interrupt(connection);
  await duckdb.query(connection, "SELECT 1").catch(() => undefined);
}

/** A stream that fails midway just ends, and the bindings give no message. Running the query whole does. */
async function rethrowFailure(connection: duckdb.Connection, sql: string): Promise<never> {
  await duckdb.query(connection, `EXPLAIN ANALYZE ${sql}`);
  throw new QueryError("EMBEDDED_ENGINE_ERROR", "The query failed midway, so the rows that were read are incomplete.");
}
