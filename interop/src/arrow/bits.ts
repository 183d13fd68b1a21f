import type { Data } from "apache-arrow";

export const bitAt = (bits: Uint8Array, position: number): boolean =>
  (bits[position >> 3] & (1 << (position & 7))) !== 0;

export function packBits(length: number, isSet: (position: number) => boolean): Uint8Array {
  const bits = new Uint8Array(Math.ceil(length / 64) * 8);
  for (let i = 0; i < length; i++) if (isSet(i)) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

/** Tells which rows are not null. */
export function validityOf({ nullCount, nullBitmap, offset }: Data): (row: number) => boolean {
  if (nullCount === 0) return () => true;
  return nullBitmap?.length ? (row) => bitAt(nullBitmap, offset + row) : () => false;
}
