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

export type { PathLike, ReadSource } from "@koalas-ts/core";
export type { FloatFormat } from "./cell-text.js";
export type {
  ParquetFilter,
  ReadFeatherOptions,
  ReadParquetOptions,
  ToFeatherOptions,
  ToParquetOptions,
} from "./parquet.js";
export type { ReadCsvOptions } from "./read-csv.js";
export * from "./readers.js";
export type { LayoutOptions } from "./sheet-layout.js";
export type { PerColumn, ReadTableOptions } from "./table-options.js";
export type { TextTargetOptions } from "./text-target.js";
export type { ToCsvOptions } from "./write-csv.js";
