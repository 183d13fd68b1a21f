import { mixIn } from "@koalas-ts/core";
import { DataFrame, Scalar, Series } from "../classes/index.js";
import { FrameStatistics } from "./frame-methods.js";
import { SeriesPositions } from "./position-methods.js";
import { SeriesStatistics } from "./series-methods.js";
import { ScalarRounding, SharedStatistics } from "./shared-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends SharedStatistics, FrameStatistics<Row> {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SharedStatistics, SeriesStatistics<Item>, SeriesPositions<Item> {}
}
declare module "../classes/scalar.js" {
  interface Scalar<Item> extends ScalarRounding {}
}

mixIn(DataFrame, [SharedStatistics, FrameStatistics]);
mixIn(Series, [SharedStatistics, SeriesStatistics, SeriesPositions]);
mixIn(Scalar, [ScalarRounding]);

export type { CorrelationMethod } from "./association.js";
export type { ClipOptions, Inclusive } from "./clip.js";
export type { CorrOptions, CorrWithOptions, CovOptions, NumericOnly } from "./correlate.js";
export type { FrameCountingOptions, FrameDecimals, FrameDescribeOptions, FrameModeOptions } from "./frame-methods.js";
export type { Counting } from "./frequencies.js";
export type { ArgExtremeOptions, ArgsortOptions, SearchSortedOptions } from "./position-methods.js";
export type { FrameQuantileOptions, QuantileOptions } from "./quantile.js";
export type { Ranking } from "./rank.js";
export type { AutocorrOptions, BetweenOptions, DescribeOptions, ModeOptions } from "./series-methods.js";
export type { RankOptions, RoundOptions } from "./shared-methods.js";
export { unique } from "./unique.js";
export type { Bins } from "../intervals/count-bins.js";
export type { DtypeChoice } from "../dtypes/select.js";
