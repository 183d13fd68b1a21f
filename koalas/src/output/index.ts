import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import type { Untyped } from "../classes/types.js";
import { FrameIteration, SeriesIteration, ValueIteration } from "./iteration-methods.js";
import { FrameOutput, IndexOutput, SeriesOutput } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameOutput<Row>, FrameIteration<Row> {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesOutput<Item>, SeriesIteration<Item>, ValueIteration<Item> {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexOutput, ValueIteration<Untyped> {}
}

mixIn(DataFrame, [FrameOutput, FrameIteration]);
mixIn(Series, [SeriesOutput, SeriesIteration, ValueIteration]);
mixIn(Index, [IndexOutput, ValueIteration]);

export type { ToNumpyOptions } from "./arrays.js";
export type { Orient } from "./dicts.js";
export type { ToDictOptions } from "./methods.js";
export type { ItertuplesOptions } from "./iteration-methods.js";
