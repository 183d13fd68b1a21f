import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { FrameOutput, IndexOutput, SeriesOutput } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameOutput<Row> {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesOutput<Item> {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexOutput {}
}

mixIn(DataFrame, [FrameOutput]);
mixIn(Series, [SeriesOutput]);
mixIn(Index, [IndexOutput]);

export type { ToNumpyOptions } from "./arrays.js";
export type { Orient } from "./dicts.js";
export type { ToDictOptions } from "./methods.js";
