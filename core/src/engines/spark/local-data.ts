import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { type Batch, fieldOf, type LocalTable, LONG, makeData, structOf, toIpcStream } from "@koalas-ts/interop";
import { ConnectionError } from "../../errors.js";
import type { ConnectClient } from "./client.js";
import { typeText } from "./messages.js";
import type { Message } from "./protocol.js";

/** Spark's own client sends up to this much inside the plan, and uploads anything larger. */
const MAX_INLINE_BYTES = 2 ** 20;
const CHUNK_BYTES = 2 ** 20;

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
  const data = toIpcStream(table, names);
  if (data.length <= MAX_INLINE_BYTES) return { relation: { local_relation: { data, schema } }, isUploaded: false };
  const [dataHash, schemaHash] = await Promise.all(
    [data, Buffer.from(schema)].map((bytes) => uploadToCache(client, bytes)),
  );
  return { relation: { chunked_cached_local_relation: { dataHashes: [dataHash], schemaHash } }, isUploaded: true };
}

async function uploadToCache(client: ConnectClient, bytes: Uint8Array): Promise<string> {
  const hash = createHash("sha256").update(bytes).digest("hex");
  await uploadArtifact(client, `cache/${hash}`, bytes);
  return hash;
}

export async function uploadArtifact(client: ConnectClient, name: string, bytes: Uint8Array): Promise<void> {
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) || 1 }, (_, i) => {
    const data = bytes.subarray(i * CHUNK_BYTES, (i + 1) * CHUNK_BYTES);
    return { data, crc: crc32(data) };
  });
  const begin_chunk = { name, total_bytes: bytes.length, num_chunks: chunks.length, initial_chunk: chunks[0] };
  // The server never finishes a chunked artifact that has only one chunk.
  const first = chunks.length > 1 ? { begin_chunk } : { batch: { artifacts: [{ name, data: chunks[0] }] } };
  const requests = [first, ...chunks.slice(1).map((chunk) => ({ chunk }))];
  const { artifacts, server_side_session_id } = await client.upload<{
    artifacts: { is_crc_successful?: boolean }[];
    server_side_session_id: string;
  }>("AddArtifacts", requests);
  client.serverSessionId = server_side_session_id;
  if (!artifacts.every((artifact) => artifact.is_crc_successful))
    throw new ConnectionError("Data was damaged on its way to Spark.");
}
