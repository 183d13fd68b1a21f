import { quoted, sameName } from "../../analysis/look-up.js";
import { readArguments } from "../../arguments.js";
import { createDatabase, dropDatabase, findDatabase, requireDatabase, useDatabase } from "../../catalog/databases.js";
import { listDatabases } from "../../catalog/listing.js";
import { CATALOG, matchesPattern } from "../../catalog/names.js";
import { catalogOf } from "../../catalog/session-catalog.js";
import { AnalysisException } from "../../errors.js";
import type { Session } from "../../session/session.js";
import { INNER } from "../internal.js";
import { requireText } from "../operands.js";
import type { Row } from "../row.js";
import { type Matching, nameOf, patternOf } from "./arguments.js";
import { catalogRecord, databaseRecord } from "./records.js";

/** The options of `createDatabase`. */
export interface CreateDatabaseOptions {
  /** Does nothing if the database exists, instead of failing. */
  ifNotExists?: boolean;
}

/** The options of `dropDatabase`. */
export interface DropDatabaseOptions {
  /** Does nothing if there is no such database, instead of failing. */
  ifExists?: boolean;
  /** Drops its tables too. Without it, a database that has tables is an error. */
  cascade?: boolean;
}

/** The methods of the Catalog that deal with databases. */
export class CatalogDatabases {
  /** @internal */
  declare readonly [INNER]: Session;

  /** The database of the table names that have none. */
  async currentDatabase(): Promise<string> {
    return catalogOf(this[INNER]).database;
  }

  /** Makes an existing database the current one of this session. */
  async setCurrentDatabase(dbName: string): Promise<void> {
    await useDatabase(this[INNER], nameOf(dbName, "dbName"));
  }

  /** One record a database, as {@link getDatabase} gives it. */
  async listDatabases(pattern?: string | null | Matching): Promise<Row[]> {
    const names = await listDatabases(this[INNER], patternOf("listDatabases", pattern));
    return Promise.all(names.map(async (name) => databaseRecord(await requireDatabase(this[INNER], [name]))));
  }

  /** A database's `name`, `catalog`, `description` and `locationUri`. */
  async getDatabase(dbName: string): Promise<Row> {
    return databaseRecord(await requireDatabase(this[INNER], nameOf(dbName, "dbName")));
  }

  /** Whether there is a database with this name. */
  async databaseExists(dbName: string): Promise<boolean> {
    return !!(await findDatabase(this[INNER], nameOf(dbName, "dbName")));
  }

  /** Makes an empty database. */
  async createDatabase(dbName: string, options?: boolean | CreateDatabaseOptions): Promise<void> {
    const given = readArguments<CreateDatabaseOptions>({ name: "createDatabase", positional: ["ifNotExists"] }, [
      options,
    ]);
    await createDatabase(this[INNER], nameOf(dbName, "dbName"), given);
  }

  /** Removes a database. */
  async dropDatabase(dbName: string, ...options: (boolean | DropDatabaseOptions)[]): Promise<void> {
    const given = readArguments<DropDatabaseOptions>(
      { name: "dropDatabase", positional: ["ifExists", "cascade"] },
      options,
    );
    await dropDatabase(this[INNER], nameOf(dbName, "dbName"), given);
  }

  /** Always `spark_catalog`. */
  async currentCatalog(): Promise<string> {
    return CATALOG;
  }

  /** Takes only `spark_catalog`. */
  async setCurrentCatalog(catalogName: string): Promise<void> {
    if (sameName(requireText(catalogName, "catalogName"), CATALOG)) return;
    throw new AnalysisException("CATALOG_NOT_FOUND", `The only catalog is ${CATALOG}, not ${quoted(catalogName)}.`);
  }

  /** The record of `spark_catalog`, if the pattern matches it. */
  async listCatalogs(pattern?: string | null | Matching): Promise<Row[]> {
    return matchesPattern(CATALOG, patternOf("listCatalogs", pattern)) ? [catalogRecord()] : [];
  }
}
