import { EmptyDataError, ParserError } from "../errors.js";
import { checkColumnCount } from "../limits.js";
import { type CsvOptions, type Header, namesIndex } from "./options.js";
import {
  checkNotDecimalColumn,
  countTitleRows,
  declaredSeparator,
  dialectOf,
  isBlank,
  type Sample,
  sampleRows,
  sniffSeparator,
} from "./sniff.js";
import type { Dialect, TextRow } from "./tokenizer.js";

/** Where the table is in a text file, and how it is written. */
export interface Layout {
  readonly dialect: Dialect;
  readonly header: Header;
  /** The line on which the header's last row starts, or 0 when data starts at once. */
  readonly headerLine: number;
  /** The first rows of data. */
  readonly sample: readonly TextRow[];
}

/** Tells, for each row of a file in turn, whether the options keep it. */
export function rowKeeper({ skipRows = 0, keepsBlankLines }: CsvOptions, dialect: Dialect): (row: TextRow) => boolean {
  let position = -1;
  return (row) => {
    position++;
    if (typeof skipRows === "number" ? position < skipRows : skipRows(position)) return false;
    if (dialect.comment && row.text.startsWith(dialect.comment)) return false;
    return keepsBlankLines || !isBlank(row, dialect.quote);
  };
}

/** Undefined when the sample ends before the first row of data and the file does not. */
export function findLayout(sample: Sample, options: CsvOptions): Layout | undefined {
  const declared = declaredSeparator(sample.text);
  const sniffed = (): string => {
    const separator = sniffSeparator(sample, options);
    return separator === "," && options.decimal === "," && !sample.text.includes('"') ? ";" : separator;
  };
  const dialect = dialectOf(options, options.separator ?? declared ?? sniffed());
  const kept = sampleRows(sample, dialect, options).filter(rowKeeper(options, dialect));
  const declaration = declared && kept[0]?.line === 1 ? 1 : 0;
  const rows = kept.slice(declaration);

  const mayHaveTitle = options.skipRows === undefined && !options.keepsBlankLines;
  const headerRows = options.headerRows ?? [mayHaveTitle ? countTitleRows(rows.map(({ fields }) => fields)) : 0];
  const last = headerRows.at(-1) ?? -1;
  if (rows.length <= last + 1 && !sample.isWhole) return undefined;
  if (!rows.length && !options.width) throw new EmptyDataError(`${sample.name} has no columns to read.`);
  if (rows.length && last >= rows.length)
    throw new ParserError(`${sample.name} has ${rows.length} rows, so row ${last} cannot be its header.`);

  const indexRow = namesIndex(rows[last + 1]?.fields, headerRows.length, options.indexWidth)
    ? rows[last + 1]
    : undefined;
  const data = rows.slice(last + (indexRow ? 2 : 1));
  const cells = rows.length ? headerRows.map((row) => rows[row].fields) : [];
  const header = { ...headerOf(cells, data, options), indexNames: indexRow?.fields };
  checkColumnCount(sample.name, header.width);
  if (header.unnamed && header.width === 2 && !options.separator && options.indexWidth === undefined)
    checkNotDecimalColumn(sample.name, data);
  return { dialect, header, headerLine: (indexRow ?? rows[last])?.line ?? declaration, sample: data };
}

function headerOf(rows: Header["rows"], data: readonly TextRow[], options: CsvOptions): Header {
  const first = data[0]?.fields.length ?? 0;
  const named = options.width ?? (rows.length ? Math.max(...rows.map(({ length }) => length)) : first);
  // pandas takes an index from one wide first row. Asking that the rest agree keeps a bad row from shifting every column.
  const areAllWider = data.filter(({ fields }) => fields.length === first).length * 2 > data.length;
  const endsInSeparator = data.every(({ fields }) => fields.slice(named).every((field) => !field));
  const hasIndex = first > named && areAllWider && !endsInSeparator && options.onBadLines !== "truncate";
  return { rows, width: hasIndex ? first : named, unnamed: hasIndex ? first - named : 0 };
}
