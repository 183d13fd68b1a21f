// `schema_of_json`.
import { arrayOf, BOOLEAN, type DataType, DOUBLE, LONG, NULL, STRING, TIMESTAMP } from "@koalas-ts/interop";
import { AnalysisException } from "../../errors.js";
import { decimalTypeOf, firstFitting, mergedStruct, mergeTypes } from "../inference.js";
import type { DocumentOptions } from "../options.js";
import { dialectOf, isBlank, parseJson } from "./parse.js";
import { type Json, JsonObject } from "./tree.js";

export function inferJson(text: string, options: DocumentOptions): DataType {
  const dialect = dialectOf(options);
  const json = isBlank(text, dialect) ? null : parseJson(text, dialect);
  if (json === undefined)
    throw new AnalysisException("MALFORMED_RECORD_IN_PARSING", `schema_of_json() needs valid JSON, not: ${text}`);
  return typeOfJson(json, options);
}

export function typeOfJson(json: Json, options: DocumentOptions): DataType {
  if (json === null || json === "") return NULL;
  if (Array.isArray(json))
    return arrayOf(json.reduce<DataType>((common, item) => mergeTypes(common, typeOfJson(item, options)), NULL));
  if (json instanceof JsonObject)
    return mergedStruct(
      json.entries.map(([key, value]) => [key, typeOfJson(value, options)]),
      mergeTypes,
    );
  const preferred = (text: string): DataType | undefined =>
    options.flag("prefersDecimal") ? decimalTypeOf(text) : undefined;
  if (typeof json === "string")
    return preferred(json) ?? firstFitting(json, options.flag("inferTimestamp") ? [TIMESTAMP] : [], options) ?? STRING;
  if (options.flag("primitivesAsString")) return STRING;
  if (typeof json === "boolean") return BOOLEAN;
  return (
    (json.isWhole ? (firstFitting(json.text, [LONG], options) ?? decimalTypeOf(json.text)) : preferred(json.text)) ??
    DOUBLE
  );
}
