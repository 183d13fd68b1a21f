import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { FrameCallbacks, IndexCallbacks, SeriesCallbacks, WholeCallbacks } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameCallbacks<Row>, WholeCallbacks {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesCallbacks<Item>, WholeCallbacks {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexCallbacks {}
}

mixIn(DataFrame, [FrameCallbacks, WholeCallbacks]);
mixIn(Series, [SeriesCallbacks, WholeCallbacks]);
mixIn(Index, [IndexCallbacks]);

export type { ResultType } from "./apply-rows.js";
export type { ApplyOptions, SeriesApplyOptions } from "./apply.js";
export type { MapOptions, ValueMapper } from "./map.js";
export type { ByRow, Declared } from "./methods.js";
