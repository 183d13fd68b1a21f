// `variant_get`: a variant as a value of some type, by the rules of a cast.
import {
  type DataType,
  dateFromMicros,
  Decimal,
  isFloating,
  isIntegral,
  isNested,
  isNumeric,
  typeName,
  type Value,
} from "@koalas-ts/interop";
import { QueryError } from "../../errors.js";
import { parseDouble, trimControls } from "../../number-parsing.js";
import { type Json, JsonNumber, JsonObject } from "../json/tree.js";
import type { DocumentOptions } from "../options.js";
import { textReader } from "../scalars.js";
import { exactValue, variantText } from "./parse.js";

export function castVariant(json: Json | undefined, type: DataType, lenient: boolean, options: DocumentOptions): Value {
  if (json === undefined || json === null) return null;
  const inner = (item: Json | undefined, of: DataType): Value => castVariant(item, of, lenient, options);
  const value = isNested(type) ? castNested(json, type, inner) : castScalar(json, type, options);
  if (value !== undefined || lenient) return value ?? null;
  throw new QueryError(
    "INVALID_VARIANT_CAST",
    `${variantText(json)} cannot be cast to ${typeName(type)}. try_variant_get() gives null instead.`,
  );
}

function castNested(
  json: Json,
  type: DataType,
  inner: (item: Json | undefined, type: DataType) => Value,
): Value | undefined {
  if (type.kind === "array") return Array.isArray(json) ? json.map((item) => inner(item, type.element)) : undefined;
  if (!(json instanceof JsonObject)) return undefined;
  if (type.kind === "map") return new Map(json.entries.map(([key, item]) => [key, inner(item, type.value)]));
  const members = new Map(json.entries);
  return type.kind === "struct" ? type.fields.map((field) => inner(members.get(field.name), field.type)) : undefined;
}

function castScalar(json: Json, type: DataType, options: DocumentOptions): Value | undefined {
  if (type.kind === "string") return typeof json === "string" ? json : variantText(json);
  if (typeof json === "string") return castText(json, type, options);
  if (typeof json === "boolean")
    return type.kind === "timestamp" ? undefined : castNumber(new JsonNumber(json ? "1" : "0"), type, options);
  return json instanceof JsonNumber ? castNumber(json, type, options) : undefined;
}

function castText(text: string, type: DataType, options: DocumentOptions): Value | undefined {
  if (type.kind === "binary") return Buffer.from(text);
  if (isFloating(type)) return parseDouble(text);
  const trimmed = trimControls(text);
  if (type.kind !== "boolean") return trimmed.includes(",") ? undefined : textReader(type, options)(trimmed);
  return /^(t|true|y|yes|1)$/i.test(trimmed) ? true : /^(f|false|n|no|0)$/i.test(trimmed) ? false : undefined;
}

function castNumber(number: JsonNumber, type: DataType, options: DocumentOptions): Value | undefined {
  const nearest = Number(number.text);
  if (isFloating(type)) return nearest;
  if (type.kind === "boolean") return nearest !== 0;
  if (!Number.isFinite(nearest)) return undefined;
  const exact = exactValue(number) ?? Decimal.from(nearest);
  const truncated = (factor: bigint): bigint => (exact.unscaled * factor) / 10n ** BigInt(exact.scale);
  if (type.kind === "timestamp") return dateFromMicros(truncated(1_000_000n));
  return isNumeric(type) ? textReader(type, options)(String(isIntegral(type) ? truncated(1n) : exact)) : undefined;
}
