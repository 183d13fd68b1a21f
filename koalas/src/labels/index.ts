import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { FrameIndexing, SeriesIndexing } from "./index-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameIndexing<Row> {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesIndexing<Item> {}
}

mixIn(DataFrame, [FrameIndexing]);
mixIn(Series, [SeriesIndexing]);

export type { Levels, SeriesResetOptions, ToFrameOptions } from "./index-methods.js";
export type { ResetIndexOptions, ResetOptions } from "./reset-index.js";
export type { SetIndexOptions } from "./set-index.js";
