import { quoted } from "../analysis/look-up.js";
import { nearestNames } from "../analysis/nearest-names.js";
import { AnalysisException, SparkError } from "../errors.js";
import { type Name, type TableId, tableText } from "./names.js";

export function tableNotFound(name: Name, known: readonly string[] = []): AnalysisException {
  const nearest = nearestNames(name.at(-1)!, known).map((other) => quoted(other));
  const advice = nearest.length ? ` Did you mean one of ${nearest.join(", ")}?` : "";
  return new AnalysisException("TABLE_OR_VIEW_NOT_FOUND", `There is no table or view ${quoted(...name)}.${advice}`);
}

export const tableExists = (id: TableId): AnalysisException =>
  new AnalysisException("TABLE_OR_VIEW_ALREADY_EXISTS", `The table or view ${tableText(id)} already exists.`);

export const databaseNotFound = (name: string): AnalysisException =>
  new AnalysisException("SCHEMA_NOT_FOUND", `There is no database ${quoted(name)}.`);

export const databaseExists = (name: string): AnalysisException =>
  new AnalysisException("SCHEMA_ALREADY_EXISTS", `The database ${quoted(name)} already exists.`);

export function wrongKind(id: TableId, operation: string, isView: boolean): AnalysisException {
  const message = `${operation} cannot be used on ${tableText(id)}, which is a ${isView ? "view" : "table"}.`;
  return new AnalysisException("WRONG_COMMAND_FOR_OBJECT_TYPE", message);
}

/** A handler for `catch` that lets only errors of these classes pass in silence. */
export const ignoring =
  (...errorClasses: readonly string[]) =>
  (error: unknown): undefined => {
    if (!(error instanceof SparkError && errorClasses.includes(error.errorClass))) throw error;
  };
