import { INNER, type Optional } from "@koalas-ts/core";
import type { DataFrame as SparkFrame } from "@koalas-ts/core/api";
import { FrameBase, NDFrame, SeriesBase } from "../classes/base.js";
import { relationToFrame } from "../convert/spark.js";
import { callableAccessor, PlotAccessor } from "./accessor.js";
import type { Chart } from "./chart.js";
import { drawChart, plotKind, readPlotArguments } from "./draw.js";
import { separateHistograms } from "./kinds/hist.js";
import type { BoxOptions, HistOptions, PlotColumns } from "./options.js";
import { SparkPlotAccessor } from "./spark-accessor.js";

/** Charts of a frame or a Series. */
export abstract class Plotting extends NDFrame {
  /**
   * Makes a chart, as `plot.bar(…)` or as `plot({ kind: "bar" })`.
   * @example
   * ```ts
   * const sales = new ks.DataFrame({ tea: [3, 5], coffee: [7, 6] }, { index: ["Oslo", "Lima"] });
   * await sales.plot({ kind: "bar", stacked: true, title: "Cups sold" }).save("cups.svg");
   * ```
   */
  get plot(): PlotAccessor {
    const frame = this[INNER];
    return callableAccessor(PlotAccessor, (kind, args) => plotKind(frame, kind, args));
  }
}

/** A frame's shorthands for charts. */
export abstract class FrameCharts extends FrameBase {
  /** A histogram of each numeric column, in a subplot and with bins of its own. */
  hist(...args: Optional<[column: PlotColumns, by: HistOptions["by"]], HistOptions>): Chart {
    return drawChart(
      this[INNER],
      "hist",
      readPlotArguments("hist", args, "hist", ["column", "by"]),
      separateHistograms,
    );
  }

  /** A box for each numeric column, or for each of its groups. */
  boxplot(...args: Optional<[column: PlotColumns, by: BoxOptions["by"]], BoxOptions>): Chart {
    return drawChart(this[INNER], "box", readPlotArguments("box", args, "boxplot", ["column", "by"]));
  }
}

/** A Series' shorthands for charts. */
export abstract class SeriesCharts extends SeriesBase {
  /** A histogram of the values. */
  hist(...args: Optional<[by: HistOptions["by"]], HistOptions>): Chart {
    return drawChart(this[INNER], "hist", readPlotArguments("hist", args, "hist", ["by"]));
  }
}

/** Charts of a PySpark frame. */
export abstract class SparkPlotting {
  /** @internal */
  declare [INNER]: SparkFrame[typeof INNER];

  /** Makes a chart, as `plot.bar("city", "sales")` or as `plot({ kind: "bar", x: "city", y: "sales" })`. */
  get plot(): SparkPlotAccessor {
    return callableAccessor(SparkPlotAccessor, relationToFrame(this[INNER], []));
  }
}
