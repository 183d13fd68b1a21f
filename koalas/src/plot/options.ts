import type { Series } from "../classes/series.js";
import type { Dict } from "../classes/types.js";
import type { Label } from "../model/label.js";

/** One column or several, each by its label or, where the labels are not numbers, by its position. */
export type PlotColumns = Label | readonly Label[];

/** A place on an axis: a number, or on a time axis a date or its text. */
export type AxisValue = number | Date | string;

/** The options that every kind of chart takes. */
export interface ChartOptions {
  /** Text above the chart, or a list with the text for each subplot. */
  title?: string | readonly string[];
  /** The width and height of the whole chart, in inches of 100 pixels. */
  figsize?: readonly [width: number, height: number];
  /** Shows or hides the legend, or turns its order round. By default several columns get one. */
  legend?: boolean | "reverse";
  /** The size of the labels at the ticks, in points. */
  fontsize?: number;
  /** A CSS colour or one of matplotlib's short names, a list of them, or a dict by column. */
  color?: string | readonly string[] | Dict<string>;
  /** A matplotlib colour map such as `viridis`, `Blues` or `tab10`. The ending `_r` reverses it. */
  colormap?: string;
  /** The opacity of the marks, from 0 to 1. */
  alpha?: number;
}

/** The options of every chart that has axes. */
export interface AxesOptions extends ChartOptions {
  /** The title of the horizontal axis. */
  xlabel?: string;
  /** The title of the vertical axis. */
  ylabel?: string;
  /** Gives the horizontal axis a log scale. `sym` is one that also has room for 0 and negative values. */
  logx?: boolean | "sym";
  /** Gives the vertical axis a log scale. */
  logy?: boolean | "sym";
  /** Gives both axes a log scale. */
  loglog?: boolean | "sym";
  /** The ends of the horizontal axis. Null leaves an end to the data. */
  xlim?: readonly [AxisValue | null, AxisValue | null];
  /** The ends of the vertical axis. */
  ylim?: readonly [AxisValue | null, AxisValue | null];
  /** Where the horizontal axis has its ticks. */
  xticks?: readonly AxisValue[];
  /** Where the vertical axis has its ticks. */
  yticks?: readonly AxisValue[];
  /** Turns the labels of the horizontal axis, or of the vertical one when the marks lie flat, by these degrees. */
  rot?: number;
  /** Shows or hides the grid. By default it runs along the values. */
  grid?: boolean;
}

/** The options that choose the columns of a chart, and spread them over subplots. */
export interface ColumnsOptions {
  /** The columns to draw. By default, all the numeric ones. */
  y?: PlotColumns;
  /** What the legend calls each column. */
  label?: string | readonly string[];
  /** Draws boolean columns too, as 0 and 1. */
  include_bool?: boolean;
  /** Gives each column a plot of its own, or each list of columns one to share. */
  subplots?: boolean | readonly (readonly Label[])[];
  /** The rows and columns of the grid of subplots. -1 stands for as many as are needed. */
  layout?: readonly [rows: number, columns: number];
}

/** The options of charts that have axes and draw several columns. */
export interface SubplotOptions extends AxesOptions, ColumnsOptions {
  /** Gives all subplots the same horizontal scale. */
  sharex?: boolean;
  /** Gives all subplots the same vertical scale. */
  sharey?: boolean;
}

/** The options of charts that draw each row. */
export interface RowsOptions extends SubplotOptions {
  /** The column that places each row. By default, the index does. */
  x?: Label;
  /** False places the rows by their positions. */
  use_index?: boolean;
  /** Piles the columns on each other. An area chart does so by default. */
  stacked?: boolean;
}

/** The options of charts that draw curves. */
export interface StrokeOptions {
  /** matplotlib's shorthand for colour, marker and dashes, such as `ro--`: one, a list, or a dict by column. */
  style?: string | readonly string[] | Dict<string>;
  /** `-`, `--`, `-.` or `:`, their names, or `none`. */
  linestyle?: string;
  /** The thickness of the line, in points. */
  linewidth?: number;
  /** A mark at each point: one of `. o s D d ^ v < > +`. */
  marker?: string;
}

/** The options of `plot.line`. */
export interface LineOptions extends RowsOptions, StrokeOptions {
  /** The columns that get an axis of their own, on the right. True means all. */
  secondary_y?: boolean | PlotColumns;
}

/** The options of `plot.bar` and `plot.barh`. */
export interface BarOptions extends RowsOptions {
  /** The part of its slot that a row's bars fill, from 0 to 1. */
  width?: number;
}

/** The options of `plot.pie`. */
export interface PieOptions extends ChartOptions, ColumnsOptions {
  /** The column that names the slices. By default, the index does. */
  x?: Label;
  /** How each slice's percentage is written: a format such as `%.1f%%`, a function, or null for not at all. */
  autopct?: string | ((percent: number) => string) | null;
  /** Where the first slice starts, in degrees anticlockwise from three o'clock. By default, at the top. */
  startangle?: number;
  /** True lays the slices out anticlockwise. */
  counterclock?: boolean;
  /** matplotlib's name for `color`. */
  colors?: readonly string[];
}

/** The options of charts that show how values are spread. */
export interface DistributionOptions extends SubplotOptions {
  /** Another name for `y`. */
  column?: PlotColumns;
}

/** The options of `plot.hist` and `hist`. */
export interface HistOptions extends DistributionOptions {
  /** Gives each group of rows with the same values in these columns a subplot. */
  by?: PlotColumns | Series;
  /** The count of equal bins, 10 by default, or their edges. */
  bins?: number | readonly AxisValue[];
  /** The ends of the equal bins. By default, the least and the greatest value. */
  range?: readonly [AxisValue, AxisValue];
  /** Scales the bars so that their area is 1. */
  density?: boolean;
  /** Adds each bin to those before it. */
  cumulative?: boolean;
  /** Piles the columns on each other. */
  stacked?: boolean;
  /** `horizontal` lays the bars flat. */
  orientation?: "vertical" | "horizontal";
}

/** The options of `plot.kde`. */
export interface KdeOptions extends DistributionOptions, StrokeOptions {
  /** The width of the Gaussian kernel: a rule, `scott` by default, or a multiple of the standard deviation. */
  bw_method?: "scott" | "silverman" | number;
  /** The points at which to estimate the density, or a count of evenly spaced ones, 1,000 by default. */
  ind?: number | readonly number[];
}

/** The options of `plot.box` and `boxplot`. */
export interface BoxOptions extends DistributionOptions {
  /** Gives each group of rows with the same values in these columns a box, and each column a subplot. */
  by?: PlotColumns | Series;
  /** False lays the boxes flat. */
  vert?: boolean;
  /** How far the whiskers may reach, as a multiple of the box's length. The default is 1.5. */
  whis?: number;
  /** False hides the values beyond the whiskers. */
  showfliers?: boolean;
}

/** The options of `plot.scatter`. */
export interface ScatterOptions extends AxesOptions {
  /** The column along the horizontal axis. */
  x?: Label;
  /** The column along the vertical axis. */
  y?: Label;
  /** The area of the marks in square points: a number, a column, or a value for each row. */
  s?: Label | Series | readonly number[];
  /** A colour, or what to colour the marks by: a column, or a value for each row. */
  c?: Label | Series | readonly Label[];
  /** False hides the scale of a numeric `c`. */
  colorbar?: boolean;
  /** The shape of the marks: one of `. o s D d ^ v < > +`. */
  marker?: string;
  /** What the legend calls the marks. */
  label?: string;
}

/** The options of each kind of chart. */
export interface OptionsByKind {
  /** Lines through the rows. */
  line: LineOptions;
  /** Filled lines. */
  area: RowsOptions;
  /** Upright bars. */
  bar: BarOptions;
  /** Flat bars. */
  barh: BarOptions;
  /** Slices of a circle. */
  pie: PieOptions;
  /** Counts in bins. */
  hist: HistOptions;
  /** A smooth density. */
  kde: KdeOptions;
  /** Another name for `kde`. */
  density: KdeOptions;
  /** Quartiles and outliers. */
  box: BoxOptions;
  /** One column against another. */
  scatter: ScatterOptions;
}

/** The options of `plot(…)`: a `kind`, which is `line` by default, and that kind's options. */
export type PlotOptions =
  | ({ kind?: "line" } & LineOptions)
  | { [Kind in keyof OptionsByKind]: { kind: Kind } & OptionsByKind[Kind] }[keyof OptionsByKind];
