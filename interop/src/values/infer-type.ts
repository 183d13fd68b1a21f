import * as types from "../data-type.js";
import type { DataType } from "../data-type.js";
import { DataTypeError } from "../errors.js";
import { Decimal } from "./decimal.js";
import { Timedelta } from "./timedelta.js";
import { describeValue, isPlainObject } from "./value.js";

const LONG_LIMIT = 2n ** 63n;

export const fitsLong = (value: bigint): boolean => value >= -LONG_LIMIT && value < LONG_LIMIT;

/** The type for values of two types that have none in common. Undefined refuses them. */
export type Fallback = (a: DataType, b: DataType) => DataType | undefined;

/** The type of one value. `dateType` is the type that a Date stands for. */
export function typeOfValue(value: unknown, dateType: DataType, fallback?: Fallback): DataType {
  if (value === null || value === undefined) return types.NULL;
  if (typeof value === "number") return Number.isSafeInteger(value) ? types.LONG : types.DOUBLE;
  if (typeof value === "string") return types.STRING;
  if (typeof value === "boolean") return types.BOOLEAN;
  if (typeof value === "bigint") return fitsLong(value) ? types.LONG : types.decimalOf(types.MAX_PRECISION, 0);
  if (value instanceof Date) return dateType;
  if (value instanceof Timedelta) return types.DURATION;
  if (value instanceof Decimal) return types.decimalOf(types.MAX_PRECISION, value.scale);
  if (value instanceof Uint8Array) return types.BINARY;
  const ofAll = (values: Iterable<unknown>): DataType => inferType(values, dateType, fallback);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return types.arrayOf(ofAll(value as Iterable<unknown>));
  }
  if (value instanceof Map) return types.mapOf(ofAll(value.keys()), ofAll(value.values()));
  if (isPlainObject(value)) {
    return types.structOf(
      Object.entries(value).map(([name, item]) => types.fieldOf(name, typeOfValue(item, dateType, fallback))),
    );
  }
  const hint = value instanceof Promise ? " It is a promise: did you forget `await`?" : "";
  throw new DataTypeError(`${describeValue(value)} cannot be stored in a column.${hint}`);
}

/** The one type that holds all the values. */
export function inferType(values: Iterable<unknown>, dateType: DataType, fallback?: Fallback): DataType {
  let type = types.NULL;
  for (const value of values) type = mergeTypes(type, typeOfValue(value, dateType, fallback), fallback);
  return type;
}

function mergeTypes(a: DataType, b: DataType, fallback?: Fallback): DataType {
  if (a === b || b.kind === "null") return a;
  if (a.kind === "null") return b;
  if (a.kind === "decimal" && b.kind === "decimal") return a.scale > b.scale ? a : b;
  if (types.isNumeric(a) && types.isNumeric(b)) return a.kind === "long" || b.kind === "double" ? b : a;
  if (a.kind === "array" && b.kind === "array") return types.arrayOf(mergeTypes(a.element, b.element, fallback));
  if (a.kind === "map" && b.kind === "map")
    return types.mapOf(mergeTypes(a.key, b.key, fallback), mergeTypes(a.value, b.value, fallback));
  if (a.kind === "struct" && b.kind === "struct") {
    const fields = new Map(a.fields.map(({ name, type }) => [name, type]));
    for (const { name, type } of b.fields) fields.set(name, mergeTypes(fields.get(name) ?? types.NULL, type, fallback));
    return types.structOf([...fields].map(([name, type]) => types.fieldOf(name, type)));
  }
  const agreed = fallback?.(a, b);
  if (agreed) return agreed;
  throw new DataTypeError(`One column cannot hold both ${types.typeName(a)} and ${types.typeName(b)} values.`);
}
