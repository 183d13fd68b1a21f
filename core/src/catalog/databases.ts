import { quoted } from "../analysis/look-up.js";
import { AnalysisException } from "../errors.js";
import type { Session } from "../session/session.js";
import { databaseExists, databaseNotFound, ignoring } from "./errors.js";
import type { DatabaseInfo } from "./metastore.js";
import { metastoreOf } from "./metastore-of.js";
import { checkStorableName, databaseName, DEFAULT_DATABASE, GLOBAL_DATABASE, type Name } from "./names.js";
import { catalogOf } from "./session-catalog.js";
import { forgetTable } from "./table-cache.js";

export async function findDatabase(session: Session, name: Name): Promise<DatabaseInfo | undefined> {
  return (await metastoreOf(session)).database(databaseName(name));
}

export async function requireDatabase(session: Session, name: Name): Promise<DatabaseInfo> {
  const database = await findDatabase(session, name);
  if (database) return database;
  throw databaseNotFound(databaseName(name));
}

export async function useDatabase(session: Session, name: Name): Promise<void> {
  catalogOf(session).database = (await requireDatabase(session, name)).name;
}

export async function createDatabase(
  session: Session,
  given: Name,
  { ifNotExists, comment = "" }: { ifNotExists?: boolean; comment?: string },
): Promise<void> {
  const name = databaseName(given);
  checkStorableName(name);
  if (name === GLOBAL_DATABASE) throw databaseExists(name);
  const created = (await metastoreOf(session)).createDatabase({ name, comment });
  await (ifNotExists ? created.catch(ignoring("SCHEMA_ALREADY_EXISTS")) : created);
}

export async function dropDatabase(
  session: Session,
  given: Name,
  { ifExists, cascade }: { ifExists?: boolean; cascade?: boolean },
): Promise<void> {
  if (ifExists && !(await findDatabase(session, given))) return;
  const { name } = await requireDatabase(session, given);
  if (name === DEFAULT_DATABASE) {
    throw new AnalysisException("UNSUPPORTED_FEATURE.DROP_DATABASE", "The default database cannot be dropped.");
  }
  const metastore = await metastoreOf(session);
  const tables = await metastore.tableNames(name);
  if (tables.length && !cascade) {
    const message = `The database ${quoted(name)} has ${tables.length} table(s). CASCADE drops them with it.`;
    throw new AnalysisException("SCHEMA_NOT_EMPTY", message);
  }
  await metastore.dropDatabase(name);
  for (const table of tables) forgetTable(session, { database: name, table });
}
