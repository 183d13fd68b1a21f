import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { isIndex, isSeries, SeriesBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { axisOf, isList, positionalSeries } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Axis } from "../classes/types.js";
import { asScalar, asSeries } from "../classes/wrap.js";
import { BOOL } from "../dtypes/dtype.js";
import { collectScalar, collectSmall } from "../model/collect.js";
import type { Frame, Values } from "../model/frame.js";
import { scalarOver } from "../model/reduce.js";
import type { End } from "../reductions/extremes.js";
import { hasMissing } from "../reductions/totals.js";
import { insertionPoint, isMonotonic, isUnique, onlyValue, positionOfExtreme, sortingPositions } from "./positions.js";

/** The options of `argmin` and `argmax`. */
export interface ArgExtremeOptions {
  /** A Series has only the axis 0. */
  axis?: Axis | null;
  /** Leaves out missing values, which is the default. Otherwise one of them is an error. */
  skipna?: boolean;
}

/** The options of `argsort`. */
export interface ArgsortOptions extends Pick<ArgExtremeOptions, "axis"> {
  /** Every kind gives the stable sort. */
  kind?: "quicksort" | "mergesort" | "heapsort" | "stable";
}

/** The options of `searchsorted`. */
export interface SearchSortedOptions {
  /** Whether a value goes before those equal to it, which is the default, or after them. */
  side?: "left" | "right";
}

function argExtreme(self: SeriesBase, end: End, options: ArgExtremeOptions | undefined): Values {
  const { axis, skipna } = readOptions(`arg${end}`, options, ["axis", "skipna"]);
  axisOf(self, axis);
  return positionOfExtreme(self[INNER], end, skipna);
}

async function insertionPoints(series: Frame, sought: unknown, side: "left" | "right"): Promise<number[]> {
  const values = isList(sought)
    ? Array.from(sought)
    : (await collectSmall(isSeries(sought) ? sought[INNER] : positionalSeries(sought)!, "searchsorted()")).columns[0];
  if (!values.length) return [];
  const expr = core.call("array", ...values.map((value) => insertionPoint(series.columns[0], value, side).expr));
  return (await collectScalar(scalarOver(series, { expr, dtype: { kind: "native", type: expr.type } }))) as number[];
}

function searchSorted(series: Frame, value: unknown, args: readonly unknown[]): unknown {
  const options = readArguments<SearchSortedOptions>({ name: "searchsorted", positional: ["side"] }, args);
  const side = core.oneOf("side", options.side ?? "left", ["left", "right"]);
  if (isList(value) || isSeries(value) || isIndex(value)) return insertionPoints(series, value, side);
  return asScalar(scalarOver(series, insertionPoint(series.columns[0], value, side)));
}

/** Where a Series' values are, and whether they are in order. */
export abstract class SeriesPositions<Item> extends SeriesBase {
  /** The position of the first least value. */
  argmin(options?: ArgExtremeOptions): Scalar<number> {
    return asScalar(argExtreme(this, "min", options));
  }

  /** The position of the first greatest value. */
  argmax(options?: ArgExtremeOptions): Scalar<number> {
    return asScalar(argExtreme(this, "max", options));
  }

  /** The positions that would sort the values, with those of missing values last. */
  argsort(options?: ArgsortOptions): Series<number> {
    const { axis, kind = "stable" } = readOptions("argsort", options, ["axis", "kind"]);
    axisOf(this, axis);
    core.oneOf("kind", kind, ["quicksort", "mergesort", "heapsort", "stable"]);
    return asSeries(sortingPositions(this[INNER]));
  }

  /** Where each of some values would go among the sorted values. */
  searchsorted(
    values: readonly unknown[] | Series | Index,
    ...args: Optional<[side: "left" | "right"], SearchSortedOptions>
  ): Promise<number[]>;
  /** Where a value would go among the sorted values. */
  searchsorted(value: unknown, ...args: Optional<[side: "left" | "right"], SearchSortedOptions>): Scalar<number>;
  searchsorted(value: unknown, ...args: unknown[]): unknown {
    return searchSorted(this[INNER], value, args);
  }

  /** The only value. Any other length is an error. */
  item(): Scalar<Item> {
    return asScalar(onlyValue(this[INNER]));
  }

  /** Whether no value is repeated. */
  get is_unique(): Scalar<boolean> {
    return asScalar(isUnique(this[INNER]));
  }

  /** Whether no value is missing, or less than the one before it. */
  get is_monotonic_increasing(): Scalar<boolean> {
    return asScalar(isMonotonic(this[INNER], "increasing"));
  }

  /** Whether no value is missing, or greater than the one before it. */
  get is_monotonic_decreasing(): Scalar<boolean> {
    return asScalar(isMonotonic(this[INNER], "decreasing"));
  }

  /** Whether any value is missing. */
  get hasnans(): Scalar<boolean> {
    return asScalar(scalarOver(this[INNER], { expr: hasMissing(this[INNER].columns[0]), dtype: BOOL }));
  }
}
