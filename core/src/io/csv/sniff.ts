import { ParserError } from "../errors.js";
import type { CsvOptions } from "./options.js";
import { pandasSplitter } from "./split-fields.js";
import { type Dialect, RowReader, type TextRow } from "./tokenizer.js";

const SEPARATORS = [",", ";", "\t", "|"];
const SNIFFED_LENGTH = 2 ** 16;
const MAX_TITLE_ROWS = 20;

export interface Sample {
  readonly name: string;
  readonly text: string;
  /** The text is the whole file. */
  readonly isWhole: boolean;
}

export function dialectOf(options: CsvOptions, separator: string | RegExp): Dialect {
  const { quote = '"', escape = null, comment, lineEnd, skipsInitialSpace } = options;
  return { separator, quote, escape, comment, lineEnd, skipsInitialSpace };
}

export function rowReader(name: string, dialect: Dialect, { skipRows }: CsvOptions): RowReader {
  return new RowReader(name, dialect, pandasSplitter(dialect), typeof skipRows === "number" ? skipRows : 0);
}

export function sampleRows({ name, text, isWhole }: Sample, dialect: Dialect, options: CsvOptions): TextRow[] {
  const reader = rowReader(name, dialect, options);
  const rows = reader.push(text);
  return isWhole ? [...rows, ...reader.end()] : rows;
}

export const isBlank = ({ fields, text }: TextRow, quote: string | null): boolean =>
  fields.length === 1 && !fields[0].trim() && !(quote && text.trimStart().startsWith(quote));

/** The separator that Excel's `sep=;` line declares. */
export const declaredSeparator = (text: string): string | undefined => /^"?sep=(.)"?(?:\r|\n)/i.exec(text)?.[1];

const isNumberLike = (cell: string): boolean => /^\s*[-+]?[\d.,]+\s*$/.test(cell);

const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell.trim()) + 1;

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || b - a)[0]?.[0] ?? 0;
}

/** How many rows of a title stand above the header: rows with a cell or two, before a full row of names. */
export function countTitleRows(rows: readonly (readonly string[])[]): number {
  const width = Math.max(0, ...rows.slice(0, MAX_TITLE_ROWS * 2).map(filledWidth));
  const usualLength = commonest(rows.map((cells) => cells.length));
  const isTitle = (cells: readonly string[]): boolean =>
    filledWidth(cells) <= 1 || cells.length < usualLength - 1 || (filledWidth(cells) === 2 && width > 4 && !!cells[0]);
  const count = rows.findIndex((cells) => !isTitle(cells));
  if (width < 2 || count <= 0 || count > MAX_TITLE_ROWS) return 0;
  const names = rows[count].slice(0, width);
  const isHeader = names.filter((cell) => cell.trim()).length * 2 > width && !isNumberLike(names[0]);
  // Years may name the columns of a table with a title, but not all of a table's columns.
  const hasData = names.some((cell) => isNumberLike(cell) && !/^\s*(19|20)\d\d\s*$/.test(cell));
  return isHeader && !hasData ? count : 0;
}

/** How well a separator explains the sample: the share of rows that are as wide as the header, which must be split. */
function fitOf(sample: Sample, separator: string, options: CsvOptions): { share: number; width: number } {
  const dialect = dialectOf(options, separator);
  const head = {
    ...sample,
    text: `${sample.text.slice(0, SNIFFED_LENGTH)}${sample.isWhole ? "\n" : ""}`,
    isWhole: false,
  };
  const skipped = typeof options.skipRows === "number" ? options.skipRows : 0;
  const all = sampleRows(head, dialect, options).slice(skipped);
  const rows = all.filter((row) => !isBlank(row, dialect.quote)).map(({ fields }) => fields);
  const [header = [], ...body] = rows.slice(options.headerRows?.[0] || countTitleRows(rows));
  const fitting = body.filter(({ length }) => length === header.length || length === header.length + 1);
  return { share: header.length < 2 ? 0 : (fitting.length + 1) / (body.length + 1), width: header.length };
}

/** The separator that fits best. A comma wins a tie, unless another gives more columns. */
export function sniffSeparator(sample: Sample, options: CsvOptions): string {
  const fits = SEPARATORS.map((separator) => ({ separator, ...fitOf(sample, separator, options) }));
  // Without a header, `1,5;2,5` fits both ways, and a comma between digits is the decimal mark.
  const hasOnlyDecimalCommas = !/(?<!\d),|,(?!\d)/.test(sample.text.slice(0, SNIFFED_LENGTH));
  const [best] = fits
    .filter(({ separator, share, width }) => share > 0.5 && (options.width !== 1 || separator === "," || width === 1))
    .sort((a, b) => {
      const decimalLast = hasOnlyDecimalCommas ? Number(a.separator === ",") - Number(b.separator === ",") : 0;
      return b.share - a.share || decimalLast || b.width - a.width;
    });
  return best?.separator ?? (fits[0].width > 1 ? "," : (fits.find(({ width }) => width > 1)?.separator ?? ","));
}

/** One name over rows like `1,5` may be decimal commas or an index and a value. */
export function checkNotDecimalColumn(name: string, rows: readonly TextRow[]): void {
  if (!rows.every(({ text }) => /^-?\d+(,\d+)?$/.test(text))) return;
  throw new ParserError(
    `${name} has one column name over rows such as '${rows[0].text}'. ` +
      `For decimal commas pass { decimal: "," }, and for an index pass { index_col: 0 }.`,
  );
}
