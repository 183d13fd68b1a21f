import duckdb from "@duckdb/node-bindings";
import { withConnection } from "../database.js";
import { groupNumbers } from "./group-numbers.js";
import { type GroupedRows, type Lane, newLane, readLane } from "./lanes.js";

/** A query's whole result: the groups that its first columns give, and a lane for each of the others. */
export async function readLanes(
  query: string,
  keyCount = 0,
  groupsOf = groupNumbers([]),
): Promise<GroupedRows & { readonly lanes: readonly Lane[] }> {
  const result = await withConnection((connection) => connection.run(query));
  const { rowCount: length, columnCount } = result;
  const lanes = Array.from({ length: columnCount - keyCount }, () => newLane(length));
  const groups = new Int32Array(length);
  let [start, groupCount] = [0, 0];
  for (const chunk of await result.fetchAllChunks()) {
    const vectors = Array.from({ length: columnCount }, (_, i) => duckdb.data_chunk_get_vector(chunk.chunk, i));
    const rows = groupsOf(vectors, chunk.rowCount);
    groups.set(rows.groups.subarray(0, rows.length), start);
    lanes.forEach((lane, i) => {
      const { words, valid } = readLane(vectors[keyCount + i], rows.length, new Uint8Array(rows.length));
      lane.words.set(words, start * 2);
      lane.valid.set(valid.subarray(0, rows.length), start);
    });
    [start, groupCount] = [start + rows.length, rows.groupCount];
  }
  return { length, groups, groupCount, lanes };
}
