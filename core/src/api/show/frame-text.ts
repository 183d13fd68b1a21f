import { fieldOf, type LocalTable, structOf, takeRows } from "@koalas-ts/interop";
import { limitTo } from "../../analysis/operators.js";
import { oneOf, wholeNumber } from "../../arguments.js";
import { timeZoneOf } from "../../session/settings.js";
import { collectTable, type Dataset, namesOf } from "../frame/dataset.js";
import { treeText } from "../types/schema-text.js";
import { type Layout, tableText } from "./table-text.js";

/** The options of `show`. */
export interface ShowOptions {
  /** How many rows to print. The default is 20. */
  n?: number;
  /** The most characters in a cell. True, the default, means 20, and false means no limit. */
  truncate?: boolean | number;
  /** Prints each row as a block, with one line a column. */
  vertical?: boolean;
}

const DEFAULT_WIDTH = 20;

function layoutOf({ session }: Dataset, { n = 20, truncate = true, vertical = false }: ShowOptions): Layout {
  return {
    rows: Math.max(0, wholeNumber("n", n)),
    truncate: truncate === true ? DEFAULT_WIDTH : Math.max(0, wholeNumber("truncate", truncate || 0)),
    vertical: oneOf("vertical", vertical, [true, false]),
    timeZone: timeZoneOf(session.settings),
  };
}

export async function showText(dataset: Dataset, options: ShowOptions): Promise<string> {
  const layout = layoutOf(dataset, options);
  const table = await collectTable({ ...dataset, ...limitTo(dataset, layout.rows + 1) });
  return tableText(table, namesOf(dataset), layout);
}

/** What `show` would print, where that takes no query: the frame only picks and renames columns of local data. */
export function localText(dataset: Dataset): string | undefined {
  let { plan } = dataset;
  let ids = dataset.columns.map(({ value }): number | undefined => value.id);
  for (; plan.kind === "project"; plan = plan.input) {
    const below = new Map(plan.bindings.map(({ attribute, value }) => [attribute.id, value]));
    ids = ids.map((id) => below.get(id!)).map((value) => (value?.kind === "column" ? value.id : undefined));
  }
  if (plan.kind !== "local") return undefined;
  const { columns, table } = plan;
  const positions = ids.map((id) => columns.findIndex((column) => column.id === id));
  if (positions.includes(-1)) return undefined;
  const picked: LocalTable = {
    types: positions.map((i) => table.types[i]),
    batches: table.batches.map((batch) => ({ length: batch.length, columns: positions.map((i) => batch.columns[i]) })),
  };
  const layout = layoutOf(dataset, {});
  return tableText(firstRows(picked, layout.rows + 1), namesOf(dataset), layout).trimEnd();
}

function firstRows({ types, batches }: LocalTable, count: number): LocalTable {
  let wanted = count;
  const kept = batches.map(({ length, columns }) => {
    const rows = Array.from({ length: Math.min(length, wanted) }, (_, row) => row);
    wanted -= rows.length;
    return { length: rows.length, columns: columns.map((data, i) => takeRows(data, types[i], rows)) };
  });
  return { types, batches: kept };
}

export function schemaText({ columns }: Dataset, level: number | null | undefined): string {
  const schema = structOf(columns.map(({ name, value }) => fieldOf(name, value.type, value.nullable)));
  return treeText(schema, level && wholeNumber("level", level) > 0 ? level : Infinity);
}
