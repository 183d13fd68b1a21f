import { oneOf, ValueError } from "@koalas-ts/core";
import { collectColumns, collectFrame } from "../model/collect.js";
import { type Frame, labelsOf } from "../model/frame.js";
import { type Cell, distinctLabels, type Label } from "../model/label.js";

/** The shapes that `to_dict` can give. */
export type Orient = "dict" | "list" | "series" | "split" | "tight" | "records" | "index";

const isPlainKey = (label: Label): label is string => typeof label === "string" && !/^(0|[1-9]\d*)$/.test(label);

/** Makes dicts with these keys: objects, or Maps when a key is not text or looks like an integer, which JS would reorder. */
export function dictMaker(keys: readonly Label[]): (valueAt: (position: number) => unknown) => object {
  if (!keys.every(isPlainKey)) return (valueAt) => new Map(keys.map((key, i) => [key, valueAt(i)]));
  return (valueAt) => Object.fromEntries(keys.map((key, i) => [key, valueAt(i)]));
}

export const rowsOf = (columns: readonly (readonly Cell[])[], length: number): Cell[][] =>
  Array.from({ length }, (_, row) => columns.map((column) => column[row]));

/** The columns' values and the count of rows, which a frame with no columns has too. */
export async function collectValues(frame: Frame): Promise<[columns: Cell[][], length: number]> {
  const columns = await collectColumns(frame, frame.columns.length ? frame.columns : frame.index);
  return [frame.columns.length ? columns : [], columns[0].length];
}

function requireDistinct(labels: readonly Label[], what: string): void {
  if (distinctLabels(labels).length < labels.length)
    throw new ValueError(`to_dict() would lose data, since the labels of the ${what} are repeated.`);
}

export async function frameToDict(
  frame: Frame,
  orient: Orient,
  index: boolean,
  seriesAt: (position: number) => unknown,
): Promise<unknown> {
  oneOf("orient", orient, ["dict", "list", "series", "split", "tight", "records", "index"]);
  const names = labelsOf(frame.columns);
  if (orient === "split" || orient === "tight") return toSplit(frame, orient, index);
  if (!index) throw new ValueError("'index: false' goes only with the orients 'split' and 'tight'.");
  requireDistinct(names, "columns");
  const byColumn = dictMaker(names);
  if (orient === "series") return byColumn(seriesAt);
  if (orient === "list" || orient === "records") {
    const [columns, length] = await collectValues(frame);
    return orient === "list"
      ? byColumn((i) => columns[i])
      : Array.from({ length }, (_, row) => byColumn((i) => columns[i][row]));
  }
  const { labels, columns } = await collectFrame(frame);
  const byRow = dictMaker(labels);
  if (orient === "dict") return byColumn((i) => byRow((row) => columns[i][row]));
  requireDistinct(labels, "rows");
  return byRow((row) => byColumn((i) => columns[i][row]));
}

async function toSplit(frame: Frame, orient: "split" | "tight", index: boolean): Promise<object> {
  const { labels, columns } = await collectFrame(frame);
  const names = { ...(index && { index_names: labelsOf(frame.index) }), column_names: [...frame.columnNames] };
  const table = {
    ...(index && { index: labels }),
    columns: labelsOf(frame.columns),
    data: rowsOf(columns, labels.length),
  };
  return orient === "tight" ? { ...table, ...names } : table;
}

export async function seriesToDict(series: Frame): Promise<object> {
  const { labels, columns } = await collectFrame(series);
  return dictMaker(labels)((row) => columns[0][row]);
}
