import { oneOf, rowMaker } from "@koalas-ts/core";
import { commonDtype } from "../dtypes/promote.js";
import { streamColumns } from "../model/collect.js";
import { type Frame, labelsOf } from "../model/frame.js";
import type { Cell, Label } from "../model/label.js";
import { labelsOfLevels, levelsOfLabels, localFrame } from "../model/local.js";
import { collectValues, rowsOf } from "./dicts.js";

/** Each row's label and values, fetched a batch at a time. */
export async function* streamRows(frame: Frame): AsyncGenerator<[Label, Cell[]]> {
  for await (const batch of streamColumns(frame, [...frame.index, ...frame.columns])) {
    const columns = batch.slice(frame.index.length);
    for (const [row, label] of labelsOfLevels(batch.slice(0, frame.index.length), frame.index).entries())
      yield [label, columns.map((values) => values[row])];
  }
}

export async function* mapRows<Item>(frame: Frame, map: (label: Label, values: Cell[]) => Item): AsyncGenerator<Item> {
  for await (const [label, values] of streamRows(frame)) yield map(label, values);
}

/** One row as a Series that is labelled by the frame's columns. */
export function rowSeries({ columns, columnNames }: Frame, label: Label, values: readonly Cell[]): Frame {
  const dtype = commonDtype(columns.map((column) => column.dtype));
  return localFrame([{ label, values, dtype }], levelsOfLabels(labelsOf(columns), columnNames));
}

/** A level with no name is called as `reset_index` would call it. */
export async function listRecords(frame: Frame, hasIndex: boolean): Promise<unknown[][]> {
  const levels = hasIndex ? frame.index : [];
  const levelNames = levels.map(({ label }, i) => label ?? (levels.length > 1 ? `level_${i}` : "index"));
  const makeRow = rowMaker([...levelNames, ...labelsOf(frame.columns)].map(String));
  const [columns, length] = await collectValues({ ...frame, columns: [...levels, ...frame.columns] });
  return rowsOf(columns, length).map((values) => makeRow(values));
}

export function streamTuples(
  frame: Frame,
  { index: hasIndex = true, name }: { index?: boolean; name?: null },
): AsyncGenerator<unknown[]> {
  const isPlain = oneOf("name", name, [undefined, null]) === null;
  const names = labelsOf(frame.columns).map(String);
  const makeRow = isPlain ? (values: unknown[]): unknown[] => values : rowMaker(hasIndex ? ["Index", ...names] : names);
  return mapRows(frame, (label, values) => makeRow(hasIndex ? [label, ...values] : values));
}
