import { INNER, type Optional } from "@koalas-ts/core";
import { GroupByBase } from "../groupby/grouping.js";
import { callableAccessor, PlotAccessor } from "./accessor.js";
import type { Chart } from "./chart.js";
import { readPlotArguments } from "./draw.js";
import { drawGroups, groupBoxes } from "./groups.js";
import { histogram, separateHistograms } from "./kinds/hist.js";
import type { BoxOptions, HistOptions, PlotColumns } from "./options.js";

/** Charts of groups. */
export abstract class GroupCharts extends GroupByBase {
  /**
   * Makes a chart of the groups. Those of a Series share a plot of lines, histograms, densities or boxes. Otherwise each
   * gets a subplot.
   * @example
   * ```ts
   * const rain = new ks.DataFrame({ city: ["Oslo", "Lima", "Oslo", "Lima"], mm: [49, 1, 36, 2] }, { index: [1, 1, 2, 2] });
   * await rain.groupby("city").get("mm").plot({ xlabel: "Month" }).save("cities.svg");
   * ```
   */
  get plot(): PlotAccessor {
    return callableAccessor(PlotAccessor, (kind, args) => drawGroups(this[INNER], kind, readPlotArguments(kind, args)));
  }

  /** A histogram for each group: all in one plot for a Series, and a subplot for each column of a frame. */
  hist(...args: Optional<[column: PlotColumns], Omit<HistOptions, "by">>): Chart {
    const draw = this[INNER].ndim === 1 ? histogram : separateHistograms;
    return drawGroups(this[INNER], "hist", readPlotArguments("hist", args, "hist", ["column"]), draw);
  }
}

/** Charts that only the groups of a frame have. */
export abstract class FrameGroupCharts extends GroupByBase {
  /** A subplot for each group, with a box for each numeric column. With `subplots: false`, a column's groups share one. */
  boxplot(options?: Omit<BoxOptions, "by">): Chart {
    return groupBoxes(this[INNER], readPlotArguments("box", [options], "boxplot", []));
  }
}
