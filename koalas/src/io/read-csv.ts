import * as core from "@koalas-ts/core";
import { type CsvOptions, type DataType, oneOf, type ReadSource } from "@koalas-ts/core";
import type { Frame } from "../model/frame.js";
import { headerRowsOf, indexKeysOf, oneCharacter, optionalCount, skipRowsOf, withoutNulls } from "./arguments.js";
import { finishTable, withConverters } from "./finish-table.js";
import { frameOfRows } from "./from-rows.js";
import { namesChosenColumns, type TableColumn, tableColumns } from "./table-columns.js";
import { TABLE_OPTIONS, type ReadTableOptions } from "./table-options.js";

/** The options of `read_csv` and `read_table`. */
export interface ReadCsvOptions extends ReadTableOptions {
  /** What separates fields. More than one character is a regular expression, such as `\s+`. By default it is worked out. */
  sep?: string | RegExp | null;
  /** Another name for `sep`. */
  delimiter?: string | RegExp | null;
  /** By default it is worked out, among UTF-8, UTF-16 and Windows-1252. */
  encoding?: string;
  /** `replace` reads bytes that mean nothing in the encoding as U+FFFD, where the default fails. */
  encoding_errors?: "strict" | "replace";
  /** gzip, zstd and zip are told from the content, whatever the file's name. */
  compression?: "infer" | "gzip" | "zstd" | "zip";
  /** The quote character. */
  quotechar?: string;
  /** 3 makes quotes ordinary characters. 0 and 1 do not. */
  quoting?: 0 | 1 | 3;
  /** Two quotes inside quotes always stand for one. */
  doublequote?: true;
  /** The character after this one has no special meaning. */
  escapechar?: string;
  /** The rest of a line after this character is skipped. */
  comment?: string;
  /** What ends a row, if it is not CR, LF or CRLF. */
  lineterminator?: string;
  /** Skips spaces after a separator. */
  skipinitialspace?: boolean;
  /** False makes a blank line a row of missing values. */
  skip_blank_lines?: boolean;
  /** What a row with too many fields gives: an error (the default), a warning and no row, or just no row. */
  on_bad_lines?: "error" | "warn" | "skip";
  /** Types always come from all the rows, which is what false asks for. */
  low_memory?: false;
}

const OPTIONS = [
  ...TABLE_OPTIONS,
  ...["sep", "delimiter", "encoding", "encoding_errors", "compression", "quotechar", "quoting", "doublequote"],
  ...["escapechar", "comment", "lineterminator", "skipinitialspace", "skip_blank_lines", "on_bad_lines", "low_memory"],
] as (keyof ReadCsvOptions)[];

const QUOTE_NONE = 3;

function separatorOf({ sep, delimiter }: ReadCsvOptions): CsvOptions["separator"] {
  if (sep !== undefined && delimiter !== undefined) throw new core.OptionError("Give 'sep' or 'delimiter', not both.");
  const given = sep ?? delimiter ?? undefined;
  if (given === undefined || given instanceof RegExp) return given;
  if (typeof given !== "string" || !given || /^[\r\n]$/.test(given))
    throw new core.OptionError(`${core.describeValue(given)} cannot separate fields.`);
  if (given.length === 1 || given === "\\t") return given.replace("\\t", "\t");
  try {
    return new RegExp(given);
  } catch (cause) {
    throw new core.OptionError(`A 'sep' of several characters is a regular expression, and '${given}' is not one.`, {
      cause,
    });
  }
}

/** The type in which the reader is to give a column. */
function readType({ dtype, isDate, convert }: TableColumn): DataType | undefined {
  if (isDate || convert) return core.STRING;
  if (!dtype || (dtype.kind === "category" && dtype.categories)) return undefined;
  return { int: core.LONG, float: core.DOUBLE, bool: core.BOOLEAN }[dtype.kind as string] ?? core.STRING;
}

function coreOptions(options: ReadCsvOptions): CsvOptions {
  oneOf("compression", options.compression ?? "infer", ["infer", "gzip", "zstd", "zip"]);
  oneOf("doublequote", options.doublequote ?? true, [true]);
  oneOf("low_memory", options.low_memory ?? false, [false]);
  const onBadLines = oneOf("on_bad_lines", options.on_bad_lines ?? "error", ["error", "warn", "skip"]);
  // As in pandas, fields that nobody asked for are no fault.
  const dropsExtraFields = options.index_col === false && onBadLines === "error";
  return {
    separator: separatorOf(options),
    encoding: options.encoding,
    replacesBadBytes:
      oneOf("encoding_errors", options.encoding_errors ?? "strict", ["strict", "replace"]) === "replace",
    quote:
      oneOf("quoting", options.quoting ?? 0, [0, 1, QUOTE_NONE]) === QUOTE_NONE
        ? null
        : oneCharacter("quotechar", options.quotechar),
    escape: oneCharacter("escapechar", options.escapechar),
    comment: oneCharacter("comment", options.comment),
    lineEnd: oneCharacter("lineterminator", options.lineterminator),
    decimal: oneCharacter("decimal", options.decimal),
    thousands: oneCharacter("thousands", options.thousands),
    trueValues: options.true_values,
    falseValues: options.false_values,
    skipsInitialSpace: options.skipinitialspace,
    keepsBlankLines: options.skip_blank_lines === false,
    headerRows: headerRowsOf(options),
    width: namesChosenColumns(options) ? undefined : options.names?.length,
    skipRows: skipRowsOf(options),
    skipFooter: optionalCount("skipfooter", options.skipfooter),
    maxRows: optionalCount("nrows", options.nrows),
    onBadLines: dropsExtraFields ? "truncate" : onBadLines,
    indexWidth: indexKeysOf(options)?.length,
    columns: (header) =>
      tableColumns(header, options).columns.map((column) => ({
        position: column.position,
        type: readType(column),
        missing: column.convert ? [] : column.missing,
      })),
  };
}

export async function readCsv(method: string, source: ReadSource, given: ReadCsvOptions | undefined): Promise<Frame> {
  const options = withoutNulls(core.readOptions(method, given, OPTIONS), "header");
  const rows = await core.readCsvTable(core.activeSession(), source, coreOptions(options));
  const table = tableColumns(rows.header, options);
  const frame = frameOfRows(
    rows,
    table.columns.map(({ label }) => label),
  );
  return finishTable(await withConverters(frame, table.columns), table, options);
}
