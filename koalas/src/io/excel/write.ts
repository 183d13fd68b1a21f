import * as core from "@koalas-ts/core";
import { INNER, type PathLike, type SheetCell, type SheetToWrite } from "@koalas-ts/core";
import { plainValues } from "../../dtypes/convert.js";
import { collectColumns } from "../../model/collect.js";
import type { Frame } from "../../model/frame.js";
import { describeLabel } from "../../model/label.js";
import { limitRows } from "../../model/rows.js";
import { optionalCount, withoutNulls } from "../arguments.js";
import { type FloatFormat, floatFormatter, plainText } from "../cell-text.js";
import { LAYOUT_OPTIONS, type LayoutOptions, sheetLayout } from "../sheet-layout.js";

/** The options of `to_excel`. */
export interface ToExcelOptions extends LayoutOptions {
  /** The default is `Sheet1`. */
  sheet_name?: string;
  /** A pattern such as `"%.2f"`, to which floats are rounded. */
  float_format?: FloatFormat;
  /** The row of the table's first cell, from 0. */
  startrow?: number;
  /** The column of the table's first cell, from 0. */
  startcol?: number;
  /** The text for infinity, which a cell cannot hold. The default is `inf`. */
  inf_rep?: string;
  /** How many rows and columns stay in view. */
  freeze_panes?: readonly [rows: number, columns: number];
}

const OPTIONS = [...LAYOUT_OPTIONS, "float_format", "startrow", "startcol", "inf_rep", "freeze_panes"] as const;

function workbookPath(path: PathLike): string {
  const text = core.localPath(path);
  if (/\.(xls|xlsb|xlsm|ods|csv)$/i.test(text))
    throw new core.ValueError(`Workbooks are written as .xlsx, so the name cannot be ${text}.`);
  return text;
}

/**
 * A workbook of several sheets. Pass it to `to_excel` in place of a path, and then close it.
 * @example
 * ```ts
 * const book = new ks.ExcelWriter("rain.xlsx");
 * await new ks.DataFrame({ mm: [0.5] }).to_excel(book, { sheet_name: "Elx" });
 * await new ks.DataFrame({ mm: [12] }).to_excel(book, { sheet_name: "Oslo" });
 * await book.close();
 * ```
 */
export class ExcelWriter {
  /** @internal */
  readonly [INNER]: { readonly path: string; readonly sheets: Map<string, SheetToWrite>; isClosed: boolean };

  /** Nothing is written to the path until {@link close}. */
  constructor(path: PathLike, options?: Record<string, never>) {
    core.readOptions("ExcelWriter", options, []);
    this[INNER] = { path: workbookPath(path), sheets: new Map(), isClosed: false };
  }

  /** Writes the workbook. */
  async close(): Promise<void> {
    if (!this[INNER].sheets.size)
      throw new core.ValueError("A workbook needs a sheet. Did you forget `await` on to_excel()?");
    await core.writeWorkbook(this[INNER].path, [...this[INNER].sheets.values()]);
    this[INNER].isClosed = true;
  }
}

function cellMaker(
  { na_rep = "", inf_rep = "inf", float_format }: ToExcelOptions,
  isFloat: boolean,
): (value: unknown) => SheetCell {
  const format = isFloat && float_format ? floatFormatter(float_format) : undefined;
  return (value) => {
    if (value === null) return na_rep || null;
    if (typeof value === "number")
      return !Number.isFinite(value) ? (value < 0 ? "-" : "") + inf_rep : format ? Number(format(value)) : value;
    if (value instanceof core.Timedelta) return value.total_seconds() / 86_400;
    if (value instanceof core.Decimal) return value.precision > 15 ? String(value) : Number(value);
    return value instanceof Date || typeof value === "boolean" || typeof value === "bigint"
      ? value
      : plainText(value as object);
  };
}

async function tableCells(frame: Frame, options: ToExcelOptions): Promise<SheetCell[][]> {
  const { fields, headerRows } = sheetLayout(frame, options);
  const dtypes = fields.map((field) => plainValues(field).dtype);
  const zoned = fields.find((_, i) => dtypes[i].kind === "datetime" && dtypes[i].zone);
  if (zoned)
    throw new core.ValueError(
      `A workbook has no time zones. Remove that of ${describeLabel(zoned.label)} with tz_localize(null).`,
    );
  const [rows, labelCell] = [limitRows(frame, core.MAX_SHEET_ROWS + 1), cellMaker({}, false)];
  const columns = (await collectColumns(rows, sheetLayout(rows, options).fields)).map((values, i) =>
    values.map(cellMaker(options, dtypes[i].kind === "float")),
  );
  return [
    ...headerRows.map((labels) => labels.map(labelCell)),
    ...(columns[0] ?? []).map((_, row) => columns.map((column) => column[row])),
  ];
}

export async function writeExcel(
  frame: Frame,
  target: PathLike | ExcelWriter,
  args: readonly unknown[],
): Promise<void> {
  const options = withoutNulls(
    core.readArguments<ToExcelOptions>({ name: "to_excel", positional: ["sheet_name"], named: OPTIONS }, args),
  );
  const { sheet_name: name = "Sheet1", freeze_panes: [frozenRows, frozenColumns] = [] } = options;
  const [top = 0, left = 0] = [
    optionalCount("startrow", options.startrow),
    optionalCount("startcol", options.startcol),
  ];
  const writer = target instanceof ExcelWriter ? target : new ExcelWriter(target);
  const cells = await tableCells(frame, options);
  const { sheets, isClosed } = writer[INNER];
  if (isClosed) throw new core.ValueError("The workbook is closed. Await each to_excel() before close().");

  // A second table on the same sheet goes beside or over the first.
  const old = sheets.get(name)?.rows ?? [];
  const rows = Array.from({ length: Math.max(old.length, top + cells.length) }, (_, row) => {
    const [before = [], added = []] = [old[row], cells[row - top]];
    return Array.from({ length: Math.max(before.length, left + added.length) }, (_, i) =>
      i - left in added ? added[i - left] : (before[i] ?? null),
    );
  });
  sheets.set(name, { name, rows, frozenRows, frozenColumns });
  if (writer !== target) await writer.close();
}
