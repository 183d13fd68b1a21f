import * as ks from "../../dist/index.js";

/** Source text that {@link literal} passes through as it is. */
export class Code {
  constructor(text) {
    this.toString = () => text;
  }
}

export const isTimedelta = (value) => typeof value?.total_seconds === "function";

const TUPLE_MARK = Object.getOwnPropertySymbols(ks.tuple())[0];

/** A value as JavaScript source. */
export function literal(value) {
  if (value instanceof Code) return String(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return JSON.stringify(value);
  if (value instanceof Date) return `ks.Timestamp("${value.toISOString().replace(/(T00:00:00)?(\.000)?Z/, "")}")`;
  if (isTimedelta(value)) return `ks.Timedelta(${value.micros}, "us")`;
  if (value instanceof Map) return `new Map(${literal([...value])})`;
  if (!Array.isArray(value)) return String(value);
  const items = value.map(literal).join(", ");
  return TUPLE_MARK in value ? `ks.tuple(${items})` : `[${items}]`;
}
