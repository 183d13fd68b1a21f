// What `SHOW`, `DESCRIBE` and `spark.catalog` tell.
import type { Session } from "../session/session.js";
import { columnsOf } from "./columns.js";
import { requireDatabase } from "./databases.js";
import { readTable } from "./look-up.js";
import type { TableInfo } from "./metastore.js";
import { metastoreOf } from "./metastore-of.js";
import { databaseName, GLOBAL_DATABASE, matchesPattern, type Name } from "./names.js";
import { catalogOf } from "./session-catalog.js";
import { idOf, requireTable } from "./tables.js";
import { findTemporaryView } from "./temporary-views.js";

export interface ListedTable {
  /** Empty for a temporary view that is not global. */
  readonly database: string;
  readonly table: string;
  readonly isTemporary: boolean;
}

export interface Description extends ListedTable, Omit<TableInfo, "type" | "rows"> {
  readonly type: TableInfo["type"] | "TEMPORARY";
}

export async function listDatabases(session: Session, pattern?: string): Promise<string[]> {
  const names = await (await metastoreOf(session)).databaseNames();
  return names.filter((name) => matchesPattern(name, pattern)).sort();
}

/** A database's tables, and then the session's temporary views, which every database shows. */
export async function listTables(
  session: Session,
  { database: given, pattern, onlyViews }: { database?: Name; pattern?: string; onlyViews?: boolean },
): Promise<ListedTable[]> {
  const catalog = catalogOf(session);
  const database = given ? databaseName(given) : catalog.database;
  const isGlobal = database === GLOBAL_DATABASE;
  const storedNames = async (): Promise<string[]> => {
    await requireDatabase(session, [database]);
    return (await metastoreOf(session))[onlyViews ? "viewNames" : "tableNames"](database);
  };
  const matching = (names: Iterable<string>): string[] =>
    [...names].filter((name) => matchesPattern(name, pattern)).sort();
  const own = matching(isGlobal ? catalog.globalViews.keys() : await storedNames());
  return [
    ...own.map((table) => ({ database, table, isTemporary: isGlobal })),
    ...matching(catalog.temporaryViews.keys()).map((table) => ({ database: "", table, isTemporary: true })),
  ];
}

export async function describeTable(session: Session, name: Name): Promise<Description> {
  const view = findTemporaryView(session, name);
  if (!view) return { ...(await requireTable(session, name)), ...idOf(session, name), isTemporary: false };
  return {
    database: view.name.slice(0, -1).join(),
    table: view.name.at(-1)!,
    isTemporary: true,
    type: "TEMPORARY",
    comment: view.comment,
    columns: columnsOf(await readTable(session, name)),
    partitionBy: [],
    bucketBy: [],
    details: [],
  };
}
