// Quick encodings of the commonest columns. Each gives undefined for one that needs a closer look at its values.
import { constants } from "node:buffer";
import { type Buffers, offsetsOf } from "./make-data.js";

export function plainDoubles(values: ArrayLike<unknown>): Float64Array | undefined {
  if (values instanceof Float64Array || values instanceof Float32Array) return new Float64Array(values);
  const doubles = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const value = values[row] ?? 0;
    if (typeof value !== "number") return undefined;
    doubles[row] = value;
  }
  return doubles;
}

/** Writes each number as two words, so that no bigint is made for it. */
export function plainLongs(values: ArrayLike<unknown>): BigInt64Array | undefined {
  if (values instanceof BigInt64Array) return values.slice();
  const words = new Int32Array(values.length * 2);
  for (let row = 0; row < values.length; row++) {
    const value = values[row] ?? 0;
    if (typeof value !== "number" || !Number.isSafeInteger(value)) return undefined;
    words[row * 2] = value;
    words[row * 2 + 1] = Math.floor(value / 2 ** 32);
  }
  return new BigInt64Array(words.buffer);
}

/** One native call for all the texts, where each character is one byte. */
export function asciiBuffers(texts: readonly string[]): Buffers | undefined {
  const size = texts.reduce((sum, text) => sum + text.length, 0);
  if (size > constants.MAX_STRING_LENGTH) return undefined;
  const joined = texts.join("");
  if (Buffer.byteLength(joined) !== size) return undefined;
  const values = Buffer.alloc(size);
  values.write(joined, "latin1");
  return { offsets: offsetsOf(texts.length, (row) => texts[row].length), values };
}
