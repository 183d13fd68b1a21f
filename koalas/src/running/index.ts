import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { RunningMethods } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends RunningMethods {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends RunningMethods {}
}

mixIn(DataFrame, [RunningMethods]);
mixIn(Series, [RunningMethods]);

export type { CumulativeOptions } from "./methods.js";
export type { DiffOptions, PercentChangeOptions, ShiftOptions } from "./shift-arguments.js";
