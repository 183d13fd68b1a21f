import * as core from "@koalas-ts/core";
import { call, type Expr, text } from "@koalas-ts/core";
import { replaced } from "./build.js";

/** The option of `str.encode` and `str.decode`. */
export interface EncodingOptions {
  /** What becomes of a character or a byte that the encoding lacks. The default is an error. */
  errors?: "strict" | "ignore" | "replace";
}

const CHARSETS = [
  { spelling: /^(us)?ascii$/, name: "US-ASCII", beyond: "[^\\x00-\\x7f]" },
  { spelling: /^(latin1?|iso88591)$/, name: "ISO-8859-1", beyond: "[^\\x00-\\xff]" },
  { spelling: /^u(tf)?8$/, name: "UTF-8" },
  { spelling: /^utf16le$/, name: "UTF-16LE" },
  { spelling: /^utf16be$/, name: "UTF-16BE" },
];

function charsetOf(encoding: string): (typeof CHARSETS)[number] {
  const charset = CHARSETS.find(({ spelling }) => spelling.test(String(encoding).toLowerCase().replace(/[-_ ]/g, "")));
  if (charset) return charset;
  throw new core.NotImplementedError(
    `The encoding '${encoding}' is not supported. These are: ${CHARSETS.map(({ name }) => name).join(", ")}.`,
  );
}

/** What stands for a character that cannot be converted, or undefined if that is an error. */
const substituteFor = ({ errors = "strict" }: EncodingOptions, mark: string): string | undefined =>
  ({ strict: undefined, ignore: "", replace: mark })[core.oneOf("errors", errors, ["strict", "ignore", "replace"])];

export function encode(value: Expr, encoding: string, options: EncodingOptions): Expr {
  const [{ name, beyond }, substitute] = [charsetOf(encoding), substituteFor(options, "?")];
  return call("encode", beyond && substitute !== undefined ? replaced(value, beyond, substitute) : value, text(name));
}

export function decode(value: Expr, encoding: string, options: EncodingOptions): Expr {
  if (value.type.kind !== "binary")
    throw new core.DataTypeError(`str.decode() needs bytes, not ${core.typeName(value.type)}.`);
  const [{ name, beyond }, substitute] = [charsetOf(encoding), substituteFor(options, "\ufffd")];
  if (substitute === undefined) return call("decode", value, text(name));
  if (beyond) return replaced(call("decode", value, text("ISO-8859-1")), beyond, substitute);
  const lenient = (bytes: Uint8Array | null): string | null =>
    bytes && new TextDecoder(name, { ignoreBOM: true }).decode(bytes).replaceAll("\ufffd", substitute);
  return core.callJs(lenient, [value], core.STRING);
}
