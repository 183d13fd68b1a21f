import type { Batch, DataType } from "@koalas-ts/interop";
import { fieldOf } from "@koalas-ts/interop";
import type { NamedRows } from "../engines/engine.js";
import type { LocalFile } from "../plan/plan.js";
import { select } from "../plan/relations.js";
import { local, scan } from "../plan/sources.js";
import type { Engine } from "../engines/engine.js";
import { copyOf } from "./local-files.js";
import { rowsOfScan, rowsOfStored } from "./scan-rows.js";
import { scratchPath } from "./scratch.js";

const HELD_CELLS = 2 ** 21;

/** Takes in rows of any number for the embedded engine. Few stay in memory, and many go to temporary files. */
export async function spool(
  engine: Engine,
  batches: AsyncIterable<Batch>,
  types: readonly DataType[],
  names: readonly string[],
): Promise<NamedRows> {
  const fields = types.map((type, i) => fieldOf(`c${i}`, type));
  const files: LocalFile[] = [];
  const held: Batch[] = [];
  let cells = 0;
  const writeHeld = async (): Promise<void> => {
    const [rows, path] = [local({ types, batches: held.splice(0) }), scratchPath(".parquet")];
    const target = { format: "parquet", path, names: fields.map(({ name }) => name), options: {}, partitionBy: [] };
    await engine.write(select(rows, rows.columns), { ...target, mode: "overwrite", isOneFile: true });
    files.push(copyOf({ name: "a temporary file", folders: [] }, path));
    cells = 0;
  };
  for await (const batch of batches) {
    held.push(batch);
    if ((cells += batch.length * types.length) >= HELD_CELLS) await writeHeld();
  }
  if (!files.length) return rowsOfStored(local({ types, batches: held }), names);
  if (held.length) await writeHeld();
  return {
    ...rowsOfScan(scan({ format: "parquet", paths: files.map(({ path }) => path), options: {}, files }, fields)),
    names,
  };
}
