// How values cross between Spark and a worker: JSON in which every leaf is exact text, a struct has the fields
// f0, f1 and so on, and a map is a list of such structs. `engines/spark/wire.ts` is the other end.
import {
  type ArrowData,
  type DataType,
  dateFromMicros,
  decodeValues,
  encodeValues,
  microsOfDate,
  MILLIS_PER_DAY,
  Timedelta,
  type Value,
} from "@koalas-ts/interop";

export type WireValue = string | null | undefined | WireValue[] | WireStruct;
export type WireStruct = { [field: string]: WireValue };

export const wireField = (position: number): string => `f${position}`;

export function columnFromWire(values: readonly WireValue[], type: DataType): ArrowData {
  return encodeValues(
    values.map((value) => fromWire(value, type)),
    type,
  );
}

export function columnToWire(data: ArrowData, type: DataType): WireValue[] {
  return decodeValues([data], type, (fields) => fields).map((value) => toWire(value, type));
}

function fromWire(value: WireValue, type: DataType): unknown {
  if (value === null || value === undefined) return null;
  const text = value as string;
  switch (type.kind) {
    case "string":
    case "decimal":
      return text;
    case "boolean":
      return text === "true";
    case "long":
      return BigInt(text);
    case "binary":
      return Buffer.from(text, "base64");
    case "date":
      return new Date(Number(text) * MILLIS_PER_DAY);
    case "timestamp":
    case "timestamp_ntz":
      return dateFromMicros(BigInt(text));
    case "duration":
      return new Timedelta(BigInt(text));
    case "array":
      return (value as WireValue[]).map((item) => fromWire(item, type.element));
    case "map":
      return new Map((value as WireStruct[]).map(({ f0, f1 }) => [fromWire(f0, type.key), fromWire(f1, type.value)]));
    case "struct":
      return type.fields.map((field, i) => fromWire((value as WireStruct)[wireField(i)], field.type));
    default:
      return Number(text);
  }
}

function toWire(value: Value, type: DataType): WireValue {
  if (value === null) return null;
  switch (type.kind) {
    case "binary":
      return Buffer.from(value as Uint8Array).toString("base64");
    case "date":
      return String((value as Date).getTime() / MILLIS_PER_DAY);
    case "timestamp":
    case "timestamp_ntz":
      return String(microsOfDate(value as Date));
    case "duration":
      return String((value as Timedelta).micros);
    case "array":
      return (value as Value[]).map((item) => toWire(item, type.element));
    case "map":
      return [...(value as Map<Value, Value>)].map(([key, item]) => ({
        f0: toWire(key, type.key),
        f1: toWire(item, type.value),
      }));
    case "struct":
      return Object.fromEntries(
        type.fields.map((field, i) => [wireField(i), toWire((value as Value[])[i], field.type)]),
      );
    default:
      return Object.is(value, -0) ? "-0.0" : String(value);
  }
}
