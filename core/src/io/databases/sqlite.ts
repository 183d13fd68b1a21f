import { existsSync } from "node:fs";
import { resolve } from "node:path";
import * as types from "@koalas-ts/interop";
import { type DataType, importOptional } from "@koalas-ts/interop";
import { FileNotFoundError } from "../../errors.js";
import { type Connection, type Dialect, doubleQuoted, hexOf, type ResultColumn } from "./connection.js";

/** What libsql and better-sqlite3 both have. */
interface Database {
  readonly inTransaction: boolean;
  prepare(sql: string): Statement;
  exec(sql: string): unknown;
  close(): unknown;
}

interface Statement {
  raw(): Statement;
  safeIntegers(): Statement;
  columns(): { name: string; type: string | null }[];
  iterate(parameters: unknown): Iterable<unknown[]>;
  run(parameters: unknown): unknown;
}

const DIALECT: Dialect = {
  name: "SQLite",
  quoteName: doubleQuoted,
  placeholder: () => "?",
  typeNames: {
    ...{ null: "TEXT", boolean: "BOOLEAN", byte: "INTEGER", short: "INTEGER", int: "INTEGER", long: "INTEGER" },
    // Unless its type has TEXT in it, a column turns a decimal's digits into a float.
    ...{ float: "REAL", double: "REAL", decimal: "DECIMAL_TEXT", string: "TEXT", binary: "BLOB" },
    ...{ date: "DATE", timestamp: "TIMESTAMPTZ", timestamp_ntz: "TIMESTAMP", duration: "INTERVAL" },
  },
  hasTransactionalTables: true,
};

const MOMENT = /^\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?/.source;

/** A declared type is only a hint, which holds if the text of every value fits its pattern. */
const DECLARED: readonly (readonly [declared: RegExp, type: DataType, values: RegExp])[] = [
  [/^BOOL/i, types.BOOLEAN, /^[01]$/],
  [/^INTERVAL$/i, types.DURATION, /^-?\d+$/],
  [/^DATE$/i, types.DATE, /^\d{4}-\d\d-\d\d$/],
  [/^TIMESTAMPTZ$/i, types.TIMESTAMP, new RegExp(`${MOMENT}(?:Z|[-+]\\d\\d:\\d\\d)$`)],
  [/^(TIMESTAMP|DATETIME)$/i, types.TIMESTAMP_NTZ, new RegExp(`${MOMENT}$`)],
  [/^DECIMAL_TEXT ?\((\d+), ?(\d+)\)$/i, types.decimalOf(0, 0), /^-?\d+(\.\d+)?$/],
];

function typeOfAffinity(declared: string): DataType {
  return /INT/i.test(declared)
    ? types.LONG
    : /REAL|FLOA|DOUB|NUM|DEC/i.test(declared)
      ? types.DOUBLE
      : /BLOB/i.test(declared)
        ? types.BINARY
        : types.STRING;
}

function columnOf({ name, type: given }: { name: string; type: string | null }): ResultColumn {
  const declared = given ?? "";
  const [syntax, hinted, pattern] = DECLARED.find(([spelling]) => spelling.test(declared)) ?? [];
  const kinds = new Set<string>();
  let fitsHint = true;
  const textOf = (value: string | number | bigint | Uint8Array | ArrayBuffer): string => {
    const text = typeof value === "object" ? hexOf(new Uint8Array(value)) : String(value);
    kinds.add(typeof value);
    fitsHint &&= !!pattern?.test(text);
    return text;
  };
  const type = (): DataType => {
    if (kinds.has("object") && kinds.size > 1)
      throw new types.DataTypeError(`The column '${name}' holds both bytes and other values.`);
    if (kinds.has("object")) return types.BINARY;
    const [, precision, scale] = syntax?.exec(declared) ?? [];
    if (hinted && fitsHint) return hinted.kind === "decimal" ? types.decimalOf(+precision, +scale) : hinted;
    if (!kinds.size) return typeOfAffinity(declared);
    return kinds.has("string") ? types.STRING : kinds.has("number") ? types.DOUBLE : types.LONG;
  };
  return { name, isList: false, textOf, type };
}

/** The drivers take no booleans, and libsql ends the process over one. */
const bindable = (value: unknown): unknown =>
  typeof value === "boolean" ? BigInt(value) : Number.isSafeInteger(value) ? BigInt(value as number) : value;

const WAIT_FOR_WRITERS_MS = 60_000;

async function openFile(path: string, mayCreate: boolean): Promise<Database> {
  if (!mayCreate && !existsSync(path)) throw new FileNotFoundError(`No such database file: ${path}`);
  const { default: Sqlite } = await importOptional<{ default: new (path: string) => Database }>("libsql", "SQLite");
  const database = new Sqlite(resolve(path));
  database.exec(`PRAGMA busy_timeout = ${WAIT_FOR_WRITERS_MS}`);
  return database;
}

/** Opens a file, or uses a database of the `libsql` or `better-sqlite3` package. */
export async function connectSqlite(given: string | object, mayCreate: boolean): Promise<Connection> {
  const database = typeof given === "string" ? await openFile(given, mayCreate) : (given as Database);
  return {
    dialect: DIALECT,
    async query(sql, parameters = []) {
      const statement = database.prepare(sql);
      const columns = statement.columns().map(columnOf);
      const values = Array.isArray(parameters)
        ? parameters.map(bindable)
        : Object.fromEntries(Object.entries(parameters).map(([key, value]) => [key, bindable(value)]));
      return { columns, rows: columns.length ? statement.raw().safeIntegers().iterate(values) : [] };
    },
    run: async (sql, parameters) =>
      void (parameters ? database.prepare(sql).run(parameters.map(bindable)) : database.exec(sql)),
    async hasTable(name) {
      try {
        return !!database.prepare(`SELECT 1 FROM ${name}`);
      } catch (error) {
        if (/no such table/.test((error as Error).message)) return false;
        throw error;
      }
    },
    begin: async () => !database.inTransaction && (database.exec("BEGIN IMMEDIATE"), true),
    close: async () => void (typeof given === "string" && database.close()),
  };
}
