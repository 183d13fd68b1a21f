import duckdb from "@duckdb/node-bindings";
import { type DataType, type LocalTable, NULL, rowCount } from "@koalas-ts/interop";
import type { Checkpoint, Local } from "../../plan/plan.js";
import { HeldData } from "../held-data.js";
import { execute, queryCount, withConnection } from "./database.js";
import { sqlType } from "./sql-text.js";
import { type TableFacts, tableFacts } from "./table-facts.js";
import { writeVector } from "./write-vector.js";

/** Its columns are `c0`, `c1` and so on, and its `rowid` is the rows' position. */
export interface StoredTable extends TableFacts {
  readonly name: string;
}

export type TableOf = (plan: Local | Checkpoint) => StoredTable;

const heldTables = new HeldData<StoredTable>(({ name }) => execute(`DROP TABLE ${name}`));
let tableCount = 0;

const newTableName = (): string => `_rows${tableCount++}`;

/** The table that holds local rows, loaded on first use. */
export function tableOfRows(rows: LocalTable): Promise<StoredTable> {
  return heldTables.hold(rows, () =>
    withConnection(async (connection) => {
      const name = newTableName();
      const types = rows.types.length ? rows.types : [NULL];
      await duckdb.query(
        connection,
        `CREATE TABLE ${name} (${types.map((type, i) => `c${i} ${sqlType(type)}`).join(", ")})`,
      );
      const appender = duckdb.appender_create(connection, null, name);
      const chunk = duckdb.create_data_chunk(types.map((_, i) => duckdb.appender_column_type(appender, i)));
      for (const batch of rows.batches) {
        for (let start = 0; start < batch.length; start += duckdb.vector_size()) {
          const length = Math.min(duckdb.vector_size(), batch.length - start);
          duckdb.data_chunk_reset(chunk);
          duckdb.data_chunk_set_size(chunk, length);
          batch.columns.forEach((data, i) =>
            writeVector(duckdb.data_chunk_get_vector(chunk, i), data, types[i], start, length),
          );
          duckdb.append_data_chunk(appender, chunk);
        }
      }
      duckdb.appender_close_sync(appender);
      return { name, ...(await tableFacts(name, rows.types, rowCount(rows))) };
    }),
  );
}

/** The table that holds a query's result for as long as `owner` lives. `run` is called on first use. */
export function tableOfQuery(
  owner: object,
  types: readonly DataType[],
  run: (statement: (query: string) => string) => Promise<void>,
): Promise<StoredTable> {
  return heldTables.hold(owner, async () => {
    const name = newTableName();
    const columns = Array.from({ length: Math.max(types.length, 1) }, (_, i) => `c${i}`);
    await run((query) => `CREATE TABLE ${name} (${columns.join(", ")}) AS ${query}`);
    const rows = await queryCount(`SELECT count(*) FROM ${name}`);
    return { name, ...(await tableFacts(name, types, rows)) };
  });
}
