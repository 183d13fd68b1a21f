import type { Properties, Storage, TableColumn, TableDefinition } from "../../../catalog/metastore.js";
import type { Cursor } from "../cursor.js";
import { readDataType } from "../data-types.js";
import { atSubquery } from "../keywords.js";

export const readComment = (cursor: Cursor): string | undefined =>
  cursor.accept("COMMENT") ? cursor.string() : undefined;

/** The columns and the clauses that follow a new table's name. */
export function readTableDefinition(cursor: Cursor): TableDefinition {
  const columns = cursor.at("(") && !atSubquery(cursor) ? cursor.bracketedList(() => readColumn(cursor)) : [];
  const format = cursor.accept("USING") ? cursor.dottedName().join(".") : "parquet";
  let table: TableDefinition = { columns, format, options: {}, partitionBy: [], properties: {} };
  for (let clause = readClause(cursor, table); clause; clause = readClause(cursor, table))
    table = { ...table, ...clause };
  return table;
}

function readClause(cursor: Cursor, table: TableDefinition): Partial<TableDefinition> | undefined {
  if (cursor.accept("OPTIONS")) {
    const entries = Object.entries(readProperties(cursor));
    const path = entries.find(([key]) => key.toLowerCase() === "path");
    return {
      options: Object.fromEntries(entries.filter((entry) => entry !== path)),
      location: path?.[1] ?? table.location,
    };
  }
  if (cursor.accept("LOCATION")) return { location: cursor.string() };
  if (cursor.accept("COMMENT")) return { comment: cursor.string() };
  if (cursor.accept("TBLPROPERTIES")) return { properties: readProperties(cursor) };
  if (cursor.accept("PARTITIONED", "BY")) return readPartitions(cursor, table.columns);
  if (cursor.accept("CLUSTERED", "BY")) return { buckets: readBuckets(cursor) };
  if (["LIKE", "STORED", "ROW", "CLUSTER"].includes(cursor.peek().key)) {
    throw cursor.unsupported(`CREATE TABLE with ${cursor.peek().key}`);
  }
  return undefined;
}

function readColumn(cursor: Cursor): TableColumn {
  const name = cursor.name();
  const first = cursor.peek();
  const type = readDataType(cursor);
  const written = cursor.textSince(first);
  const length = /^varchar\s*\(\s*(\d+)\s*\)$/i.exec(written)?.[1];
  // CHAR pads its values, and what they are compared with.
  if (!length && /char(acter)?\s*\(/i.test(written)) throw cursor.unsupported(`The column type ${written}`, first);
  // Spark, too, takes NOT NULL on a table of files and lets every column hold nulls.
  cursor.accept("NOT", "NULL");
  if (["DEFAULT", "GENERATED", "PRIMARY"].includes(cursor.peek().key)) throw cursor.unsupported(cursor.peek().key);
  return { name, type, comment: readComment(cursor), maxLength: length ? Number(length) : undefined };
}

/** A partition column that comes with a type is one more column of the table. */
function readPartitions(cursor: Cursor, columns: readonly TableColumn[]): Partial<TableDefinition> {
  const parts = cursor.bracketedList(() => (cursor.atName(1) ? readColumn(cursor) : cursor.name()));
  return {
    partitionBy: parts.map((part) => (typeof part === "string" ? part : part.name)),
    columns: [...columns, ...parts.filter((part) => typeof part !== "string")],
  };
}

function readBuckets(cursor: Cursor): Storage["buckets"] {
  const readNames = (): string[] => cursor.bracketedList(() => cursor.name());
  const by = readNames();
  const sortBy = cursor.accept("SORTED", "BY") ? readNames() : [];
  cursor.expect("INTO");
  const count = cursor.integer();
  cursor.expect("BUCKETS");
  return { count, by, sortBy };
}

/** `(key [=] value, …)` */
function readProperties(cursor: Cursor): Properties {
  const readEntry = (): [string, string] => {
    const key = cursor.atName() ? cursor.dottedName().join(".") : readValue();
    cursor.accept("=");
    return [key, readValue()];
  };
  const readValue = (): string => {
    const word = cursor.acceptOneOf("TRUE", "FALSE");
    if (word) return word.toLowerCase();
    if (!["string", "number"].includes(cursor.peek().kind)) throw cursor.unexpected("a string, a number or a boolean");
    return cursor.next().value;
  };
  return Object.fromEntries(cursor.bracketedList(readEntry));
}
