import { mixIn } from "@koalas-ts/core";
import { DataFrame as SparkFrame } from "@koalas-ts/core/data-frame";
import { DataFrame, Series } from "../classes/index.js";
import { FrameCharts, Plotting, SeriesCharts, SparkPlotting } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends Plotting, FrameCharts {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends Plotting, SeriesCharts {}
}
declare module "@koalas-ts/core/data-frame" {
  interface DataFrame extends SparkPlotting {}
}

mixIn(DataFrame, [Plotting, FrameCharts]);
mixIn(Series, [Plotting, SeriesCharts]);
mixIn(SparkFrame, [SparkPlotting]);

export type { KdeArguments, PlotAccessor, RowsArguments } from "./accessor.js";
export { Chart, type ChartSpec, type SaveOptions } from "./chart.js";
export type * from "./options.js";
export type { SparkKdeArguments, SparkPlotAccessor } from "./spark-accessor.js";
