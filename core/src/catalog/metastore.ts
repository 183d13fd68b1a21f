import type { DataType } from "@koalas-ts/interop";
import type { Plan } from "../plan/plan.js";
import type { TableId } from "./names.js";

export type Properties = Readonly<Record<string, string>>;

export interface DatabaseDefinition {
  readonly name: string;
  readonly comment: string;
}

export interface DatabaseInfo extends DatabaseDefinition {
  readonly location: string;
}

export interface TableColumn {
  readonly name: string;
  readonly type: DataType;
  readonly comment?: string;
  /** The `n` of `VARCHAR(n)`. */
  readonly maxLength?: number;
}

/** How a table's rows are kept. */
export interface Storage {
  readonly format: string;
  readonly options: Properties;
  /** Where an external table's files are. Dropping the table leaves them. */
  readonly location?: string;
  /** These are the table's last columns. */
  readonly partitionBy: readonly string[];
  readonly buckets?: { readonly count: number; readonly by: readonly string[]; readonly sortBy: readonly string[] };
}

export interface TableDefinition extends Storage {
  /** None, for an external table that takes its columns from its files. */
  readonly columns: readonly TableColumn[];
  readonly comment?: string;
  readonly properties: Properties;
}

export interface ViewDefinition {
  readonly columns: readonly TableColumn[];
  readonly comment?: string;
  readonly text: string;
  /** The names under which the text gives those columns. */
  readonly queryColumns: readonly string[];
  /** The database that was current when the text was written. */
  readonly database: string;
}

export interface TableInfo {
  readonly type: "MANAGED" | "EXTERNAL" | "VIEW";
  readonly columns: readonly TableColumn[];
  readonly partitionBy: readonly string[];
  readonly bucketBy: readonly string[];
  readonly format?: string;
  readonly comment?: string;
  /** What `DESCRIBE EXTENDED` adds. */
  readonly details: readonly (readonly [label: string, text: string])[];
  /** A plan with one attribute a column, or a view that the caller has to analyse. */
  readonly rows: Plan | ViewDefinition;
}

/**
 * The databases, tables and views that outlive a session: a folder on the embedded engine, the server's on Spark.
 * A plan that is written has the table's columns, in order and in their types.
 */
export interface Metastore {
  databaseNames(): Promise<string[]>;
  database(name: string): Promise<DatabaseInfo | undefined>;
  createDatabase(database: DatabaseDefinition): Promise<void>;
  /** Drops its tables too. */
  dropDatabase(name: string): Promise<void>;
  tableNames(database: string): Promise<string[]>;
  viewNames(database: string): Promise<string[]>;
  table(id: TableId): Promise<TableInfo | undefined>;
  properties(id: TableId): Promise<Properties>;
  createTable(id: TableId, table: TableDefinition, rows?: Plan): Promise<void>;
  /** Creates the table if there is none. */
  replaceTable(id: TableId, table: TableDefinition, rows: Plan): Promise<void>;
  createView(id: TableId, view: ViewDefinition, replace: boolean): Promise<void>;
  insert(id: TableId, rows: Plan, columns: readonly TableColumn[], overwrite: boolean): Promise<void>;
  rename(id: TableId, name: string, isView: boolean): Promise<void>;
  drop(id: TableId, isView: boolean): Promise<void>;
  /** Makes the store forget what it knew of the table's files. */
  refresh(id: TableId): Promise<void>;
}
