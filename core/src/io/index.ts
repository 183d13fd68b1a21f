// The readers and writers that the pandas API builds on.
export {
  type ColumnRequest,
  type CsvOptions,
  type Header,
  headerNames,
  MISSING_TEXTS,
  namesIndex,
} from "./csv/options.js";
export { readCsvTable } from "./csv/read-table.js";
export * from "./errors.js";
export { localPath, type PathLike, pathText, type ReadSource } from "./paths.js";
export { writeFileSafely } from "./safe-write.js";
export { appendText, type TextOutput } from "./write-text.js";
export { readFeatherTable, writeFeatherTable } from "./feather.js";
export { readParquetTable, writeParquetTable } from "./parquet/table.js";
export { rowsOfStored } from "./scan-rows.js";
export { PANDAS_NOTE, type StoredRows, type TableToStore } from "./stored-table.js";
