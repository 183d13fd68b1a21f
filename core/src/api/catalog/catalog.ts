import { quoted } from "../../analysis/look-up.js";
import { readArguments } from "../../arguments.js";
import { requireDatabase } from "../../catalog/databases.js";
import { listFunctions } from "../../catalog/functions.js";
import { cacheTable, clearCache, isCachedTable, reloadTable, uncacheTable } from "../../catalog/table-cache.js";
import { AnalysisException } from "../../errors.js";
import { mixIn } from "../../mixins.js";
import type { Session } from "../../session/session.js";
import { INNER } from "../internal.js";
import { requireText } from "../operands.js";
import type { Row } from "../row.js";
import { levelOf, type StorageLevel } from "../storage-level.js";
import { type ListArguments, listArguments, nameOf } from "./arguments.js";
import { CatalogDatabases } from "./databases.js";
import { functionRecord } from "./records.js";
import { CatalogTables } from "./tables.js";
import { CATALOG_GAPS, explainGaps } from "../unsupported.js";

export interface Catalog extends CatalogDatabases {}
export interface Catalog extends CatalogTables {}

/**
 * The databases, tables, views and functions that a session knows by name, as `spark.catalog`.
 * @example
 * ```ts
 * spark.range(3).createOrReplaceTempView("ids");
 * for (const table of await spark.catalog.listTables()) console.log(table.name, table.tableType);
 * ```
 */
export class Catalog {
  /** @internal */
  readonly [INNER]: Session;

  /** @internal */
  constructor(session: Session) {
    this[INNER] = session;
  }

  /** One record, as {@link getFunction} gives it, for each function that SQL text can call. */
  async listFunctions(...options: ListArguments): Promise<Row[]> {
    const { database, pattern } = listArguments("listFunctions", options);
    if (database) await requireDatabase(this[INNER], database);
    return listFunctions(this[INNER], { pattern }).map(functionRecord);
  }

  /** Whether SQL text can call a function of this name. */
  async functionExists(functionName: string): Promise<boolean> {
    return listFunctions(this[INNER]).includes(requireText(functionName, "functionName").toLowerCase());
  }

  /** A function's `name` and `isTemporary`. Its `catalog`, `namespace`, `description` and `className` are null. */
  async getFunction(functionName: string): Promise<Row> {
    if (await this.functionExists(functionName)) return functionRecord(functionName.toLowerCase());
    throw new AnalysisException("UNRESOLVED_ROUTINE", `There is no function ${quoted(functionName)}.`);
  }

  /** Keeps the rows of a table or a view from their next use on. A write through this process renews them. */
  async cacheTable(tableName: string, storageLevel?: StorageLevel | { storageLevel?: StorageLevel }): Promise<void> {
    const options = readArguments<{ storageLevel?: StorageLevel }>(
      { name: "cacheTable", positional: ["storageLevel"] },
      [storageLevel],
    );
    await cacheTable(this[INNER], nameOf(tableName), { eager: false, storage: levelOf(options) });
  }

  /** Whether the rows of a table or a view are kept. */
  async isCached(tableName: string): Promise<boolean> {
    return isCachedTable(this[INNER], nameOf(tableName));
  }

  /** Stops keeping the rows of a table or a view. */
  async uncacheTable(tableName: string): Promise<void> {
    await uncacheTable(this[INNER], nameOf(tableName));
  }

  /** Stops keeping the rows of every cached table and frame. */
  async clearCache(): Promise<void> {
    clearCache();
  }

  /** Forgets what was cached of a table, after something else has changed its files. */
  async refreshTable(tableName: string): Promise<void> {
    await reloadTable(this[INNER], nameOf(tableName));
  }
}

mixIn(Catalog, [CatalogDatabases, CatalogTables]);
explainGaps(Catalog, CATALOG_GAPS);
