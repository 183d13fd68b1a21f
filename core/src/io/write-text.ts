import { once } from "node:events";
import { createWriteStream, statSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { ValueError } from "@koalas-ts/interop";
import type { Compression } from "./compression.js";
import { codecs, encodingName, UTF8 } from "./encoding.js";

type Chunks<Chunk> = AsyncIterable<Chunk> | Iterable<Chunk>;

export interface TextOutput {
  readonly encoding?: string;
  readonly compression?: Compression | null;
  /** The name of the one file in a zip archive. */
  readonly entryName?: string;
}

/** Adds text to the end of a file, which it makes if there is none. */
export async function appendText(path: string, text: Chunks<string>, output: TextOutput = {}): Promise<void> {
  const file = createWriteStream(path, { flags: "a" });
  await once(file, "open");
  const bytes = encoded(text, output.encoding ?? UTF8, statSync(path).size === 0);
  if (output.compression === "gzip") return pipeline(bytes, createGzip(), file);
  if (output.compression === "zip") return pipeline(zipped(bytes, output.entryName ?? "data"), file);
  return pipeline(output.compression === "zstd" ? zstdFrames(bytes) : bytes, file);
}

async function* encoded(text: Chunks<string>, given: string, isAtStart: boolean): AsyncGenerator<Uint8Array> {
  const name = encodingName(given);
  const encoding = /^utf-?(16|32)$/.test(name) ? `${name}le` : name;
  const iconv = encoding === UTF8 ? undefined : await codecs(encoding);
  const encode = (chunk: string): Buffer => iconv?.encode(chunk, encoding) ?? Buffer.from(chunk);
  const survives = (chunk: string): boolean => iconv!.decode(encode(chunk), encoding, { stripBOM: false }) === chunk;
  if (isAtStart && (encoding !== name || /sig$/i.test(given))) yield encode("\ufeff");
  for await (const chunk of text) {
    if (iconv && !survives(chunk))
      throw new ValueError(`The encoding ${given} has no '${[...chunk].find((char) => !survives(char))}'.`);
    yield encode(chunk);
  }
}

const FRAME_BYTES = 2 ** 22;

/** A zstd file may be any number of frames, so no more than one is held in memory. */
async function* zstdFrames(bytes: Chunks<Uint8Array>): AsyncGenerator<Uint8Array> {
  const zstd = await (await import("@hpcc-js/wasm-zstd")).Zstd.load();
  const waiting: Uint8Array[] = [];
  for await (const chunk of bytes) {
    waiting.push(chunk);
    if (waiting.reduce((sum, { length }) => sum + length, 0) >= FRAME_BYTES)
      yield zstd.compress(Buffer.concat(waiting.splice(0)), 3);
  }
  yield zstd.compress(Buffer.concat(waiting), 3);
}

async function* zipped(bytes: Chunks<Uint8Array>, name: string): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate } = await import("fflate");
  const packed: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  const entry = new ZipDeflate(name);
  archive.add(entry);
  let size = 0;
  for await (const chunk of bytes) {
    if ((size += chunk.length) >= 2 ** 32) throw new ValueError("A zip archive takes up to 4 GiB. Use gzip or zstd.");
    entry.push(chunk);
    yield* packed.splice(0);
  }
  entry.push(new Uint8Array(), true);
  archive.end();
  yield* packed;
}
