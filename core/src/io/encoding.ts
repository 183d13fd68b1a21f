import { ValueError } from "@koalas-ts/interop";
import type Iconv from "iconv-lite";
import type { LocalFile } from "../plan/plan.js";
import { unpackedChunks } from "./compression.js";
import { ParserError } from "./errors.js";
import { MAX_DOCUMENT_LENGTH } from "./limits.js";

export const UTF8 = "utf-8";

/** Python's name for an encoding, as the decoders know it. */
export function encodingName(given: string): string {
  const name = given.toLowerCase().replaceAll("_", "-");
  return /^(utf-?8(-sig)?|u8)$/.test(name) ? UTF8 : name;
}

export async function codecs(encoding: string): Promise<typeof Iconv> {
  const { default: iconv } = await import("iconv-lite");
  if (!iconv.encodingExists(encoding)) throw new ValueError(`The encoding '${String(encoding)}' is unknown.`);
  return iconv;
}

/** The wide encoding that a byte-order mark declares, or that the zero bytes in Latin text give away. */
function wideEncodingOf(start: Uint8Array): string | undefined {
  const hex = Buffer.from(start.subarray(0, 4)).toString("hex");
  if (hex === "fffe0000" || hex === "0000feff") return "utf-32";
  if (/^(fffe|(?!00)..00(?!00)..00)/.test(hex)) return "utf-16le";
  if (/^(feff|00(?!00)..00(?!00)..)/.test(hex)) return "utf-16be";
  return undefined;
}

/** UTF-8, unless the file's first bytes show a wide encoding. */
export async function detectWideEncoding(file: LocalFile): Promise<string> {
  for await (const chunk of unpackedChunks(file)) return wideEncodingOf(chunk) ?? UTF8;
  return UTF8;
}

/** Works out an encoding from the first `length` bytes: a wide one, else UTF-8 if they are valid, else Windows-1252. */
export async function detectEncoding(file: LocalFile, length = Infinity): Promise<string> {
  const decoder = new TextDecoder(UTF8, { fatal: true });
  let read = 0;
  let hasMultiByte = false;
  for await (const chunk of unpackedChunks(file)) {
    const wide = read === 0 && wideEncodingOf(chunk);
    if (wide) return wide;
    try {
      hasMultiByte = decoder.decode(chunk, { stream: true }).length < chunk.length - 3 || hasMultiByte;
    } catch {
      // Text that is partly UTF-8 is damaged UTF-8, and decoding it as that names the line.
      return hasMultiByte || isMostlyUtf8(chunk) ? UTF8 : westernEncoding(file, chunk);
    }
    if ((read += chunk.length) >= length) break;
  }
  return UTF8;
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = Buffer.from(bytes)
    .toString()
    .replace(/[\0-\x7f]+/g, "");
  return beyondAscii.replaceAll("\ufffd", "").length * 2 >= beyondAscii.length;
}

/** Western text has an accent here and there. Long runs of high bytes are another script, which cannot be guessed. */
function westernEncoding(file: LocalFile, bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString("latin1");
  if (!/[\x80-\xff]{5}|[\0\x81\x8d\x8f\x90\x9d]/.test(text)) return "windows-1252";
  throw new ParserError(
    `${file.name} is not text in UTF-8, UTF-16 or Windows-1252. If it is text, name its 'encoding', such as "cp1251" or "shift_jis".`,
  );
}

/**
 * A file's text in pieces, unpacked and without a byte-order mark.
 * Bytes that mean nothing in the encoding are an error, or U+FFFD when `isLenient`.
 */
export async function* textChunks(file: LocalFile, encoding: string, isLenient = false): AsyncGenerator<string> {
  const decode = await decoderOf(encoding, isLenient);
  let chunkNumber = 0;
  const decoded = async (bytes?: Uint8Array): Promise<string> => {
    const text = decode(bytes);
    if (text !== undefined) return text;
    const line = await firstDamagedLine(file, encoding, chunkNumber);
    throw new ParserError(`${file.name}, line ${line}: the text is not valid ${encoding}. Name the right 'encoding'.`);
  };
  for await (const chunk of unpackedChunks(file)) {
    yield await decoded(chunk);
    chunkNumber++;
  }
  yield await decoded();
}

/** Takes each piece and then nothing. It gives undefined for bytes that it cannot decode. */
async function decoderOf(encoding: string, isLenient: boolean): Promise<(bytes?: Uint8Array) => string | undefined> {
  if (encoding === UTF8) {
    const decoder = new TextDecoder(UTF8, { fatal: !isLenient });
    return (bytes) => {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch {
        return undefined;
      }
    };
  }
  const decoder = (await codecs(encoding)).getDecoder(encoding);
  const mayHoldReplacement = isLenient || encoding.startsWith("utf");
  return (bytes) => {
    const text = (bytes ? decoder.write(Buffer.from(bytes)) : decoder.end()) ?? "";
    return mayHoldReplacement || !text.includes("\ufffd") ? text : undefined;
  };
}

async function firstDamagedLine(file: LocalFile, encoding: string, fromChunk: number): Promise<number> {
  let line = 1;
  let chunkNumber = 0;
  for await (const text of textChunks(file, encoding, true)) {
    const damage = chunkNumber++ >= fromChunk ? text.indexOf("\ufffd") : -1;
    line += (damage < 0 ? text : text.slice(0, damage)).split(/\r\n?|\n/).length - 1;
    if (damage >= 0) break;
  }
  return line;
}

/** All of a file's text, in the given encoding or the one that it turns out to have. */
export async function readText(file: LocalFile, encoding?: string, isLenient = false): Promise<string> {
  let text = "";
  for await (const chunk of textChunks(
    file,
    encoding ? encodingName(encoding) : await detectEncoding(file),
    isLenient,
  )) {
    if (text.length + chunk.length > MAX_DOCUMENT_LENGTH)
      throw new ParserError(
        `${file.name} has more than ${MAX_DOCUMENT_LENGTH} characters, which is too many to read as one document.`,
      );
    text += chunk;
  }
  return text;
}
