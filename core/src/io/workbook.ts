// Excel workbooks, which are read and written in memory on this machine.
import { readFile, writeFile } from "node:fs/promises";
import { KoalasError, NotImplementedError, ValueError } from "@koalas-ts/interop";
import type { LocalFile } from "../plan/plan.js";
import { zipEntries } from "./compression.js";
import { ParserError } from "./errors.js";
import { checkUnpackedSize } from "./limits.js";
import { filesOfSource } from "./local-files.js";
import type { ReadSource } from "./paths.js";
import { writeFileSafely } from "./safe-write.js";

export type SheetCell = string | number | bigint | boolean | Date | null;

export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly SheetCell[])[];
}

const OLD_FORMAT_MARK = "d0cf11e0";

const parseNumber = (text: string): number | bigint =>
  /^-?\d{16,18}$/.test(text) && !Number.isSafeInteger(+text) ? BigInt(text) : Number(text);

/** A time is stored as a fraction of a day, and the parser rounds that down. */
const rounded = (cell: unknown): SheetCell =>
  cell instanceof Date && cell.getUTCMilliseconds() === 999 ? new Date(+cell + 1) : (cell as SheetCell);

async function sheetsOf(file: LocalFile): Promise<Sheet[]> {
  const bytes = await readFile(file.path);
  if (bytes.toString("hex", 0, 4) === OLD_FORMAT_MARK)
    throw new NotImplementedError(
      `${file.name} is an old .xls workbook, or has a password. Save it as .xlsx without one.`,
    );
  if (bytes.toString("latin1", 0, 2) !== "PK")
    throw new ParserError(`${file.name} is not an .xlsx workbook. If it is text, use read_csv().`);
  try {
    const entries = await zipEntries(bytes);
    checkUnpackedSize(
      file,
      entries.reduce((sum, { originalSize }) => sum + originalSize, 0),
    );
    if (entries.some(({ name }) => name === "content.xml" || name === "xl/workbook.bin"))
      throw new NotImplementedError(`${file.name} is an .ods or .xlsb workbook. Save it as .xlsx.`);
    const sheets = await (await import("read-excel-file/node")).default(bytes, { trim: false, parseNumber });
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(rounded)) }));
  } catch (cause) {
    if (cause instanceof KoalasError) throw cause;
    throw new ParserError(
      `${file.name} is not an .xlsx workbook, or is truncated or damaged: ${(cause as Error).message}`,
      { cause },
    );
  }
}

export async function readWorkbook(source: ReadSource): Promise<{ name: string; sheets: Sheet[] }> {
  const files = await filesOfSource(source);
  if (files.length > 1)
    throw new ValueError(
      `A workbook is one file, and the path names ${files.length}. Read them apart, and use concat().`,
    );
  return { name: files[0].name, sheets: await sheetsOf(files[0]) };
}

export const MAX_SHEET_ROWS = 1_048_576;
const MAX_SHEET_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;

export interface SheetToWrite extends Sheet {
  readonly frozenRows?: number;
  readonly frozenColumns?: number;
}

function checkSheet({ name, rows }: Sheet): void {
  if (!/^[^[\]:*?/\\]{1,31}$/.test(name))
    throw new ValueError(`A sheet's name has 1 to 31 characters, and none of []:*?/\\, so it cannot be '${name}'.`);
  if (rows.length > MAX_SHEET_ROWS || rows.some(({ length }) => length > MAX_SHEET_COLUMNS))
    throw new ValueError(
      `A sheet holds up to ${MAX_SHEET_ROWS} rows and ${MAX_SHEET_COLUMNS} columns. Use to_csv() or to_parquet().`,
    );
}

/** Text is always written as text, so a cell that starts with `=` is never a formula. */
function storedCell(cell: SheetCell): string | number | boolean | { value: Date; format: string } | null {
  if (cell instanceof Date) return { value: cell, format: "yyyy-mm-dd hh:mm:ss" };
  // Excel would round it.
  if (typeof cell === "bigint") return Number.isSafeInteger(Number(cell)) ? Number(cell) : String(cell);
  if (typeof cell !== "string") return cell;
  if (cell.length > MAX_CELL_LENGTH)
    throw new ValueError(`A cell holds up to ${MAX_CELL_LENGTH} characters, and a value has ${cell.length}.`);
  if (/[^\t\n\r -\ufffd]/.test(cell))
    throw new ValueError(`A cell cannot hold the control character in ${JSON.stringify(cell.slice(0, 80))}.`);
  return cell;
}

export async function writeWorkbook(path: string, sheets: readonly SheetToWrite[]): Promise<void> {
  sheets.forEach(checkSheet);
  const stored = sheets.map(({ name, rows, frozenRows, frozenColumns }) => ({
    sheet: name,
    data: rows.map((row) => row.map(storedCell)),
    stickyRowsCount: frozenRows,
    stickyColumnsCount: frozenColumns,
  }));
  const bytes = await (await import("write-excel-file/node")).default(stored).toBuffer();
  await writeFileSafely(path, "overwrite", (staged) => writeFile(staged, bytes));
}
