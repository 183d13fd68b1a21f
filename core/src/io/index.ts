// The readers and writers that the pandas API builds on.
export {
  type ColumnRequest,
  type CsvOptions,
  type Header,
  headerNames,
  MISSING_TEXTS,
  namesIndex,
} from "./csv/options.js";
export { spellingsOfTexts } from "./csv/column-types.js";
export { readCsvTable } from "./csv/read-table.js";
export * from "./errors.js";
export { localPath, type PathLike, pathText, type ReadSource } from "./paths.js";
export { writeFileSafely } from "./safe-write.js";
export { appendText, type TextOutput } from "./write-text.js";
export { readFeatherTable, writeFeatherTable } from "./feather.js";
export { readParquetTable, writeParquetTable } from "./parquet/table.js";
export { rowsOfStored } from "./scan-rows.js";
export { PANDAS_NOTE, type StoredRows, type TableToStore } from "./stored-table.js";
export { type Json, JsonNumber, JsonObject, numberOf } from "../documents/json/tree.js";
export { countTitleRows } from "./csv/sniff.js";
export type { DatabaseLike } from "./databases/connect.js";
export type { Parameters as SqlParameters } from "./databases/connection.js";
export { readSqlTable, type SqlSource, type SqlTarget, writeSqlTable } from "./databases/table.js";
export { readJsonValues } from "./json-values.js";
export {
  MAX_SHEET_ROWS,
  readWorkbook,
  type Sheet,
  type SheetCell,
  type SheetToWrite,
  writeWorkbook,
} from "./workbook.js";
export { filesOfSource } from "./local-files.js";
export { readText } from "./encoding.js";
