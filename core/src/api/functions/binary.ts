import type { Column, ColumnOrName } from "../column.js";
import { asConstant, invoke } from "../operands.js";
import { lit } from "./basic.js";

/** An integer, text or bytes as hexadecimal digits. */
export const hex = (col: ColumnOrName): Column => invoke("hex", col);

/** The bytes that hexadecimal digits stand for, or null for other text. */
export const unhex = (col: ColumnOrName): Column => invoke("unhex", col);

/** Bytes as Base64 text. */
export const base64 = (col: ColumnOrName): Column => invoke("base64", col);

/** The bytes that Base64 text stands for. */
export const unbase64 = (col: ColumnOrName): Column => invoke("unbase64", col);

/** Bytes as Base32 text. */
export const to_base32 = (col: ColumnOrName): Column => invoke("to_base32", col);

/** The bytes that Base32 text stands for. */
export const from_base32 = (col: ColumnOrName): Column => invoke("from_base32", col);

/** Text as bytes in US-ASCII, ISO-8859-1, UTF-8, UTF-16, UTF-16BE, UTF-16LE or UTF-32. */
export const encode = (col: ColumnOrName, charset: string): Column => invoke("encode", col, asConstant(charset));

/** The reverse of {@link encode}. */
export const decode = (col: ColumnOrName, charset: string): Column => invoke("decode", col, asConstant(charset));

/** The bytes that text stands for in `hex` (the default), `base64` or `utf-8`. */
export const to_binary = (col: ColumnOrName, format?: ColumnOrName): Column => invoke("to_binary", col, format);

/** Like {@link to_binary}, but text that does not fit the format gives null. */
export const try_to_binary = (col: ColumnOrName, format?: ColumnOrName): Column => invoke("try_to_binary", col, format);

/** Whether the bytes are well-formed UTF-8. */
export const is_valid_utf8 = (str: ColumnOrName): Column => invoke("is_valid_utf8", str);

/** The bytes as text, with U+FFFD for each part that is not UTF-8. */
export const make_valid_utf8 = (str: ColumnOrName): Column => invoke("make_valid_utf8", str);

/** The bytes as text. Any that are not UTF-8 fail the query. */
export const validate_utf8 = (str: ColumnOrName): Column => invoke("validate_utf8", str);

/** The bytes as text, or null if they are not UTF-8. */
export const try_validate_utf8 = (str: ColumnOrName): Column => invoke("try_validate_utf8", str);

/** The MD5 digest, in hexadecimal. */
export const md5 = (col: ColumnOrName): Column => invoke("md5", col);

/** The SHA-1 digest, in hexadecimal. */
export const sha1 = (col: ColumnOrName): Column => invoke("sha1", col);

/** Another name for {@link sha1}. */
export const sha = (col: ColumnOrName): Column => invoke("sha", col);

/** The SHA-2 digest of 224, 256, 384 or 512 bits, in hexadecimal. 0 means 256. */
export const sha2 = (col: ColumnOrName, numBits: number): Column => invoke("sha2", col, numBits);

/** The CRC-32 checksum. */
export const crc32 = (col: ColumnOrName): Column => invoke("crc32", col);

/** Spark's 32-bit Murmur3 hash of the values, the same on both engines. */
export const hash = (...cols: ColumnOrName[]): Column => invoke("hash", ...cols);

/** Spark's 64-bit xxHash of the values, the same on both engines. */
export const xxhash64 = (...cols: ColumnOrName[]): Column => invoke("xxhash64", ...cols);

/** The bytes that authenticate a message under a key. The algorithm is SHA-256 by default. */
export const hmac = (key: ColumnOrName, message: ColumnOrName, algorithm?: ColumnOrName): Column =>
  invoke("hmac", key, message, algorithm);

/**
 * The value encrypted under a key of 16, 24 or 32 bytes, in GCM, CBC or ECB mode. Without `iv` a random one is made.
 */
export const aes_encrypt = (
  input: ColumnOrName,
  key: ColumnOrName,
  mode: ColumnOrName = lit("GCM"),
  padding: ColumnOrName = lit("DEFAULT"),
  iv: ColumnOrName = lit(""),
  aad: ColumnOrName = lit(""),
): Column => invoke("aes_encrypt", input, key, mode, padding, iv, aad);

/** The reverse of {@link aes_encrypt}. A wrong key fails the query. */
export const aes_decrypt = (
  input: ColumnOrName,
  key: ColumnOrName,
  mode: ColumnOrName = lit("GCM"),
  padding: ColumnOrName = lit("DEFAULT"),
  aad: ColumnOrName = lit(""),
): Column => invoke("aes_decrypt", input, key, mode, padding, aad);

/** Like {@link aes_decrypt}, but what cannot be decrypted gives null. */
export const try_aes_decrypt = (
  input: ColumnOrName,
  key: ColumnOrName,
  mode: ColumnOrName = lit("GCM"),
  padding: ColumnOrName = lit("DEFAULT"),
  aad: ColumnOrName = lit(""),
): Column => invoke("try_aes_decrypt", input, key, mode, padding, aad);
