// JSON text as pandas writes it.
import { type DataType, Decimal, microsOfDate, Timedelta, timestampText } from "@koalas-ts/core";
import { plainValues } from "../../dtypes/convert.js";
import { type Dtype, hasNaT } from "../../dtypes/dtype.js";
import type { Values } from "../../model/frame.js";
import { tupleRepr } from "../../values/label-repr.js";
import { fixedText, floatText, generalText, valueText } from "../../values/python-text.js";
import { isTuple } from "../../values/tuple.js";

/** A plain value's finished text, an array, or an object with its keys in order. */
export type Document =
  string | readonly Document[] | { readonly entries: readonly (readonly [key: string, value: Document])[] };

export const UNITS_PER_SECOND = { s: 1n, ms: 1000n, us: 1_000_000n, ns: 1_000_000_000n };

export interface JsonStyle {
  readonly isIso: boolean;
  readonly unit: keyof typeof UNITS_PER_SECOND;
  readonly precision: number;
  readonly isAscii: boolean;
  readonly indent: number;
}

export function quoted(text: string, { isAscii }: JsonStyle): string {
  if (/^[ !#-.0-[\]-~]*$/.test(text)) return `"${text}"`;
  const json = JSON.stringify(text).replaceAll("/", "\\/");
  return isAscii
    ? json.replace(/[\x80-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`)
    : json;
}

export function render(document: Document, style: JsonStyle, depth = 0): string {
  if (typeof document === "string") return document;
  const isObject = !Array.isArray(document) && "entries" in document;
  const items = isObject
    ? (document as Exclude<Document, string | readonly Document[]>).entries.map(
        ([key, value]) => `${quoted(key, style)}:${render(value, style, depth + 1)}`,
      )
    : (document as readonly Document[]).map((item) => render(item, style, depth + 1));
  const [inner, outer] = [depth + 1, depth].map((level) =>
    style.indent ? `\n${" ".repeat(style.indent * level)}` : "",
  );
  return `${isObject ? "{" : "["}${inner}${items.join(`,${inner}`)}${outer}${isObject ? "}" : "]"}`;
}

function floatJson(value: number, { precision }: JsonStyle): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return "null";
  if (size === 0) return "0.0";
  if (size >= 1e16 || size < 1e-15) return generalText(value, precision || 1);
  // Most numbers have no more digits than are asked for, and need no rounding.
  const shortest = size >= 1e-4 && size < 1e5 ? floatText(value) : "";
  if (shortest && shortest.length - shortest.indexOf(".") <= Math.min(precision, 10) + 1) return shortest;
  return precision ? fixedText(value, precision).replace(/(?<=\.\d+?)0+$/, "") : `${fixedText(value, 0)}.0`;
}

function isoDuration(length: Timedelta): string {
  const { days, seconds, microseconds } = length;
  const fraction = microseconds ? `.${String(microseconds).padStart(6, "0").replace(/000$/, "")}` : "";
  return `P${days}DT${Math.floor(seconds / 3600)}H${Math.floor(seconds / 60) % 60}M${seconds % 60}${fraction}S`;
}

/** The text of a time, which is a number unless the style is ISO. */
function timeText(time: Date | Timedelta, isZoned: boolean, { isIso, unit }: JsonStyle): string {
  const micros = time instanceof Date ? microsOfDate(time) : time.micros;
  if (!isIso) return String((micros * UNITS_PER_SECOND[unit]) / UNITS_PER_SECOND.us);
  if (time instanceof Timedelta) return isoDuration(time);
  const [clock, fraction = ""] = timestampText(time).replace(" ", "T").split(".");
  const digits = String(UNITS_PER_SECOND[unit]).length - 1;
  return `${clock}${digits ? `.${fraction.padEnd(digits, "0").slice(0, digits)}` : ""}${isZoned ? "Z" : ""}`;
}

const isZoned = (dtype: Dtype | undefined): boolean => dtype?.kind === "datetime" && dtype.zone !== null;

function documentOf(value: unknown, type: DataType | undefined, style: JsonStyle, hasZone: boolean): Document {
  if (value === null || value === undefined) return "null";
  if (typeof value === "number")
    return type?.kind === "double" || type?.kind === "float" || !Number.isSafeInteger(value)
      ? floatJson(value, style)
      : String(value);
  if (typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (value instanceof Date || value instanceof Timedelta)
    return style.isIso ? `"${timeText(value, hasZone, style)}"` : timeText(value, hasZone, style);
  if (value instanceof Uint8Array) return quoted(Buffer.from(value).toString(), style);
  if (Array.isArray(value))
    return value.map((item) => documentOf(item, type?.kind === "array" ? type.element : undefined, style, false));
  const isRecord = Object.getPrototypeOf(value) === Object.prototype;
  if (value instanceof Decimal || !(isRecord || value instanceof Map)) return quoted(String(value), style);
  const typeAt = (key: unknown): DataType | undefined =>
    type?.kind === "map"
      ? type.value
      : type?.kind === "struct"
        ? type.fields.find(({ name }) => name === key)?.type
        : undefined;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return { entries: entries.map(([key, item]) => [String(key), documentOf(item, typeAt(key), style, false)]) };
}

/** Gives a function that writes the values of one column, or with no column any label. */
export function valueWriter(column: Values | undefined, style: JsonStyle): (value: unknown) => Document {
  const plain = column && plainValues(column);
  const type = plain?.dtype.kind === "mixed" ? undefined : plain?.expr.type;
  return (value) => documentOf(value, type, style, isZoned(plain?.dtype));
}

/** A label as an object's key. */
export function keyText(label: unknown, style: JsonStyle, dtype?: Dtype): string {
  if (label instanceof Date || label instanceof Timedelta) return timeText(label, isZoned(dtype), style);
  if (typeof label === "number" && dtype?.kind === "float" && Number.isInteger(label)) return `${label}.0`;
  if (isTuple(label)) return tupleRepr(label);
  if (label === null) return dtype && hasNaT(dtype) ? "null" : "nan";
  return typeof label === "string" ? label : valueText(label, true);
}
