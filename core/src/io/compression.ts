import { createReadStream } from "node:fs";
import { open, readFile } from "node:fs/promises";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { KoalasError, NotImplementedError } from "@koalas-ts/interop";
import type { LocalFile } from "../plan/plan.js";
import { FileAccessError, ParserError } from "./errors.js";
import { checkUnpackedSize } from "./limits.js";

export type Compression = "gzip" | "zstd" | "zip";

const CHUNK_BYTES = 2 ** 20;
// A decoder gives all that one piece unpacks to at once, so small pieces let the limit act in time.
const PACKED_PIECE_BYTES = 2 ** 12;

const SIGNATURES: readonly (readonly [hex: RegExp, name: string])[] = [
  [/^1f8b/, "gzip"],
  [/^28b52ffd/, "zstd"],
  [/^504b0[35]0[46]/, "zip"],
  [/^425a683[1-9]314159/, "bzip2"],
  [/^fd377a585a00/, "xz"],
];

export async function readBytes(file: LocalFile, start: number, length: number): Promise<Buffer> {
  const handle = await open(file.path).catch((cause: Error) => {
    throw new FileAccessError(`Cannot read ${file.name}: ${cause.message}`, { cause });
  });
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, start);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

/** How a file is packed, by its first bytes, whatever its name says. */
export async function compressionOf(file: LocalFile): Promise<Compression | null> {
  const hex = (await readBytes(file, 0, 8)).toString("hex");
  const name = SIGNATURES.find(([signature]) => signature.test(hex))?.[1] ?? null;
  if (name === "bzip2" || name === "xz")
    throw new NotImplementedError(`${file.name} is packed with ${name}. Unpack it first, or use gzip, zstd or zip.`);
  return name as Compression | null;
}

/** A file's content, unpacked. */
export async function* unpackedChunks(file: LocalFile): AsyncGenerator<Uint8Array> {
  const compression = await compressionOf(file);
  if (!compression) return yield* createReadStream(file.path, { highWaterMark: CHUNK_BYTES });
  let size = 0;
  try {
    for await (const chunk of UNPACKERS[compression](file)) {
      checkUnpackedSize(file, (size += chunk.length));
      yield chunk;
    }
  } catch (cause) {
    if (cause instanceof KoalasError) throw cause;
    const reason = (cause as Error).message;
    throw new ParserError(`${file.name} is a truncated or damaged ${compression} file: ${reason}.`, { cause });
  }
}

export async function unpackedBytes(file: LocalFile): Promise<Buffer> {
  const chunks = [];
  for await (const chunk of unpackedChunks(file)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

const UNPACKERS: Record<Compression, (file: LocalFile) => AsyncIterable<Uint8Array>> = {
  // The reader sees a failure as it iterates, so the callback has nothing to do.
  gzip: ({ path }) => pipeline(createReadStream(path), createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined),
  zstd: unpackZstd,
  zip: unpackOnlyEntry,
};

async function* unpackZstd({ path }: LocalFile): AsyncGenerator<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  const decoder = new (await import("fzstd")).Decompress((chunk) => unpacked.push(chunk.slice()));
  for await (const piece of createReadStream(path, { highWaterMark: PACKED_PIECE_BYTES })) {
    decoder.push(piece as Buffer);
    yield* unpacked.splice(0);
  }
  decoder.push(new Uint8Array(), true);
  yield* unpacked;
}

/** The names and unpacked sizes of the files in a zip archive. */
export async function zipEntries(archive: Uint8Array): Promise<{ name: string; originalSize: number }[]> {
  const entries: { name: string; originalSize: number }[] = [];
  (await import("fflate")).unzipSync(archive, { filter: (entry) => entries.push(entry) < 0 });
  return entries.filter(({ name }) => !/^__MACOSX\/|(^|\/)\.|\/$/.test(name));
}

async function* unpackOnlyEntry(file: LocalFile): AsyncGenerator<Uint8Array> {
  const archive = await readFile(file.path);
  const entries = await zipEntries(archive);
  if (entries.some(({ name }) => name === "xl/workbook.xml"))
    throw new ParserError(`${file.name} is an Excel workbook. Read it with read_excel().`);
  if (entries.length !== 1)
    throw new ParserError(
      `${file.name} holds ${entries.length} files, and a zip archive must hold one. Unpack it first.`,
    );
  checkUnpackedSize(file, entries[0].originalSize);
  const { unzipSync } = await import("fflate");
  const [content] = Object.values(unzipSync(archive, { filter: ({ name }) => name === entries[0].name }));
  for (let start = 0; start < content.length; start += CHUNK_BYTES) yield content.subarray(start, start + CHUNK_BYTES);
}
