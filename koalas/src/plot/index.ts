import { mixIn } from "@koalas-ts/core";
import { DataFrame as SparkFrame } from "@koalas-ts/core/data-frame";
import { DataFrame, Series } from "../classes/index.js";
import { DataFrameGroupBy, SeriesGroupBy } from "../groupby/classes.js";
import { FrameGroupCharts, GroupCharts } from "./group-methods.js";
import { FrameCharts, Plotting, SeriesCharts, SparkPlotting } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends Plotting, FrameCharts {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends Plotting, SeriesCharts {}
}
declare module "../groupby/classes.js" {
  interface DataFrameGroupBy<Row, Single> extends GroupCharts, FrameGroupCharts {}
  interface SeriesGroupBy<Single> extends GroupCharts {}
}
declare module "@koalas-ts/core/data-frame" {
  interface DataFrame extends SparkPlotting {}
}

mixIn(DataFrame, [Plotting, FrameCharts]);
mixIn(Series, [Plotting, SeriesCharts]);
mixIn(DataFrameGroupBy, [GroupCharts, FrameGroupCharts]);
mixIn(SeriesGroupBy, [GroupCharts]);
mixIn(SparkFrame, [SparkPlotting]);

export type { KdeArguments, PlotAccessor, RowsArguments } from "./accessor.js";
export { Chart, type ChartSpec, type SaveOptions } from "./chart.js";
export type * from "./options.js";
export type { SparkKdeArguments, SparkPlotAccessor } from "./spark-accessor.js";
