import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { FrameAxes, IndexAxes, RowAxis, SeriesAxes } from "./methods.js";
import { SizeMethods } from "./size-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameAxes<Row>, RowAxis, SizeMethods {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesAxes, RowAxis, SizeMethods {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexAxes, SizeMethods {}
}

mixIn(DataFrame, [FrameAxes, RowAxis, SizeMethods]);
mixIn(Series, [SeriesAxes, RowAxis, SizeMethods]);
mixIn(Index, [IndexAxes, SizeMethods]);

export type { CopyOptions } from "./methods.js";
