import * as arrow from "apache-arrow";
import type { DataType } from "../data-type.js";
import { NotImplementedError, ValueError } from "../errors.js";
import { fitsLong } from "../values/infer-type.js";
import { floorDivide } from "../values/time.js";
import { arrowType, entryType } from "./arrow-type.js";
import { bitAt, packBits, validityOf } from "./bits.js";
import { decodeValues } from "./decode.js";
import { encodeValues } from "./encode.js";
import { type Buffers, makeData, offsetsOf } from "./make-data.js";
import { takeRows } from "./take.js";

const { Type } = arrow;
const NANOS_PER_UNIT = [1_000_000_000n, 1_000_000n, 1000n, 1n];

/** Brings a column in any Arrow layout, from any copy of apache-arrow, into the one layout of its type. */
export function normalizeData(data: arrow.Data, type: DataType): arrow.Data {
  const { length, typeId } = data;
  const isValid = validityOf(data);
  if (typeId === Type.Dictionary) {
    const codes = Int32Array.from({ length }, (_, row) => (isValid(row) ? Number(data.values[row]) : -1));
    return takeRows(dictionaryOf(data, type), type, codes);
  }
  if (typeId === Type.Utf8View || typeId === Type.BinaryView) return encodeValues([...new arrow.Vector([data])], type);
  const validity = data.nullCount === 0 ? undefined : packBits(length, isValid);
  return makeData(type, length, { validity, ...buffersOf(data, type, isValid) });
}

function dictionaryOf(data: arrow.Data, type: DataType): arrow.Data {
  const chunks = data.dictionary?.data.map((chunk) => normalizeData(chunk, type)) ?? [];
  return chunks.length === 1 ? chunks[0] : encodeValues(decodeValues(chunks, type), type);
}

const asInt32 = (offsets: Int32Array | BigInt64Array): Int32Array =>
  offsets.BYTES_PER_ELEMENT === 4
    ? new Int32Array(offsets as Int32Array)
    : Int32Array.from(offsets as BigInt64Array, Number);

function buffersOf(data: arrow.Data, type: DataType, isValid: (row: number) => boolean): Buffers {
  const { length, values, children } = data;
  const offsets = (): Int32Array =>
    data.valueOffsets ? asInt32(data.valueOffsets.subarray(0, length + 1)) : offsetsOf(length, () => data.stride);
  switch (type.kind) {
    case "null":
      return {};
    case "boolean":
      return { values: packBits(length, (row) => bitAt(values, data.offset + row)) };
    case "string":
    case "binary":
      return { offsets: length ? offsets() : new Int32Array(1), values: values ?? new Uint8Array() };
    case "array":
    case "map": {
      const items = normalizeData(children[0], type.kind === "map" ? entryType(type) : type.element);
      return { offsets: length ? offsets() : new Int32Array(1), children: [items] };
    }
    case "struct":
      return { children: type.fields.map((field, i) => normalizeData(children[i], field.type)) };
    case "timestamp":
    case "timestamp_ntz":
    case "duration":
      return { values: microsOf(data) };
    default:
      return { values: numbersOf(data, type, isValid) };
  }
}

function microsOf({ type, values, length }: arrow.Data): BigInt64Array {
  const counts = new BigInt64Array(values.buffer, values.byteOffset, length);
  const unit = type.typeId === Type.Date ? arrow.TimeUnit.MILLISECOND : (type as arrow.Timestamp).unit;
  if (unit === arrow.TimeUnit.MICROSECOND) return counts;
  return counts.map((count) => floorDivide(count * NANOS_PER_UNIT[unit], 1000n));
}

function numbersOf(data: arrow.Data, type: DataType, isValid: (row: number) => boolean): ArrayBufferView {
  const values = data.values.subarray(0, data.length * data.stride);
  if (type.kind === "decimal" && data.stride !== 4)
    throw new NotImplementedError("Only 128-bit decimals are supported.");
  if (type.kind === "float" && values instanceof Uint16Array)
    return Float32Array.from(values, arrow.util.uint16ToFloat64);
  if (values instanceof BigUint64Array) {
    const tooLarge = values.find((value, row) => !fitsLong(value) && isValid(row));
    if (tooLarge) throw new ValueError(`The uint64 value ${tooLarge} is past the largest integer, 2^63 - 1.`);
    return values;
  }
  const { ArrayType } = arrowType(type);
  if (values instanceof ArrayType) return values;
  return type.kind === "long" ? BigInt64Array.from(values, BigInt) : ArrayType.from(values);
}
