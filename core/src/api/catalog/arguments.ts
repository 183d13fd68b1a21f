import { readArguments } from "../../arguments.js";
import type { Name } from "../../catalog/names.js";
import { parseName } from "../../sql/parse/table-names.js";
import { requireText } from "../operands.js";

/** The option of the methods that look in one database. */
export interface InDatabase {
  /** The database to look in. By default it is the current one. */
  dbName?: string | null;
}

/** The option of the methods that list names. */
export interface Matching {
  /** Keeps the names that match: `*` is any text, and `|` separates choices. */
  pattern?: string | null;
}

export type ListArguments = (string | null | undefined | (InDatabase & Matching))[];

export const nameOf = (text: unknown, parameter = "tableName"): Name => parseName(requireText(text, parameter));

export function listArguments(method: string, args: readonly unknown[]): { database?: Name; pattern?: string } {
  const { dbName, pattern } = readArguments<InDatabase & Matching>(
    { name: method, positional: ["dbName", "pattern"] },
    args,
  );
  return { database: dbName ? nameOf(dbName, "dbName") : undefined, pattern: pattern ?? undefined };
}

export const patternOf = (method: string, given: unknown): string | undefined =>
  readArguments<Matching>({ name: method, positional: ["pattern"] }, [given]).pattern ?? undefined;

export function nameIn(method: string, tableName: string, given: unknown): Name {
  const { dbName } = readArguments<InDatabase>({ name: method, positional: ["dbName"] }, [given]);
  return [...(dbName ? nameOf(dbName, "dbName") : []), ...nameOf(tableName)];
}
