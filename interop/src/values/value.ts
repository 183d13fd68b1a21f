import { inspect } from "node:util";
import type { Decimal } from "./decimal.js";
import type { Timedelta } from "./timedelta.js";

/** One cell of data, as JavaScript holds it. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Date
  | Timedelta
  | Decimal
  | Uint8Array
  | readonly Value[]
  | ReadonlyMap<Value, Value>
  | { readonly [field: string]: Value };

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A value as a short text for an error message. */
export function describeValue(value: unknown): string {
  return inspect(value, { breakLength: Infinity, depth: 1, maxArrayLength: 8, maxStringLength: 80 });
}
