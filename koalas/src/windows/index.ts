import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { WindowMethods } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends WindowMethods {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends WindowMethods {}
}

mixIn(DataFrame, [WindowMethods]);
mixIn(Series, [WindowMethods]);

export type { WindowFunction } from "./apply.js";
export type { Closed } from "./bounds.js";
export { type BiasOptions, ExponentialMovingWindow } from "./exponential-window.js";
export type { EwmOptions } from "./exponential.js";
export {
  MovingWindow,
  type WindowAggregators,
  type WindowApplyOptions,
  type WindowQuantileOptions,
  type WindowSpreadOptions,
  type WindowSumOptions,
} from "./moving-window.js";
export type { WindowRanking } from "./moving.js";
export type { ExpandingOptions, RollingOptions, WindowSize } from "./rolling.js";
export type { WindowPairOptions, WindowStatisticOptions } from "./shapes.js";
export type { WindowType } from "./weighted.js";
