import type { DataType } from "@koalas-ts/interop";

/** What a reader is told about one column, once the header is known. */
export interface ColumnRequest {
  /** Its place in the file's rows. */
  readonly position: number;
  /** Long, double, boolean or string. Without one, the type comes from the values. */
  readonly type?: DataType;
  /** The texts that mean a missing value, in place of pandas' own. */
  readonly missing?: readonly string[];
}

/** How cells are spelled. */
export interface ValueOptions {
  readonly decimal?: string;
  readonly thousands?: string;
  readonly trueValues?: readonly string[];
  readonly falseValues?: readonly string[];
}

/** The options of a pandas-style read of delimited text. What is left out is worked out from the file. */
export interface CsvOptions extends ValueOptions {
  readonly separator?: string | RegExp;
  readonly encoding?: string;
  readonly replacesBadBytes?: boolean;
  /** Null turns quoting off. */
  readonly quote?: string | null;
  readonly escape?: string;
  readonly comment?: string;
  readonly lineEnd?: string;
  readonly skipsInitialSpace?: boolean;
  readonly keepsBlankLines?: boolean;
  /** The rows that name the columns, counted after skipped and blank ones. Empty when there is no header. */
  readonly headerRows?: readonly number[];
  /** How many columns the caller has names for. */
  readonly width?: number;
  /** How many rows to skip at the start, or which rows. */
  readonly skipRows?: number | ((row: number) => boolean);
  readonly skipFooter?: number;
  readonly maxRows?: number;
  /** What happens to a row with too many fields. */
  readonly onBadLines?: "error" | "warn" | "skip" | "truncate";
  /** How many columns the caller chose for the index. Then rows that are wider than the header need no explaining. */
  readonly indexWidth?: number;
  /** Chooses the columns to read. All are read by default. */
  readonly columns?: (header: Header) => readonly ColumnRequest[];
}

export interface Header {
  /** The cells of each header row. */
  readonly rows: readonly (readonly string[])[];
  /** The number of fields in a row of data. */
  readonly width: number;
  /** How many fields at the start of each row have no name. pandas makes them the index. */
  readonly unnamed: number;
  /** The row under several header rows in which pandas writes the names of the index. */
  readonly indexNames?: readonly string[];
}

/** The texts that pandas reads as a missing value. */
export const MISSING_TEXTS: readonly string[] = [
  ...["", "NA", "N/A", "n/a", "<NA>", "#NA", "#N/A", "#N/A N/A", "NULL", "null", "None"],
  ...["NaN", "-NaN", "nan", "-nan", "1.#IND", "-1.#IND", "1.#QNAN", "-1.#QNAN"],
];

/** Whether a row that follows the header's has only the names of the index in it. */
export function namesIndex(cells: readonly unknown[] | undefined, headerRowCount: number, indexWidth = 0): boolean {
  return (
    headerRowCount > 1 && indexWidth > 0 && !!cells?.slice(indexWidth).every((cell) => cell === "" || cell === null)
  );
}

/** pandas' names for a header's cells: a blank one is `Unnamed: 2`, and a repeated one `a.1`. */
export function headerNames(cells: readonly string[]): string[] {
  const names = cells.map((cell, i) => cell || `Unnamed: ${i}`);
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name) => {
    let unique = name;
    for (let copy = 1; seen.has(name) && taken.has(unique); copy++) unique = `${name}.${copy}`;
    seen.add(name);
    taken.add(unique);
    return unique;
  });
}
