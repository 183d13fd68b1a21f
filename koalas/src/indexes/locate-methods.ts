import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { IndexBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { oneColumn } from "../classes/one-column.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Labels, Untyped } from "../classes/types.js";
import { asIndex, asSeries } from "../classes/wrap.js";
import { type ConformOptions, type NeighbourOptions, reindexRows } from "../labels/reindex.js";
import { type Label, toLabel } from "../model/label.js";
import { stepOf } from "../selection/positions.js";
import type { SearchSortedOptions } from "../statistics/position-methods.js";
import { slice, type Slice } from "../values/slice.js";
import {
  absentPlaces,
  allPlaces,
  conformed,
  locate,
  movesOf,
  numbered,
  placesOf,
  sliceBound,
  sliceBounds,
} from "./locate.js";

/** The options of `slice_locs` and `slice_indexer`. */
export interface LabelSliceOptions {
  /** The first label. The default is the start of the index. */
  start?: Label;
  /** The last label, which is included. The default is the end of the index. */
  end?: Label;
  /** Takes every so many rows. A negative step goes backwards. */
  step?: number | null;
}

/** The arguments of `slice_locs` and `slice_indexer`. */
export type LabelSliceArguments = Optional<[start: Label, end: Label, step: number | null], LabelSliceOptions>;

async function positionSlice(
  self: IndexBase,
  name: string,
  args: readonly unknown[],
): Promise<[number, number, number | null]> {
  const {
    start,
    end,
    step = null,
  } = readArguments<LabelSliceOptions>({ name, positional: ["start", "end", "step"] }, args);
  return [...(await sliceBounds(self[INNER], toLabel(start), toLabel(end), stepOf(slice(null, null, step)))), step];
}

/** From labels to their positions. */
export abstract class IndexLocations extends IndexBase {
  /** The position of a label. One that several rows have gives a slice where they are sorted, and else a mask. */
  get_loc(key: Label): Promise<Untyped> {
    return locate(this[INNER], key);
  }

  /** The position of each of some labels, or -1. The index must have no repeated label. */
  get_indexer(target: Labels, options?: NeighbourOptions): Promise<number[]> {
    return placesOf(
      conformed(this[INNER], target, readOptions("get_indexer", options, ["method", "limit", "tolerance"])),
    );
  }

  /** All the positions of each of some labels, or one -1 for a label that is not there. */
  get_indexer_for(target: Labels): Promise<number[]> {
    return allPlaces(this[INNER], target);
  }

  /** What {@link get_indexer_for} gives, and the places in `target` of the labels that are not there. */
  get_indexer_non_unique(target: Labels): Promise<[found: number[], absent: number[]]> {
    return Promise.all([allPlaces(this[INNER], target), absentPlaces(this[INNER], target)]);
  }

  /** The new labels as an Index, and the position of each in this one. The positions are null where nothing moves. */
  async reindex(target: Labels, options?: Omit<ConformOptions, "fill_value">): Promise<[Index, number[] | null]> {
    const matching = readOptions("reindex", options, ["method", "level", "limit", "tolerance"]);
    const rows = reindexRows(numbered(this[INNER]), target, matching);
    return [asIndex(rows), await movesOf(rows, this[INNER])];
  }

  /** The position at which a slice from this label starts (`"left"`), or before which a slice up to it ends. */
  get_slice_bound(label: Label, side: "left" | "right"): Promise<number> {
    return sliceBound(this[INNER], toLabel(label), side);
  }

  /** The positions at which a slice of labels starts and stops. */
  async slice_locs(...args: LabelSliceArguments): Promise<[start: number, stop: number]> {
    const [start, stop] = await positionSlice(this, "slice_locs", args);
    return [start, stop];
  }

  /** A slice of labels as a slice of positions, for `iloc`. */
  async slice_indexer(...args: LabelSliceArguments): Promise<Slice> {
    return slice(...(await positionSlice(this, "slice_indexer", args)));
  }

  /** Where each of some values would go among the sorted labels. */
  searchsorted(
    values: readonly unknown[] | Series | Index,
    ...args: Optional<[side: "left" | "right"], SearchSortedOptions>
  ): Promise<number[]>;
  /** Where a value would go among the sorted labels. */
  searchsorted(value: unknown, ...args: Optional<[side: "left" | "right"], SearchSortedOptions>): Scalar<number>;
  searchsorted(value: unknown, ...args: Optional<[side: "left" | "right"], SearchSortedOptions>): unknown {
    return asSeries(oneColumn(this, "searchsorted()")).searchsorted(value, ...args);
  }
}
