import { availableParallelism } from "node:os";
import type { Field } from "@koalas-ts/interop";
import { PLAIN_CSV, plainLayoutOfSource } from "../../../io/csv/plain-csv.js";
import { partitionOf } from "../../../io/partitions.js";
import type { FileSource, LocalFile, Scan } from "../../../plan/plan.js";
import { unsupported } from "../bridges/bridge.js";
import type { Lowering } from "../lower-expr.js";
import { selectList } from "../lower-plan.js";
import { quoteText, sqlType } from "../sql-text.js";

const THREADS = availableParallelism();
const FILE_NAME = "_koalas_file";
const USUAL_LONGEST_ROW = 2 ** 21;

const listOf = (texts: readonly (string | null)[]): string =>
  `[${texts.map((text) => (text === null ? "NULL" : quoteText(text))).join(", ")}]`;

/** DuckDB takes every path for a glob, and reads meaning into the names of its folders. */
function filesSql(files: readonly LocalFile[]): string {
  return `${listOf(files.map(({ path }) => path.replace(/[[*?]/g, "[$&]")))}, hive_partitioning = false`;
}

export const parquetSql = (files: readonly LocalFile[], more = ""): string =>
  `read_parquet(${filesSql(files)}, union_by_name = ${files.length > 1}${more})`;

/** Large buffers fill a table faster, but each thread holds a few, which would take most of a small memory limit. */
const bufferBytes = (memoryLimit: number): number => Math.min(2 ** 25, Math.floor(memoryLimit / (32 * THREADS)));

function csvSql(source: FileSource, fields: readonly Field[], more: string, memoryLimit: number): string {
  const {
    separator,
    quote,
    hasHeader,
    longestRow = 0,
    hasBreaks,
    missing = [""],
    keepsQuoted,
  } = plainLayoutOfSource(source);
  const lineBytes = Math.max(USUAL_LONGEST_ROW, longestRow * 2);
  const settings = {
    auto_detect: false,
    compression: "'none'",
    columns: `{${fields.map(({ type }, i) => `c${i}: '${sqlType(type)}'`).join(", ")}}`,
    delim: quoteText(separator),
    quote: quoteText(quote),
    escape: quoteText(quote),
    header: hasHeader,
    nullstr: listOf(missing),
    allow_quoted_nulls: !keepsQuoted,
    // A thread that starts in the middle of a file cannot always tell whether it is inside quotes.
    parallel: !hasBreaks,
    max_line_size: lineBytes,
    buffer_size: Math.max(lineBytes * 2, bufferBytes(memoryLimit)),
  };
  return `read_csv(${filesSql(source.files!)}, ${Object.entries(settings)
    .map((pair) => pair.join(" = "))
    .join(", ")}${more})`;
}

/** Written over the file's name, so that DuckDB skips the files that a filter on it rules out. */
function folderValue(files: readonly LocalFile[], name: string): string {
  const values = listOf(files.map((file) => partitionOf(file).get(name) ?? null));
  return `${values}[list_position(${listOf(files.map(({ path }) => path))}, ${FILE_NAME})]`;
}

export function lowerScan(
  { source, fields, columns, location, output }: Scan,
  { nameOf, memoryLimit }: Lowering,
): string {
  const { files, format, folderColumns = 0 } = source;
  if (!files) throw unsupported("a scan that lists no local files, such as one opened on a server");
  const stored = fields.slice(0, fields.length - folderColumns);
  const more = folderColumns ? `, filename = '${FILE_NAME}'` : "";
  const isCsv = format === PLAIN_CSV;
  const reader = isCsv
    ? csvSql(source, stored, more, memoryLimit)
    : `${parquetSql(files, more)} AS stored(${stored.map((_, i) => `c${i}`).join(", ")})`;

  const values = new Map([
    [location.file.id, "''"],
    [location.block.id, isCsv ? "CAST(0 AS BIGINT)" : "CAST(file_index AS BIGINT)"],
    [location.row.id, isCsv ? "row_number() OVER ()" : "file_row_number"],
  ]);
  const isRead = new Set(output.map(({ id }) => id));
  columns.forEach(({ id, type }, i) => {
    if (isRead.has(id))
      values.set(id, `CAST(${i < stored.length ? `c${i}` : folderValue(files, fields[i].name)} AS ${sqlType(type)})`);
  });
  return `SELECT ${selectList(output.map((column) => `${values.get(column.id)} AS ${nameOf(column)}`))} FROM ${reader}`;
}
