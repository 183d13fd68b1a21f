import { INNER, type Optional } from "@koalas-ts/core";
import type { Label } from "../model/label.js";
import type { Chart } from "./chart.js";
import { type Kind, splitKind } from "./draw.js";
import type * as options from "./options.js";

/** The arguments of a chart that draws each row: `x`, `y` and the options. */
export type RowsArguments<Options> = Optional<[x: Label, y: options.PlotColumns], Options>;

/** The arguments of a density chart. */
export type KdeArguments = Optional<
  [bw_method: options.KdeOptions["bw_method"], ind: options.KdeOptions["ind"]],
  options.KdeOptions
>;

export interface PlotAccessor {
  /** Draws the `kind` of chart that the options name, which is `line` by default. */
  (...args: RowsArguments<options.PlotOptions>): Chart;
}

/** The charts of a frame, a Series or their groups. Each method is synchronous, and reads no data. */
export class PlotAccessor {
  /** @internal */
  declare [INNER]: (kind: Kind, args: readonly unknown[]) => Chart;

  /**
   * A line for each column, through the rows in their order. A missing value leaves a gap.
   * @example
   * ```ts
   * const days = ks.date_range("2024-03-01", { periods: 4 });
   * const weather = new ks.DataFrame({ low: [1, 3, 2, 5], high: [8, 9, 7, 12] }, { index: days });
   * await weather.plot.line({ ylabel: "°C" }).save("weather.png");
   * ```
   */
  line(...args: RowsArguments<options.LineOptions>): Chart {
    return this[INNER]("line", args);
  }

  /** A filled line for each column, piled up unless `stacked` is false. A missing value counts as 0. */
  area(...args: RowsArguments<options.RowsOptions>): Chart {
    return this[INNER]("area", args);
  }

  /** An upright bar for each value, in the order of the rows. */
  bar(...args: RowsArguments<options.BarOptions>): Chart {
    return this[INNER]("bar", args);
  }

  /** A flat bar for each value. As in pandas, the first row is at the bottom. */
  barh(...args: RowsArguments<options.BarOptions>): Chart {
    return this[INNER]("barh", args);
  }

  /** A slice for each row of one column, or with `subplots` a pie for each column. */
  pie(...args: Optional<[y: options.PlotColumns], options.PieOptions>): Chart {
    return this[INNER]("pie", args);
  }

  /**
   * The count of each column's values in bins that all the columns share.
   * @example
   * ```ts
   * await new ks.Series([1, 2, 2, 3, 3, 3, 7]).plot.hist({ bins: 3 }).save("counts.html");
   * ```
   */
  hist(
    ...args: Optional<[by: options.HistOptions["by"], bins: options.HistOptions["bins"]], options.HistOptions>
  ): Chart {
    return this[INNER]("hist", args);
  }

  /** An estimate of each column's density, with a Gaussian kernel. */
  kde(...args: KdeArguments): Chart {
    return this[INNER]("kde", args);
  }

  /** Another name for {@link kde}. */
  density(...args: KdeArguments): Chart {
    return this[INNER]("density", args);
  }

  /** Each column's quartiles as a box, with whiskers and the values beyond them. */
  box(...args: Optional<[by: options.BoxOptions["by"]], options.BoxOptions>): Chart {
    return this[INNER]("box", args);
  }

  /**
   * A mark for each row, placed by two columns.
   * @example
   * ```ts
   * const meals = new ks.DataFrame({ bill: [17, 10, 24], tip: [2, 1.5, 4], day: ["Sat", "Sun", "Sat"] });
   * await meals.plot.scatter({ x: "bill", y: "tip", c: "day" }).save("tips.svg");
   * ```
   */
  scatter(
    ...args: Optional<
      [x: Label, y: Label, s: options.ScatterOptions["s"], c: options.ScatterOptions["c"]],
      options.ScatterOptions
    >
  ): Chart {
    return this[INNER]("scatter", args);
  }
}

/** An accessor that can also be called, which runs the method that `kind` names. */
export function callableAccessor<Accessor extends Record<Kind, (...args: never) => Chart> & { [INNER]: unknown }>(
  { prototype }: { readonly prototype: Accessor },
  inner: Accessor[typeof INNER],
): Accessor {
  const plot = (...args: unknown[]): Chart => {
    const [kind, rest] = splitKind(args);
    return Reflect.apply(prototype[kind], plot, rest) as Chart;
  };
  return Object.setPrototypeOf(Object.assign(plot, { [INNER]: inner }), prototype) as Accessor;
}
