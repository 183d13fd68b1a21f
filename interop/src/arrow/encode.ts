import type { Data } from "apache-arrow";
import { type DataType, type DecimalType, type StructType, typeName } from "../data-type.js";
import { DataTypeError } from "../errors.js";
import { Decimal } from "../values/decimal.js";
import { fitsLong } from "../values/infer-type.js";
import { microsOfDate, MILLIS_PER_DAY } from "../values/time.js";
import { Timedelta } from "../values/timedelta.js";
import { describeValue, isPlainObject } from "../values/value.js";
import { entryType } from "./arrow-type.js";
import type { LocalTable } from "./batch.js";
import { packBits } from "./bits.js";
import { type Buffers, makeData, offsetsOf } from "./make-data.js";
import { asciiBuffers, plainDoubles, plainLongs } from "./plain-columns.js";

type Values = ArrayLike<unknown>;

const isNull = (value: unknown): value is null | undefined => value === null || value === undefined;

/** Builds a table from columns of JavaScript values. A value that does not fit its type is an error. */
export function tableFromColumns(types: readonly DataType[], columns: readonly Values[], length: number): LocalTable {
  return { types, batches: [{ length, columns: columns.map((values, i) => encodeValues(values, types[i])) }] };
}

export function encodeValues(values: Values, type: DataType): Data {
  const hasNulls = Array.isArray(values) && (values.includes(null) || values.includes(undefined));
  const validity = hasNulls ? packBits(values.length, (i) => !isNull(values[i])) : undefined;
  return makeData(type, values.length, { validity, ...buffersOf(values, type) });
}

function buffersOf(values: Values, type: DataType): Buffers {
  const { length } = values;
  const refuse = (value: unknown): never => {
    throw new DataTypeError(`${describeValue(value)} does not fit the type ${typeName(type)}.`);
  };
  const fill = <T, A extends { [row: number]: T }>(target: A, convert: (value: unknown) => T | undefined): A => {
    for (let i = 0; i < length; i++) if (!isNull(values[i])) target[i] = convert(values[i]) ?? refuse(values[i]);
    return target;
  };
  const each = <T>(blank: T, convert: (value: unknown) => T | undefined): T[] =>
    fill(Array(length).fill(blank), convert);

  switch (type.kind) {
    case "null":
      return (each(null, () => undefined), {});
    case "boolean": {
      const flags = each(false, (value) => (typeof value === "boolean" ? value : undefined));
      return { values: packBits(length, (i) => flags[i]) };
    }
    case "byte":
      return { values: fill(new Int8Array(length), (value) => toInteger(value, 8)) };
    case "short":
      return { values: fill(new Int16Array(length), (value) => toInteger(value, 16)) };
    case "int":
    case "months":
      return { values: fill(new Int32Array(length), (value) => toInteger(value, 32)) };
    case "long":
      return { values: plainLongs(values) ?? fill(new BigInt64Array(length), toLong) };
    case "float":
      return { values: fill(new Float32Array(length), toDouble) };
    case "double":
      return { values: plainDoubles(values) ?? fill(new Float64Array(length), toDouble) };
    case "decimal":
      return { values: int128s(each(0n, (value) => toUnscaled(value, type))) };
    case "date":
      return { values: fill(new Int32Array(length), (value) => (isDate(value) ? dayOf(value) : undefined)) };
    case "timestamp":
    case "timestamp_ntz":
      return { values: fill(new BigInt64Array(length), (value) => (isDate(value) ? microsOfDate(value) : undefined)) };
    case "duration":
      return {
        values: fill(new BigInt64Array(length), (value) => (value instanceof Timedelta ? value.micros : undefined)),
      };
    case "string":
      return textBuffers(each("", (value) => (typeof value === "string" ? value : undefined)));
    case "binary": {
      const parts = each<Uint8Array>(new Uint8Array(), (value) => (value instanceof Uint8Array ? value : undefined));
      return { offsets: offsetsOf(length, (i) => parts[i].length), values: Buffer.concat(parts) };
    }
    case "array":
      return listBuffers(each([], toList), type.element);
    case "map":
      return listBuffers(each([], toEntries), entryType(type));
    case "struct": {
      const rows = each([], (value) => toFields(value, type));
      return {
        children: type.fields.map((field, i) =>
          encodeValues(
            rows.map((row) => row[i]),
            field.type,
          ),
        ),
      };
    }
  }
}

const isDate = (value: unknown): value is Date => value instanceof Date && !Number.isNaN(value.getTime());

const dayOf = (date: Date): number => Math.floor(date.getTime() / MILLIS_PER_DAY);

function toDouble(value: unknown): number | undefined {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Decimal ? Number(value) : undefined;
}

function toInteger(value: unknown, bits: number): number | undefined {
  const number = toDouble(value) ?? NaN;
  return Number.isInteger(number) && number >= -(2 ** (bits - 1)) && number < 2 ** (bits - 1) ? number : undefined;
}

function toLong(value: unknown): bigint | undefined {
  const whole = Number.isInteger(value) ? BigInt(value as number) : value;
  return typeof whole === "bigint" && fitsLong(whole) ? whole : undefined;
}

function toUnscaled(value: unknown, type: DecimalType): bigint | undefined {
  if (typeof value !== "string" && toDouble(value) === undefined) return undefined;
  const decimal = Decimal.from(value as Decimal).rescale(type.scale);
  return decimal.precision <= type.precision ? decimal.unscaled : undefined;
}

function toList(value: unknown): unknown[] | undefined {
  return Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as Values) : undefined;
}

function toEntries(value: unknown): unknown[] | undefined {
  if (value instanceof Map) return value.has(null) || value.has(undefined) ? undefined : [...value];
  return isPlainObject(value) ? Object.entries(value) : undefined;
}

function toFields(value: unknown, { fields }: StructType): unknown[] | undefined {
  if (isPlainObject(value)) return fields.map(({ name }) => (Object.hasOwn(value, name) ? value[name] : null));
  return Array.isArray(value) && value.length === fields.length ? value : undefined;
}

function int128s(integers: readonly bigint[]): BigInt64Array {
  const halves = new BigInt64Array(integers.length * 2);
  integers.forEach((integer, i) => halves.set([integer, integer >> 64n], i * 2));
  return halves;
}

function textBuffers(texts: readonly string[]): Buffers {
  const ascii = asciiBuffers(texts);
  if (ascii) return ascii;
  const offsets = offsetsOf(texts.length, (i) => Buffer.byteLength(texts[i]));
  const values = Buffer.alloc(offsets[texts.length]);
  texts.forEach((text, i) => values.write(text, offsets[i]));
  return { offsets, values };
}

function listBuffers(lists: readonly unknown[][], element: DataType): Buffers {
  const items = lists.flatMap((list) => list);
  return { offsets: offsetsOf(lists.length, (i) => lists[i].length), children: [encodeValues(items, element)] };
}
