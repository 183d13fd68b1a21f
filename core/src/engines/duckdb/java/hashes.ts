// Spark's `hash` and `xxhash64`: each value is hashed as its bytes in Spark's memory, seeded with the hash so far.
import { createRequire } from "node:module";
import {
  type DataType,
  type Decimal,
  microsOfDate,
  MILLIS_PER_DAY,
  type Timedelta,
  type Value,
} from "@koalas-ts/interop";
import type { xxh64 } from "@node-rs/xxhash";

const SEED = 42;
const MAX_LONG_DIGITS = 18;

const intBytes = (value: number): Buffer => Buffer.from(Int32Array.of(value).buffer);
const longBytes = (value: number | bigint): Buffer => Buffer.from(BigInt64Array.of(BigInt(value)).buffer);

/** The fewest bytes that hold the number in two's complement, the highest first. */
function signedBytes(value: bigint): Buffer {
  let length = 1;
  while (BigInt.asIntN(8 * length, value) !== value) length++;
  return Buffer.from(
    BigInt.asUintN(8 * length, value)
      .toString(16)
      .padStart(2 * length, "0"),
    "hex",
  );
}

/** The runs of bytes that a value adds to a hash. A null adds none. */
function piecesOf(value: Value, type: DataType): Buffer[] {
  if (value === null) return [];
  switch (type.kind) {
    case "array":
      return (value as Value[]).flatMap((item) => piecesOf(item, type.element));
    case "struct":
      return (value as Value[]).flatMap((field, i) => piecesOf(field, type.fields[i].type));
    case "string":
    case "binary":
      return [Buffer.from(value as string)];
    case "float":
    case "double": {
      // Adding zero turns -0.0 into 0.0, and there is one NaN.
      const plain = Number.isNaN(value) ? NaN : (value as number) + 0;
      return [Buffer.from((type.kind === "float" ? Float32Array.of(plain) : Float64Array.of(plain)).buffer)];
    }
    case "decimal":
      return [(type.precision > MAX_LONG_DIGITS ? signedBytes : longBytes)((value as Decimal).unscaled)];
    case "long":
      return [longBytes(value as number | bigint)];
    case "date":
      return [intBytes(Math.floor((value as Date).getTime() / MILLIS_PER_DAY))];
    case "timestamp":
    case "timestamp_ntz":
      return [longBytes(microsOfDate(value as Date))];
    case "duration":
      return [longBytes((value as Timedelta).micros)];
    default:
      return [intBytes(Number(value))];
  }
}

const rotateLeft = (bits: number, count: number): number => (bits << count) | (bits >>> (32 - count));

/** Unlike the published Murmur3, and so unlike any library's, it mixes each of the last bytes as a whole word. */
function murmur3(seed: number, bytes: Buffer): number {
  let hash = seed;
  const mix = (word: number): void => {
    const scrambled = Math.imul(rotateLeft(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
    hash = (Math.imul(rotateLeft(hash ^ scrambled, 13), 5) + 0xe6546b64) | 0;
  };
  const aligned = bytes.length - (bytes.length % 4);
  for (let at = 0; at < aligned; at += 4) mix(bytes.readInt32LE(at));
  for (let at = aligned; at < bytes.length; at++) mix(bytes.readInt8(at));
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

const piecesOfRow = (values: readonly Value[], types: readonly DataType[]): Buffer[] =>
  values.flatMap((value, i) => piecesOf(value, types[i]));

export const murmurHasher =
  (types: readonly DataType[]) =>
  (...values: Value[]): number =>
    piecesOfRow(values, types).reduce(murmur3, SEED);

export function xxHasher(types: readonly DataType[]): (...values: Value[]) => bigint {
  const library = createRequire(import.meta.url)("@node-rs/xxhash") as { xxh64: typeof xxh64 };
  return (...values) =>
    BigInt.asIntN(
      64,
      piecesOfRow(values, types).reduce((seed, bytes) => library.xxh64(bytes, seed), BigInt(SEED)),
    );
}
