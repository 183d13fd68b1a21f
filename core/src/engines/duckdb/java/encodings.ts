// Bytes to and from text, as strictly as Spark reads them.
import { isUtf8 } from "node:buffer";
import { QueryError } from "../../../errors.js";

const malformed = (text: string, format: string): QueryError =>
  new QueryError("CONVERSION_INVALID_INPUT", `The value '${text}' is not ${format}.`);

/** An odd number of digits has a zero before it. */
export function fromHex(text: string): Uint8Array | null {
  return /^[\da-f]*$/i.test(text) ? Buffer.from(text.length % 2 ? `0${text}` : text, "hex") : null;
}

/** Whatever is not a digit is passed over, but the padding must be right if it is there. */
export function fromBase64(text: string): Uint8Array {
  const [, digits, padding] = /^([^=]*)(=*)$/.exec(text.replace(/[^A-Za-z\d+/=]/g, "")) ?? [];
  const missing = digits === undefined ? NaN : (4 - (digits.length % 4)) % 4;
  if (missing < 3 && (!padding || (missing > 0 && padding.length >= missing))) return Buffer.from(digits, "base64");
  throw malformed(text, "Base64");
}

const STRICT_BASE64 = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}(?:==)?|[A-Za-z\d+/]{3}=?)?$/;

const BINARY_FORMATS: Readonly<Record<string, (text: string) => Uint8Array | null>> = {
  hex: fromHex,
  base64: (text) => (STRICT_BASE64.test(text.replace(/\s/g, "")) ? Buffer.from(text, "base64") : null),
  "utf-8": (text) => Buffer.from(text),
  utf8: (text) => Buffer.from(text),
};

export function toBinary(text: string, format = "hex"): Uint8Array {
  if (!Object.hasOwn(BINARY_FORMATS, format.toLowerCase()))
    throw new QueryError(
      "DATATYPE_MISMATCH.INVALID_ARG_VALUE",
      `to_binary() reads hex, base64 or utf-8, not ${format}.`,
    );
  const bytes = BINARY_FORMATS[format.toLowerCase()](text);
  if (!bytes) throw malformed(text, format);
  return bytes;
}

const BASE32_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

const bitsOf = (values: Iterable<number>, width: number): string =>
  Array.from(values, (value) => value.toString(2).padStart(width, "0")).join("");

export function toBase32(bytes: Uint8Array): string {
  const digits = bitsOf(bytes, 8).replace(/.{1,5}/g, (bits) => BASE32_DIGITS[parseInt(bits.padEnd(5, "0"), 2)]);
  return digits.padEnd(Math.ceil(digits.length / 8) * 8, "=");
}

/** It stops at the padding, and passes over whatever is not a digit. */
export function fromBase32(text: string): Uint8Array {
  const digits = text.split("=")[0].match(/[A-Z2-7]/gi) ?? [];
  const bits = bitsOf(
    digits.map((digit) => BASE32_DIGITS.indexOf(digit.toUpperCase())),
    5,
  );
  // A last digit that stands alone gives a byte with the bits before it.
  const stray = digits.length % 8 === 1 ? [bits.slice(-10, -2)] : [];
  return Uint8Array.from([...(bits.match(/.{8}/g) ?? []), ...stray], (byte) => parseInt(byte, 2));
}

export function checkedUtf8(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return Buffer.from(bytes).toString();
  throw new QueryError("INVALID_UTF8_STRING", `The bytes ${Buffer.from(bytes).toString("hex")} are not UTF-8.`);
}
