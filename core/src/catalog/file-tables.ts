// Tables that are plain files: external tables, `USING` views, and ``FROM parquet.`path` ``.
import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import { fieldOf, NotImplementedError } from "@koalas-ts/interop";
import { type Relation, relationOf } from "../analysis/relation.js";
import { formatName, optionsTo } from "../api/io/option-names.js";
import type { SaveMode } from "../engines/engine.js";
import { listLocalFiles } from "../io/local-files.js";
import { partitionFields } from "../io/partitions.js";
import { isStoreUrl, pathText } from "../io/paths.js";
import type { Plan } from "../plan/plan.js";
import type { Session } from "../session/session.js";
import { columnNamed, columnsOf } from "./columns.js";
import type { TableDefinition } from "./metastore.js";

export type FileTable = Pick<TableDefinition, "format" | "options" | "location"> &
  Partial<Pick<TableDefinition, "columns">>;

export async function readFiles(
  session: Session,
  { format, options, location, columns = [] }: FileTable,
): Promise<Relation> {
  const schema = columns.length ? columns.map(({ name, type }) => fieldOf(name, type)) : undefined;
  const paths = location === undefined ? [] : [pathText(location)];
  const rows = await (
    await session.engine()
  ).open({ format: formatName(format), paths, options: optionsTo("read", formatName(format), options), schema });
  const relation = relationOf(rows.plan, rows.names, rows.columns);
  if (!schema) return relation;
  // A reader puts the columns that come from folders last, whatever the order that was declared.
  const found = columnsOf(relation);
  return { ...relation, columns: columns.map(({ name }) => relation.columns[found.indexOf(columnNamed(found, name))]) };
}

export async function writeFiles(session: Session, table: TableDefinition, rows: Plan, mode: SaveMode): Promise<void> {
  const { format, location, options, partitionBy, columns } = table;
  const target = {
    format: formatName(format),
    path: pathText(location!),
    options: optionsTo("write", formatName(format), options),
    partitionBy,
    mode,
  };
  await (await session.engine()).write(rows, { ...target, names: columns.map(({ name }) => name) });
}

/** An external table on this machine as it is stored: with its columns, and a path that any process can follow. */
export async function externalDefinition(session: Session, table: TableDefinition): Promise<TableDefinition> {
  const path = pathText(table.location!);
  if (isStoreUrl(path))
    throw new NotImplementedError("On the embedded engine an external table is made of local files.");
  const location = resolve(path);
  if (table.columns.length && !existsSync(location)) await mkdir(location, { recursive: true });
  const found = columnsOf(await readFiles(session, table));
  if (table.columns.length) return { ...table, location };
  const partitionBy = partitionFields(await listLocalFiles([location])).map(({ name }) => name);
  return { ...table, location, columns: found, partitionBy };
}
