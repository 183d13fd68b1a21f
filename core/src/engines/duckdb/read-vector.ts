import duckdb from "@duckdb/node-bindings";
import {
  type ArrowData,
  type Batch,
  bitAt,
  type Buffers,
  type DataType,
  entryType,
  makeData,
  offsetsOf,
  packBits,
  takeRows,
} from "@koalas-ts/interop";

type IsValid = (row: number) => boolean;

/** DuckDB's string: a length, then up to 12 bytes in place, or else a prefix and a pointer. */
export const STRING_BYTES = 16;
export const MAX_INLINE_LENGTH = 12;

/** The bytes that DuckDB gives one value of a fixed-width type. */
export function widthOf(type: DataType): number {
  if (type.kind === "decimal") return type.precision <= 4 ? 2 : type.precision <= 9 ? 4 : type.precision <= 18 ? 8 : 16;
  if (type.kind === "boolean" || type.kind === "byte") return 1;
  if (type.kind === "short") return 2;
  return ["int", "float", "date", "months", "null"].includes(type.kind) ? 4 : 8;
}

/** The bindings give a copy in a buffer of its own, so it outlives the vector's chunk. */
const bytesOf = (vector: duckdb.Vector, count: number): Uint8Array =>
  count ? new Uint8Array(duckdb.vector_get_data(vector, count).buffer) : new Uint8Array();

/** A DuckDB vector as an Arrow column, a buffer at a time. The bindings have no Arrow export of their own. */
export function readVector(vector: duckdb.Vector, type: DataType, length: number): ArrowData {
  const mask = length ? duckdb.vector_get_validity(vector, Math.ceil(length / 64) * 8) : null;
  const validity = mask ? new Uint8Array(mask) : undefined;
  const isValid: IsValid = validity ? (row) => bitAt(validity, row) : () => true;
  return makeData(type, length, { validity, ...readBuffers(vector, type, length, isValid) });
}

export function readChunk(chunk: duckdb.DataChunk, types: readonly DataType[]): Batch {
  const length = duckdb.data_chunk_get_size(chunk);
  return { length, columns: types.map((type, i) => readVector(duckdb.data_chunk_get_vector(chunk, i), type, length)) };
}

function readBuffers(vector: duckdb.Vector, type: DataType, length: number, isValid: IsValid): Buffers {
  switch (type.kind) {
    case "null":
      return {};
    case "boolean": {
      const flags = bytesOf(vector, length);
      return { values: packBits(length, (row) => flags[row] !== 0) };
    }
    case "decimal":
      return { values: widenIntegers(bytesOf(vector, length * widthOf(type)), widthOf(type)) };
    case "string":
    case "binary":
      return readStrings(vector, length, isValid);
    case "array":
      return readLists(vector, type.element, length, isValid);
    case "map":
      return readLists(vector, entryType(type), length, isValid);
    case "struct":
      return {
        children: type.fields.map((field, i) =>
          readVector(duckdb.struct_vector_get_child(vector, i), field.type, length),
        ),
      };
    default:
      return { values: bytesOf(vector, length * widthOf(type)) };
  }
}

/** Sign-extends little-endian integers to Arrow's 16 bytes. */
function widenIntegers(narrow: Uint8Array, width: number): Uint8Array {
  if (width === 16) return narrow;
  const wide = new Uint8Array((narrow.length / width) * 16);
  for (let from = 0, to = 0; from < narrow.length; from += width, to += 16) {
    const sign = narrow[from + width - 1] & 0x80 ? 0xff : 0;
    for (let byte = 0; byte < 16; byte++) wide[to + byte] = byte < width ? narrow[from + byte] : sign;
  }
  return wide;
}

function readStrings(vector: duckdb.Vector, length: number, isValid: IsValid): Buffers {
  const words = new Uint32Array(bytesOf(vector, length * STRING_BYTES).buffer);
  const offsets = offsetsOf(length, (row) => (isValid(row) ? words[row * 4] : 0));
  const padded = new DataView(new ArrayBuffer(offsets[length] + MAX_INLINE_LENGTH));
  const values = new Uint8Array(padded.buffer, 0, offsets[length]);

  // Three words are quicker to copy than a few bytes. The strings that follow overwrite the excess.
  const longRows: number[] = [];
  for (let row = 0; row < length; row++) {
    const start = offsets[row];
    if (offsets[row + 1] - start > MAX_INLINE_LENGTH) longRows.push(row);
    else for (let word = 0; word < 3; word++) padded.setUint32(start + word * 4, words[row * 4 + 1 + word], true);
  }
  copyLongStrings(words, longRows, offsets, values);
  return { offsets, values };
}

/** A gap narrower than a page of memory, between two strings, can hold no page that must not be read. */
const MAX_GAP = 2048;
/** Up to this many bytes, a loop is quicker than a call of `set`. */
const SHORT_COPY = 32;

/** Long strings mostly lie close together, and one native call for a whole run is many times quicker than one each. */
function copyLongStrings(words: Uint32Array, rows: readonly number[], offsets: Int32Array, values: Uint8Array): void {
  const addressOf = (row: number): number => words[row * 4 + 3] * 2 ** 32 + words[row * 4 + 2];
  for (let next = 0; next < rows.length;) {
    const first = next;
    let lowest = rows[first];
    let start = addressOf(lowest);
    let end = start;
    for (; next < rows.length; next++) {
      const row = rows[next];
      const address = addressOf(row);
      if (address > end + MAX_GAP || address + words[row * 4] < start - MAX_GAP) break;
      if (address < start) [lowest, start] = [row, address];
      end = Math.max(end, address + words[row * 4]);
    }
    const run = duckdb.get_data_from_pointer(words.buffer as ArrayBuffer, lowest * STRING_BYTES + 8, end - start);
    for (let i = first; i < next; i++) {
      const row = rows[i];
      let from = addressOf(row) - start;
      if (words[row * 4] > SHORT_COPY) values.set(run.subarray(from, from + words[row * 4]), offsets[row]);
      else for (let to = offsets[row]; to < offsets[row + 1];) values[to++] = run[from++];
    }
  }
}

function readLists(vector: duckdb.Vector, element: DataType, length: number, isValid: IsValid): Buffers {
  // Each entry is a 64-bit start and a 64-bit size. Unlike Arrow's, the entries may lie in any order.
  const entries = new Uint32Array(bytesOf(vector, length * 16).buffer);
  const offsets = offsetsOf(length, (row) => (isValid(row) ? entries[row * 4 + 2] : 0));
  const rows = new Int32Array(offsets[length]);
  for (let row = 0; row < length; row++) {
    for (let to = offsets[row], from = entries[row * 4]; to < offsets[row + 1];) rows[to++] = from++;
  }
  const items = readVector(duckdb.list_vector_get_child(vector), element, duckdb.list_vector_get_size(vector));
  const inPlace = items.length === rows.length && rows.every((row, i) => row === i);
  return { offsets, children: [inPlace ? items : takeRows(items, element, rows)] };
}
