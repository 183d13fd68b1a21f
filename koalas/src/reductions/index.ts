import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { ReductionMethods } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends ReductionMethods {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends ReductionMethods {}
}

mixIn(DataFrame, [ReductionMethods]);
mixIn(Series, [ReductionMethods]);

export type {
  CountOptions,
  DistinctCountOptions,
  ReduceArguments,
  ReducedAxis,
  ReducedOn,
  ReduceOptions,
  SpreadOptions,
  TotalOptions,
  TruthOptions,
} from "./methods.js";
export type { ReductionName, ReductionParameters } from "./named.js";
export type { QuantileInterpolation } from "./quantiles.js";
