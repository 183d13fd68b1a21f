// `schema_of_variant`.
import { arrayOf, BINARY, BOOLEAN, type DataType, isNumeric, NULL, STRING } from "@koalas-ts/interop";
import { type Merge, mergedStruct, mergeTypes, typeSql } from "../inference.js";
import { type Json, JsonNumber } from "../json/tree.js";
import { typeOfNumber } from "./parse.js";

/** Stands for values of several types. JSON has no bytes, so it cannot be mistaken. */
const MIXED = BINARY;

const merge: Merge = (a, b) => {
  const agree = a.kind === b.kind || a.kind === "null" || b.kind === "null" || (isNumeric(a) && isNumeric(b));
  return agree ? mergeTypes(a, b, merge) : MIXED;
};

function typeOf(json: Json): DataType {
  if (json === null) return NULL;
  if (typeof json !== "object") return typeof json === "string" ? STRING : BOOLEAN;
  if (json instanceof JsonNumber) return typeOfNumber(json);
  if (Array.isArray(json)) return arrayOf(json.map(typeOf).reduce((a, b) => merge(a, b), NULL));
  return mergedStruct(
    json.entries.map(([key, value]) => [key, typeOf(value)]),
    merge,
  );
}

export const variantSchema = (json: Json): string => typeSql(typeOf(json), { struct: "OBJECT", binary: "VARIANT" });
