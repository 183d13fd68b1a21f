import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { FrameGrouping, SeriesGrouping } from "./classes.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameGrouping<Row> {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesGrouping {}
}

mixIn(DataFrame, [FrameGrouping]);
mixIn(Series, [SeriesGrouping]);

export type { GroupQuantileOptions, GroupReductionOptions } from "./aggregate.js";
export type { GroupFunction, NamedGroup } from "./callbacks.js";
export { DataFrameGroupBy, SeriesGroupBy } from "./classes.js";
export { Grouper, type GrouperOptions } from "./grouper.js";
export type { GroupByOptions, GroupKey } from "./keys.js";
export type { NumberingOptions } from "./numbering.js";
export type { GroupDescribeOptions } from "./describe.js";
export type { GroupFilterOptions } from "./filter.js";
export type { GroupEndOptions, GroupExtremeOptions, NthOptions } from "./rows.js";
export type { GroupSampleOptions } from "./sample.js";
export type { GroupBinCountingOptions, GroupCountingOptions } from "./value-counts.js";
