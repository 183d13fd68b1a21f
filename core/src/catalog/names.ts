import { NotImplementedError } from "@koalas-ts/interop";
import { quoted, sameName } from "../analysis/look-up.js";
import { AnalysisException } from "../errors.js";

export const CATALOG = "spark_catalog";
export const DEFAULT_DATABASE = "default";
export const GLOBAL_DATABASE = "global_temp";

/** A name as it was written: `table`, `database.table` or `catalog.database.table`. */
export type Name = readonly string[];

/** A table's full name, in lower case. */
export interface TableId {
  readonly database: string;
  readonly table: string;
}

export const quoteIdentifier = (name: string): string => `\`${name.replaceAll("`", "``")}\``;

export const tableText = ({ database, table }: TableId): string => [database, table].map(quoteIdentifier).join(".");

export function databaseName(name: Name): string {
  if (name.length === 1 || (name.length === 2 && sameName(name[0], CATALOG))) return name.at(-1)!.toLowerCase();
  throw new NotImplementedError(`${quoted(...name)} is not a database of ${CATALOG}, the only supported catalog.`);
}

export function tableId(name: Name, currentDatabase: string): TableId {
  const database = name.length === 1 ? currentDatabase : databaseName(name.slice(0, -1));
  return { database, table: name.at(-1)!.toLowerCase() };
}

/** Spark's rule for what it stores. It also keeps a name from being read as a path. */
export const isStorableName = (name: string): boolean => /^\w+$/.test(name);

export function checkStorableName(name: string): void {
  if (isStorableName(name)) return;
  const message = `${quoted(name)} cannot name a table or a database: use only letters, digits and _.`;
  throw new AnalysisException("INVALID_SCHEMA_OR_RELATION_NAME", message);
}

/** The patterns of `SHOW … LIKE`: `*` is any text, `|` separates choices, and case does not matter. */
export function matchesPattern(name: string, pattern: string | undefined): boolean {
  if (pattern === undefined) return true;
  const matches = (choice: string): boolean => {
    try {
      return new RegExp(`^(?:${choice.replaceAll("*", ".*")})$`, "i").test(name);
    } catch {
      // Spark, too, reads each choice as a regular expression and skips one that is not valid.
      return false;
    }
  };
  return pattern.trim().split("|").some(matches);
}

/** A name such as ``csv.`/data/sales.csv` `` reads files. */
export const isFileName = (name: Name): boolean =>
  name.length === 2 && /^(parquet|csv|json|text|orc)$/i.test(name[0]) && !isStorableName(name[1]);

/** One text for all the ways to write the name of a stored table. */
export const storedKey = (name: Name, currentDatabase: string): string =>
  isFileName(name) ? name.join(":") : tableText(tableId(name, currentDatabase));
