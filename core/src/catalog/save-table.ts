import { sameName } from "../analysis/look-up.js";
import type { Relation } from "../analysis/relation.js";
import { AnalysisException } from "../errors.js";
import type { Session } from "../session/session.js";
import { assignTo } from "./assign.js";
import { wrongKind } from "./errors.js";
import type { Storage, TableDefinition, TableInfo } from "./metastore.js";
import { metastoreOf } from "./metastore-of.js";
import type { Name } from "./names.js";
import { refreshTable } from "./table-cache.js";
import { completed, createTable, findTable, idOf, insertInto, namesIn, newId } from "./tables.js";

export interface SaveTableOptions extends Partial<Storage> {
  readonly mode: "error" | "ignore" | "append" | "overwrite";
}

/** `df.write.saveAsTable`. An append matches columns by name, and an overwrite replaces the definition too. */
export async function saveAsTable(
  session: Session,
  name: Name,
  rows: Relation,
  given: SaveTableOptions,
): Promise<void> {
  const { mode, format = "parquet", options = {}, partitionBy = [], location, buckets } = given;
  const definition = { format, options, partitionBy, location, buckets, columns: [], properties: {} };
  if (mode === "overwrite") return replaceTable(session, name, definition, rows);
  // Creating comes first, so that of two processes that both find no table, the slower one appends.
  const isNew = await createTable(session, name, definition, { rows, ifNotExists: mode !== "error" });
  if (isNew || mode === "ignore") return;
  const { database, table } = idOf(session, name);
  const columns = (target: TableInfo): string[] => appendedColumns(target, rows, given);
  await insertInto(session, [database, table], rows, { overwrite: false, byName: true, columns });
}

async function replaceTable(session: Session, name: Name, definition: TableDefinition, rows: Relation): Promise<void> {
  const id = await newId(session, name);
  if ((await findTable(session, name))?.type === "VIEW") throw wrongKind(id, "saveAsTable()", true);
  const table = completed(definition, rows);
  await (await metastoreOf(session)).replaceTable(id, table, assignTo(table.columns, rows, namesIn(rows)));
  refreshTable(id);
}

function appendedColumns(
  table: TableInfo,
  rows: Relation,
  { format, partitionBy, buckets }: SaveTableOptions,
): string[] {
  const differs = (given: readonly string[] | undefined, own: readonly string[]): boolean =>
    !!given?.length && !sameName(given.join(), own.join());
  const mismatch = [
    table.columns.length !== rows.columns.length && `has ${table.columns.length} column(s), not ${rows.columns.length}`,
    format && !sameName(format, table.format ?? format) && `has the format ${table.format}, not ${format}`,
    differs(partitionBy, table.partitionBy) && `is partitioned by (${table.partitionBy.join(", ")})`,
    differs(buckets?.by, table.bucketBy) && `is bucketed by (${table.bucketBy.join(", ")})`,
  ].find(Boolean);
  if (mismatch) throw new AnalysisException("INCOMPATIBLE_DATA_FOR_TABLE", `Cannot append: the table ${mismatch}.`);
  return namesIn(rows);
}
