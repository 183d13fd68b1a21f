import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import type { CopyOptions } from "../axes/methods.js";
import { IndexBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Index } from "../classes/index-class.js";
import type { Series } from "../classes/series.js";
import type { Dict } from "../classes/types.js";
import { asFrame, asIndex, asSeries } from "../classes/wrap.js";
import type { Levels } from "../labels/index-methods.js";
import type { Label } from "../model/label.js";
import {
  indexToFrame,
  type IndexToFrameOptions,
  indexToSeries,
  renamedLevels,
  type ToSeriesOptions,
} from "./convert.js";
import { flattened } from "./multi.js";

/** One name, a list with one for each level, or a dict from old names to new ones. */
export type LevelNames = Label | readonly Label[] | Dict<Label>;

/** The options of an Index's `set_names` and `rename`. */
export interface SetNamesOptions {
  /** The levels of a MultiIndex that get the names. The default is all of them. */
  level?: Levels;
}

/** The options of an Index's `copy`. */
export interface IndexCopyOptions extends CopyOptions {
  /** The name of the copy. */
  name?: Label | readonly Label[];
  /** The names of the copy's levels. */
  names?: readonly Label[];
}

/** An Index under other names, or as something else. */
export abstract class IndexForms extends IndexBase {
  /**
   * A Series whose values are the labels.
   * @example
   * ```ts
   * await new ks.Index([3, 5, 9]).to_series().cumsum().print();
   * ```
   */
  to_series(options?: ToSeriesOptions): Series {
    return asSeries(indexToSeries(this[INNER], readOptions("to_series", options, ["index", "name"])));
  }

  /** A frame with a column for each level. */
  to_frame(...args: Optional<[index: boolean], IndexToFrameOptions>): DataFrame {
    const options = readArguments<IndexToFrameOptions>(
      { name: "to_frame", positional: ["index"], named: ["name", "allow_duplicates"] },
      args,
    );
    return asFrame(indexToFrame(this[INNER], options));
  }

  /** An Index of one level, in which the labels of a MultiIndex are tuples. */
  to_flat_index(): Index {
    return asIndex(flattened(this[INNER]));
  }

  /** The same labels under other names. */
  set_names(names: LevelNames, options?: SetNamesOptions): this {
    return asIndex<Index & this>(renamedLevels(this[INNER], names, readOptions("set_names", options, ["level"]).level));
  }

  /** The same as {@link set_names}. */
  rename(name: LevelNames, options?: SetNamesOptions): this {
    return this.set_names(name, readOptions("rename", options, ["level"]));
  }

  /** Another handle on the same labels. Renaming either does not reach the other. */
  copy(options?: IndexCopyOptions): this {
    const { name, names = name } = readOptions("copy", options, ["name", "names", "deep"]);
    return names === undefined || names === null ? asIndex<Index & this>(this[INNER]) : this.set_names(names);
  }

  /** The same labels, which are already flat. */
  ravel(): this {
    return this.copy();
  }

  /** The same as {@link copy}. */
  view(options?: Record<string, never>): this {
    return this.copy(readOptions("view", options, []));
  }
}
