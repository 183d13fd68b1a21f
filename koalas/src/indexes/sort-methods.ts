import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { IndexBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { asIndex } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import { sortByIndex, type SortIndexOptions, type SortOptions } from "../sorting/sort.js";
import { numbered, placesOf } from "./locate.js";

/** The options of an Index's `sort_values`. */
export type IndexSortOptions = Pick<SortOptions, "ascending" | "na_position" | "key">;

/** The options of `sortlevel`. Here missing labels go first by default. */
export type SortLevelOptions = Pick<SortIndexOptions, "level" | "ascending" | "sort_remaining" | "na_position">;

/** A sorted index, and the position that each of its labels had. */
export type SortedIndex = [sorted: Index, positions: number[]];

async function sortedWithPlaces(frame: Frame, options: SortIndexOptions): Promise<SortedIndex> {
  const sorted = sortByIndex(numbered(frame), options);
  return [asIndex(sorted), await placesOf(sorted)];
}

/** Sorting the labels of an Index. */
export abstract class IndexSorting extends IndexBase {
  /** The sorted labels, and the position that each had. */
  sort_values(options: IndexSortOptions & { return_indexer: true }): Promise<SortedIndex>;
  /** The labels in sorted order. */
  sort_values(options?: IndexSortOptions & { return_indexer?: false }): Index;
  sort_values(given?: IndexSortOptions & { return_indexer?: boolean }): Index | Promise<SortedIndex> {
    const options = readOptions("sort_values", given, ["return_indexer", "ascending", "na_position", "key"]);
    return options.return_indexer ? sortedWithPlaces(this[INNER], options) : asIndex(sortByIndex(this[INNER], options));
  }

  /** The positions that would sort the labels. */
  argsort(options?: Pick<SortOptions, "kind" | "na_position">): Promise<number[]> {
    return placesOf(sortByIndex(numbered(this[INNER]), readOptions("argsort", options, ["kind", "na_position"])));
  }

  /** The labels sorted by some levels, the first by default, and the position that each had. */
  sortlevel(...args: Optional<[level: SortLevelOptions["level"]], SortLevelOptions>): Promise<SortedIndex> {
    const {
      level = 0,
      na_position = "first",
      ...options
    } = readArguments<SortLevelOptions>(
      { name: "sortlevel", positional: ["level"], named: ["ascending", "sort_remaining", "na_position"] },
      args,
    );
    return sortedWithPlaces(this[INNER], { ...options, level, na_position });
  }
}
