import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { FrameWriters, Writers } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends Writers, FrameWriters {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends Writers {}
}

mixIn(DataFrame, [Writers, FrameWriters]);
mixIn(Series, [Writers]);

export type { DatabaseLike, PathLike, ReadSource, SqlParameters } from "@koalas-ts/core";
export type { FloatFormat } from "./cell-text.js";
export type { ChunkOptions } from "./chunks.js";
export { ExcelFile, type SeveralSheets } from "./excel/file.js";
export type { ReadExcelOptions, SheetName } from "./excel/read.js";
export { ExcelWriter, type ToExcelOptions } from "./excel/write.js";
export type { ReadJsonOptions } from "./json/read.js";
export type { JsonOrient, ToJsonOptions } from "./json/write.js";
export type {
  ParquetFilter,
  ReadFeatherOptions,
  ReadParquetOptions,
  ToFeatherOptions,
  ToParquetOptions,
} from "./parquet.js";
export type { ReadCsvOptions } from "./read-csv.js";
export type { ColumnSpan, ReadFwfOptions } from "./read-fwf.js";
export * from "./readers.js";
export type { LayoutOptions } from "./sheet-layout.js";
export type { ReadSqlOptions, ToSqlOptions } from "./sql.js";
export type { PerColumn, ReadTableOptions } from "./table-options.js";
export type { TextTargetOptions } from "./text-target.js";
export type { ToCsvOptions } from "./write-csv.js";
