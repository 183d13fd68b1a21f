import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { FrameAggregation, SeriesAggregation } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameAggregation {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesAggregation {}
}

mixIn(DataFrame, [FrameAggregation]);
mixIn(Series, [SeriesAggregation]);

export { type Aggregator, NamedAgg, NamedAggregation, NamedFunc } from "../values/named-agg.js";
export type { AggOptions, Aggregators } from "./methods.js";
