// Databases as the pandas API reads and writes them: from this process, or by JDBC for a `jdbc:` URL on Spark.
import { type DataType, DOUBLE, NotImplementedError, ValueError } from "@koalas-ts/interop";
import type { NamedRows } from "../../engines/engine.js";
import { SparkError } from "../../errors.js";
import { cast } from "../../plan/expressions.js";
import type { Plan } from "../../plan/plan.js";
import { select } from "../../plan/relations.js";
import { checkpoint } from "../../plan/sources.js";
import type { Session } from "../../session/session.js";
import { readHere } from "../locate.js";
import { rowsOfStored } from "../scan-rows.js";
import type { DatabaseLike } from "./connect.js";
import { backQuoted, type Dialect, doubleQuoted, type Parameters } from "./connection.js";
import { readDatabase } from "./read.js";
import { writeDatabase } from "./write.js";

type Quoting = Pick<Dialect, "quoteName">;

export interface SqlSource {
  readonly database: DatabaseLike;
  /** A query, or the parts of a table's name and the columns to read from it. */
  readonly from: string | { readonly table: readonly string[]; readonly columns?: readonly string[] };
  readonly parameters?: Parameters;
  readonly readsDecimalsAsFloats: boolean;
}

export interface SqlTarget {
  readonly database: DatabaseLike;
  readonly table: readonly string[];
  readonly names: readonly string[];
  readonly sqlTypes: readonly (string | undefined)[];
  readonly ifExists: "fail" | "replace" | "append" | "delete_rows";
  readonly rowsPerStatement?: number;
}

const isForServer = (session: Session, database: DatabaseLike): database is string =>
  !!session.remote && typeof database === "string" && database.startsWith("jdbc:");

const quotingOf = (url: string): Quoting => ({
  quoteName: /^jdbc:(mysql|mariadb):/.test(url) ? backQuoted : doubleQuoted,
});

const tableSql = (parts: readonly string[], { quoteName }: Quoting): string => parts.map(quoteName).join(".");

function querySql({ from }: SqlSource, quoting: Quoting): string {
  if (typeof from === "string") return from;
  const table = tableSql(from.table, quoting);
  // SQLite reads a lone quoted name that is no column as a text.
  return `SELECT ${from.columns?.map((name) => `t.${quoting.quoteName(name)}`).join(", ") ?? "*"} FROM ${table} t`;
}

export async function readSqlTable(session: Session, source: SqlSource): Promise<NamedRows> {
  const { database, parameters } = source;
  const typeOf = (type: DataType): DataType =>
    type.kind === "decimal" && source.readsDecimalsAsFloats && (type.scale > 0 || type.precision !== 20)
      ? DOUBLE
      : type;
  if (!isForServer(session, database)) {
    const query = { database, parameters, typeOf, sql: (dialect: Dialect) => querySql(source, dialect) };
    return readHere(session, async (embedded) => readDatabase(await embedded.engine(), query));
  }
  if (parameters)
    throw new NotImplementedError(
      "Spark's JDBC source takes no 'params'. Leave `jdbc:` out of the URL to read from this process.",
    );
  const options = {
    url: database,
    query: querySql(source, quotingOf(database)).replace(/;\s*$/, ""),
    preferTimestampNTZ: "true",
  };
  const { plan, columns, names } = await (await session.engine()).open({ format: "jdbc", paths: [], options });
  // A database may give its rows in another order each time, so they are numbered once.
  return rowsOfStored(
    checkpoint(
      select(
        plan,
        columns.map((column) => cast(column, typeOf(column.type))),
      ),
    ),
    names,
  );
}

/** Gives the count of rows, unless a server wrote them. */
export async function writeSqlTable(session: Session, plan: Plan, target: SqlTarget): Promise<number | null> {
  const { database, table, names, sqlTypes, ifExists, rowsPerStatement } = target;
  const exists = new ValueError(`The table '${table.join(".")}' exists already. Say what to do with 'if_exists'.`);
  if (!isForServer(session, database)) {
    const columns = names.map((name, i) => ({ name, type: plan.output[i].type, sqlType: sqlTypes[i] }));
    const action = ifExists === "fail" ? exists : ifExists === "delete_rows" ? "empty" : ifExists;
    return writeDatabase(
      { database, columns, rowsPerStatement, ifExists: action, table: (dialect) => tableSql(table, dialect) },
      session.stream(plan),
    );
  }
  if (sqlTypes.some(Boolean))
    throw new NotImplementedError(
      "Spark's JDBC source takes no 'dtype'. Leave `jdbc:` out of the URL to write from this process.",
    );
  const options = {
    url: database,
    dbtable: tableSql(table, quotingOf(database)),
    truncate: String(ifExists === "delete_rows"),
    batchsize: String(rowsPerStatement ?? 1000),
  };
  const mode = ifExists === "fail" ? "error" : ifExists === "append" ? "append" : "overwrite";
  await (
    await session.engine()
  )
    .write(plan, { format: "jdbc", path: "", names, options, mode, partitionBy: [] })
    .catch((error: unknown) => {
      throw error instanceof SparkError && mode === "error" && /already exists/.test(error.message) ? exists : error;
    });
  return null;
}
