import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { FrameDropping, MissingMethods, SeriesDropping } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends MissingMethods, FrameDropping<Row> {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends MissingMethods, SeriesDropping {}
}

mixIn(DataFrame, [MissingMethods, FrameDropping]);
mixIn(Series, [MissingMethods, SeriesDropping]);

export type { CarryLimits, LimitArea } from "./carry.js";
export { type Flags, isna, isnull, notna, notnull } from "./detect.js";
export type { DropnaOptions } from "./drop.js";
export type { FillnaOptions } from "./fill.js";
export type { InterpolateOptions, InterpolationMethod } from "./interpolate.js";
export type { CarryOptions } from "./methods.js";
export type { ReplaceOptions } from "./replace-rules.js";
