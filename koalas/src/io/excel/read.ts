import * as core from "@koalas-ts/core";
import type { ReadSource, Sheet, SheetCell } from "@koalas-ts/core";
import { STR } from "../../dtypes/dtype.js";
import { unknownLabel } from "../../model/columns.js";
import type { Frame } from "../../model/frame.js";
import type { Label } from "../../model/label.js";
import { type LocalColumn, localFrame } from "../../model/local.js";
import { headerRowsOf, indexKeysOf, oneCharacter, optionalCount, skipRowsOf, withoutNulls } from "../arguments.js";
import { plainText } from "../cell-text.js";
import { asNumbers, dtypeOfCells } from "../cell-values.js";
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

function typedColumn(
  cells: readonly SheetCell[],
  { label, dtype, convert, missing, isDate }: TableColumn,
  options: ReadTableOptions,
): LocalColumn {
  if (convert) return { label, values: cells.map((cell) => (isEmpty(cell) ? null : convert(cell))) };
  const present = cells.map((cell) =>
    !(cell instanceof Date) && missing.includes(String(cell ?? "")) ? null : (cell ?? ""),
  );
  const hasText = present.some((cell) => cell !== null && !(cell instanceof Date));
  if (dtype?.kind === "str" || (isDate && hasText))
    return { label, values: present.map((cell) => (cell === null ? null : plainText(cell))), dtype: STR };

  const { true_values = [], false_values = [] } = options;
  const [thousands = "", decimal = "."] = [
    oneCharacter("thousands", options.thousands),
    oneCharacter("decimal", options.decimal),
  ];
  const unmarked = (cell: unknown): unknown =>
    typeof cell === "string" ? (thousands ? cell.replaceAll(thousands, "") : cell).replace(decimal, ".") : cell;
  const asBoolean = (cell: SheetCell): SheetCell =>
    typeof cell !== "string"
      ? cell
      : /^true$/i.test(cell) ||
        true_values.includes(cell) ||
        (/^false$/i.test(cell) || false_values.includes(cell) ? false : cell);
  const booleans = present.map(asBoolean);
  const inferred =
    asNumbers(present.map(unmarked)) ??
    (booleans.every((cell) => cell === null || typeof cell === "boolean") ? booleans : present);
  const values = dtype?.kind === "mixed" ? present : inferred;
  return { label, values, dtype: dtypeOfCells(values) };
}

async function frameOfSheet({ rows }: Sheet, options: ReadTableOptions): Promise<Frame> {
  if (!rows.length) return localFrame([]);
  const { header, data } = splitSheet(rows, options);
  const table = tableColumns(header, options);
  const columns = table.columns.map((column, place) => {
    const cells = data.map((row) => row[column.position] ?? null);
    return typedColumn(
      table.levels.length > 1 && table.levels.includes(place) ? spread(cells) : cells,
      column,
      options,
    );
  });
  return finishTable(localFrame(columns, [], data.length), table, options);
}

/** One frame, or when several sheets are asked for a frame under each one's key. */
export async function readExcel(source: ReadSource, args: readonly unknown[]): Promise<Frame | Map<Label, Frame>> {
  const signature = { name: "read_excel", positional: ["sheet_name"], named: TABLE_OPTIONS } as const;
  const {
    sheet_name = 0,
    usecols,
    ...rest
  } = withoutNulls(core.readArguments<ReadExcelOptions>(signature, args), "header", "sheet_name");
  const options = { ...rest, usecols: typeof usecols === "string" ? positionsOfRanges(usecols) : usecols };
  const { sheets } = await core.readWorkbook(source);
  const names = sheets.map(({ name }) => name);
  const read = (key: SheetName): Promise<Frame> => {
    const sheet = sheets[typeof key === "number" ? key : names.indexOf(key)];
    if (!sheet) throw unknownLabel(key, names, "sheet");
    return frameOfSheet(sheet, options);
  };
  if (sheet_name !== null && typeof sheet_name !== "object") return read(sheet_name);
  const frames = new Map<Label, Frame>();
  for (const key of sheet_name ?? names) frames.set(key, await read(key));
  return frames;
}
