import type { Syntax } from "../analysis/syntax.js";
import type { TableDefinition } from "../catalog/metastore.js";
import type { Name } from "../catalog/names.js";
import type { QueryView } from "../catalog/views.js";
import type { Query } from "./query-tree.js";

/** A statement as it was written. */
export type Statement = Command | Inspection;

/** A statement that changes something, and gives no rows. */
export type Command =
  | CreateTable
  | CreateView
  | Insert
  | { readonly kind: "createFileView"; readonly view: QueryView; readonly files: TableDefinition }
  | { readonly kind: "createDatabase"; readonly name: Name; readonly ifNotExists: boolean; readonly comment?: string }
  | { readonly kind: "dropDatabase"; readonly name: Name; readonly ifExists: boolean; readonly cascade: boolean }
  | { readonly kind: "dropTable"; readonly name: Name; readonly ifExists: boolean; readonly onlyView: boolean }
  | { readonly kind: "renameTable"; readonly name: Name; readonly newName: Name }
  | { readonly kind: "truncate" | "refresh" | "use"; readonly name: Name }
  | { readonly kind: "cache"; readonly name: Name; readonly isLazy: boolean; readonly query?: Query }
  | { readonly kind: "uncache"; readonly name: Name; readonly ifExists: boolean }
  | { readonly kind: "clearCache" };

/** A statement that gives rows. */
export type Inspection =
  | { readonly kind: "query" | "explain" | "describeQuery"; readonly query: Query }
  | { readonly kind: "showTables"; readonly onlyViews: boolean; readonly database?: Name; readonly pattern?: string }
  | { readonly kind: "showDatabases" | "showCatalogs"; readonly pattern?: string }
  | { readonly kind: "showFunctions"; readonly scope: "ALL" | "USER" | "SYSTEM"; readonly pattern?: string }
  | { readonly kind: "showCurrent" }
  | { readonly kind: "showColumns" | "showProperties" | "showPartitions" | "describeDatabase"; readonly name: Name }
  | { readonly kind: "describeTable"; readonly name: Name; readonly extended: boolean }
  | { readonly kind: "describeColumn"; readonly name: Name; readonly column: string };

export interface CreateTable {
  readonly kind: "createTable";
  readonly name: Name;
  readonly ifNotExists: boolean;
  readonly table: TableDefinition;
  readonly query?: Query;
}

export interface CreateView {
  readonly kind: "createView";
  readonly view: QueryView;
  readonly isTemporary: boolean;
  readonly ifNotExists: boolean;
  readonly query: Query;
  readonly text: string;
}

export interface Insert {
  readonly kind: "insert";
  readonly name: Name;
  readonly overwrite: boolean;
  readonly columns?: readonly string[] | "byName";
  /** The partition columns that are given one value for all the rows. */
  readonly constants: readonly (readonly [column: string, value: Syntax])[];
  readonly query: Query;
}
