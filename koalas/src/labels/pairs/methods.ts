import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { FrameBase, NDFrame, SeriesBase } from "../../classes/base.js";
import type { DataFrame } from "../../classes/data-frame.js";
import type { Scalar } from "../../classes/scalar.js";
import type { Series } from "../../classes/series.js";
import type { Untyped } from "../../classes/types.js";
import { asFrame, asScalar, asSeries, awaited, like } from "../../classes/wrap.js";
import { type AlignOptions, alignPair } from "./align.js";
import {
  combineColumns,
  combineFirst,
  combineValues,
  type CombineOptions,
  updated,
  type UpdateOptions,
} from "./combine.js";
import { areEqualFrames, type CompareOptions, compareWith } from "./compare.js";

const compareOptions = (options: CompareOptions | undefined): CompareOptions =>
  readOptions("compare", options, ["align_axis", "keep_shape", "keep_equal", "result_names"]);

const alignOptions = (args: readonly unknown[]): AlignOptions =>
  readArguments<AlignOptions>({ name: "align", positional: ["join"], named: ["axis", "level", "fill_value"] }, args);

/** Works on two Series or frames, label by label. */
export abstract class Pairing extends NDFrame {
  /** This and `other`, with the same labels in the same order. */
  align<Other extends NDFrame>(
    other: Other,
    ...args: Optional<[join: AlignOptions["join"]], AlignOptions>
  ): [this, Other] {
    const [left, right] = alignPair(this, other, alignOptions(args));
    return [like(this, left), like(other, right)];
  }

  /** The values of this, and those of `other` where this has none, under the labels of both. */
  combine_first(other: NDFrame): this {
    return like(this, combineFirst(this, other));
  }

  /** Whether `other` has the same labels, dtypes and values. Missing values in the same place are equal. */
  equals(other: unknown): Scalar<boolean> {
    return asScalar(areEqualFrames(this, other));
  }
}

/** Works on two frames, label by label. */
export abstract class FramePairing extends FrameBase {
  /** Makes each column by a function of that column of both frames, which it is given as aligned Series. */
  combine(other: FrameBase, func: (a: Series, b: Series) => unknown, options?: CombineOptions): DataFrame {
    return asFrame(
      combineColumns(this[INNER], other, func, readOptions("combine", options, ["fill_value", "overwrite"])),
    );
  }

  /** Changes this handle to the values of `other`, where that has some. No label is added. */
  update(other: object, options?: UpdateOptions): void {
    this[INNER] = updated(this, other, readOptions("update", options, ["join", "overwrite", "filter_func", "errors"]));
  }

  /** All the cells of both frames, with those that are equal left blank. */
  compare(other: FrameBase, options: CompareOptions & { keep_shape: true }): DataFrame;
  /** The cells in which two frames with the same labels differ. Which columns those are in depends on the data. */
  compare(other: FrameBase, options?: CompareOptions): Promise<DataFrame>;
  compare(other: FrameBase, options?: CompareOptions): unknown {
    return compareWith(this, other, compareOptions(options));
  }
}

/** Works on two Series, label by label. */
export abstract class SeriesPairing extends SeriesBase {
  /** Makes each value by a function of the values of both Series under its label. It is called once for each distinct pair. */
  combine(
    other: unknown,
    func: (a: Untyped, b: Untyped) => unknown,
    options?: Pick<CombineOptions, "fill_value">,
  ): Promise<Series> {
    return awaited(
      combineValues(this, other, func, readOptions("combine", options, ["fill_value"]).fill_value).then(asSeries),
    );
  }

  /** Changes this handle to the values of `other`, where that has some. No label is added. */
  update(other: object): void {
    this[INNER] = updated(this, other, {});
  }

  /** The values in which two Series with the same labels differ: a frame, or a Series if `align_axis` is 0. */
  compare(other: SeriesBase, options?: CompareOptions): Untyped {
    return compareWith(this, other, compareOptions(options));
  }
}
