// The rows of the warehouse's tables: Parquet files of its own, or the files of an external table.
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { type Field, fieldOf, NotImplementedError } from "@koalas-ts/interop";
import { exactPlan } from "../analysis/relation.js";
import { readFiles } from "../catalog/file-tables.js";
import type { TableColumn, TableDefinition } from "../catalog/metastore.js";
import { type TableId, tableText } from "../catalog/names.js";
import { QueryError } from "../errors.js";
import type { Plan } from "../plan/plan.js";
import { select } from "../plan/relations.js";
import { storedTable } from "../plan/sources.js";
import type { Session } from "../session/session.js";
import { flush } from "./layout.js";
import { readState, type TableState } from "./log.js";
import { fromRecord } from "./records.js";
import type { WriteFiles } from "./write-table.js";

const fieldsOf = (columns: readonly TableColumn[]): Field[] => columns.map(({ name, type }) => fieldOf(name, type));

const shapeOf = ({ table }: TableState): string =>
  JSON.stringify([table?.location, table?.columns.map(({ name, type }) => [name, type])]);

export const hasSameShape = (a: TableState, b: TableState): boolean => shapeOf(a) === shapeOf(b);

/** Each query reads the files that the table has when it runs. */
export function tablePlan(session: Session, id: TableId, folder: string, seen: TableState): Plan {
  const open = async (): Promise<Plan> => {
    const state = await readState(folder);
    if (state && hasSameShape(state, seen)) return currentRows(session, folder, fromRecord(state.table!), state.files);
    const message = `${tableText(id)} was dropped, or given other columns, after this frame was made. Read it again.`;
    throw new QueryError("TABLE_CHANGED", message);
  };
  return storedTable(tableText(id), fieldsOf(fromRecord(seen.table!).columns), { open });
}

async function currentRows(
  session: Session,
  folder: string,
  table: TableDefinition,
  files: readonly string[],
): Promise<Plan> {
  if (table.location !== undefined) return exactPlan(await readFiles(session, table));
  const paths = files.map((name) => join(folder, name));
  const rows = await (
    await session.engine()
  ).open({ format: "parquet", paths, options: {}, schema: fieldsOf(table.columns) });
  return select(rows.plan, rows.columns);
}

export function parquetWriter(session: Session, { columns, options }: TableDefinition, rows: Plan): WriteFiles {
  return async (folder) => {
    const name = `part-${randomUUID()}.parquet`;
    const target = {
      format: "parquet",
      path: join(folder, name),
      names: columns.map((column) => column.name),
      options,
    };
    await (await session.engine()).write(rows, { ...target, mode: "error", partitionBy: [], isOneFile: true });
    await flush(target.path);
    return [name];
  };
}

/** The warehouse keeps its own rows as Parquet, so it can stand in only for the formats that Spark itself has. */
export function checkManagedFormat({ format, options }: TableDefinition): void {
  if (/^parquet$/i.test(format) || (/^(csv|json|orc)$/i.test(format) && !Object.keys(options).length)) return;
  throw new NotImplementedError(
    `The embedded engine keeps a managed table as Parquet, so it takes neither the format '${format}' nor its options. ` +
      "A table with a path is written in the format that it names.",
  );
}
