// `from_json`.
import {
  type DataType,
  dateFromMicros,
  isIntegral,
  LONG,
  MICROS_PER_SECOND,
  SHORT,
  type StructType,
  type Value,
} from "@koalas-ts/interop";
import type { DocumentOptions } from "../options.js";
import { type RecordReader, UNREADABLE } from "../records.js";
import { textReader } from "../scalars.js";
import { dialectOf, isBlank, parseJson } from "./parse.js";
import { copiedText, type Json, JsonNumber, JsonObject, numberOf } from "./tree.js";

/** Undefined for a value that does not fit. A struct leaves such a field null, and notes the fault. */
type Convert = (json: Json, outcome: { isClean: boolean }) => Value | undefined;

export const readJson: RecordReader = (type, options) => {
  const [dialect, convert] = [dialectOf(options), converter(type, options)];
  const takesOneForMany = type.kind === "array" && type.element.kind === "struct";
  return (text) => {
    if (isBlank(text, dialect)) return { value: null, isClean: true };
    const json = parseJson(text, dialect);
    if (json === undefined || json === null) return UNREADABLE;
    const outcome = { isClean: true };
    const value = convert(takesOneForMany && json instanceof JsonObject ? [json] : json, outcome);
    return { value, isClean: outcome.isClean && value !== undefined };
  };
};

function converter(type: DataType, options: DocumentOptions): Convert {
  const convert = presentConverter(type, options);
  return (json, outcome) => (json === null ? null : convert(json, outcome));
}

const allOrNone = (values: (Value | undefined)[]): Value[] | undefined =>
  values.includes(undefined) ? undefined : (values as Value[]);

function presentConverter(type: DataType, options: DocumentOptions): Convert {
  switch (type.kind) {
    case "struct":
      return structConverter(type, options);
    case "array": {
      const convert = converter(type.element, options);
      return (json, outcome) =>
        Array.isArray(json) ? allOrNone(json.map((item) => convert(item, outcome))) : undefined;
    }
    case "map": {
      const convert = converter(type.value, options);
      return (json, outcome) => {
        if (!(json instanceof JsonObject)) return undefined;
        const values = allOrNone(json.entries.map(([, value]) => convert(value, outcome)));
        return values && new Map(json.entries.map(([key], i) => [key, values[i]]));
      };
    }
    case "string":
      return copiedText;
    case "boolean":
      return (json) => (typeof json === "boolean" ? json : undefined);
    default: {
      const [fromNumber, fromString] = [numberConverter(type, options), stringConverter(type, options)];
      return (json) =>
        json instanceof JsonNumber ? fromNumber(json) : typeof json === "string" ? fromString(json) : undefined;
    }
  }
}

function structConverter({ fields }: StructType, options: DocumentOptions): Convert {
  const positions = new Map(fields.map(({ name }, i) => [name, i]));
  const converters = fields.map(({ type }) => converter(type, options));
  return (json, outcome) => {
    if (!(json instanceof JsonObject)) return undefined;
    const row = Array<Value>(fields.length).fill(null);
    for (const [key, given] of json.entries) {
      const position = positions.get(key);
      if (position === undefined) continue;
      const value = converters[position](given, outcome);
      if (value === undefined) outcome.isClean = false;
      else row[position] = value;
    }
    return row;
  };
}

function numberConverter(type: DataType, options: DocumentOptions): (number: JsonNumber) => Value | undefined {
  if (type.kind === "float" || type.kind === "double") return numberOf;
  const read = textReader(type.kind === "timestamp" ? LONG : type.kind === "byte" ? SHORT : type, options);
  return ({ text }) => {
    const value = type.kind === "timestamp" || type.kind === "decimal" || isIntegral(type) ? read(text) : undefined;
    if (value === undefined) return undefined;
    if (type.kind === "timestamp") return dateFromMicros((value as bigint) * MICROS_PER_SECOND);
    // A byte may be written unsigned.
    if (type.kind === "byte")
      return Number(value) >= -128 && Number(value) <= 255 ? (Number(value) << 24) >> 24 : undefined;
    return value;
  };
}

const BASE_64 = /^\s*(?:[\w+/]{4}\s*)*(?:[\w+/]{2}==|[\w+/]{3}=)?\s*$/;

function stringConverter(type: DataType, options: DocumentOptions): (text: string) => Value | undefined {
  if (isIntegral(type)) return () => undefined;
  if (type.kind === "binary") return (text) => (BASE_64.test(text) ? Buffer.from(text, "base64") : undefined);
  if (type.kind !== "float" && type.kind !== "double") return textReader(type, options);
  const takesWords = options.flag("allowNonNumericNumbers", true);
  return (text) =>
    takesWords && /^(NaN|[+-]?Infinity|[+-]INF)$/.test(text) ? numberOf(new JsonNumber(text)) : undefined;
}
