// Which columns a writer of tables puts out, and the rows of labels above them.
import { ValueError } from "@koalas-ts/core";
import { hasColumnLevels, requireColumns, takeColumns } from "../model/columns.js";
import { type Column, type Frame, labelsOf } from "../model/frame.js";
import { type Label, partsOf, toLabel, toLabels } from "../model/label.js";

/** The options that `to_csv` and `to_excel` share. */
export interface LayoutOptions {
  /** The columns to write. The default is all. */
  columns?: readonly Label[];
  /** False writes no labels above the columns, and a list writes these in place of their own. */
  header?: boolean | readonly string[];
  /** False leaves the index out. */
  index?: boolean;
  /** The labels above the index. False writes no field for them. */
  index_label?: Label | readonly Label[] | false;
  /** What a missing value is written as. The default is nothing. */
  na_rep?: string;
}

export const LAYOUT_OPTIONS = ["columns", "header", "index", "index_label", "na_rep"] as const;

export interface SheetLayout {
  /** The levels of the index and then the columns. */
  readonly fields: readonly Column[];
  readonly levelCount: number;
  /** Null is an empty cell. */
  readonly headerRows: readonly (readonly Label[])[];
}

export function sheetLayout(
  source: Frame,
  { columns, header = true, index = true, index_label }: LayoutOptions,
): SheetLayout {
  const frame = columns ? takeColumns(source, requireColumns(source, columns.map(toLabel))) : source;
  const levels = index ? frame.index : [];
  const layout = { fields: [...levels, ...frame.columns], levelCount: levels.length };
  if (!header) return { ...layout, headerRows: [] };
  if (header !== true && header.length !== frame.columns.length)
    throw new ValueError(`'header' has ${header.length} labels for ${frame.columns.length} columns.`);

  const labels = header === true ? labelsOf(frame.columns) : header;
  const levelNames =
    !index || index_label === false ? [] : index_label === undefined ? labelsOf(levels) : toLabels(index_label);
  if (header !== true || !hasColumnLevels(frame)) return { ...layout, headerRows: [[...levelNames, ...labels]] };
  const rows = frame.columnNames.map((name, level) => [
    ...levels.map((_, i) => (i ? null : name)),
    ...labels.map((label) => partsOf(label)[level]),
  ]);
  const namesRow = levelNames.some((name) => name !== null) ? [[...levelNames, ...labels.map(() => null)]] : [];
  return { ...layout, headerRows: [...rows, ...namesRow] };
}
