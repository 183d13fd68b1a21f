// Columns of 8-byte values in the form that kernels work on.
import duckdb from "@duckdb/node-bindings";

/** One vector's values, seen both ways, and a byte for each row that is 1 unless the row is null. */
export interface Lane {
  readonly doubles: Float64Array;
  /** Two for each row, the low one first. */
  readonly words: Int32Array;
  readonly valid: Uint8Array;
}

/** Some consecutive rows, each with the number of its group. Groups are numbered from 0, as they first appear. */
export interface GroupedRows {
  readonly length: number;
  readonly groups: Int32Array;
  readonly groupCount: number;
}

/** Computes a window for the next rows, and keeps for each group what later rows will need. */
export type Kernel = (rows: GroupedRows, input: Lane, output: Lane) => void;

export const VECTOR_SIZE = duckdb.vector_size();
export const ALL_VALID = new Uint8Array(VECTOR_SIZE).fill(1);

const laneOf = (doubles: Float64Array, valid: Uint8Array): Lane => ({
  doubles,
  words: new Int32Array(doubles.buffer, doubles.byteOffset, doubles.length * 2),
  valid,
});

export const newLane = (length = VECTOR_SIZE): Lane => laneOf(new Float64Array(length), new Uint8Array(length));

/** A copy of some of the rows. */
export const sliceLane = ({ doubles, valid }: Lane, start: number, end: number): Lane =>
  laneOf(doubles.slice(start, end), valid.slice(start, end));

/** `spare` is filled and given back when there may be nulls. */
export function readValidity(vector: duckdb.Vector, length: number, spare: Uint8Array): Uint8Array {
  const mask = duckdb.vector_get_validity(vector, Math.ceil(length / 64) * 8);
  if (!mask) return ALL_VALID;
  for (let row = 0; row < length; row++) spare[row] = (mask[row >> 3] >> (row & 7)) & 1;
  return spare;
}

export function readLane(vector: duckdb.Vector, length: number, spare: Uint8Array): Lane {
  const { buffer, byteOffset } = duckdb.vector_get_data(vector, length * 8);
  return laneOf(new Float64Array(buffer, byteOffset, length), readValidity(vector, length, spare));
}

export const hasNulls = (valid: Uint8Array, length: number): boolean =>
  valid !== ALL_VALID && Buffer.compare(valid.subarray(0, length), ALL_VALID.subarray(0, length)) !== 0;

const filled = new Float64Array(VECTOR_SIZE);

/** The values with `filler` for each null, so that a loop over them needs no test. They last until the next call. */
export function withoutNulls({ doubles, valid }: Lane, length: number, filler: number): Float64Array {
  if (!hasNulls(valid, length)) return doubles;
  for (let row = 0; row < length; row++) filled[row] = valid[row] ? doubles[row] : filler;
  return filled;
}

export function writeLane(vector: duckdb.Vector, { doubles, valid }: Lane, length: number): void {
  duckdb.copy_data_to_vector(vector, 0, doubles.buffer as ArrayBuffer, 0, length * 8);
  if (!hasNulls(valid, length)) return;
  const mask = new Uint8Array(Math.ceil(length / 64) * 8);
  for (let row = 0; row < length; row++) mask[row >> 3] |= valid[row] << (row & 7);
  duckdb.vector_ensure_validity_writable(vector);
  duckdb.copy_data_to_vector_validity(vector, 0, mask.buffer, 0, mask.length);
}

/** The same array if it has `length` items, or else a longer copy that ends in `filler`. */
export function grown<Items extends Float64Array | Int32Array | Uint8Array>(
  items: Items,
  length: number,
  filler = 0,
): Items {
  if (items.length >= length) return items;
  const longer = new (items.constructor as new (length: number) => Items)(Math.max(length, items.length * 2));
  longer.set(items);
  if (filler !== 0) longer.fill(filler, items.length);
  return longer;
}
