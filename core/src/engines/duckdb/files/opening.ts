// What the readers of all formats share.
import { columnsOfTable, type Field, fieldOf, STRING, type Value } from "@koalas-ts/interop";
import { AnalysisException } from "../../../errors.js";
import { call } from "../../../functions/registry.js";
import { and, coalesce, isNull, not, text } from "../../../functions/build.js";
import { rowsOfScan, withValues } from "../../../io/scan-rows.js";
import type { Expr } from "../../../plan/expr.js";
import { cast, FALSE, TRUE, when } from "../../../plan/expressions.js";
import type { FileSource, LocalFile, Plan } from "../../../plan/plan.js";
import { filter } from "../../../plan/relations.js";
import { scan } from "../../../plan/sources.js";
import type { Engine, NamedRows } from "../../engine.js";
import type { SourceOptions } from "./options.js";

export interface Opening {
  readonly engine: Engine;
  readonly files: readonly LocalFile[];
  readonly options: SourceOptions;
  readonly timeZone: string;
  /** The declared columns, without those that come from folders. */
  readonly schema: readonly Field[] | undefined;
  /** The columns that the files' `name=value` folders give. */
  readonly folderFields: readonly Field[];
}

/** A scan, and apart from its own columns those from folders. */
export interface Scanned {
  readonly rows: NamedRows;
  readonly stored: readonly Expr[];
  readonly folders: readonly Expr[];
}

export function scanFiles(source: FileSource, fields: readonly Field[], { folderFields }: Opening): Scanned {
  const all = [...fields, ...folderFields.map(({ name }) => fieldOf(name, STRING))];
  const rows = rowsOfScan(scan({ ...source, folderColumns: folderFields.length }, all));
  const folders = folderFields.map(({ type }, i) => cast(rows.columns[fields.length + i], type));
  return { rows, stored: rows.columns.slice(0, fields.length), folders };
}

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** These columns and then the folders'. A folder's column takes the place of a stored one of the same name. */
export function finish(
  { rows, folders }: Scanned,
  names: readonly string[],
  values: readonly Expr[],
  { folderFields }: Opening,
): NamedRows {
  const [allNames, allValues] = [[...names], [...values]];
  folderFields.forEach(({ name }, i) => {
    const place = names.findIndex((other) => sameName(name, other));
    if (place < 0) allNames.push(name);
    allValues[place < 0 ? allNames.length - 1 : place] = folders[i];
  });
  return { ...withValues(rows, allValues), names: allNames };
}

export async function firstRow(engine: Engine, plan: Plan): Promise<Value[]> {
  const batches = [];
  for await (const batch of engine.run(plan)) batches.push(batch);
  return columnsOfTable({ types: plan.output.map(({ type }) => type), batches }).map(([value]) => value);
}

export function cannotInfer(format: string): AnalysisException {
  return new AnalysisException(
    "UNABLE_TO_INFER_SCHEMA",
    `There is no ${format} data to take the columns from. Give a schema.`,
  );
}

/** What is done with a row that does not fit the schema. */
export interface Strictness {
  readonly mode: "PERMISSIVE" | "DROPMALFORMED" | "FAILFAST";
  /** The column that keeps the text of such a row. */
  readonly corruptName: string;
}

export const strictnessOf = (options: SourceOptions): Strictness => ({
  mode: options.choice("mode", ["PERMISSIVE", "DROPMALFORMED", "FAILFAST"], "PERMISSIVE"),
  corruptName: options.text("columnNameOfCorruptRecord") ?? "_corrupt_record",
});

/** Drops the malformed rows, or fails on the first, as the mode says. `problem` is null for a sound row. */
export function applyMode(scanned: Scanned, { mode }: Strictness, problem: Expr): Scanned {
  if (mode === "PERMISSIVE") return scanned;
  const failure = call("raise_error", call("concat", text("[MALFORMED_RECORD_IN_PARSING] "), problem));
  const isKept = mode === "FAILFAST" ? when(isNull(problem), TRUE, failure) : isNull(problem);
  return { ...scanned, rows: { ...scanned.rows, plan: filter(scanned.rows.plan, isKept) } };
}

/** Whether a cell has a value that did not convert. */
export const isLost = (cell: Expr, converted: Expr): Expr => coalesce(and(not(isNull(cell)), isNull(converted)), FALSE);
