import { arrayOf, BINARY } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import type { RowFunction } from "../js-functions.js";
import type { Bridges } from "./bridge.js";
import { choose, type SqlBridge } from "./fragments.js";
import { inJs, signature } from "./in-js.js";

const BYTES = 4096;
const BITS = 8 * BYTES;

function bitmapOf(positions: number[]): Uint8Array {
  const bitmap = new Uint8Array(BYTES);
  for (const position of positions) {
    if (position < 0 || position >= BITS)
      throw new QueryError("INVALID_BITMAP_POSITION", `A bitmap has the positions 0 to ${BITS - 1}, not ${position}.`);
    bitmap[position >> 3] |= 1 << (position & 7);
  }
  return bitmap;
}

const combined = (start: number, combine: (a: number, b: number) => number) => (bitmaps: Uint8Array[]) =>
  bitmaps.reduce(
    (result, bitmap) => result.map((byte, i) => combine(byte, bitmap[i] ?? 0)),
    new Uint8Array(BYTES).fill(start),
  );

function ofDistinctValues(build: RowFunction): SqlBridge {
  const built = inJs(build);
  return ([value], { reduce, args }) => {
    const values = reduce("list", [value], { distinct: true, filter: `${value} IS NOT NULL` });
    return built([`coalesce(${values}, [])`], signature([arrayOf(args[0].type)], BINARY));
  };
}

export const bitmapBridges: Bridges = {
  bitmap_bucket_number: ([n]) => choose(`${n} > 0`, `1 + (${n} - 1) // ${BITS}`, `${n} // ${BITS}`),
  bitmap_bit_position: ([n]) => choose(`${n} > 0`, `(${n} - 1) % ${BITS}`, `-(${n} % ${BITS})`),
  bitmap_construct_agg: ofDistinctValues(bitmapOf),
  bitmap_or_agg: ofDistinctValues(combined(0, (a, b) => a | b)),
  bitmap_and_agg: ofDistinctValues(combined(0xff, (a, b) => a & b)),
  bitmap_count: ([bitmap]) => choose(`octet_length(${bitmap}) = 0`, "0", `bit_count(CAST(${bitmap} AS BIT))`),
};
