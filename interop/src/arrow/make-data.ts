import { Data } from "apache-arrow";
import type { DataType } from "../data-type.js";
import { arrowType } from "./arrow-type.js";

export interface Buffers {
  /** One bit a row, set where the row is not null. Absent when no row is null. */
  readonly validity?: Uint8Array;
  readonly offsets?: Int32Array;
  readonly values?: ArrayBufferView;
  readonly children?: readonly Data[];
}

/** Wraps buffers as one column of a batch, with no copy. */
export function makeData(type: DataType, length: number, { validity, offsets, values, children = [] }: Buffers): Data {
  const layout = arrowType(type);
  const { ArrayType } = layout;
  const view =
    values && new ArrayType(values.buffer, values.byteOffset, values.byteLength / ArrayType.BYTES_PER_ELEMENT);
  const nullCount = type.kind === "null" ? length : validity ? -1 : 0;
  return new Data(layout, 0, length, nullCount, [offsets, view, validity ?? new Uint8Array()], [...children]);
}

/** Offsets that lay items of these sizes end to end. */
export function offsetsOf(length: number, sizeAt: (row: number) => number): Int32Array {
  const offsets = new Int32Array(length + 1);
  for (let i = 0; i < length; i++) offsets[i + 1] = offsets[i] + sizeAt(i);
  return offsets;
}
