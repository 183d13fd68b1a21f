import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { FrameIndexing, SeriesIndexing } from "./index-methods.js";
import { FrameLabels, SeriesLabels, SharedLabels } from "./label-methods.js";
import { FramePairing, Pairing, SeriesPairing } from "./pairs/methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameIndexing<Row>, FrameLabels<Row>, FramePairing, Pairing, SharedLabels {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesIndexing<Item>, SeriesLabels<Item>, SeriesPairing, Pairing, SharedLabels {}
}

mixIn(DataFrame, [FrameIndexing, FramePairing, Pairing, FrameLabels, SharedLabels]);
mixIn(Series, [SeriesIndexing, SeriesPairing, Pairing, SeriesLabels, SharedLabels]);

export type { Levels, SeriesResetOptions, ToFrameOptions } from "./index-methods.js";
export type { ResetIndexOptions, ResetOptions } from "./reset-index.js";
export type { SetIndexOptions } from "./set-index.js";
export type { DropMatching } from "./drop.js";
export type { Dropped, NewNames, OnColumns, OnRows, Relabelled, Renamed, RowLabels } from "./label-methods.js";
export type { ConformOptions, NeighbourOptions } from "./reindex.js";
export type { DropOptions, Mapper, ReindexOptions, RenameOptions } from "./relabel.js";
export type { RenameMatching } from "./rename.js";
export type { RenameAxisOptions } from "./axis-names.js";
export type { FromDictOptions, FromRecordsOptions } from "./from-data.js";
export type { AlignOptions } from "./pairs/align.js";
export type { CombineOptions, UpdateOptions } from "./pairs/combine.js";
export type { CompareOptions } from "./pairs/compare.js";
