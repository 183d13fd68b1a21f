import type { Data } from "apache-arrow";
import type { DataType } from "../data-type.js";
import { entryType } from "./arrow-type.js";
import { bitAt, packBits, validityOf } from "./bits.js";
import { type Buffers, makeData, offsetsOf } from "./make-data.js";

/** The given rows of a column, in the given order. A row of -1 gives null. */
export function takeRows(data: Data, type: DataType, rows: ArrayLike<number>): Data {
  const isValid = validityOf(data);
  const validity = packBits(rows.length, (i) => rows[i] >= 0 && isValid(rows[i]));
  return makeData(type, rows.length, { validity, ...takeBuffers(data, type, rows) });
}

function takeBuffers(data: Data, type: DataType, rows: ArrayLike<number>): Buffers {
  if (type.kind === "null") return {};
  if (type.kind === "boolean")
    return { values: packBits(rows.length, (i) => rows[i] >= 0 && bitAt(data.values, rows[i])) };
  if (type.kind === "struct")
    return { children: type.fields.map((field, i) => takeRows(data.children[i], field.type, rows)) };
  if (!data.valueOffsets) return { values: takeFixedWidth(data, rows) };

  const starts = data.valueOffsets;
  const offsets = offsetsOf(rows.length, (i) => (rows[i] < 0 ? 0 : starts[rows[i] + 1] - starts[rows[i]]));
  const gather = <T extends Uint8Array | Int32Array>(target: T, read: (item: number) => number): T => {
    for (let i = 0; i < rows.length; i++) {
      for (let to = offsets[i], from = starts[rows[i]]; to < offsets[i + 1];) target[to++] = read(from++);
    }
    return target;
  };
  const size = offsets[rows.length];
  if (type.kind !== "array" && type.kind !== "map") {
    return { offsets, values: gather(new Uint8Array(size), (byte) => data.values[byte]) };
  }
  const items = gather(new Int32Array(size), (item) => item);
  return {
    offsets,
    children: [takeRows(data.children[0], type.kind === "map" ? entryType(type) : type.element, items)],
  };
}

function takeFixedWidth({ values, stride, ArrayType }: Data, rows: ArrayLike<number>): ArrayBufferView {
  const taken = new ArrayType(rows.length * stride);
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] >= 0)
      for (let part = 0; part < stride; part++) taken[i * stride + part] = values[rows[i] * stride + part];
  }
  return taken;
}
