import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { axisOf } from "../classes/operands.js";
import { FrameBase, NDFrame, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { Axis, ColumnLabel, Labels, Untyped } from "../classes/types.js";
import { asFrame, asSeries, like } from "../classes/wrap.js";
import type { OnColumns } from "../labels/label-methods.js";
import type { Frame } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { withDefaultIndex } from "../model/position.js";
import { alongAxis } from "./column-keys.js";
import { crossSection, type CrossSectionOptions, squeeze } from "./cross-section.js";
import { subsetOf } from "./duplicates.js";
import { type ExtremeOptions, extremeRows } from "./extremes.js";
import { filterAxis, type FilterOptions, truncateRows } from "./filter.js";
import { takePositions } from "./positions.js";
import { type EvalOptions, evaluateText, queryRows } from "./query/evaluate.js";
import { repeatRows } from "./repeat.js";
import { type SampleOptions, sampleRows } from "./sample.js";
import { selectColumns } from "./select.js";

/** The options of a method that works along one axis. */
export interface AlongOptions {
  /** The rows (0) or the columns (1). */
  axis?: Axis | null;
}

/** The options of `truncate`. */
export interface TruncateOptions extends AlongOptions {
  /** The least label to keep. */
  before?: Label;
  /** The greatest label to keep. */
  after?: Label;
}

/** The options of a Series' `nlargest` and `nsmallest`. */
export interface SeriesExtremeOptions extends ExtremeOptions {
  /** How many values to keep. The default is 5. */
  n?: number;
}

type Extreme = "nlargest" | "nsmallest";

const evalOptions = (name: string, options: EvalOptions | undefined): EvalOptions =>
  readOptions(name, options, ["local_dict", "global_dict", "resolvers", "engine", "parser"]);

export const axisArgument = (name: string, args: readonly unknown[]): AlongOptions["axis"] =>
  readArguments<AlongOptions>({ name, positional: ["axis"] }, args).axis;

function truncate(self: NDFrame, args: readonly unknown[]): Frame {
  const { before, after, axis } = readArguments<TruncateOptions>(
    { name: "truncate", positional: ["before", "after"], named: ["axis"] },
    args,
  );
  return alongAxis(self[INNER], axisOf(self, axis), (rows) => truncateRows(rows, toLabel(before), toLabel(after)));
}

function sample(self: NDFrame, args: readonly unknown[]): Frame {
  const named = ["frac", "replace", "weights", "random_state", "axis", "ignore_index"] as const;
  const options = readArguments<SampleOptions>({ name: "sample", positional: ["n"], named }, args);
  const drawn = alongAxis(self[INNER], axisOf(self, options.axis), (rows) => sampleRows(rows, options));
  return options.ignore_index ? withDefaultIndex(drawn) : drawn;
}

const frameExtremes = (frame: Frame, name: Extreme, n: number, columns: unknown, options?: ExtremeOptions): Frame =>
  extremeRows(frame, name, subsetOf(frame, columns ?? []), n, readOptions(name, options, ["keep"]));

function seriesExtremes(series: Frame, name: Extreme, args: readonly unknown[]): Frame {
  const { n = 5, keep } = readArguments<SeriesExtremeOptions>({ name, positional: ["n"], named: ["keep"] }, args);
  return extremeRows(series, name, series.columns, n, { keep });
}

/** Parts of a Series or a frame. */
export abstract class Subsets extends NDFrame {
  /** The columns under a key, at any levels of their labels. */
  xs(key: Label, options: CrossSectionOptions & OnColumns): Untyped;
  /** The rows under a key, at any levels of a MultiIndex. */
  xs(key: Label, options?: CrossSectionOptions): Promise<Untyped>;
  xs(key: Label, options?: CrossSectionOptions): unknown {
    return crossSection(this, key, readOptions("xs", options, ["axis", "level", "drop_level"]));
  }

  /** The rows, or the columns, at these positions. */
  take(indices: Labels, ...args: Optional<[axis: Axis], AlongOptions>): this {
    return like(
      this,
      alongAxis(this[INNER], axisOf(this, axisArgument("take", args)), (rows) => takePositions(rows, indices)),
    );
  }

  /** Keeps rows or columns by their labels, or by a mask. */
  filter(...args: Optional<[arg: Labels | ((self: this) => unknown)], FilterOptions>): this {
    return like(this, filterAxis(this, args));
  }

  /** Cuts off the sorted labels before one and after another. */
  truncate(
    ...args: Optional<[before: string | number | Date | null, after: string | number | Date | null], TruncateOptions>
  ): this {
    return like(this, truncate(this, args));
  }

  /** A frame of one column as a Series. Any other stays as it is. */
  squeeze(axis: 1 | "columns" | OnColumns): Untyped;
  /** Takes away each axis that has just one label. */
  squeeze(...args: Optional<[axis: Axis], AlongOptions>): Promise<Untyped>;
  squeeze(...args: unknown[]): unknown {
    return squeeze(this, axisArgument("squeeze", args));
  }

  /** Rows drawn at random. The result is the same each time that it is computed. */
  sample(...args: Optional<[n: number], SampleOptions>): this {
    return like(this, sample(this, args));
  }
}

/** Parts of a frame. */
export abstract class FrameSubsets<Row> extends FrameBase {
  /**
   * The rows for which a Python expression is true. Backticks quote a label, and `@name` reads from `local_dict`.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Lima"], rain: [12.5, 0.4] });
   * await df.query("rain > @least and city != 'Pune'", { local_dict: { least: 1 } }).print();
   * ```
   */
  query(expr: string, options?: EvalOptions): DataFrame<Row> {
    return asFrame(queryRows(this[INNER], expr, evalOptions("query", options)));
  }

  /** The value of a Python expression over the columns. Lines such as `c = a + b` give the frame with those columns. */
  eval(expr: string, options?: EvalOptions): Untyped {
    return evaluateText(this[INNER], expr, evalOptions("eval", options));
  }

  /** The columns that labels and expressions give, and then those that a last dict computes, as in `assign`. */
  select(...args: unknown[]): DataFrame {
    return asFrame(selectColumns(this, args));
  }

  /** The `n` rows with the greatest values in some columns, greatest first. */
  nlargest(
    n: number,
    columns: ColumnLabel<Row> | readonly ColumnLabel<Row>[],
    options?: ExtremeOptions,
  ): DataFrame<Row> {
    return asFrame(frameExtremes(this[INNER], "nlargest", n, columns, options));
  }

  /** The `n` rows with the least values in some columns, least first. */
  nsmallest(
    n: number,
    columns: ColumnLabel<Row> | readonly ColumnLabel<Row>[],
    options?: ExtremeOptions,
  ): DataFrame<Row> {
    return asFrame(frameExtremes(this[INNER], "nsmallest", n, columns, options));
  }
}

/** Parts of a Series. */
export abstract class SeriesSubsets<Item> extends SeriesBase {
  /** The `n` greatest values, greatest first. */
  nlargest(...args: Optional<[n: number], SeriesExtremeOptions>): Series<Item> {
    return asSeries(seriesExtremes(this[INNER], "nlargest", args));
  }

  /** The `n` least values, least first. */
  nsmallest(...args: Optional<[n: number], SeriesExtremeOptions>): Series<Item> {
    return asSeries(seriesExtremes(this[INNER], "nsmallest", args));
  }

  /** Each value, with its label, some times in a row: one count for all, or one for each. */
  repeat(repeats: number | Labels): Series<Item> {
    return asSeries(repeatRows(this[INNER], repeats));
  }
}
