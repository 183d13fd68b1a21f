import { BINARY, BOOLEAN, INT, LONG, STRING } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { caseWhen, literal } from "../plan/expressions.js";
import {
  ANY,
  derived,
  either,
  type FunctionDefinition,
  ofKind,
  optional,
  rest,
  scalar,
  withAliases,
} from "./define.js";
import { call } from "./registry.js";
import { BYTES, COMPARABLE, NEVER_NULL, NULLABLE, overloaded } from "./signatures.js";

/** `decode(value, search, result, …, default)`: the result after the first search that equals the value, or is null as it is. */
function decodeByCases(value: Expr, ...others: Expr[]): Expr {
  const branches = others.flatMap((result, i) => (i % 2 ? [[call("<=>", value, others[i - 1]), result] as const] : []));
  return caseWhen(branches, others.length % 2 ? others.at(-1) : literal(null, STRING));
}

const decodeBytes = scalar("decode", [BYTES, STRING], STRING, NULLABLE);
const decodeCases = derived("decode", [ANY, ANY, rest(ANY)], decodeByCases);

const encodings: readonly FunctionDefinition[] = [
  scalar("hex", [either(ofKind("binary", "string"), LONG, STRING)], STRING),
  ...["base64", "to_base32"].map((name) => scalar(name, [BYTES], STRING)),
  scalar("unhex", [STRING], BINARY, NULLABLE),
  ...["unbase64", "from_base32"].map((name) => scalar(name, [STRING], BINARY)),
  scalar("encode", [STRING, STRING], BINARY, NULLABLE),
  overloaded("decode", (args) => (args.length > 2 ? decodeCases : decodeBytes)),
  ...["to_binary", "try_to_binary"].map((name) => scalar(name, [STRING, optional(STRING)], BINARY, NULLABLE)),
  scalar("is_valid_utf8", [STRING], BOOLEAN, NULLABLE),
  ...["make_valid_utf8", "validate_utf8", "try_validate_utf8"].map((name) => scalar(name, [STRING], STRING, NULLABLE)),
];

const MODE_AND_PADDING = [optional(STRING), optional(STRING)];

const digestsAndCiphers: readonly FunctionDefinition[] = [
  scalar("md5", [BYTES], STRING),
  ...withAliases(scalar("sha1", [BYTES], STRING), "sha"),
  scalar("sha2", [BYTES, INT], STRING, NULLABLE),
  scalar("crc32", [BYTES], LONG),
  scalar("hash", [COMPARABLE, rest(COMPARABLE)], INT, NEVER_NULL),
  scalar("xxhash64", [COMPARABLE, rest(COMPARABLE)], LONG, NEVER_NULL),
  scalar("hmac", [BYTES, BYTES, optional(STRING)], BINARY, NULLABLE),
  scalar("aes_encrypt", [BYTES, BYTES, ...MODE_AND_PADDING, optional(BYTES), optional(BYTES)], BINARY, NULLABLE),
  ...["aes_decrypt", "try_aes_decrypt"].map((name) =>
    scalar(name, [BYTES, BYTES, ...MODE_AND_PADDING, optional(BYTES)], BINARY, NULLABLE),
  ),
];

export const binaryFunctions: readonly FunctionDefinition[] = [...encodings, ...digestsAndCiphers];
