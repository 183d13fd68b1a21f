import { readArguments } from "../../arguments.js";
import { listTables } from "../../catalog/listing.js";
import { GLOBAL_DATABASE } from "../../catalog/names.js";
import { dropTable, findTable, tableProperties, truncateTable } from "../../catalog/tables.js";
import { dropTemporaryView, findTemporaryView } from "../../catalog/temporary-views.js";
import type { Session } from "../../session/session.js";
import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { requireText } from "../operands.js";
import type { Row } from "../row.js";
import { type InDatabase, type ListArguments, listArguments, nameIn, nameOf } from "./arguments.js";
import { type CreateTableArguments, createTableOf } from "./create-table.js";
import { columnRecords, tableRecord } from "./records.js";

/** The options of `dropTable` and `dropView`. */
export interface DropOptions {
  /** Does nothing if there is none with this name, instead of failing. */
  ifExists?: boolean;
}

/** The methods of the Catalog that deal with tables and views. */
export class CatalogTables {
  /** @internal */
  declare readonly [INNER]: Session;

  /** One record, as {@link getTable} gives it, for each table and view of a database and each temporary view. */
  listTables(...options: ListArguments): Promise<Row[]> {
    return listedRecords(this[INNER], "listTables", options);
  }

  /** Like {@link listTables}, for the views alone. */
  listViews(...options: ListArguments): Promise<Row[]> {
    return listedRecords(this[INNER], "listViews", options);
  }

  /** A table's `name`, `catalog`, `namespace`, `description`, `tableType` and `isTemporary`. */
  async getTable(tableName: string): Promise<Row> {
    return tableRecord(this[INNER], nameOf(tableName));
  }

  /** Whether there is a table or a view with this name. */
  async tableExists(tableName: string, dbName?: string | null | InDatabase): Promise<boolean> {
    const name = nameIn("tableExists", tableName, dbName);
    return !!(findTemporaryView(this[INNER], name) ?? (await findTable(this[INNER], name)));
  }

  /** Each column's `name`, `description`, `dataType`, `nullable`, `isPartition`, `isBucket` and `isCluster`. */
  async listColumns(tableName: string, dbName?: string | null | InDatabase): Promise<Row[]> {
    return columnRecords(this[INNER], nameIn("listColumns", tableName, dbName));
  }

  /** What `TBLPROPERTIES` gave the table. */
  async getTableProperties(tableName: string): Promise<Record<string, string>> {
    return { ...(await tableProperties(this[INNER], nameOf(tableName))) };
  }

  /** Makes an empty table, or with `path` an external one over the files there, and gives its rows. */
  createTable(tableName: string, ...options: CreateTableArguments): Promise<DataFrame> {
    return createTableOf(this[INNER], tableName, options);
  }

  /** The older name of {@link createTable}. */
  createExternalTable(tableName: string, ...options: CreateTableArguments): Promise<DataFrame> {
    return this.createTable(tableName, ...options);
  }

  /** Removes a table, and its rows unless it is external. */
  dropTable(tableName: string, options?: boolean | DropOptions): Promise<void> {
    return drop(this[INNER], "dropTable", tableName, options);
  }

  /** Removes a view. */
  dropView(viewName: string, options?: boolean | DropOptions): Promise<void> {
    return drop(this[INNER], "dropView", viewName, options);
  }

  /** Removes all the rows of a table that is not external. */
  async truncateTable(tableName: string): Promise<void> {
    await truncateTable(this[INNER], nameOf(tableName));
  }

  /** Removes a temporary view, and tells whether there was one. */
  async dropTempView(viewName: string): Promise<boolean> {
    return dropTemporaryView(this[INNER], [requireText(viewName, "viewName")]);
  }

  /** Removes a global temporary view, and tells whether there was one. */
  async dropGlobalTempView(viewName: string): Promise<boolean> {
    return dropTemporaryView(this[INNER], [GLOBAL_DATABASE, requireText(viewName, "viewName")]);
  }
}

async function listedRecords(session: Session, method: string, args: ListArguments): Promise<Row[]> {
  const tables = await listTables(session, { ...listArguments(method, args), onlyViews: method === "listViews" });
  return Promise.all(tables.map(({ database, table }) => tableRecord(session, database ? [database, table] : [table])));
}

async function drop(session: Session, method: string, name: string, options: unknown): Promise<void> {
  const { ifExists = false } = readArguments<DropOptions>({ name: method, positional: ["ifExists"] }, [options]);
  await dropTable(session, nameOf(name), { ifExists, onlyView: method === "dropView" });
}
