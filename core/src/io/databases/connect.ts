import { KoalasError, NotImplementedError, ValueError } from "@koalas-ts/interop";
import { requireDriver } from "../../callbacks/confinement.js";
import { requireAwaited } from "../../arguments.js";
import { DatabaseError } from "../errors.js";
import type { Connection } from "./connection.js";

/** A URL, or an open client of `pg`, `mysql2`, `libsql` or `better-sqlite3`. */
export type DatabaseLike = string | URL | object;

export interface Access {
  readonly database: DatabaseLike;
  /** These take the place of the URL's. */
  readonly user?: string;
  readonly password?: string;
}

const EXAMPLES = "postgresql://user:password@host/db, mysql://user:password@host/db or sqlite:///file.db";

/** SQLAlchemy's and JDBC's forms of a server's URL, in the form that the Node drivers take. */
function serverUrl(text: string, { user, password }: Access): URL {
  const plain = text.replace(/^jdbc:/, "").replace(/^(\w+)\+\w+:/, "$1:");
  // The parser's own error would quote the URL, and so the password.
  if (!URL.canParse(plain))
    throw new ValueError("The database URL is malformed. In a password, write / as %2F, # as %23 and ? as %3F.");
  const url = new URL(plain);
  for (const [key, part, given] of [
    ["user", "username", user],
    ["password", "password", password],
  ] as const) {
    const value = given ?? url.searchParams.get(key);
    if (value === null) continue;
    if (url.host) url.searchParams.delete(key);
    if (url.host) url[part] = encodeURIComponent(value);
    else url.searchParams.set(key, value);
  }
  return url;
}

async function connectTo(access: Access, mayCreate: boolean): Promise<Connection> {
  const { database } = access;
  requireAwaited(database, "A database reader or writer");
  if (typeof database === "object" && database !== null && !(database instanceof URL)) {
    if ("execute" in database) return (await import("./mysql.js")).connectMysql(database);
    if ("prepare" in database) return (await import("./sqlite.js")).connectSqlite(database, mayCreate);
    if ("query" in database) return (await import("./postgres.js")).connectPostgres(database);
  }
  const text = String(database);
  const [, file] = /^(?:sqlite(?:\+\w+)?:\/\/\/|jdbc:sqlite:)(.+)$/s.exec(text) ?? [];
  if (file === ":memory:")
    throw new ValueError("A database in memory would end with this call. Pass an open libsql Database.");
  if (file) return (await import("./sqlite.js")).connectSqlite(file, mayCreate);
  const [, scheme] = /^(?:jdbc:)?(\w+)(?:\+\w+)?:/.exec(text) ?? [];
  if (/^postgres(ql)?$/.test(scheme))
    return (await import("./postgres.js")).connectPostgres(serverUrl(text, access).href);
  if (/^(mysql|mariadb)$/.test(scheme)) return (await import("./mysql.js")).connectMysql(serverUrl(text, access).href);
  if (text.startsWith("jdbc:"))
    throw new NotImplementedError(`The embedded engine has no driver for jdbc:${scheme}. It runs on Spark.`);
  throw new ValueError(`A database is given as an open client, or as a URL such as ${EXAMPLES}.`);
}

/** Runs `use` on a connection, and gives a driver's errors as {@link DatabaseError}. */
export async function withDatabase<Result>(
  access: Access,
  mayCreate: boolean,
  use: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  requireDriver("uses a database");
  let connection: Connection | undefined;
  try {
    connection = await connectTo(access, mayCreate);
    return await use(connection);
  } catch (cause) {
    if (cause instanceof KoalasError || !(cause instanceof Error)) throw cause;
    const reason = cause.message || (cause as NodeJS.ErrnoException).code;
    throw new DatabaseError(`${connection?.dialect.name ?? "Cannot connect to the database"}: ${reason}`, { cause });
  } finally {
    await connection?.close().catch(() => undefined);
  }
}
