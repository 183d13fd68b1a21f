import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { FrameBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import { axisNumber, isList } from "../classes/operands.js";
import type { Series } from "../classes/series.js";
import type { Axis, ColumnLabel, Dict, Untyped } from "../classes/types.js";
import { asFrame, asSeries, awaited, like } from "../classes/wrap.js";
import type { DtypeChoice } from "../dtypes/select.js";
import { columnOrLevel } from "../model/columns.js";
import { asMulti } from "../model/frame.js";
import { type Label, toLabels } from "../model/label.js";
import { numericColumns } from "../reductions/operands.js";
import type { CorrelationMethod } from "./association.js";
import {
  correlateWith,
  correlationMatrix,
  type CorrOptions,
  type CorrWithOptions,
  covarianceMatrix,
  type CovOptions,
  type NumericOnly,
} from "./correlate.js";
import { describeColumns, describedColumns, readPercentiles } from "./describe.js";
import { frameDot } from "./dot.js";
import { type Counting, modesOfColumns, modesOfRows, valueCounts } from "./frequencies.js";
import { type FrameQuantileOptions, quantileOf } from "./quantile.js";
import { roundColumns } from "./round.js";
import type { DescribeOptions, ModeOptions } from "./series-methods.js";
import { decimalsOf, type RoundOptions } from "./shared-methods.js";

/** The options of a frame's `describe`. */
export interface FrameDescribeOptions extends DescribeOptions {
  /** The dtypes to describe, as `select_dtypes` takes them, or `"all"`. The default is numbers and times. */
  include?: DtypeChoice;
  /** The dtypes to leave out. */
  exclude?: DtypeChoice;
}

/** The options of a frame's `value_counts`. */
export interface FrameCountingOptions<Key = Label> extends Counting {
  /** The columns whose combinations are counted. The default is all of them. */
  subset?: Key | readonly Key[] | null;
}

/** The options of a frame's `mode`. */
export interface FrameModeOptions<On = Axis> extends ModeOptions, NumericOnly {
  /** 0 (the default) gives the modes of each column. 1 gives those of each row, and is awaited. */
  axis?: On;
}

/** How many decimal places to keep in all the columns, or in some of them by their labels. */
export type FrameDecimals = number | Dict<number> | Series;

/** The statistics of a frame. */
export abstract class FrameStatistics<Row> extends FrameBase {
  /**
   * A summary of each column of numbers or times, or of the others if there are none.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Lima", "Oslo"], rain: [12.5, 0.4, 3] });
   * await df.describe({ include: "all" }).print();
   * ```
   */
  describe(...args: Optional<[percentiles: readonly number[]], FrameDescribeOptions>): DataFrame {
    const options = readArguments<FrameDescribeOptions>(
      { name: "describe", positional: ["percentiles"], named: ["include", "exclude"] },
      args,
    );
    return asFrame(
      describeColumns(
        describedColumns(this[INNER], options.include, options.exclude),
        readPercentiles(options.percentiles),
      ),
    );
  }

  /** How often each combination of values occurs, the commonest first. */
  value_counts(
    ...args: Optional<[subset: ColumnLabel<Row> | readonly ColumnLabel<Row>[]], FrameCountingOptions<ColumnLabel<Row>>>
  ): Series<number> {
    const named = ["normalize", "sort", "ascending", "dropna"] as const;
    const { subset = null, ...counting } = readArguments<FrameCountingOptions>(
      { name: "value_counts", positional: ["subset"], named },
      args,
    );
    const keys =
      subset === null ? this[INNER].columns : toLabels(subset).map((label) => columnOrLevel(this[INNER], label));
    return asSeries(asMulti(valueCounts(this[INNER], keys, counting, 2), subset === null || isList(subset)));
  }

  /** The commonest values of each column, sorted, with gaps below those that have fewer. */
  mode(options?: FrameModeOptions<0 | "index" | "rows">): DataFrame;
  /** The commonest values of each row. */
  mode(options: FrameModeOptions<1 | "columns">): Promise<DataFrame>;
  mode(options?: FrameModeOptions): DataFrame | Promise<DataFrame> {
    const {
      axis,
      numeric_only = false,
      dropna = true,
    } = readOptions("mode", options, ["axis", "numeric_only", "dropna"]);
    const frame = numericColumns(this[INNER], numeric_only);
    return axisNumber(axis) === 0
      ? asFrame(modesOfColumns(frame, dropna))
      : awaited(modesOfRows(frame, dropna).then(asFrame));
  }

  /** The value that a fraction `q` of each column's values lie below. It is exact. */
  quantile(...args: Optional<[q: number], FrameQuantileOptions<number>>): Series;
  /** A frame with a row for each of the fractions. */
  quantile(
    ...args: Optional<[q: readonly number[]], FrameQuantileOptions<readonly number[], 0 | "index" | "rows">>
  ): DataFrame;
  /** The same for each row, which becomes a column. */
  quantile(
    ...args: Optional<[q: readonly number[]], FrameQuantileOptions<readonly number[], 1 | "columns">>
  ): Promise<DataFrame>;
  quantile(...args: unknown[]): unknown {
    return quantileOf(this, args);
  }

  /** Rounds the columns of numbers. A half goes to the even side. */
  round(decimals?: FrameDecimals, options?: RoundOptions<FrameDecimals>): this {
    return like(this, roundColumns(this[INNER], decimalsOf([decimals, options], true)));
  }

  /** The correlation of each pair of columns, over the rows where both have a value. */
  corr(...args: Optional<[method: CorrelationMethod], CorrOptions & NumericOnly>): DataFrame {
    const options = readArguments<CorrOptions & NumericOnly>(
      { name: "corr", positional: ["method"], named: ["min_periods", "numeric_only"] },
      args,
    );
    return asFrame(correlationMatrix(numericColumns(this[INNER], options.numeric_only ?? false), options));
  }

  /** The covariance of each pair of columns, over the rows where both have a value. */
  cov(options?: CovOptions & NumericOnly): DataFrame {
    const { numeric_only = false, ...others } = readOptions("cov", options, ["min_periods", "ddof", "numeric_only"]);
    return asFrame(covarianceMatrix(numericColumns(this[INNER], numeric_only), others));
  }

  /** The correlation of each column or row with a Series, or with its namesake in another frame. */
  corrwith(other: DataFrame | Series, options?: CorrWithOptions): Series<number> {
    const named = ["axis", "drop", "method", "numeric_only", "min_periods"] as const;
    return asSeries(correlateWith(this[INNER], other, readOptions("corrwith", options, named)));
  }

  /** The product with a Series that is indexed by the column labels, or with a list. */
  dot(other: Series | ArrayLike<number>): Series<number>;
  /** The matrix product with a frame that is indexed by the column labels, or with a list of rows. */
  dot(other: DataFrame | readonly ArrayLike<number>[]): DataFrame;
  dot(other: unknown): Untyped {
    return frameDot(this[INNER], other);
  }
}
