import { crc32 } from "node:zlib";
import { ConnectionError } from "../../../errors.js";
import type { Message } from "../protocol.js";
import type { ConnectClient } from "./client.js";

const CHUNK_BYTES = 2 ** 20;

function* requestsFor(name: string, bytes: Uint8Array): Generator<Message> {
  const chunkAt = (index: number): Message => {
    const data = bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
    return { data, crc: crc32(data) };
  };
  const num_chunks = Math.ceil(bytes.length / CHUNK_BYTES);
  // The server never finishes a chunked artifact that has only one chunk.
  if (num_chunks <= 1) yield { batch: { artifacts: [{ name, data: chunkAt(0) }] } };
  else yield { begin_chunk: { name, total_bytes: bytes.length, num_chunks, initial_chunk: chunkAt(0) } };
  for (let index = 1; index < num_chunks; index++) yield { chunk: chunkAt(index) };
}

/** Stores a file in the session. The folder in its name says what it is for: `cache/`, `files/` or `jars/`. */
export async function uploadArtifact(client: ConnectClient, name: string, bytes: Uint8Array): Promise<void> {
  const { artifacts } = await client.upload<{ artifacts: { is_crc_successful?: boolean }[] }>("AddArtifacts", () =>
    requestsFor(name, bytes),
  );
  if (!artifacts.every((artifact) => artifact.is_crc_successful)) {
    throw new ConnectionError("Data was damaged on its way to Spark.");
  }
}
