import { Readable } from "node:stream";
import * as types from "@koalas-ts/interop";
import { type DataType, importOptional } from "@koalas-ts/interop";
import type Pg from "pg";
import { OptionError } from "../../errors.js";
import {
  type Connection,
  type Dialect,
  doubleQuoted,
  microsOfClock,
  type Parameters,
  type QueryResult,
  type ResultColumn,
} from "./connection.js";

const DIALECT: Dialect = {
  name: "PostgreSQL",
  quoteName(name) {
    // The server would cut it short without a word.
    if (Buffer.byteLength(name) > 63)
      throw new types.ValueError(`A name in PostgreSQL has up to 63 bytes, so it cannot be '${name}'.`);
    return doubleQuoted(name);
  },
  placeholder: (position) => `$${position + 1}`,
  typeNames: {
    ...{ null: "TEXT", boolean: "BOOLEAN", byte: "SMALLINT", short: "SMALLINT", int: "INTEGER", long: "BIGINT" },
    ...{ float: "REAL", double: "DOUBLE PRECISION", decimal: "NUMERIC", string: "TEXT", binary: "BYTEA", array: "[]" },
    ...{ date: "DATE", timestamp: "TIMESTAMPTZ", timestamp_ntz: "TIMESTAMP", duration: "INTERVAL" },
  },
  hasTransactionalTables: true,
};

/** What Spark takes a number of no declared size for. */
const ANY_NUMERIC = types.decimalOf(38, 18);

/** Each type's id, and the id of an array of it. Any other type is read as its text. */
const TYPES: readonly (readonly [id: number, arrayId: number, type: DataType])[] = [
  [16, 1000, types.BOOLEAN],
  [17, 1001, types.BINARY],
  [21, 1005, types.SHORT],
  [23, 1007, types.INT],
  [20, 1016, types.LONG],
  [700, 1021, types.FLOAT],
  [701, 1022, types.DOUBLE],
  [1700, 1231, ANY_NUMERIC],
  [25, 1009, types.STRING],
  [1043, 1015, types.STRING],
  [1082, 1182, types.DATE],
  [1114, 1115, types.TIMESTAMP_NTZ],
  [1184, 1185, types.TIMESTAMP],
  [1186, 1187, types.DURATION],
];

const DAYS_IN = { year: 365, mon: 30, day: 1 };

function intervalMicros(text: string): string {
  const days = [...text.matchAll(/([-+]?\d+) (year|mon|day)/g)].reduce(
    (sum, [, count, unit]) => sum + +count * DAYS_IN[unit as "day"],
    0,
  );
  return String(BigInt(days) * types.MICROS_PER_DAY + microsOfClock(text));
}

function columnOf(pg: typeof Pg, { name, dataTypeID, dataTypeModifier }: Pg.FieldDef): ResultColumn {
  const [, arrayId, known = types.STRING] = TYPES.find((ids) => ids.includes(dataTypeID)) ?? [];
  const [precision, scale] = [(dataTypeModifier - 4) >> 16, (dataTypeModifier - 4) & 0xffff];
  const isSized =
    known === ANY_NUMERIC && dataTypeModifier > 0 && precision <= types.MAX_PRECISION && scale <= precision;
  const type = isSized ? types.decimalOf(precision, scale) : known;
  const textOf = (text: string): string =>
    type.kind === "binary" ? text.slice(2) : type.kind === "duration" ? intervalMicros(text) : text;
  if (dataTypeID !== arrayId) return { name, isList: false, textOf, type: () => type };
  const { arrayParser } = pg.types as unknown as {
    arrayParser: { create(text: string, read: typeof textOf): { parse(): string[] } };
  };
  return {
    name,
    isList: true,
    textOf: (text: string) => arrayParser.create(text, textOf).parse(),
    type: () => types.arrayOf(type),
  };
}

/** Rows come as fast as they are taken: the socket pauses while they wait. */
function streamQuery(pg: typeof Pg, client: Pg.Client, text: string, values: Parameters = []): Promise<QueryResult> {
  if (!Array.isArray(values)) throw new OptionError("PostgreSQL takes its parameters as a list, for $1, $2 and so on.");
  const socket = client.connection.stream;
  const rows = new Readable({ objectMode: true, highWaterMark: 4096, read: () => socket.resume() }).on("close", () =>
    socket.resume(),
  );
  const asText = { getTypeParser: () => String } as unknown as Pg.CustomTypesConfig;
  const query = client.query(
    new pg.Query({ text, values, rowMode: "array", queryMode: "extended", types: asText } as Pg.QueryArrayConfig),
  );
  return new Promise((resolve, reject) => {
    const start = ({ fields }: { fields: Pg.FieldDef[] }): void =>
      resolve({ columns: fields.map((field) => columnOf(pg, field)), rows });
    query.once("row", (_, result) => start(result));
    query.on("row", (row) => void (rows.destroyed || rows.push(row) || socket.pause()));
    query.on("end", (result) => (start(result), rows.push(null), socket.resume()));
    query.on("error", (error) => (reject(error), rows.on("error", () => undefined).destroy(error)));
  });
}

const NO_TRANSACTION = "25P01";

/** Connects to a URL, or uses a client or a pool of the `pg` package. */
export async function connectPostgres(given: string | object): Promise<Connection> {
  const { default: pg } = await importOptional<{ default: typeof Pg }>("pg", "PostgreSQL");
  const isPool = typeof given === "object" && "idleCount" in given;
  const own =
    typeof given === "string" ? new pg.Client({ connectionString: given, connectionTimeoutMillis: 30_000 }) : undefined;
  // A lost connection also fails the query that is running, which reports it.
  await own?.on("error", () => undefined).connect();
  await own?.query(
    "SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3; SET bytea_output = hex",
  );
  const client = own ?? ((isPool ? await (given as Pg.Pool).connect() : given) as Pg.Client);
  return {
    dialect: DIALECT,
    query: async (sql, parameters) => streamQuery(pg, client, sql, parameters),
    run: async (sql, parameters) => void (await client.query(sql, parameters as unknown[])),
    hasTable: async (name) => (await client.query("SELECT 1 WHERE to_regclass($1) IS NOT NULL", [name])).rowCount === 1,
    async begin() {
      try {
        return !(await client.query("SAVEPOINT koalas_probe; RELEASE koalas_probe"));
      } catch (error) {
        if ((error as Pg.DatabaseError).code !== NO_TRANSACTION) throw error;
        return !!(await client.query("BEGIN"));
      }
    },
    close: async () => (isPool ? (client as unknown as Pg.PoolClient).release() : own?.end()),
  };
}
