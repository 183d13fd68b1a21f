import duckdb from "@duckdb/node-bindings";
import { chunksOf, execute } from "../database.js";
import { groupNumbers } from "./group-numbers.js";
import { type GroupedRows, type Lane, newLane, readLane } from "./lanes.js";

/** A query's whole result: the groups that its first columns give, and a lane for each of the others. */
export async function readLanes(
  query: string,
  keyCount = 0,
  groupsOf = groupNumbers([]),
): Promise<GroupedRows & { readonly lanes: readonly Lane[] }> {
  const result = await execute(query);
  const [length, columnCount] = [duckdb.row_count(result), duckdb.column_count(result)];
  const lanes = Array.from({ length: columnCount - keyCount }, () => newLane(length));
  const groups = new Int32Array(length);
  let [start, groupCount] = [0, 0];
  for (const chunk of chunksOf(result)) {
    const vectors = Array.from({ length: columnCount }, (_, i) => duckdb.data_chunk_get_vector(chunk, i));
    const rows = groupsOf(vectors, duckdb.data_chunk_get_size(chunk));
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
