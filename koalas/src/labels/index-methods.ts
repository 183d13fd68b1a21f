import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { FrameBase, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { ColumnLabel, Labels } from "../classes/types.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { resetIndex, type ResetIndexOptions, type ResetOptions, seriesToFrame } from "./reset-index.js";
import { setIndex, type SetIndexOptions } from "./set-index.js";

/** The options of `to_frame`. */
export interface ToFrameOptions {
  /** The label of the column of values. The default is the Series' name, or 0. */
  name?: Label;
}

/** The options of a Series' `reset_index`. */
export interface SeriesResetOptions extends ResetOptions, ToFrameOptions {}

/** One level of an index, or several. */
export type Levels = string | number | readonly Label[];

const framed = (series: Frame, name: unknown): Frame =>
  seriesToFrame(series, name === undefined ? undefined : toLabel(name));

function resetFrame(frame: Frame, args: readonly unknown[]): DataFrame {
  const named = ["drop", "allow_duplicates", "col_level", "col_fill", "names"] as const;
  return asFrame(
    resetIndex(frame, readArguments<ResetIndexOptions>({ name: "reset_index", positional: ["level"], named }, args)),
  );
}

function resetSeries(series: Frame, args: readonly unknown[]): Series | DataFrame {
  const named = ["drop", "allow_duplicates", "name"] as const;
  const { name, ...options } = readArguments<SeriesResetOptions>(
    { name: "reset_index", positional: ["level"], named },
    args,
  );
  return options.drop ? asSeries(resetIndex(series, options)) : asFrame(resetIndex(framed(series, name), options));
}

/** Moves labels between a frame's index and its columns. */
export abstract class FrameIndexing<Row> extends FrameBase {
  /**
   * Labels the rows by some columns, or by arrays of their length.
   * @example
   * ```ts
   * await new ks.DataFrame({ city: ["Oslo", "Lima"], rain: [12.5, 0.4] }).set_index("city").print();
   * ```
   */
  set_index(
    keys: ColumnLabel<Row> | Exclude<Labels, ArrayLike<unknown>> | readonly (ColumnLabel<Row> | object)[],
    options?: SetIndexOptions,
  ): DataFrame<Row> {
    return asFrame(
      setIndex(this[INNER], keys, readOptions("set_index", options, ["drop", "append", "verify_integrity"])),
    );
  }

  /** Throws the labels of the rows away, and counts them from 0. */
  reset_index(options: ResetIndexOptions & { drop: true }): DataFrame<Row>;
  /** Makes columns of the index, or of some of its levels, and counts the rows from 0 if no level is left. */
  reset_index(...args: Optional<[level: Levels], ResetIndexOptions>): DataFrame;
  reset_index(...args: unknown[]): DataFrame {
    return resetFrame(this[INNER], args);
  }
}

/** Turns a Series into a frame. */
export abstract class SeriesIndexing<Item> extends SeriesBase {
  /** Throws the labels, or some of their levels, away. */
  reset_index(
    ...args:
      [options: SeriesResetOptions & { drop: true }] | [level: Levels, options: SeriesResetOptions & { drop: true }]
  ): Series<Item>;
  /** A frame of the labels and the values. */
  reset_index(...args: Optional<[level: Levels], SeriesResetOptions>): DataFrame;
  reset_index(...args: unknown[]): Series | DataFrame {
    return resetSeries(this[INNER], args);
  }

  /** A frame whose one column is this Series. */
  to_frame(...args: Optional<[name: Levels], ToFrameOptions>): DataFrame {
    return asFrame(
      framed(this[INNER], readArguments<ToFrameOptions>({ name: "to_frame", positional: ["name"] }, args).name),
    );
  }
}
