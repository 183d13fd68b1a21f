import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { FrameLevelMoves, OneAxisTranspose, SeriesLevelMoves } from "./level-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameLevelMoves {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesLevelMoves, OneAxisTranspose {}
}
declare module "../classes/index-class.js" {
  interface Index extends OneAxisTranspose {}
}

mixIn(DataFrame, [FrameLevelMoves]);
mixIn(Series, [SeriesLevelMoves, OneAxisTranspose]);
mixIn(Index, [OneAxisTranspose]);

export * from "./functions.js";
export type { GetDummiesOptions } from "./get-dummies.js";
export type { SeriesOrFrame, StackOptions, UnstackArguments } from "./level-methods.js";
export type { UnstackOptions } from "./unstack.js";
