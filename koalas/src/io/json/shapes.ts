// The labels and values of a table, from JSON in each of pandas' shapes.
import { fitsLong, type Json, JsonNumber, JsonObject, numberOf, ParserError } from "@koalas-ts/core";
import type { JsonOrient } from "./write.js";

export interface JsonTable {
  readonly columns: readonly Json[];
  /** Undefined for the default index. */
  readonly index?: readonly Json[];
  /** One list for each column. */
  readonly values: readonly (readonly Json[])[];
}

/** A whole number past 2^63 stays text, where a float would round it. */
export function plainValue(json: Json): unknown {
  if (json instanceof JsonNumber) {
    const number = numberOf(json);
    if (!json.isWhole || Number.isSafeInteger(number)) return number;
    return fitsLong(BigInt(json.text)) ? BigInt(json.text) : json.text;
  }
  if (json instanceof JsonObject)
    return Object.fromEntries(json.entries.map(([key, value]) => [key, plainValue(value)]));
  return Array.isArray(json) ? json.map(plainValue) : json;
}

const positionOf = (i: number): Json => new JsonNumber(String(i));

/** An object's entries, or an array's items under their positions. A plain value is an array of one. */
const entriesOf = (json: Json): readonly (readonly [key: string | number, value: Json])[] =>
  json instanceof JsonObject ? json.entries : [...(Array.isArray(json) ? json : [json]).entries()];

const labelOfKey = (key: string | number): Json => (typeof key === "number" ? positionOf(key) : key);

/** The values under each key that any of the items has, with null where an item lacks it. */
function byKey(items: readonly Json[]): Map<string | number, Json[]> {
  const found = new Map<string | number, Json[]>();
  items.forEach((item, row) => {
    for (const [key, value] of item === null ? [] : entriesOf(item)) {
      if (!found.has(key)) found.set(key, new Array<Json>(items.length).fill(null));
      found.get(key)![row] = value;
    }
  });
  return found;
}

export function tableOfRows(rows: readonly Json[], index?: readonly Json[]): JsonTable {
  const columns = byKey(rows);
  return { columns: [...columns.keys()].map(labelOfKey), index, values: [...columns.values()] };
}

const isContainer = (json: Json): boolean => json instanceof JsonObject || Array.isArray(json);

function tableOfColumns({ entries }: JsonObject, name: string): JsonTable {
  const containers = entries.map(([, value]) => value).filter(isContainer);
  if (entries.length && !containers.length)
    throw new ParserError(`${name} is one record of plain values. Read it with { lines: true } or { typ: "series" }.`);
  const lengths = new Set(containers.map((json) => (Array.isArray(json) ? json.length : "labelled")));
  if (lengths.size > 1)
    throw new ParserError(
      `${name} is not a table: its arrays differ in length, or stand beside objects. Try json_normalize().`,
    );
  const rows = byKey(containers);
  const values = entries.map(([, json]) =>
    [...rows.values()].map((row) => (isContainer(json) ? row[containers.indexOf(json)] : json)),
  );
  return {
    columns: entries.map(([key]) => key),
    index: lengths.has("labelled") ? ([...rows.keys()] as string[]) : undefined,
    values,
  };
}

export const member = (json: Json, key: string): Json | undefined =>
  json instanceof JsonObject ? json.entries.findLast(([own]) => own === key)?.[1] : undefined;

export function arrayAt(json: Json, key: string, name: string): Json[] {
  const value = member(json, key);
  if (!Array.isArray(value)) throw new ParserError(`${name} has no array '${key}', which this 'orient' needs.`);
  return value;
}

const optionalIndex = (json: Json, name: string): Json[] | undefined =>
  member(json, "index") === undefined ? undefined : arrayAt(json, "index", name);

function tableOfSplit(json: Json, name: string): JsonTable {
  const rows = tableOfRows(arrayAt(json, "data", name), optionalIndex(json, name));
  const columns = member(json, "columns") === undefined ? rows.columns : arrayAt(json, "columns", name);
  if (rows.values.length && rows.values.length !== columns.length)
    throw new ParserError(`${name} has ${columns.length} labels for ${rows.values.length} columns.`);
  return { ...rows, columns, values: columns.map((_, i) => rows.values[i] ?? []) };
}

export function frameTable(json: Json, orient: JsonOrient | undefined, name: string): JsonTable {
  if (orient === "split") return tableOfSplit(json, name);
  if (Array.isArray(json)) return tableOfRows(json);
  if (!(json instanceof JsonObject)) throw new ParserError(`${name} is one plain value, not a table.`);
  if (orient !== "index") return tableOfColumns(json, name);
  return tableOfRows(
    json.entries.map(([, row]) => row),
    json.entries.map(([key]) => key),
  );
}

export function seriesTable(json: Json, orient: JsonOrient | undefined, name: string): JsonTable {
  if (orient === "split")
    return {
      columns: [member(json, "name") ?? null],
      index: optionalIndex(json, name),
      values: [arrayAt(json, "data", name)],
    };
  const entries = entriesOf(json);
  return {
    columns: [null],
    index: json instanceof JsonObject ? entries.map(([key]) => key as string) : undefined,
    values: [entries.map(([, value]) => value)],
  };
}
