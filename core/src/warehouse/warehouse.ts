import { ignoring, tableNotFound } from "../catalog/errors.js";
import { externalDefinition, writeFiles } from "../catalog/file-tables.js";
import type {
  DatabaseDefinition,
  DatabaseInfo,
  Metastore,
  Properties,
  TableDefinition,
  TableInfo,
  ViewDefinition,
} from "../catalog/metastore.js";
import { isStorableName, type TableId } from "../catalog/names.js";
import { pathText } from "../io/paths.js";
import type { Plan } from "../plan/plan.js";
import type { Session } from "../session/session.js";
import { createDatabase, databaseNames, readDatabase, removeDatabase } from "./databases.js";
import { databaseFolder, entriesIn, tableFolder, warehouseFolder } from "./layout.js";
import { latestVersion, readState, type TableState } from "./log.js";
import { type Commit, fromRecord, tableRecord, viewRecord } from "./records.js";
import { tableInfo } from "./table-info.js";
import { checkManagedFormat, hasSameShape, parquetWriter } from "./table-rows.js";
import {
  changedMeanwhile,
  changeTable,
  createFolder,
  moveTable,
  NO_FILES,
  removeTable,
  type WriteFiles,
} from "./write-table.js";

/** The embedded engine's tables: a folder of Parquet files and JSON, which any number of processes may share. */
export class Warehouse implements Metastore {
  private readonly root: string;

  constructor(private readonly session: Session) {
    this.root = warehouseFolder(session.settings);
  }

  databaseNames(): Promise<string[]> {
    return databaseNames(this.root);
  }

  database(name: string): Promise<DatabaseInfo | undefined> {
    return readDatabase(this.root, name);
  }

  createDatabase(database: DatabaseDefinition): Promise<void> {
    return createDatabase(this.root, database);
  }

  async dropDatabase(database: string): Promise<void> {
    for (const table of await this.tableNames(database)) await this.drop({ database, table });
    await removeDatabase(this.root, database);
  }

  async tableNames(database: string): Promise<string[]> {
    const names = (await entriesIn(databaseFolder(this.root, database))).filter(isStorableName);
    const versions = await Promise.all(names.map((table) => latestVersion(this.folderOf({ database, table }))));
    return names.filter((_, i) => versions[i]);
  }

  async viewNames(database: string): Promise<string[]> {
    const names = await this.tableNames(database);
    const states = await Promise.all(names.map((table) => this.stateOf({ database, table })));
    return names.filter((_, i) => states[i]?.view);
  }

  async table(id: TableId): Promise<TableInfo | undefined> {
    const state = await this.stateOf(id);
    return state && tableInfo(this.session, id, this.folderOf(id), state);
  }

  async properties(id: TableId): Promise<Properties> {
    return (await this.stateOf(id))?.table?.properties ?? {};
  }

  async createTable(id: TableId, given: TableDefinition, rows?: Plan): Promise<void> {
    const { table, write } = await this.prepare(given, rows, "error");
    await createFolder(id, this.folderOf(id), { table }, write);
  }

  async replaceTable(id: TableId, given: TableDefinition, rows: Plan): Promise<void> {
    const { table, write } = await this.prepare(given, rows, "overwrite");
    const folder = this.folderOf(id);
    const create = (): Promise<true> => createFolder(id, folder, { table }, write).then(() => true);
    const isNew = !(await latestVersion(folder)) && (await create().catch(ignoring("TABLE_OR_VIEW_ALREADY_EXISTS")));
    if (!isNew) await changeTable(folder, write, () => ({ table }));
  }

  createView(id: TableId, definition: ViewDefinition, replace: boolean): Promise<void> {
    const [folder, view] = [this.folderOf(id), viewRecord(definition)];
    return replace ? changeTable(folder, NO_FILES, () => ({ view })) : createFolder(id, folder, { view }, NO_FILES);
  }

  async insert(id: TableId, rows: Plan, columns: TableInfo["columns"], overwrite: boolean): Promise<void> {
    const [folder, seen] = [this.folderOf(id), await this.stateOf(id)];
    if (!seen?.table) throw tableNotFound([id.database, id.table]);
    const table = fromRecord(seen.table);
    // The rows were fitted to the columns that the caller saw.
    const expected = { ...seen, table: tableRecord({ ...table, columns }) };
    const define = (state: TableState): Omit<Commit, "files"> => {
      if (!hasSameShape(state, expected)) throw changedMeanwhile(folder);
      return overwrite ? { table: state.table } : {};
    };
    define(seen);
    if (table.location !== undefined) return writeFiles(this.session, table, rows, overwrite ? "overwrite" : "append");
    await changeTable(folder, parquetWriter(this.session, table, rows), define);
  }

  rename(id: TableId, table: string): Promise<void> {
    return moveTable(this.folderOf(id), this.folderOf({ ...id, table }), { ...id, table });
  }

  drop(id: TableId): Promise<void> {
    return removeTable(this.folderOf(id));
  }

  /** Every query reads the log anew, so there is nothing to forget. */
  async refresh(): Promise<void> {}

  private folderOf(id: TableId): string {
    return tableFolder(this.root, id);
  }

  private async stateOf(id: TableId): Promise<TableState | undefined> {
    return [id.database, id.table].every(isStorableName) ? readState(this.folderOf(id)) : undefined;
  }

  private async prepare(
    given: TableDefinition,
    rows: Plan | undefined,
    mode: "error" | "overwrite",
  ): Promise<{ table: Commit["table"]; write: WriteFiles }> {
    if (given.location === undefined) {
      checkManagedFormat(given);
      return { table: tableRecord(given), write: rows ? parquetWriter(this.session, given, rows) : NO_FILES };
    }
    // An empty folder is as good as none, and an append to it can lose nothing.
    const isEmpty = !(await entriesIn(pathText(given.location))).length;
    if (rows) await writeFiles(this.session, given, rows, isEmpty && mode === "error" ? "append" : mode);
    return { table: tableRecord(await externalDefinition(this.session, given)), write: NO_FILES };
  }
}
