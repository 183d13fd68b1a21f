import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { FrameIndexing, SeriesIndexing } from "./index-methods.js";
import { FrameLabels, SeriesLabels, SharedLabels } from "./label-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameIndexing<Row>, FrameLabels<Row>, SharedLabels {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesIndexing<Item>, SeriesLabels<Item>, SharedLabels {}
}

mixIn(DataFrame, [FrameIndexing, FrameLabels, SharedLabels]);
mixIn(Series, [SeriesIndexing, SeriesLabels, SharedLabels]);

export type { Levels, SeriesResetOptions, ToFrameOptions } from "./index-methods.js";
export type { ResetIndexOptions, ResetOptions } from "./reset-index.js";
export type { SetIndexOptions } from "./set-index.js";
export type { DropMatching } from "./drop.js";
export type { Dropped, NewNames, OnColumns, OnRows, Renamed, RowLabels } from "./label-methods.js";
export type { ConformOptions, NeighbourOptions } from "./reindex.js";
export type { DropOptions, Mapper, ReindexOptions, RenameOptions } from "./relabel.js";
export type { RenameMatching } from "./rename.js";
