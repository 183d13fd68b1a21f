import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { FrameBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { ColumnLabel, Untyped } from "../classes/types.js";
import { asFrame } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import { ASOF_OPTIONS, type AsofOptions, mergeAsof } from "./asof.js";
import { frameToMerge } from "./keys.js";
import {
  joinFrames,
  type JoinOptions,
  type MatchOptions,
  MERGE_OPTIONS,
  mergeFrames,
  type MergeOptions,
} from "./merge.js";
import { mergeOrdered, ORDERED_OPTIONS, type OrderedOptions } from "./ordered.js";
import type { MergeHow } from "./pair-rows.js";

/** A row type whose columns in `Shared` have a suffix. */
export type Suffixed<Row, Shared, Suffix extends string> = {
  [Key in keyof Row as Key extends Shared & string ? `${Key}${Suffix}` : Key]: Row[Key];
};

/** The row type of a merge on the columns `On`. It is untyped if either side is. */
export type Merged<Left, Right, On extends PropertyKey> = string extends keyof Left | keyof Right
  ? Untyped
  : Suffixed<Left, Exclude<keyof Right, On>, "_x"> & Suffixed<Omit<Right, On>, keyof Left, "_y">;

/** One column of a frame, or several. */
export type OneOrMore<Key> = Key | readonly Key[];

/** The options of `merge`, with keys that the left side has. */
export type MergeOptionsFor<Row> = MergeOptions & { on?: OneOrMore<ColumnLabel<Row>> };

function mergeWith(left: Frame, right: unknown, args: readonly unknown[]): DataFrame {
  const options = readArguments<MergeOptions>({ name: "merge", positional: ["how", "on"], named: MERGE_OPTIONS }, args);
  return asFrame(mergeFrames(left, frameToMerge(right, "merge"), options));
}

/** Joins a frame with others. */
export abstract class Merging<Row> extends FrameBase {
  /**
   * Pairs rows whose keys are equal, as a database join does. A missing key equals a missing key, as in pandas.
   * @example
   * ```ts
   * const rain = new ks.DataFrame({ city: ["Oslo", "Lima"], mm: [12.5, 0.4] });
   * const places = new ks.DataFrame({ city: ["Lima", "Oslo"], country: ["Peru", "Norway"] });
   * await rain.merge(places, { on: "city", how: "left" }).print();
   * ```
   */
  merge<Other, const On extends keyof Row & keyof Other = keyof Row & keyof Other>(
    right: DataFrame<Other>,
    options?: MatchOptions & { on?: OneOrMore<On>; how?: Exclude<MergeHow, "cross"> },
  ): DataFrame<Merged<Row, Other, On>>;
  /** The same, with other keys on each side, other suffixes or an indicator. */
  merge(
    right: DataFrame | Series,
    ...args: Optional<[how: MergeHow, on: OneOrMore<ColumnLabel<Row> & (string | number)>], MergeOptionsFor<Row>>
  ): DataFrame;
  merge(right: unknown, ...args: unknown[]): DataFrame {
    return mergeWith(this[INNER], right, args);
  }

  /** Adds the columns of other frames or named Series, matching their index with this frame's, or with its columns `on`. */
  join(
    other: OneOrMore<DataFrame | Series>,
    ...args: Optional<[on: OneOrMore<string | number>, how: MergeHow], JoinOptions>
  ): DataFrame {
    const options = readArguments<JoinOptions>(
      { name: "join", positional: ["on", "how"], named: ["sort", "validate", "suffixes", "lsuffix", "rsuffix"] },
      args,
    );
    return asFrame(
      joinFrames(
        this[INNER],
        [other].flat().map((part) => frameToMerge(part, "join")),
        options,
      ),
    );
  }
}

/** The same as `left.merge(right)`. */
export function merge(
  left: DataFrame | Series,
  right: DataFrame | Series,
  ...args: Optional<[how: MergeHow, on: OneOrMore<string | number>], MergeOptions>
): DataFrame {
  return mergeWith(frameToMerge(left, "merge"), right, args);
}

/**
 * Gives each left row the right row whose key is nearest, in one direction or both. Neither side need be sorted.
 * @example
 * ```ts
 * const sales = new ks.DataFrame({ day: [3, 9], units: [2, 5] });
 * const prices = new ks.DataFrame({ day: [1, 8], price: [4.5, 4.9] });
 * await ks.merge_asof(sales, prices, { on: "day" }).print();
 * ```
 */
export function merge_asof(left: DataFrame | Series, right: DataFrame | Series, options?: AsofOptions): DataFrame {
  const given = readOptions("merge_asof", options, ASOF_OPTIONS);
  return asFrame(mergeAsof(frameToMerge(left, "merge_asof"), frameToMerge(right, "merge_asof"), given));
}

/** A merge whose rows are in the order of their keys, and which can carry each side's rows forward. */
export function merge_ordered(
  left: DataFrame | Series,
  right: DataFrame | Series,
  options?: OrderedOptions,
): DataFrame {
  const given = readOptions("merge_ordered", options, ORDERED_OPTIONS);
  return asFrame(mergeOrdered(frameToMerge(left, "merge_ordered"), frameToMerge(right, "merge_ordered"), given));
}
