import { fieldOf } from "@koalas-ts/interop";
import type { NamedRows } from "../../engines/engine.js";
import type { LocalFile } from "../../plan/plan.js";
import { select } from "../../plan/relations.js";
import { deferredCheckpoint, scan } from "../../plan/sources.js";
import type { Session } from "../../session/session.js";
import { compressionOf } from "../compression.js";
import { UTF8 } from "../encoding.js";
import { ParserError } from "../errors.js";
import { checkUnchanged, privateCopy } from "../local-files.js";
import { rowsOfScan, rowsOfStored } from "../scan-rows.js";
import { type CsvFile, dataRows, openCsvFile } from "./data-rows.js";
import type { Layout } from "./layout.js";
import type { CsvOptions, Header } from "./options.js";
import {
  plainCopies,
  type PlainFiles,
  type PlainLayout,
  plainSource,
  type RowsOfFile,
  textFields,
} from "./plain-csv.js";
import type { Spelling } from "./spellings.js";
import { sharedMissing, type Survey, surveyFiles } from "./survey.js";
import { columnPlanOf } from "./text-table.js";
import { type ColumnPlan, inferredRows } from "./typed-rows.js";

export interface CsvRows extends NamedRows {
  readonly header: Header;
}

/** The layout under which an engine can scan the file as it is, if the options and the first rows allow that. */
export function plainLayoutOf(
  { dialect, header, headerLine, sample }: Layout,
  options: CsvOptions,
): PlainLayout | undefined {
  const { separator, quote, escape, comment, lineEnd, skipsInitialSpace } = dialect;
  if (typeof separator !== "string" || Buffer.byteLength(separator) !== 1 || Buffer.byteLength(quote ?? "") > 1)
    return undefined;
  if (escape || comment || lineEnd || skipsInitialSpace) return undefined;
  if (options.skipRows || options.skipFooter || options.maxRows !== undefined || options.keepsBlankLines)
    return undefined;
  // A scanner takes a blank line for a row where there is one column.
  const isRegular = header.width > 1 && sample.every(({ fields }) => fields.length === header.width);
  if (!isRegular || headerLine !== header.rows.length || headerLine > 1) return undefined;
  return { separator, quote: quote ?? "", hasHeader: headerLine === 1 };
}

async function sharedPlainLayout(csvs: readonly CsvFile[], options: CsvOptions): Promise<PlainLayout | undefined> {
  const layouts = csvs.map((csv) => csv.encoding === UTF8 && plainLayoutOf(csv, options));
  for (const { file } of csvs) if (await compressionOf(file)) return undefined;
  return (new Set(layouts.map((layout) => JSON.stringify(layout))).size === 1 && layouts[0]) || undefined;
}

async function openAll(files: readonly LocalFile[], options: CsvOptions, checkedBytes?: number): Promise<CsvFile[]> {
  const csvs = [];
  for (const file of files) csvs.push(await openCsvFile(file, options, checkedBytes));
  const [first] = csvs;
  const other = csvs.find(({ header }) => JSON.stringify(header) !== JSON.stringify(first.header));
  if (!other) return csvs;
  throw new ParserError(
    `${other.file.name} has other columns than ${first.file.name}. Read them apart, and use concat().`,
  );
}

function columnsOf(csvs: readonly CsvFile[], options: CsvOptions): ColumnPlan {
  const csv = csvs.find(({ sample }) => sample.length) ?? csvs[0];
  return columnPlanOf(csv.file.name, csv, options);
}

/** What the start of each file shows. There is a layout if all of them may be scanned as they are. */
export async function lookAtFiles(
  files: readonly LocalFile[],
  options: CsvOptions,
): Promise<{ sampled: CsvFile[]; header: Header; columns: ColumnPlan; layout?: PlainLayout }> {
  const sampled = await openAll(files, options);
  return {
    sampled,
    header: sampled[0].header,
    columns: columnsOf(sampled, options),
    layout: await sharedPlainLayout(sampled, options),
  };
}

/** Reads files on the embedded engine from private copies: exact ones when they are plain, and otherwise rewritten. */
export async function readLocalCsv(
  session: Session,
  files: readonly LocalFile[],
  options: CsvOptions,
): Promise<CsvRows> {
  const { sampled, layout, ...start } = await lookAtFiles(files, options);
  if (layout) {
    const { header, columns } = start;
    const [survey, ...copies] = await Promise.all([
      surveyFiles({ files, layout }, header.width, columns),
      ...files.map(privateCopy),
    ]);
    files.forEach(checkUnchanged);
    if (survey.isPlain) return load(session, { files: copies, layout }, header, columns, survey);
  }

  const csvs = options.encoding || options.maxRows !== undefined ? sampled : await openAll(files, options, Infinity);
  const [{ header }, columns] = [csvs[0], columnsOf(csvs, options)];
  const copies = await plainCopies(rowsOfFiles(csvs, options), header.width);
  return load(session, copies, header, columns, await surveyFiles(copies, header.width, columns));
}

function rowsOfFiles(csvs: readonly CsvFile[], options: CsvOptions): RowsOfFile[] {
  let { maxRows } = options;
  async function* rowsOf(csv: CsvFile): RowsOfFile["rows"] {
    for await (const rows of dataRows(csv, { ...options, maxRows })) {
      if (maxRows !== undefined) maxRows -= rows.length;
      yield rows.map((fields) => fields.map((field) => field || null));
    }
  }
  return csvs.map((csv) => ({ file: csv.file, rows: rowsOf(csv) }));
}

async function load(
  session: Session,
  plain: PlainFiles,
  header: Header,
  columns: ColumnPlan,
  { spellings, complete }: Survey,
): Promise<CsvRows> {
  if (spellings) {
    // The scanner tries each word on each field, which is wasted where none is there.
    const layout = { ...plain.layout, missing: complete?.every(Boolean) ? undefined : sharedMissing(columns) };
    return { ...typedScan({ ...plain, layout }, header, columns, spellings), complete, header };
  }
  const typed = await inferredRows(session, {
    ...columns,
    rows: rowsOfScan(scan(plainSource(plain), textFields(header.width))),
  });
  return { ...typed, ...(await (await session.engine()).snapshot(typed)), header };
}

function typedScan(
  plain: PlainFiles,
  { width }: Header,
  columns: ColumnPlan,
  spellings: readonly Spelling[],
): NamedRows {
  const fields = textFields(width);
  columns.requests.forEach(({ position }, i) => (fields[position] = fieldOf(fields[position].name, spellings[i].type)));
  const rows = scan(plainSource(plain), fields);
  const chosen = columns.requests.map(({ position }) => rows.columns[position]);
  return rowsOfStored(
    deferredCheckpoint(select(rows, chosen)),
    columns.requests.map(({ name }) => name),
  );
}
