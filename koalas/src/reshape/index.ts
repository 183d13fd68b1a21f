import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { FrameLevelMoves, OneAxisTranspose, SeriesLevelMoves } from "./level-methods.js";
import { FrameReshaping, SeriesReshaping } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameLevelMoves, FrameReshaping<Row> {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesLevelMoves, SeriesReshaping, OneAxisTranspose {}
}
declare module "../classes/index-class.js" {
  interface Index extends OneAxisTranspose {}
}

mixIn(DataFrame, [FrameLevelMoves, FrameReshaping]);
mixIn(Series, [SeriesLevelMoves, SeriesReshaping, OneAxisTranspose]);
mixIn(Index, [OneAxisTranspose]);

export type { ExplodeOptions } from "./explode.js";
export type { FromDummiesOptions } from "./from-dummies.js";
export * from "./functions.js";
export type { GetDummiesOptions } from "./get-dummies.js";
export type { JsonNormalizeOptions, RecordPath } from "./json-records.js";
export type { SeriesOrFrame, StackOptions, UnstackArguments } from "./level-methods.js";
export type { MeltOptions } from "./melt.js";
export type { MeltArguments, PivotTableArguments } from "./methods.js";
export type { PivotOptions } from "./pivot.js";
export type { CrosstabOptions } from "./table/crosstab.js";
export type { TableKeys } from "./table/keys.js";
export type { Aggregations } from "./table/measures.js";
export type { Normalize } from "./table/normalize.js";
export type { MarginOptions, PivotTableOptions } from "./table/pivot-table.js";
export type { UnstackOptions } from "./unstack.js";
export type { LreshapeOptions, WideToLongOptions } from "./wide-to-long.js";
