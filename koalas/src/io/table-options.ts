import type { Dict, DtypeLike, Untyped } from "../classes/types.js";
import type { Label } from "../model/label.js";

/** One value for every column, or a dict of values by a column's label or position. */
export type PerColumn<Item> = Item | Dict<Item>;

/** The options that the readers of delimited text and of workbooks share. */
export interface ReadTableOptions {
  /** The row that names the columns, or several for a MultiIndex. Null means that there is none. By default a title is passed over. */
  header?: number | readonly number[] | null | "infer";
  /** The columns' labels. Add `header: 0` to replace those in the file. */
  names?: readonly Label[];
  /** The columns that become the index, by label or position. False keeps every column a column. */
  index_col?: Label | readonly Label[] | false;
  /** The columns to read: labels, positions, or a test of the label. */
  usecols?: readonly Label[] | ((label: Untyped) => boolean);
  /** The dtype of every column, or of some. The others' come from all their values. */
  dtype?: PerColumn<DtypeLike>;
  /** For some columns, a function from a cell to its value. */
  converters?: Dict<(cell: Untyped) => unknown>;
  /** More texts that mean true. */
  true_values?: readonly string[];
  /** More texts that mean false. */
  false_values?: readonly string[];
  /** How many rows to skip at the start, or the positions of the rows to skip, or a test of the position. */
  skiprows?: number | readonly number[] | ((row: number) => boolean);
  /** How many rows to skip at the end. */
  skipfooter?: number;
  /** The most rows to read. */
  nrows?: number;
  /** More values that mean a missing one. */
  na_values?: PerColumn<string | number | readonly (string | number)[]>;
  /** False takes only `na_values` for missing, and not the empty text, `NA`, `null` and the like. */
  keep_default_na?: boolean;
  /** False takes no text for a missing value. */
  na_filter?: boolean;
  /** The columns to read as dates, or true for the index. */
  parse_dates?: boolean | readonly Label[];
  /** The strftime pattern of those dates. By default it is worked out. */
  date_format?: PerColumn<string>;
  /** Whether 01/02/2024 is in February. It is needed where no row shows which. */
  dayfirst?: boolean;
  /** The mark between groups of digits. */
  thousands?: string;
  /** The decimal mark. By default it is worked out. */
  decimal?: string;
}

export const TABLE_OPTIONS = [
  ...["header", "names", "index_col", "usecols", "dtype", "converters", "true_values", "false_values"],
  ...["skiprows", "skipfooter", "nrows", "na_values", "keep_default_na", "na_filter"],
  ...["parse_dates", "date_format", "dayfirst", "thousands", "decimal"],
] as (keyof ReadTableOptions)[];
