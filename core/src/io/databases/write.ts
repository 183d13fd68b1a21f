import { randomBytes } from "node:crypto";
import {
  type Batch,
  clockText,
  columnsOfTable,
  type DataType,
  DataTypeError,
  type Timedelta,
  timestampText,
  typeName,
  type Value,
} from "@koalas-ts/interop";
import { type Access, withDatabase } from "./connect.js";
import type { Connection, Dialect } from "./connection.js";

export interface DatabaseTable extends Access {
  /** The table's name as SQL, with its schema if it has one. */
  readonly table: (dialect: Dialect) => string;
  readonly columns: readonly { readonly name: string; readonly type: DataType; readonly sqlType?: string }[];
  /** What to do if it exists. `empty` keeps its definition and replaces its rows. */
  readonly ifExists: "replace" | "append" | "empty" | "ignore" | Error;
  readonly rowsPerStatement?: number;
}

const MAX_PARAMETERS = 30_000;
/** Well under the smallest packet limit that MySQL ships with. */
const MAX_STATEMENT_CHARACTERS = 2 ** 20;

function sqlTypeOf(type: DataType, dialect: Dialect, column: string): string {
  const name = dialect.typeNames[type.kind];
  if (name === undefined || (type.kind === "array" && type.element.kind === "array"))
    throw new DataTypeError(`${dialect.name} cannot store the column '${column}', of type ${typeName(type)}.`);
  if (type.kind === "array") return sqlTypeOf(type.element, dialect, column) + name;
  return type.kind === "decimal" ? `${name}(${type.precision},${type.scale})` : name;
}

function clockOf({ micros }: Timedelta): string {
  const [size, hour] = [micros < 0n ? -micros : micros, 3_600_000_000n];
  return `${micros < 0n ? "-" : ""}${size / hour}${clockText(size % hour).slice(2)}`;
}

function parameterOf(value: Value, type: DataType, dialect: Dialect): unknown {
  if (value === null) return null;
  switch (type.kind) {
    case "array":
      return (value as Value[]).map((item) => parameterOf(item, type.element, dialect));
    case "date":
      return timestampText(value as Date).split(" ")[0];
    case "timestamp":
    case "timestamp_ntz":
      // MySQL's connection is in UTC, and MariaDB takes no offset.
      return timestampText(value as Date) + (type.kind === "timestamp" && dialect.name !== "MySQL" ? "+00:00" : "");
    case "duration":
      return dialect.name === "SQLite" ? (value as Timedelta).micros : clockOf(value as Timedelta);
    case "binary":
      return Buffer.from(value as Uint8Array);
    case "long":
    case "decimal":
      return dialect.name === "SQLite" && type.kind === "long" ? value : String(value);
    default:
      return value;
  }
}

async function insertRows(
  connection: Connection,
  table: string,
  { columns, rowsPerStatement = Infinity }: DatabaseTable,
  batches: AsyncIterable<Batch>,
): Promise<number> {
  const { dialect } = connection;
  const types = columns.map(({ type }) => type);
  const maxRows = Math.min(rowsPerStatement, Math.ceil(MAX_PARAMETERS / columns.length));
  const start = `INSERT INTO ${table} (${columns.map(({ name }) => dialect.quoteName(name)).join(", ")}) VALUES `;
  const waiting: unknown[][] = [];
  let [count, characters] = [0, 0];
  const flush = (): Promise<void> => {
    const tuples = waiting.map((row, i) => `(${row.map((_, j) => dialect.placeholder(i * row.length + j)).join()})`);
    characters = 0;
    return connection.run(start + tuples.join(), waiting.splice(0).flat());
  };
  for await (const batch of batches) {
    const values = columnsOfTable({ types, batches: [batch] });
    for (let i = 0; i < batch.length; i++, count++) {
      const row = types.map((type, j) => parameterOf(values[j][i], type, dialect));
      for (const cell of row) characters += (cell as string | null)?.length ?? 0;
      if (waiting.push(row) >= maxRows || characters > MAX_STATEMENT_CHARACTERS) await flush();
    }
  }
  if (waiting.length) await flush();
  return count;
}

/** Inside a transaction of the connection's owner it uses a savepoint, and leaves the commit to them. */
async function inTransaction<Result>(connection: Connection, work: () => Promise<Result>): Promise<Result> {
  const isOurs = await connection.begin();
  if (!isOurs) await connection.run("SAVEPOINT koalas_write");
  try {
    const result = await work();
    await connection.run(isOurs ? "COMMIT" : "RELEASE SAVEPOINT koalas_write");
    return result;
  } catch (error) {
    await connection.run(isOurs ? "ROLLBACK" : "ROLLBACK TO SAVEPOINT koalas_write").catch(() => undefined);
    throw error;
  }
}

/** Where tables cannot be made in a transaction, one is filled under another name and then takes the target's. */
async function replaceByRenaming(
  connection: Connection,
  table: string,
  exists: boolean,
  definition: string,
  fill: (table: string) => Promise<number>,
): Promise<number> {
  const [staged, old] = ["new", "old"].map((role) => `koalas_${role}_${randomBytes(8).toString("hex")}`);
  await connection.run(`CREATE TABLE ${staged} ${definition}`);
  try {
    const count = await inTransaction(connection, () => fill(staged));
    await connection.run(`RENAME TABLE ${exists ? `${table} TO ${old}, ` : ""}${staged} TO ${table}`);
    return count;
  } finally {
    await connection.run(`DROP TABLE IF EXISTS ${staged}, ${old}`);
  }
}

/** Writes all the rows or none, and gives their count. */
export function writeDatabase(target: DatabaseTable, batches: AsyncIterable<Batch>): Promise<number> {
  const { columns, ifExists } = target;
  return withDatabase(target, true, async (connection) => {
    const { dialect } = connection;
    const table = target.table(dialect);
    const definition = `(${columns.map(({ name, type, sqlType }) => `${dialect.quoteName(name)} ${sqlType ?? sqlTypeOf(type, dialect, name)}`).join(", ")})`;
    const exists = await connection.hasTable(table);
    if (exists && ifExists instanceof Error) throw ifExists;
    if (exists && ifExists === "ignore") return 0;

    const fill = (name: string): Promise<number> => insertRows(connection, name, target, batches);
    const isNew = !exists || ifExists === "replace";
    if (isNew && !dialect.hasTransactionalTables) return replaceByRenaming(connection, table, exists, definition, fill);
    return inTransaction(connection, async () => {
      if (exists && ifExists !== "append") await connection.run(`${isNew ? "DROP TABLE" : "DELETE FROM"} ${table}`);
      if (isNew)
        await connection.run(`CREATE TABLE ${ifExists === "append" ? "IF NOT EXISTS " : ""}${table} ${definition}`);
      return fill(table);
    });
  });
}
