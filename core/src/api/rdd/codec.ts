// An RDD's elements have no declared type, so between steps each is kept as JSON. What JSON lacks is `{ tag: content }`.
import {
  DataTypeError,
  dateFromMicros,
  Decimal,
  describeValue,
  isPlainObject,
  microsOfDate,
  Timedelta,
} from "@koalas-ts/interop";
import { fieldsOfRow, Row, rowMaker } from "../row.js";

type Json = null | boolean | number | string | Json[] | { [tag: string]: Json };

export const encode = (value: unknown): string => JSON.stringify(toJson(value, false));

/** The same text for values that are equal, such as `1` and `1n`, or objects whose properties differ in order. */
export const encodeKey = (value: unknown): string => JSON.stringify(toJson(value, true));

export const decode = (text: unknown): unknown => fromJson(JSON.parse(text as string) as Json);

function toJson(value: unknown, isKey: boolean): Json {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (value === undefined) return isKey ? null : { undefined: null };
  if (typeof value === "number") {
    if (Object.is(value, -0)) return isKey ? 0 : { number: "-0" };
    return Number.isFinite(value) ? value : { number: String(value) };
  }
  if (typeof value === "bigint") {
    return isKey && Number.isSafeInteger(Number(value)) ? Number(value) : { bigint: String(value) };
  }
  const listed = (items: Iterable<unknown>): Json[] => Array.from(items, (item) => toJson(item, isKey));
  const unordered = (items: Iterable<unknown>): Json[] => (isKey ? inTextOrder(listed(items)) : listed(items));
  if (value instanceof Row) return { row: [[...fieldsOfRow(value)], listed(value)] };
  if (Array.isArray(value)) return listed(value);
  if (value instanceof Date) return { date: String(microsOfDate(value)) };
  if (value instanceof Timedelta) return { timedelta: String(value.micros) };
  if (value instanceof Decimal) return { decimal: String(value) };
  if (value instanceof Uint8Array) return { bytes: Buffer.from(value).toString("base64") };
  if (value instanceof Map) return { map: unordered(value) };
  if (value instanceof Set) return { set: unordered(value) };
  if (isPlainObject(value)) return { object: unordered(Object.entries(value)) };
  const advice = value instanceof Promise ? "A function on elements cannot be async." : "Use plain data.";
  throw new DataTypeError(`${describeValue(value)} cannot be an element of an RDD. ${advice}`);
}

const inTextOrder = (items: readonly Json[]): Json[] =>
  items
    .map((item) => JSON.stringify(item))
    .sort()
    .map((text) => JSON.parse(text) as Json);

function fromJson(json: Json): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(fromJson);
  const [[tag, content]] = Object.entries(json);
  const [text, items] = [content as string, fromJson(content) as [string, unknown][]];
  switch (tag) {
    case "number":
      return Number(text);
    case "bigint":
      return BigInt(text);
    case "row":
      return rowMaker(items[0] as string[])(items[1]);
    case "date":
      return dateFromMicros(BigInt(text));
    case "timedelta":
      return new Timedelta(BigInt(text));
    case "decimal":
      return Decimal.from(text);
    case "bytes":
      return new Uint8Array(Buffer.from(text, "base64"));
    case "map":
      return new Map(items);
    case "set":
      return new Set(items);
    case "object":
      return Object.fromEntries(items);
    default:
      return undefined;
  }
}
