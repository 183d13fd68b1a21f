import { createHash } from "node:crypto";
import { type Batch, fieldOf, type LocalTable, LONG, makeData, structOf, toIpcStream } from "@koalas-ts/interop";
import { sliceBatch } from "../slice-batch.js";
import { uploadArtifact } from "./connect/artifacts.js";
import type { ConnectClient } from "./connect/client.js";
import { typeText } from "./messages.js";
import type { Message } from "./protocol.js";

/** Spark's own client sends up to this much inside the plan, and uploads anything larger. */
const MAX_INLINE_BYTES = 2 ** 20;
/** The driver holds each uploaded piece in one array, so rows go up in pieces of about this size. */
const PIECE_BYTES = 2 ** 24;

function withPositions({ types, batches }: LocalTable): LocalTable {
  let next = 0n;
  const numberRows = ({ length, columns }: Batch): Batch => {
    const values = BigInt64Array.from({ length }, () => next++);
    return { length, columns: [...columns, makeData(LONG, length, { values })] };
  };
  return { types: [...types, LONG], batches: batches.map(numberRows) };
}

/** Local rows and their positions as a relation. `isUploaded` tells that they were too large to go in the plan. */
export async function localRelation(
  client: ConnectClient,
  rows: LocalTable,
): Promise<{ relation: Message; isUploaded: boolean }> {
  const table = withPositions(rows);
  const names = table.types.map((_, i) => `c${i}`);
  const schema = typeText(structOf(table.types.map((type, i) => fieldOf(names[i], type))));
  const pieces = piecesOf(table);
  if (pieces.length === 1) {
    const data = toIpcStream(table, names);
    if (data.length <= MAX_INLINE_BYTES) return { relation: { local_relation: { data, schema } }, isUploaded: false };
  }
  const dataHashes = [];
  for (const piece of pieces) dataHashes.push(await uploadToCache(client, toIpcStream(piece(), names)));
  const schemaHash = await uploadToCache(client, Buffer.from(schema));
  return { relation: { chunked_cached_local_relation: { dataHashes, schemaHash } }, isUploaded: true };
}

const bytesOf = ({ columns }: Batch): number => columns.reduce((sum, column) => sum + column.byteLength, 0);

/** Each piece is cut only when it is asked for, so that there is never a second copy of all the rows. */
function piecesOf({ types, batches }: LocalTable): (() => LocalTable)[] {
  const pieces: (() => Batch)[][] = [[]];
  let bytes = 0;
  for (const batch of batches.filter(({ length }) => length > 0)) {
    const rowBytes = bytesOf(batch) / batch.length;
    const step = Math.ceil(PIECE_BYTES / rowBytes);
    for (let start = 0; start < batch.length; start += step) {
      const length = Math.min(step, batch.length - start);
      if (bytes >= PIECE_BYTES) {
        pieces.push([]);
        bytes = 0;
      }
      bytes += length * rowBytes;
      pieces.at(-1)!.push(() => (length === batch.length ? batch : sliceBatch(batch, types, start, start + length)));
    }
  }
  return pieces.map((parts) => () => ({ types, batches: parts.map((cut) => cut()) }));
}

async function uploadToCache(client: ConnectClient, bytes: Uint8Array): Promise<string> {
  const hash = createHash("sha256").update(bytes).digest("hex");
  await uploadArtifact(client, `cache/${hash}`, bytes);
  return hash;
}
