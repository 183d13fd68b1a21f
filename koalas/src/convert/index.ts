import { mixIn } from "@koalas-ts/core";
import { DataFrame as SparkFrame } from "@koalas-ts/core/data-frame";
import { DataFrame, Series } from "../classes/index.js";
import { Explaining, FrameConversions, SparkConversions } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameConversions, Explaining {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends Explaining {}
}
declare module "@koalas-ts/core/data-frame" {
  interface DataFrame extends SparkConversions {}
}

mixIn(DataFrame, [FrameConversions, Explaining]);
mixIn(Series, [Explaining]);
mixIn(SparkFrame, [SparkConversions]);

export type { ArrowTableLike, DanfoFrame, ExplainOptions } from "@koalas-ts/core";
export type { ToArrowOptions } from "./arrow.js";
export { from_arrow, from_danfo, from_pandas } from "./methods.js";
export type { IndexColOptions } from "./spark.js";
