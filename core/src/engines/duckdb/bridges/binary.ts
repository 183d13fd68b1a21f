import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import { BINARY } from "@koalas-ts/interop";
import { decodeText, encodeText } from "../java/charsets.js";
import { aesDecrypt, aesEncrypt, hmac, sha2 } from "../java/crypto.js";
import * as encodings from "../java/encodings.js";
import { murmurHasher, xxHasher } from "../java/hashes.js";
import type { RowFunction } from "../js-functions.js";
import { unsigned } from "./arithmetic.js";
import type { Bridges } from "./bridge.js";
import { sameName, type SqlBridge } from "./fragments.js";
import { inJs, inJsByType, orNull, signature } from "./in-js.js";

/** DuckDB's text is always valid UTF-8, so these functions must see the bytes from before a cast to text. */
function onUncastBytes(ofBytes: RowFunction, ofText: (text: string) => string): SqlBridge {
  const check = inJs(ofBytes);
  return ([text], { args: [arg], lower, type }) =>
    arg.kind === "cast" && arg.operand.type.kind === "binary"
      ? check([lower(arg.operand)], signature([BINARY], type))
      : ofText(text);
}

const anySha2 = inJs(sha2);
const anyEncoding = inJs(encodeText);

export const binaryBridges: Bridges = {
  hex: ([value], { args }) => `hex(${args[0].type.kind === "long" ? `CAST(${unsigned(value)} AS UBIGINT)` : value})`,
  unhex: inJs(encodings.fromHex),
  // Spark breaks the text into lines, as mail does.
  base64: ([bytes]) => `rtrim(regexp_replace(base64(${bytes}), '(.{76})', '\\1\r\n', 'g'), '\r\n')`,
  unbase64: inJs(encodings.fromBase64),
  to_base32: inJs(encodings.toBase32),
  from_base32: inJs(encodings.fromBase32),
  encode: (args, context) => {
    const charset = context.args[1];
    return charset.kind === "literal" && /^utf-8$/i.test(String(charset.value))
      ? `encode(${args[0]})`
      : anyEncoding(args, context);
  },
  decode: inJs(decodeText),
  to_binary: inJs(encodings.toBinary),
  try_to_binary: inJs(orNull(encodings.toBinary)),

  is_valid_utf8: onUncastBytes(isUtf8, (text) => `CASE WHEN ${text} IS NOT NULL THEN TRUE END`),
  make_valid_utf8: ([text]) => text,
  validate_utf8: onUncastBytes(encodings.checkedUtf8, String),
  try_validate_utf8: onUncastBytes(orNull(encodings.checkedUtf8), String),

  ...sameName("md5", "sha1"),
  sha2: (args, context) => {
    const bits = context.args[1];
    return bits.kind === "literal" && bits.value === 256 ? `sha256(${args[0]})` : anySha2(args, context);
  },
  crc32: inJs((bytes: Uint8Array) => crc32(bytes)),
  hash: inJsByType(murmurHasher, { takesNulls: true }),
  xxhash64: inJsByType(xxHasher, { takesNulls: true }),
  hmac: inJs(hmac),
  aes_encrypt: inJs(aesEncrypt),
  aes_decrypt: inJs(aesDecrypt),
  try_aes_decrypt: inJs(orNull(aesDecrypt)),
};
