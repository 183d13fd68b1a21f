// JSON as a variant holds it: keys sorted and unique, and numbers exact unless they have an exponent.
import { type DataType, Decimal, decimalOf, DOUBLE, LONG, MAX_PRECISION } from "@koalas-ts/interop";
import { QueryError } from "../../errors.js";
import { doubleText } from "../../floating-text.js";
import { parseJson } from "../json/parse.js";
import { type Json, type JsonNumber, JsonObject, printJson } from "../json/tree.js";

/** Undefined for a number that is held as a double. */
export function exactValue({ text }: JsonNumber): Decimal | undefined {
  if (/e/i.test(text) || Decimal.from(text).precision > MAX_PRECISION) return undefined;
  return Decimal.from(text.includes(".") ? text.replace(/\.?0*$/, "") : text);
}

export function typeOfNumber(number: JsonNumber): DataType {
  const exact = exactValue(number);
  if (!exact) return DOUBLE;
  return number.isWhole && BigInt.asIntN(64, exact.unscaled) === exact.unscaled
    ? LONG
    : decimalOf(exact.precision, exact.scale);
}

export const variantText = (json: Json): string =>
  printJson(json, { numberText: (number) => String(exactValue(number) ?? doubleText(Number(number.text))) });

/** Undefined when a key is repeated. */
function sorted(json: Json | undefined): Json | undefined {
  if (!Array.isArray(json) && !(json instanceof JsonObject)) return json;
  const entries = Array.isArray(json) ? [] : json.entries.toSorted(([a], [b]) => Number(a > b) - Number(a < b));
  const values = (Array.isArray(json) ? json : entries.map(([, value]) => value)).map(sorted);
  if (values.includes(undefined) || entries.some(([key], i) => key === entries[i + 1]?.[0])) return undefined;
  return Array.isArray(json) ? (values as Json[]) : new JsonObject(entries.map(([key], i) => [key, values[i] as Json]));
}

const STEP = /\.([^.[]+)|\['([^']*)'\]|\["([^"]*)"\]|\[(\d+)\]/gy;

/** The value at a path. Undefined stands for SQL's null, and null for JSON's. */
export function variantAt(text: string, lenient: boolean, path: string): Json | undefined {
  if (!path.startsWith("$") || path.slice(1).replace(STEP, "")) {
    throw new QueryError("INVALID_VARIANT_GET_PATH", `'${path}' is not a path such as $.items[0].name.`);
  }
  let json = sorted(parseJson(text, {}));
  if (json === undefined && !lenient) {
    throw new QueryError("MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION", `parse_json() cannot read: ${text}`);
  }
  for (const [, dotted, single, double, position] of path.slice(1).matchAll(STEP)) {
    if (position) json = Array.isArray(json) ? json[Number(position)] : undefined;
    else
      json =
        json instanceof JsonObject
          ? json.entries.find(([key]) => key === (dotted ?? single ?? double))?.[1]
          : undefined;
  }
  return json;
}
