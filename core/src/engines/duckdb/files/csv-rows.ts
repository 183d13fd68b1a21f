// The rows of CSV files by Spark's rules, as files that the engine can scan.
import { cellSplitter, marksOf } from "../../../documents/csv/cells.js";
import { compressionOf } from "../../../io/compression.js";
import { checkLines } from "../../../io/csv/check-lines.js";
import { rowPattern, textPattern } from "../../../io/csv/line-patterns.js";
import { plainCopies, type PlainFiles, type PlainRow, type RowsOfFile } from "../../../io/csv/plain-csv.js";
import { type Dialect, type FieldSplitter, readRows, RowReader, type TextRow } from "../../../io/csv/tokenizer.js";
import { encodingName, textChunks, UTF8 } from "../../../io/encoding.js";
import type { LocalFile } from "../../../plan/plan.js";
import type { SourceOptions } from "./options.js";

export interface CsvFormat extends Dialect {
  readonly separator: string;
  readonly split: FieldSplitter;
  /** Fields are read just as they are written: nothing is trimmed, and empty quotes are an empty text. */
  readonly isVerbatim: boolean;
  readonly isMultiLine: boolean;
  readonly nullText: string;
  readonly encoding: string;
  readonly hasHeader: boolean;
}

export function csvFormatOf(options: SourceOptions): CsvFormat {
  const [{ separator, quote, escape }, cellsOf] = [marksOf(options), cellSplitter(options)];
  const [nullText, emptyText, isMultiLine] = [
    options.text("nullValue") ?? "",
    options.text("emptyValue") ?? "",
    options.flag("multiLine"),
  ];
  const split: FieldSplitter = (text, isLast) => {
    const cells = cellsOf(text);
    return cells.isOpen && isMultiLine && !isLast
      ? undefined
      : cells.map((cell) => (cell === null ? nullText : cell || emptyText));
  };
  return {
    ...{ separator, quote: quote || null, escape: escape || null, split, nullText, isMultiLine },
    comment: options.text("comment") || undefined,
    lineEnd: options.text("lineSep")?.replace(/^\r?\n$/, ""),
    isVerbatim: !emptyText && !options.flag("ignoreLeadingWhiteSpace") && !options.flag("ignoreTrailingWhiteSpace"),
    encoding: encodingName(options.first("encoding", "charset") ?? UTF8),
    hasHeader: options.flag("header"),
  };
}

async function* rowsOfFile(file: LocalFile, format: CsvFormat): AsyncGenerator<TextRow[]> {
  const reader = new RowReader(file.name, format, format.split);
  const isKept = ({ text }: TextRow): boolean =>
    /[^\0- ]/.test(text) && !(format.comment && text.startsWith(format.comment));
  for await (const rows of readRows(textChunks(file, format.encoding, true), reader)) yield rows.filter(isKept);
}

export async function firstFields(
  files: readonly LocalFile[],
  format: CsvFormat,
): Promise<readonly string[] | undefined> {
  for (const file of files) for await (const [first] of rowsOfFile(file, format)) if (first) return first.fields;
  return undefined;
}

/** The files themselves, if a scan of them gives what Spark's rules do. */
export async function asPlainFiles(
  files: readonly LocalFile[],
  format: CsvFormat,
  width: number,
): Promise<PlainFiles | undefined> {
  const { separator, escape, hasHeader, nullText } = format;
  const quote = format.quote ?? "";
  const isUsual = !format.comment && !format.lineEnd && format.isVerbatim;
  if (!isUsual || format.encoding !== UTF8 || width < 2) return undefined;
  if (Buffer.byteLength(separator) !== 1 || Buffer.byteLength(quote + escape) > 5) return undefined;
  const fields = new Array<string>(width).fill(textPattern(separator, quote, escape === quote, escape ?? ""));
  // Spark skips a line of nothing but blank separators.
  const pattern = `${separator <= " " ? "(?![\\t ]*[\\r\\n])" : ""}${rowPattern(fields, separator)}`;
  for (const file of files)
    if ((await compressionOf(file)) || !(await checkLines(file, { first: pattern, pattern }))) return undefined;
  return { files, layout: { separator, quote, hasHeader, keepsQuoted: nullText !== "" } };
}

/** The fields that follow a row's own in a copy that tracks malformed rows. */
export const TRACKING_FIELDS = ["text", "place", "isRagged"] as const;

export async function copyAsPlain(
  files: readonly LocalFile[],
  format: CsvFormat,
  width: number,
  isTracked: boolean,
): Promise<PlainFiles> {
  async function* dataRows(file: LocalFile): RowsOfFile["rows"] {
    const fit = ({ fields, text, line }: TextRow): PlainRow => {
      const cells = Array.from({ length: width }, (_, i) =>
        i < fields.length && fields[i] !== format.nullText ? fields[i] : null,
      );
      return isTracked ? [...cells, text, `${file.name}, line ${line}`, fields.length === width ? null : "yes"] : cells;
    };
    let headerRows = Number(format.hasHeader);
    for await (const rows of rowsOfFile(file, format)) {
      headerRows -= rows.splice(0, headerRows).length;
      yield rows.map(fit);
    }
  }
  const copies = await plainCopies(
    files.map((file) => ({ file, rows: dataRows(file) })),
    width + (isTracked ? TRACKING_FIELDS.length : 0),
  );
  return { ...copies, layout: { ...copies.layout, keepsQuoted: true } };
}
