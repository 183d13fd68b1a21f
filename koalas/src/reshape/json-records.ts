// Nested records that are in this process, as flat rows.
import { DataTypeError, describeValue, isPlainObject, ValueError } from "@koalas-ts/core";
import { KeyError } from "../errors.js";
import { isMissing } from "../model/label.js";

/** A key, or the keys that lead to a nested value. */
export type RecordPath = string | readonly string[];

/** The options of `json_normalize`. */
export interface JsonNormalizeOptions {
  /** Where in each object the list of records is, which become the rows. The default is the object itself. */
  record_path?: RecordPath | null;
  /** Fields of the enclosing objects to repeat beside each record. */
  meta?: string | readonly RecordPath[] | null;
  /** What the labels of the `meta` columns start with. */
  meta_prefix?: string | null;
  /** What the labels of the records' columns start with. */
  record_prefix?: string | null;
  /** `ignore` makes a missing value of a `meta` field that is not there. */
  errors?: "raise" | "ignore";
  /** What joins the keys of a nested field, `.` by default. */
  sep?: string;
  /** How many levels of objects to flatten. The default is all of them. */
  max_level?: number | null;
}

type Entry = readonly [key: string, value: unknown];

export interface FlatRow {
  /** The position of the object that the row came from. */
  readonly source: number;
  readonly fields: ReadonlyMap<string | number, unknown>;
  /** One value for each path of `meta`. */
  readonly meta: readonly unknown[];
}

export const keysOfPath = (path: RecordPath): readonly string[] => (Array.isArray(path) ? path : [path as string]);

export const metaPaths = ({ meta }: JsonNormalizeOptions): (readonly string[])[] =>
  (typeof meta === "string" ? [meta] : (meta ?? [])).map(keysOfPath);

/**
 * The leaves of a tree of fields, under their joined keys. As in pandas, the outermost plain fields come first.
 * `fieldsOf` gives a value's fields, if it has any.
 */
export function flatten<Item>(
  fields: readonly (readonly [string, Item])[],
  fieldsOf: (value: Item) => readonly (readonly [string, Item])[] | undefined,
  { sep = ".", max_level }: JsonNormalizeOptions,
): (readonly [string, Item])[] {
  const innerFields = (value: Item, level: number): ReturnType<typeof fieldsOf> =>
    level < (max_level ?? Infinity) ? fieldsOf(value) : undefined;
  const leaves = (key: string, value: Item, level: number): (readonly [string, Item])[] =>
    innerFields(value, level)?.flatMap(([name, item]) => leaves(key + sep + name, item, level + 1)) ?? [[key, value]];
  return [
    ...fields.filter(([, value]) => !innerFields(value, 0)),
    ...fields.filter(([, value]) => innerFields(value, 0)).flatMap(([key, value]) => leaves(key, value, 0)),
  ];
}

const entriesOfRecord = (value: unknown): Entry[] | undefined =>
  value instanceof Map
    ? [...value].map(([key, item]) => [String(key), item])
    : isPlainObject(value)
      ? Object.entries(value)
      : undefined;

/** A list gives a column for each item, and any other value a column labelled 0. */
function fieldsOfRecord(record: unknown, options: JsonNormalizeOptions): Map<string | number, unknown> {
  const entries = entriesOfRecord(record);
  if (entries) return new Map(flatten(entries, entriesOfRecord, options));
  return new Map((Array.isArray(record) ? record : [record]).entries());
}

/** Undefined when a key on the way is not there. */
const fieldAtPath = (record: unknown, path: readonly string[]): unknown =>
  path.reduce((value, key) => entriesOfRecord(value)?.find(([name]) => name === key)?.[1], record);

function recordsUnder(parent: unknown, key: string, isLast: boolean): readonly unknown[] {
  const found = fieldAtPath(parent, [key]);
  if (found === undefined) throw new KeyError(`An object lacks the key ${describeValue(key)} of 'record_path'.`);
  if (Array.isArray(found)) return found;
  if (isMissing(found)) return [];
  if (!isLast && entriesOfRecord(found)) return [found];
  throw new DataTypeError(`${describeValue(key)} of 'record_path' must hold a list, not ${describeValue(found)}.`);
}

/** A path of `meta` runs along `record_path` until its last key, or until the objects that hold the records. */
function metaValue(parents: readonly unknown[], path: readonly string[], { errors }: JsonNormalizeOptions): unknown {
  const level = Math.min(path.length, parents.length) - 1;
  const value = fieldAtPath(parents[level], path.slice(level));
  if (value !== undefined || errors === "ignore") return value;
  throw new KeyError(`An object lacks ${describeValue(path.join("."))} of 'meta'. errors: 'ignore' allows that.`);
}

export function flatRows(objects: readonly unknown[], options: JsonNormalizeOptions): FlatRow[] {
  const odd = objects.find((object) => !isMissing(object) && !entriesOfRecord(object));
  if (odd !== undefined) throw new DataTypeError(`json_normalize() takes objects, not ${describeValue(odd)}.`);
  if (options.record_path === undefined || options.record_path === null)
    return objects.map((object, source) => ({ source, fields: fieldsOfRecord(object || {}, options), meta: [] }));

  const [path, metas] = [keysOfPath(options.record_path), metaPaths(options)];
  if (!path.length) throw new ValueError("'record_path' is empty.");
  const rowsUnder = (parents: readonly unknown[], source: number): FlatRow[] => {
    const isLast = parents.length === path.length;
    const records = recordsUnder(parents.at(-1), path[parents.length - 1], isLast);
    if (!isLast) return records.flatMap((record) => rowsUnder([...parents, record], source));
    const meta = metas.map((keys) => metaValue(parents, keys, options));
    return records.map((record) => ({ source, fields: fieldsOfRecord(record, options), meta }));
  };
  return objects.flatMap((object, source) => rowsUnder([object], source));
}
