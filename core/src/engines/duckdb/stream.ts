import type { DuckDBConnection } from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import type { Batch, DataType } from "@koalas-ts/interop";
import { QueryError } from "../../errors.js";
import { cancellation } from "../cancellation.js";
import { returnConnection, takeConnection } from "./database.js";
import { translateError } from "./errors.js";
import { api } from "./node-api.js";
import { readVector } from "./read-vector.js";
import { watch } from "./watch.js";

/** Runs a query and gives its rows as they come. */
export async function* streamQuery(sql: string, types: readonly DataType[]): AsyncGenerator<Batch> {
  using work = cancellation();
  const connection = await takeConnection();
  let isFinished = false;
  try {
    using _watching = watch(connection, work.signal);
    const result = await connection.stream(sql);
    for (let next = await result.fetchChunk(); next?.rowCount; next = await result.fetchChunk()) {
      work.signal.throwIfAborted();
      const { chunk, rowCount: length } = next;
      yield {
        length,
        columns: types.map((type, i) => readVector(duckdb.data_chunk_get_vector(chunk, i), type, length)),
      };
    }
    work.signal.throwIfAborted();
    if (result.returnType === api.ResultReturnType.INVALID) await rethrowFailure(connection, sql);
    isFinished = true;
  } catch (error) {
    work.signal.throwIfAborted();
    throw translateError(error);
  } finally {
    if (!isFinished) await abandonQuery(connection);
    returnConnection(connection);
  }
}

/** Another statement ends the last one off this thread. Closing would block it while a JS function waits for it. */
async function abandonQuery(connection: DuckDBConnection): Promise<void> {
  connection.interrupt();
  await connection.run("SELECT 1").catch(() => undefined);
}

/** A stream that fails midway just ends, and the bindings give no message. Running the query whole does. */
async function rethrowFailure(connection: DuckDBConnection, sql: string): Promise<never> {
  await connection.run(`EXPLAIN ANALYZE ${sql}`);
  throw new QueryError("EMBEDDED_ENGINE_ERROR", "The query failed midway, so the rows that were read are incomplete.");
}
