// Creates, fills and drops stored tables.
import type { DataType } from "@koalas-ts/interop";
import { quoted } from "../analysis/look-up.js";
import type { Relation } from "../analysis/relation.js";
import { AnalysisException } from "../errors.js";
import { literal } from "../plan/expressions.js";
import { select } from "../plan/relations.js";
import { range } from "../plan/sources.js";
import type { Session } from "../session/session.js";
import { assignTo } from "./assign.js";
import { checkDistinctNames, columnNamed, columnsOf, withPartitionsLast } from "./columns.js";
import { requireDatabase } from "./databases.js";
import { ignoring, tableExists, tableNotFound, wrongKind } from "./errors.js";
import type { Properties, TableDefinition, TableInfo } from "./metastore.js";
import { metastoreOf } from "./metastore-of.js";
import { checkStorableName, type Name, type TableId, tableId } from "./names.js";
import { catalogOf } from "./session-catalog.js";
import { forgetTable, refreshTable } from "./table-cache.js";
import { dropTemporaryView, findTemporaryView } from "./temporary-views.js";

export const idOf = (session: Session, name: Name): TableId => tableId(name, catalogOf(session).database);

export async function findTable(session: Session, name: Name): Promise<TableInfo | undefined> {
  return (await metastoreOf(session)).table(idOf(session, name));
}

export async function requireTable(session: Session, name: Name): Promise<TableInfo> {
  const table = await findTable(session, name);
  if (table) return table;
  throw tableNotFound(name);
}

/** The id for a new table or view, in a database that exists. */
export async function newId(session: Session, name: Name): Promise<TableId> {
  const id = idOf(session, name);
  checkStorableName(id.table);
  await requireDatabase(session, [id.database]);
  return id;
}

function hasVoid(type: DataType): boolean {
  if (type.kind === "struct") return type.fields.some((field) => hasVoid(field.type));
  if (type.kind === "map") return hasVoid(type.key) || hasVoid(type.value);
  return type.kind === "array" ? hasVoid(type.element) : type.kind === "null";
}

/** The definition with the columns of `rows`, if any, in the order in which they are stored. */
export function completed(table: TableDefinition, rows?: Relation): TableDefinition {
  const columns = rows ? columnsOf(rows) : table.columns;
  if (!columns.length && !rows && table.location !== undefined) return table;
  if (!columns.length) throw new AnalysisException("UNABLE_TO_INFER_SCHEMA", "A table needs at least one column.");
  checkDistinctNames(columns.map(({ name }) => name));
  checkDistinctNames(table.partitionBy);
  const untyped = columns.find(({ type }) => hasVoid(type));
  if (untyped) {
    const message = `The column ${quoted(untyped.name)} or a part of it has no type, so a table cannot hold it. Cast it first.`;
    throw new AnalysisException("UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", message);
  }
  for (const name of [...(table.buckets?.by ?? []), ...(table.buckets?.sortBy ?? [])]) columnNamed(columns, name);
  const partitionBy = table.partitionBy.map((name) => columnNamed(columns, name).name);
  return { ...table, partitionBy, columns: withPartitionsLast(columns, partitionBy) };
}

export const namesIn = ({ columns }: { readonly columns: readonly { readonly name: string }[] }): string[] =>
  columns.map(({ name }) => name);

/** Whether it made the table. With `ifNotExists`, a name that is taken is no error. */
export async function createTable(
  session: Session,
  name: Name,
  given: TableDefinition,
  { rows, ifNotExists = false }: { rows?: Relation; ifNotExists?: boolean } = {},
): Promise<boolean> {
  const id = await newId(session, name);
  const table = completed(given, rows);
  const metastore = await metastoreOf(session);
  const create = async (): Promise<true> => {
    if (await metastore.table(id)) throw tableExists(id);
    await metastore.createTable(id, table, rows && assignTo(table.columns, rows, namesIn(rows)));
    refreshTable(id);
    return true;
  };
  return (await (ifNotExists ? create().catch(ignoring("TABLE_OR_VIEW_ALREADY_EXISTS")) : create())) ?? false;
}

export interface InsertOptions {
  /** Matches the fields of structs by name too. */
  readonly byName?: boolean;
  readonly overwrite: boolean;
  /** The table's column for each column of the rows. By default they line up by position. */
  readonly columns?: (table: TableInfo) => readonly string[];
}

export async function insertInto(session: Session, name: Name, rows: Relation, options: InsertOptions): Promise<void> {
  if (findTemporaryView(session, name)) {
    const message = `${quoted(...name)} is a temporary view. Rows can be inserted only into a table.`;
    throw new AnalysisException("UNSUPPORTED_INSERT.NOT_ALLOWED", message);
  }
  const id = idOf(session, name);
  const table = await requireTable(session, name);
  if (table.type === "VIEW") throw wrongKind(id, "An insert", true);
  const plan = assignTo(table.columns, rows, (options.columns ?? namesIn)(table), options.byName);
  await (await metastoreOf(session)).insert(id, plan, table.columns, options.overwrite);
  refreshTable(id);
}

/** As in Spark, a temporary view with the name goes first, and `DROP TABLE` drops a view too. */
export async function dropTable(
  session: Session,
  name: Name,
  { ifExists, onlyView }: { ifExists: boolean; onlyView: boolean },
): Promise<void> {
  if (dropTemporaryView(session, name)) return;
  const id = idOf(session, name);
  const table = await (ifExists ? findTable : requireTable)(session, name);
  if (!table) return;
  if (onlyView && table.type !== "VIEW") throw wrongKind(id, "DROP VIEW", false);
  await (await metastoreOf(session)).drop(id, table.type === "VIEW");
  forgetTable(session, id);
}

export async function renameTable(session: Session, name: Name, newName: Name): Promise<void> {
  const id = idOf(session, name);
  const target = tableId(newName, id.database);
  checkStorableName(target.table);
  if (target.database !== id.database) {
    throw new AnalysisException(
      "RENAME_TABLE_SOURCE_DESTINATION_DATABASE_MISMATCH",
      "A table cannot change its database.",
    );
  }
  const { type } = await requireTable(session, name);
  await (await metastoreOf(session)).rename(id, target.table, type === "VIEW");
  forgetTable(session, id);
}

export async function truncateTable(session: Session, name: Name): Promise<void> {
  const id = idOf(session, name);
  const { type, columns } = findTemporaryView(session, name)
    ? { type: "VIEW", columns: [] }
    : await requireTable(session, name);
  if (type === "VIEW") throw wrongKind(id, "TRUNCATE TABLE", true);
  if (type === "EXTERNAL") {
    throw new AnalysisException(
      "UNSUPPORTED_FEATURE.TABLE_OPERATION",
      `The external table ${quoted(...name)} cannot be truncated.`,
    );
  }
  const noRows = select(
    range(0, 0),
    columns.map((column) => literal(null, column.type)),
  );
  await (await metastoreOf(session)).insert(id, noRows, columns, true);
  refreshTable(id);
}

export async function tableProperties(session: Session, name: Name): Promise<Properties> {
  if (findTemporaryView(session, name)) return {};
  await requireTable(session, name);
  return (await metastoreOf(session)).properties(idOf(session, name));
}
