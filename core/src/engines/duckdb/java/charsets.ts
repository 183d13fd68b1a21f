// The character sets of `encode` and `decode`. What a set cannot hold is an error.
import { QueryError } from "../../../errors.js";

/** Each direction gives undefined, or throws, for what it cannot convert. */
interface Charset {
  readonly encode: (text: string) => Uint8Array | undefined;
  readonly decode: (bytes: Uint8Array) => string | undefined;
}

const strictly = (label: string) => (bytes: Uint8Array) =>
  new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes);

function oneBytePerCharacter(beyond: RegExp): Charset {
  const within = (text: string): string | undefined => (beyond.test(text) ? undefined : text);
  return {
    encode: (text) => (within(text) === undefined ? undefined : Buffer.from(text, "latin1")),
    decode: (bytes) => within(Buffer.from(bytes).toString("latin1")),
  };
}

const BYTE_ORDER_MARK = "\ufeff";
const withoutMark = (text: string): string => (text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text);
const isLittleEndian = (bytes: Uint8Array): boolean => bytes[0] === 0xff && bytes[1] === 0xfe;

const toUtf16BigEndian = (text: string): Uint8Array => Buffer.from(text, "utf16le").swap16();
const fromUtf16BigEndian = (bytes: Uint8Array): string => strictly("utf-16le")(Buffer.from(bytes).swap16());

const UTF_32: Charset = {
  encode: (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)!).buffer).swap32(),
  decode(bytes) {
    const buffer = Buffer.from(bytes);
    const read = (at: number): number => (isLittleEndian(bytes) ? buffer.readUInt32LE(at) : buffer.readUInt32BE(at));
    const characters = Array.from({ length: Math.ceil(bytes.length / 4) }, (_, i) => String.fromCodePoint(read(4 * i)));
    return withoutMark(characters.join(""));
  },
};

const CHARSETS = new Map<string, Charset>([
  ["US-ASCII", oneBytePerCharacter(/[^\0-\x7f]/)],
  ["ISO-8859-1", oneBytePerCharacter(/[^\0-\xff]/)],
  ["UTF-8", { encode: (text) => Buffer.from(text), decode: strictly("utf-8") }],
  ["UTF-16LE", { encode: (text) => Buffer.from(text, "utf16le"), decode: strictly("utf-16le") }],
  ["UTF-16BE", { encode: toUtf16BigEndian, decode: fromUtf16BigEndian }],
  [
    "UTF-16",
    {
      encode: (text) => toUtf16BigEndian(text && BYTE_ORDER_MARK + text),
      decode: (bytes) => withoutMark((isLittleEndian(bytes) ? strictly("utf-16le") : fromUtf16BigEndian)(bytes)),
    },
  ],
  ["UTF-32", UTF_32],
]);

function convert<Result>(name: string, charsetName: string, use: (charset: Charset) => Result | undefined): Result {
  const charset = CHARSETS.get(charsetName.toUpperCase());
  if (!charset) {
    const message = `${name}() takes one of ${[...CHARSETS.keys()].join(", ")}, not ${charsetName}.`;
    throw new QueryError("INVALID_PARAMETER_VALUE.CHARSET", message);
  }
  const refusal = (cause?: unknown): QueryError =>
    new QueryError("MALFORMED_CHARACTER_CODING", `${name}() met a value that is not ${charsetName}.`, { cause });
  let result: Result | undefined;
  try {
    result = use(charset);
  } catch (cause) {
    throw refusal(cause);
  }
  if (result === undefined) throw refusal();
  return result;
}

export const encodeText = (text: string, charset: string): Uint8Array =>
  convert("encode", charset, ({ encode }) => encode(text));
export const decodeText = (bytes: Uint8Array, charset: string): string =>
  convert("decode", charset, ({ decode }) => decode(bytes));
