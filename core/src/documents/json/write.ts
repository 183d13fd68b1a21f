// `to_json`.
import { type DataType, isNumeric, microsOfDate, MILLIS_PER_DAY, Timedelta, type Value } from "@koalas-ts/interop";
import type { DocumentOptions } from "../options.js";
import { scalarText } from "../scalars.js";
import { type Entry, type Json, JsonNumber, JsonObject, printJson } from "./tree.js";

export function writeJson(type: DataType, options: DocumentOptions): (value: Value) => string {
  const [skipsNulls, sortsKeys] = [options.flag("ignoreNullFields", true), options.flag("sortKeys")];
  const style = { indent: options.flag("pretty") ? "" : undefined };
  const objectOf = (entries: Entry[]): Json =>
    new JsonObject(sortsKeys ? entries.sort(([a], [b]) => Number(a > b) - Number(a < b)) : entries);

  function toJson(value: Value, of: DataType): Json {
    if (value === null || typeof value === "boolean") return value;
    switch (of.kind) {
      case "array":
        return (value as Value[]).map((item) => toJson(item, of.element));
      case "map":
        return objectOf(
          [...(value as Map<Value, Value>)].map(([key, item]) => [
            keyText(key, of.key, options),
            toJson(item, of.value),
          ]),
        );
      case "struct": {
        const entries = of.fields.map((field, i): Entry => [field.name, toJson((value as Value[])[i], field.type)]);
        return objectOf(skipsNulls ? entries.filter(([, field]) => field !== null) : entries);
      }
      case "binary":
        return Buffer.from(value as Uint8Array).toString("base64");
      default: {
        const text = scalarText(value, of, options);
        return isNumeric(of) && Number.isFinite(Number(value)) ? new JsonNumber(text) : text;
      }
    }
  }
  return (value) => printJson(toJson(value, type), style);
}

/** Spark writes a key as it holds it in memory, so a date is its count of days. */
function keyText(key: Value, type: DataType, options: DocumentOptions): string {
  if (key === null) return "null";
  if (key instanceof Date) return String(type.kind === "date" ? key.getTime() / MILLIS_PER_DAY : microsOfDate(key));
  if (key instanceof Timedelta) return String(key.micros);
  if (type.kind === "array") return `[${(key as Value[]).map((item) => keyText(item, type.element, options)).join()}]`;
  if (type.kind === "struct")
    return `[${type.fields.map((field, i) => keyText((key as Value[])[i], field.type, options)).join()}]`;
  return type.kind === "months" ? String(key as number) : scalarText(key, type, options);
}
