import { oneOf, ValueError } from "@koalas-ts/core";
import { entriesOf } from "../classes/operands.js";
import type { Dict, Untyped } from "../classes/types.js";
import { floatFormatter } from "../io/cell-text.js";
import { requireColumns, takeColumns } from "../model/columns.js";
import type { Frame } from "../model/frame.js";
import { type Label, sameLabel, toLabels } from "../model/label.js";
import { get_option } from "../options.js";
import type { CellStyle } from "./cells.js";
import type { Limits } from "./excerpt.js";
import type { Justify } from "./grid.js";

/** The options of every way to write a frame or a Series as text. */
export interface TextOptions {
  /** The text of a missing value. The default is `NaN`. */
  na_rep?: string;
  /** Writes each float: a function, or a pattern such as `"%.2f"`. */
  float_format?: string | ((value: number) => string) | null;
  /** False leaves out the labels of the rows. */
  index?: boolean;
  /** A longer table shows only its first and last rows. */
  max_rows?: number | null;
}

/** The options that a frame's `to_string` and `to_html` share. */
export interface TableOptions extends TextOptions {
  /** The columns to write. The default is all of them. */
  columns?: readonly Label[];
  /** False leaves out the labels of the columns, and a list replaces them. */
  header?: boolean | readonly string[];
  /** A function that writes the values of a column, by its label or its position. */
  formatters?: Dict<(value: Untyped) => unknown> | readonly ((value: Untyped) => unknown)[];
  /** False repeats the outer labels of a MultiIndex. */
  sparsify?: boolean;
  /** False leaves out the names of both axes. */
  index_names?: boolean;
  /** Where the labels of the columns stand. The default is right. */
  justify?: Justify;
  /** A wider table shows only its first and last columns. */
  max_cols?: number | null;
  /** Adds the counts of rows and columns: always, or when some are left out. */
  show_dimensions?: boolean | "truncate";
  /** The decimal mark. */
  decimal?: string;
}

export const TEXT_OPTIONS = ["na_rep", "float_format", "index", "max_rows"] as const;
export const TABLE_OPTIONS = [
  ...TEXT_OPTIONS,
  "columns",
  "header",
  "formatters",
  "sparsify",
  "index_names",
  "justify",
  "max_cols",
  "show_dimensions",
  "decimal",
] as const;

export function defaultCellStyle({
  na_rep = "NaN",
  float_format,
  index = true,
  decimal = ".",
}: TableOptions = {}): CellStyle {
  return {
    margin: index ? " " : "",
    missing: na_rep,
    precision: get_option("display.precision"),
    decimal,
    floatFormat: float_format ? floatFormatter(float_format) : get_option("display.float_format"),
  };
}

/** The style of the column with this label, at this position of the whole frame. */
export function columnStyle(options: TableOptions, label: Label, position: number): CellStyle {
  const { formatters = [] } = options;
  const formatter = Array.isArray(formatters)
    ? formatters[position]
    : entriesOf<CellStyle["formatter"]>(formatters).find(([key]) => sameLabel(key, label))?.[1];
  return { ...defaultCellStyle(options), formatter };
}

/** The frame with the columns that are to be written. */
export function chosenColumns(frame: Frame, { columns, header, formatters, justify = "right" }: TableOptions): Frame {
  oneOf("justify", justify, ["left", "right", "center"]);
  const chosen = columns ? takeColumns(frame, requireColumns(frame, toLabels(columns))) : frame;
  for (const [name, list] of Object.entries({ header, formatters })) {
    if (Array.isArray(list) && list.length !== chosen.columns.length)
      throw new ValueError(`'${name}' has ${list.length} items for ${chosen.columns.length} columns.`);
  }
  return chosen;
}

export const limitsOf = ({ max_rows = null, min_rows = null, max_cols = null }: Partial<Limits>): Limits => ({
  max_rows,
  min_rows,
  max_cols,
});

/** The limits of `print`. */
export function displayLimits(): Limits {
  return {
    max_rows: get_option("display.max_rows"),
    min_rows: get_option("display.min_rows"),
    max_cols: get_option("display.max_columns"),
  };
}
