import * as core from "@koalas-ts/core";
import type { Sheet, SheetCell } from "@koalas-ts/core";
import { STR } from "../../dtypes/dtype.js";
import { unknownLabel } from "../../model/columns.js";
import type { Frame } from "../../model/frame.js";
import type { Label } from "../../model/label.js";
import { type LocalColumn, localFrame } from "../../model/local.js";
import { headerRowsOf, indexKeysOf, oneCharacter, optionalCount, skipRowsOf, withoutNulls } from "../arguments.js";
import { plainText } from "../cell-text.js";
import { dtypeOfCells } from "../cell-values.js";
import { finishTable } from "../finish-table.js";
import { type CellHeader, namesChosenColumns, type TableColumn, tableColumns } from "../table-columns.js";
import { type ReadTableOptions, TABLE_OPTIONS } from "../table-options.js";

/** A sheet's name, or its position from 0. */
export type SheetName = string | number;

/** The options of `read_excel`. */
export interface ReadExcelOptions extends Omit<ReadTableOptions, "usecols"> {
  /** The sheet to read, the first by default. A list, or null for all, gives a dict of frames. */
  sheet_name?: SheetName | readonly SheetName[] | null;
  /** The columns to read: labels, positions, letters such as `"A:C,F"`, or a test of the label. */
  usecols?: ReadTableOptions["usecols"] | string;
}

export type Workbook = Awaited<ReturnType<typeof core.readWorkbook>>;

type Rows = Sheet["rows"];

const isEmpty = (cell: SheetCell | undefined): boolean => (cell ?? "") === "";

const positionOfLetters = (letters: string): number =>
  [...letters.toUpperCase()].reduce((sum, char) => sum * 26 + char.charCodeAt(0) - 64, 0) - 1;

function positionsOfRanges(ranges: string): number[] {
  return ranges.split(",").flatMap((range) => {
    const [, first, last = first] = /^\s*([a-z]{1,3})\s*(?::\s*([a-z]{1,3})\s*)?$/i.exec(range) ?? [];
    if (!first)
      throw new core.OptionError(`'usecols' as text names columns by letter, such as "A:C,F", and not as '${range}'.`);
    return Array.from(
      { length: positionOfLetters(last) - positionOfLetters(first) + 1 },
      (_, i) => positionOfLetters(first) + i,
    );
  });
}

/** The rows before the header when nobody said where it is: empty ones, and a title. */
function rowsAboveHeader(rows: Rows): number {
  const filled = [...rows.slice(0, 100).entries()].filter(([, row]) => !row.every(isEmpty));
  return (
    filled[
      core.countTitleRows(filled.map(([, row]) => row.map((cell) => (cell instanceof Date ? "0" : String(cell ?? "")))))
    ]?.[0] ?? 0
  );
}

/** A label that spans several cells is in the first of them alone. */
function spread<Cell>(cells: readonly (Cell | null)[], from = 0): (Cell | null)[] {
  let last: Cell | null = null;
  return cells.map((cell, i) => (i < from ? cell : (last = cell ?? last)));
}

function splitSheet(all: Rows, options: ReadTableOptions): { header: CellHeader; data: Rows } {
  const skipped = skipRowsOf(options);
  const rows = all.filter((_, i) => (typeof skipped === "function" ? !skipped(i) : i >= (skipped ?? 0)));
  // Unlike a CSV file's, a sheet's first row is its header even when `names` replaces it.
  const headerRows = headerRowsOf({ header: options.header }) ?? [skipped === undefined ? rowsAboveHeader(rows) : 0];
  if (headerRows.some((row) => row >= rows.length))
    throw new core.ValueError(`The sheet has ${rows.length} rows, so it has no header at ${headerRows.join(", ")}.`);
  const [indexWidth, next] = [indexKeysOf(options)?.length ?? 0, (headerRows.at(-1) ?? -1) + 1];
  const hasIndexNames = core.namesIndex(rows[next], headerRows.length, indexWidth);
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const named = options.names && !namesChosenColumns(options) ? options.names.length : width;
  const cells = headerRows.map((row, level) =>
    level < headerRows.length - 1 ? spread(rows[row], indexWidth) : rows[row],
  );
  const header = {
    rows: cells,
    width,
    unnamed: Math.max(0, width - named),
    indexNames: hasIndexNames ? rows[next] : undefined,
  };
  const data = rows.slice(
    next + Number(hasIndexNames),
    rows.length - (optionalCount("skipfooter", options.skipfooter) ?? 0),
  );
  return { header, data: data.slice(0, optionalCount("nrows", options.nrows)) };
}

/** A column's cells with null for the missing ones, or its final values where an option settles them. */
function presentCells(cells: readonly SheetCell[], { dtype, convert, missing, isDate }: TableColumn): unknown[] {
  if (convert) return cells.map((cell) => (isEmpty(cell) ? null : convert(cell)));
  const present = cells.map((cell) =>
    !(cell instanceof Date) && missing.includes(String(cell ?? "")) ? null : (cell ?? ""),
  );
  const isText = dtype?.kind === "str" || (isDate && present.some((cell) => cell !== null && !(cell instanceof Date)));
  return isText ? present.map((cell) => (cell === null ? null : plainText(cell))) : present;
}

const isOpen = ({ dtype, convert, isDate }: TableColumn): boolean =>
  !convert && !isDate && dtype?.kind !== "str" && dtype?.kind !== "mixed";

/** Numbers and booleans that were typed as text are read as a CSV file's are, when the whole column then has one type. */
function typedColumns(
  name: string,
  all: readonly (readonly unknown[])[],
  columns: readonly TableColumn[],
  options: ReadTableOptions,
): LocalColumn[] {
  const texts = columns.map((column, i) => ({
    name: String(column.label),
    texts: isOpen(column) ? all[i].filter((cell) => typeof cell === "string") : [],
  }));
  const spellings = core.spellingsOfTexts(name, texts, {
    ...{ decimal: oneCharacter("decimal", options.decimal), thousands: oneCharacter("thousands", options.thousands) },
    ...{ trueValues: options.true_values, falseValues: options.false_values },
  });
  return columns.map((column, i) => {
    const parsed = isOpen(column)
      ? all[i].map((cell) => (typeof cell === "string" ? spellings[i].parse(cell) : cell))
      : all[i];
    const values = dtypeOfCells(parsed).kind === "mixed" ? all[i] : parsed;
    return {
      label: column.label,
      values,
      dtype: column.dtype?.kind === "str" && !column.convert ? STR : dtypeOfCells(values),
    };
  });
}

/** A table that starts lower down and further right is read from its own corner, unless an option counts columns. */
function withoutLeftMargin(rows: Rows, { header, skiprows, usecols, index_col, names }: ReadTableOptions): Rows {
  if ([header, skiprows, usecols, index_col, names].some((option) => option !== undefined) || !rows[0].every(isEmpty))
    return rows;
  const margin = rows[0].findIndex((_, i) => rows.some((row) => !isEmpty(row[i])));
  return margin > 0 ? rows.map((row) => row.slice(margin)) : rows;
}

async function frameOfSheet(name: string, { rows }: Sheet, options: ReadTableOptions): Promise<Frame> {
  if (!rows.length) return localFrame([]);
  const { header, data } = splitSheet(withoutLeftMargin(rows, options), options);
  const table = tableColumns(header, options);
  const all = table.columns.map((column, place) => {
    const cells = data.map((row) => row[column.position] ?? null);
    return presentCells(table.levels.length > 1 && table.levels.includes(place) ? spread(cells) : cells, column);
  });
  return finishTable(localFrame(typedColumns(name, all, table.columns, options), [], data.length), table, options);
}

/** One frame, or when several sheets are asked for a frame under each one's key. */
export async function readExcel(
  open: () => Promise<Workbook>,
  args: readonly unknown[],
): Promise<Frame | Map<Label, Frame>> {
  const signature = { name: "read_excel", positional: ["sheet_name"], named: TABLE_OPTIONS } as const;
  const {
    sheet_name = 0,
    usecols,
    ...rest
  } = withoutNulls(core.readArguments<ReadExcelOptions>(signature, args), "header", "sheet_name");
  const options = { ...rest, usecols: typeof usecols === "string" ? positionsOfRanges(usecols) : usecols };
  const { name, sheets } = await open();
  const names = sheets.map((sheet) => sheet.name);
  const read = (key: SheetName): Promise<Frame> => {
    const sheet = sheets[typeof key === "number" ? key : names.indexOf(key)];
    if (!sheet) throw unknownLabel(key, names, "sheet");
    return frameOfSheet(name, sheet, options);
  };
  if (sheet_name !== null && typeof sheet_name !== "object") return read(sheet_name);
  const frames = new Map<Label, Frame>();
  for (const key of sheet_name ?? names) frames.set(key, await read(key));
  return frames;
}
