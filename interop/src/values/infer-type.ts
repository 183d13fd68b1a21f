import * as types from "../data-type.js";
import type { DataType } from "../data-type.js";
import { DataTypeError } from "../errors.js";
import { Decimal } from "./decimal.js";
import { Timedelta } from "./timedelta.js";
import { describeValue, isPlainObject } from "./value.js";

const LONG_LIMIT = 2n ** 63n;

export const fitsLong = (value: bigint): boolean => value >= -LONG_LIMIT && value < LONG_LIMIT;

/** The type of one value. `dateType` is the type that a Date stands for. */
export function typeOfValue(value: unknown, dateType: DataType): DataType {
  if (value === null || value === undefined) return types.NULL;
  if (typeof value === "number") return Number.isSafeInteger(value) ? types.LONG : types.DOUBLE;
  if (typeof value === "string") return types.STRING;
  if (typeof value === "boolean") return types.BOOLEAN;
  if (typeof value === "bigint") return fitsLong(value) ? types.LONG : types.decimalOf(types.MAX_PRECISION, 0);
  if (value instanceof Date) return dateType;
  if (value instanceof Timedelta) return types.DURATION;
  if (value instanceof Decimal) return types.decimalOf(types.MAX_PRECISION, value.scale);
  if (value instanceof Uint8Array) return types.BINARY;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return types.arrayOf(inferType(value as Iterable<unknown>, dateType));
  }
  if (value instanceof Map) return types.mapOf(inferType(value.keys(), dateType), inferType(value.values(), dateType));
  if (isPlainObject(value)) {
    return types.structOf(
      Object.entries(value).map(([name, item]) => types.fieldOf(name, typeOfValue(item, dateType))),
    );
  }
  const hint = value instanceof Promise ? " It is a promise: did you forget `await`?" : "";
  throw new DataTypeError(`${describeValue(value)} cannot be stored in a column.${hint}`);
}

/** The one type that holds all the values. */
export function inferType(values: Iterable<unknown>, dateType: DataType): DataType {
  let type = types.NULL;
  for (const value of values) type = mergeTypes(type, typeOfValue(value, dateType));
  return type;
}

function mergeTypes(a: DataType, b: DataType): DataType {
  if (a === b || b.kind === "null") return a;
  if (a.kind === "null") return b;
  if (a.kind === "decimal" && b.kind === "decimal") return a.scale > b.scale ? a : b;
  if (types.isNumeric(a) && types.isNumeric(b)) return a.kind === "long" || b.kind === "double" ? b : a;
  if (a.kind === "array" && b.kind === "array") return types.arrayOf(mergeTypes(a.element, b.element));
  if (a.kind === "map" && b.kind === "map") return types.mapOf(mergeTypes(a.key, b.key), mergeTypes(a.value, b.value));
  if (a.kind === "struct" && b.kind === "struct") {
    const fields = new Map(a.fields.map(({ name, type }) => [name, type]));
    for (const { name, type } of b.fields) fields.set(name, mergeTypes(fields.get(name) ?? types.NULL, type));
    return types.structOf([...fields].map(([name, type]) => types.fieldOf(name, type)));
  }
  throw new DataTypeError(`One column cannot hold both ${types.typeName(a)} and ${types.typeName(b)} values.`);
}
