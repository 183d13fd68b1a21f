import { isAscii } from "node:buffer";
import type { Data } from "apache-arrow";
import type { DataType, StructType } from "../data-type.js";
import { Decimal } from "../values/decimal.js";
import { dateFromMicros, MILLIS_PER_DAY } from "../values/time.js";
import { Timedelta } from "../values/timedelta.js";
import type { Value } from "../values/value.js";
import type { LocalTable } from "./batch.js";
import { bitAt, validityOf } from "./bits.js";

/** Makes the value of a struct from its fields' values. */
export type StructMaker = (values: Value[], type: StructType) => Value;

const plainObject: StructMaker = (values, type) =>
  Object.fromEntries(type.fields.map(({ name }, i) => [name, values[i]]));

/** Each column of a table as JavaScript values. */
export function columnsOfTable({ types, batches }: LocalTable, makeStruct = plainObject): Value[][] {
  return types.map((type, i) =>
    decodeValues(
      batches.map((batch) => batch.columns[i]),
      type,
      makeStruct,
    ),
  );
}

/** The values of one column. Longs are numbers, unless one of them is past 2^53: then all are bigints. */
export function decodeValues(chunks: readonly Data[], type: DataType, makeStruct = plainObject): Value[] {
  const exact = type.kind === "long" && chunks.some(needsBigints);
  const values = new Array<Value>(chunks.reduce((sum, data) => sum + data.length, 0));
  let position = 0;
  for (const data of chunks) {
    const isValid = validityOf(data);
    const read = exact ? (row: number): bigint => data.values[row] : readerOf(data, type, makeStruct);
    for (let row = 0; row < data.length; row++) values[position++] = isValid(row) ? read(row) : null;
  }
  return values;
}

function longReader({ values, length }: Data): (row: number) => number {
  const halves = new Int32Array(values.buffer, values.byteOffset, length * 2);
  return (row) => halves[row * 2 + 1] * 2 ** 32 + (halves[row * 2] >>> 0);
}

function needsBigints(data: Data): boolean {
  const [read, isValid] = [longReader(data), validityOf(data)];
  for (let row = 0; row < data.length; row++) if (!Number.isSafeInteger(read(row)) && isValid(row)) return true;
  return false;
}

/** A slice keeps the whole of its string alive, so only this much is decoded at once. */
const MAX_SHARED_TEXT = 2 ** 17;

function textReader({ values, valueOffsets: offsets, length }: Data): (row: number) => string {
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  const used = bytes.subarray(0, offsets[length]);
  if (used.length > MAX_SHARED_TEXT || !isAscii(used))
    return (row) => bytes.toString("utf8", offsets[row], offsets[row + 1]);
  const text = used.toString("latin1");
  return (row) => text.slice(offsets[row], offsets[row + 1]);
}

function readerOf(data: Data, type: DataType, makeStruct: StructMaker): (row: number) => Value {
  const { values, valueOffsets: offsets, children } = data;
  const childValues = (child: Data, childType: DataType): Value[] => decodeValues([child], childType, makeStruct);
  switch (type.kind) {
    case "null":
      return () => null;
    case "boolean":
      return (row) => bitAt(values, row);
    case "long":
      return longReader(data);
    case "decimal": {
      const halves = new BigInt64Array(values.buffer, values.byteOffset, data.length * 2);
      return (row) => new Decimal((halves[row * 2 + 1] << 64n) + BigInt.asUintN(64, halves[row * 2]), type.scale);
    }
    case "string":
      return textReader(data);
    case "binary":
      return (row) => new Uint8Array(values.subarray(offsets[row], offsets[row + 1]));
    case "date":
      return (row) => new Date(values[row] * MILLIS_PER_DAY);
    case "timestamp":
    case "timestamp_ntz":
      return (row) => dateFromMicros(values[row]);
    case "duration":
      return (row) => new Timedelta(values[row]);
    case "array": {
      const items = childValues(children[0], type.element);
      return (row) => items.slice(offsets[row], offsets[row + 1]);
    }
    case "map": {
      const [keys, items] = [type.key, type.value].map((part, i) => childValues(children[0].children[i], part));
      return (row) =>
        new Map(keys.slice(offsets[row], offsets[row + 1]).map((key, i) => [key, items[offsets[row] + i]]));
    }
    case "struct": {
      const fields = type.fields.map((field, i) => childValues(children[i], field.type));
      return (row) =>
        makeStruct(
          fields.map((field) => field[row]),
          type,
        );
    }
    default:
      return (row) => values[row];
  }
}
