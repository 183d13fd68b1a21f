import { INNER, type Optional } from "@koalas-ts/core";
import type { Frame } from "../model/frame.js";
import type { RowsArguments } from "./accessor.js";
import type { Chart } from "./chart.js";
import { chosenColumn } from "./data/columns.js";
import { measureOf } from "./data/measure.js";
import { drawChart, plotKind, readPlotArguments } from "./draw.js";
import { densities } from "./kinds/kde.js";
import type * as options from "./options.js";

/** The arguments of a density chart in the PySpark API. */
export type SparkKdeArguments = Optional<
  [bw_method: options.KdeOptions["bw_method"], column: options.PlotColumns, ind: options.KdeOptions["ind"]],
  options.KdeOptions
>;

export interface SparkPlotAccessor {
  /** Draws the `kind` of chart that the options name, which is `line` by default. */
  (options?: options.PlotOptions): Chart;
}

/** The charts of a PySpark frame. They take the pandas API's options, with PySpark's order of arguments. */
export class SparkPlotAccessor {
  /** @internal */
  declare [INNER]: Frame;

  /** A line for each `y`, through the rows in their order. */
  line(...args: RowsArguments<options.LineOptions>): Chart {
    return plotKind(this[INNER], "line", args);
  }

  /** A filled line for each `y`. */
  area(...args: RowsArguments<options.RowsOptions>): Chart {
    return plotKind(this[INNER], "area", args);
  }

  /** An upright bar for each row and each `y`. */
  bar(...args: RowsArguments<options.BarOptions>): Chart {
    return plotKind(this[INNER], "bar", args);
  }

  /** A flat bar for each row. Whichever of `x` and `y` is not numeric names the bars. */
  barh(...args: Optional<[x: options.PlotColumns, y: options.PlotColumns], options.BarOptions>): Chart {
    return drawChart(this[INNER], "barh", withNamesAsX(this[INNER], readPlotArguments("barh", args)));
  }

  /** A slice for each row, named by `x` and sized by `y`. */
  pie(...args: RowsArguments<options.PieOptions>): Chart {
    return drawChart(this[INNER], "pie", readPlotArguments("pie", args, "plot.pie", ["x", "y"]));
  }

  /** The count of each column's values in bins. */
  hist(...args: Optional<[column: options.PlotColumns, bins: number], options.HistOptions>): Chart {
    return drawChart(this[INNER], "hist", readPlotArguments("hist", args, "plot.hist", ["column", "bins"]));
  }

  /** An estimate of each column's density. A numeric `bw_method` is the kernel's own width, as in PySpark. */
  kde(...args: SparkKdeArguments): Chart {
    const given = readPlotArguments("kde", args, "plot.kde", ["bw_method", "column", "ind"]);
    return drawChart(this[INNER], "kde", given, (frame) => densities(frame, given, "absolute"));
  }

  /** Another name for {@link kde}. */
  density(...args: SparkKdeArguments): Chart {
    return this.kde(...args);
  }

  /** Each column's quartiles as a box, with whiskers and the values beyond them. */
  box(...args: Optional<[column: options.PlotColumns], options.BoxOptions>): Chart {
    return drawChart(this[INNER], "box", readPlotArguments("box", args, "plot.box", ["column"]));
  }

  /** A mark for each row, placed by two columns. */
  scatter(...args: RowsArguments<options.ScatterOptions>): Chart {
    return plotKind(this[INNER], "scatter", args);
  }
}

function withNamesAsX(frame: Frame, given: options.BarOptions): options.BarOptions {
  const { x, y } = given;
  const areNames = typeof y === "string" && measureOf(chosenColumn(frame, y)).scale !== "number";
  return areNames ? { ...given, x: y, y: x } : given;
}
