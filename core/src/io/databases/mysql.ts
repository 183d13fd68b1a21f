import { promisify } from "node:util";
import * as types from "@koalas-ts/interop";
import { type DataType, importOptional } from "@koalas-ts/interop";
import type Mysql from "mysql2";
import { OptionError } from "../../errors.js";
import {
  backQuoted,
  type Connection,
  type Dialect,
  hexOf,
  microsOfClock,
  type Parameters,
  type QueryResult,
  type ResultColumn,
} from "./connection.js";

const DIALECT: Dialect = {
  name: "MySQL",
  quoteName: backQuoted,
  placeholder: () => "?",
  typeNames: {
    ...{ null: "LONGTEXT", boolean: "BOOLEAN", byte: "TINYINT", short: "SMALLINT", int: "INTEGER", long: "BIGINT" },
    ...{
      float: "FLOAT",
      double: "DOUBLE",
      decimal: "DECIMAL",
      string: "LONGTEXT CHARACTER SET utf8mb4",
      binary: "LONGBLOB",
    },
    ...{ date: "DATE", timestamp: "TIMESTAMP(6) NULL", timestamp_ntz: "DATETIME(6)", duration: "TIME(6)" },
  },
  hasTransactionalTables: false,
};

const UNSIGNED_FLAG = 32;
const BINARY_CHARSET = 63;
const IN_TRANSACTION_FLAG = 1;
const NO_SUCH_TABLE = 1146;

/** By the protocol's ids: the type, and the wider one that holds it when it is unsigned. */
const TYPES: Readonly<Record<number, readonly DataType[]>> = {
  1: [types.BYTE, types.SHORT],
  2: [types.SHORT, types.INT],
  3: [types.INT, types.LONG],
  4: [types.FLOAT],
  5: [types.DOUBLE],
  6: [types.STRING],
  7: [types.TIMESTAMP],
  8: [types.LONG, types.decimalOf(20, 0)],
  9: [types.INT],
  10: [types.DATE],
  11: [types.DURATION],
  12: [types.TIMESTAMP_NTZ],
  13: [types.SHORT],
  245: [types.STRING],
};
const [TINY, BIT, DECIMAL] = [1, 16, 246];

function typeOf({ columnType = 0, columnLength = 0, flags, decimals, characterSet }: Mysql.FieldPacket): DataType {
  const isUnsigned = (Number(flags) & UNSIGNED_FLAG) > 0;
  if ((columnType === TINY || columnType === BIT) && columnLength === 1) return types.BOOLEAN;
  if (columnType === DECIMAL) {
    const precision = columnLength - Number(decimals > 0) - Number(!isUnsigned);
    return types.decimalOf(
      Math.min(Math.max(precision, decimals, 1), types.MAX_PRECISION),
      Math.min(decimals, types.MAX_PRECISION),
    );
  }
  return TYPES[columnType]?.at(isUnsigned ? -1 : 0) ?? (characterSet === BINARY_CHARSET ? types.BINARY : types.STRING);
}

function columnOf(field: Mysql.FieldPacket): ResultColumn {
  const type = typeOf(field);
  const textOf = (value: string | number | Buffer | object): string => {
    if (type.kind === "boolean") return String(Boolean(Buffer.isBuffer(value) ? value[0] : value));
    if (type.kind === "binary") return hexOf(value as Buffer);
    if (type.kind === "duration") return String(microsOfClock(value as string));
    if (typeof value === "object" && !Buffer.isBuffer(value)) return JSON.stringify(value);
    return type.kind === "timestamp" ? `${value}+00:00` : String(value);
  };
  return { name: field.name, isList: false, textOf, type: () => type };
}

const EXACT_VALUES = {
  rowsAsArray: true,
  dateStrings: true,
  supportBigNumbers: true,
  bigNumberStrings: true,
  nestTables: false,
};

/** A prepared statement keeps parameters apart from the SQL, and gives floats with all their digits. */
function streamQuery(client: Mysql.Connection, sql: string, values: Parameters = []): Promise<QueryResult> {
  if (!Array.isArray(values)) throw new OptionError("MySQL takes its parameters as a list, one for each ?.");
  const rows = client.execute({ sql, ...EXACT_VALUES }, values).stream({ highWaterMark: 4096 });
  return new Promise((resolve, reject) => {
    rows
      .on("error", reject)
      .once("fields", (fields?: Mysql.FieldPacket[]) =>
        resolve({ columns: fields?.map(columnOf) ?? [], rows: fields ? rows : [] }),
      );
    rows.read(0);
  });
}

async function clientOf(given: string | object): Promise<[client: Mysql.Connection, release: () => void]> {
  if (typeof given === "string") {
    const { default: mysql } = await importOptional<{ default: typeof Mysql }>("mysql2", "MySQL or MariaDB");
    // A lost connection also fails the query that is running, which reports it.
    const own = mysql
      .createConnection({ uri: given, jsonStrings: true, charset: "utf8mb4" })
      .on("error", () => undefined);
    await promisify(own.connect.bind(own))();
    return [own, () => own.end(() => undefined)];
  }
  // The promise API wraps the callback API, which is the one that streams.
  const wrapper = given as { promise?: unknown; pool?: object; connection?: object };
  const inner = (wrapper.promise ? given : (wrapper.pool ?? wrapper.connection)) as Mysql.Pool;
  if (!inner.getConnection) return [inner as unknown as Mysql.Connection, () => undefined];
  const pooled = await promisify(inner.getConnection.bind(inner))();
  return [pooled, () => pooled.release()];
}

/** Connects to a URL, or uses a connection or a pool of the `mysql2` package. */
export async function connectMysql(given: string | object): Promise<Connection> {
  const [client, release] = await clientOf(given);
  const awaitable = client.promise();
  await awaitable.query("SET @koalas_zone = @@time_zone, @koalas_mode = @@sql_mode, time_zone = '+00:00'");
  // Outside strict mode, a value that does not fit its column is changed without a word.
  await awaitable.query("SET sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_ALL_TABLES')");
  return {
    dialect: DIALECT,
    query: async (sql, parameters) => streamQuery(client, sql, parameters),
    async run(sql, parameters) {
      if (!parameters) return void (await awaitable.query(sql));
      await awaitable.execute(sql, parameters as string[]).finally(() => client.unprepare(sql));
    },
    hasTable: (name) =>
      awaitable
        .query(`SELECT 1 FROM ${name} LIMIT 0`)
        .then(Boolean, (error: Mysql.QueryError) => (error.errno === NO_SUCH_TABLE ? false : Promise.reject(error))),
    async begin() {
      const [{ serverStatus }] = await awaitable.query<Mysql.ResultSetHeader>("DO 0");
      return !(serverStatus & IN_TRANSACTION_FLAG) && !!(await awaitable.query("BEGIN"));
    },
    async close() {
      if (typeof given === "string") return release();
      await awaitable.query("SET time_zone = @koalas_zone, sql_mode = @koalas_mode").finally(release);
    },
  };
}
