import { isPlainObject, readArguments, readOptions } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import { Index } from "../classes/index-class.js";
import type { Labels } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { asMulti, type Frame } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { fromCodes, rememberingLevels } from "./level-values.js";
import { fromArrays, fromFrame, fromProduct, fromTuples, levelFrom, named, oneEachLevel } from "./multi.js";

/** The options of the functions that make a MultiIndex. */
export interface LevelNamesOptions {
  /** A name for each level. The default is the names of the Series, indexes or columns that are given. */
  names?: readonly Label[] | null;
}

/** The options of `new MultiIndex`. */
export interface MultiIndexOptions extends LevelNamesOptions {
  /** The distinct values of each level. */
  levels?: readonly Labels[];
  /** For each level, the place of each row's label among its values, or -1 for a missing one. */
  codes?: readonly Labels[];
  /** The same as `names`. */
  name?: readonly Label[] | null;
  /** Either way the index is independent of its source, since no data is ever changed in place. */
  copy?: boolean;
  /** False allows a level to repeat a value. */
  verify_integrity?: boolean;
}

function made(method: string, frame: Frame, options: LevelNamesOptions | undefined): MultiIndex {
  return asIndex(rememberingLevels(named(asMulti(frame), readOptions(method, options, ["names"]).names)));
}

function fromLevels(args: readonly unknown[]): Frame {
  const { levels, codes, name, names, verify_integrity } = readArguments<MultiIndexOptions>(
    { name: "MultiIndex", positional: ["levels", "codes"], named: ["names", "name", "copy", "verify_integrity"] },
    args[0] === undefined && isPlainObject(args[1]) ? args.slice(1) : args,
  );
  const [values, places] = [oneEachLevel("levels", levels), oneEachLevel("codes", codes)];
  return named(
    fromCodes(values.map(levelFrom), places.map(levelFrom), verify_integrity ?? true),
    name ?? names ?? null,
  );
}

/**
 * An index whose labels are tuples, with one value for each level.
 * @example
 * ```ts
 * const index = ks.MultiIndex.from_product([[2024, 2025], ["north", "south"]], { names: ["year", "region"] });
 * await new ks.Series([4, 7, 5, 9], { index }).print();
 * ```
 */
export class MultiIndex extends Index {
  constructor(
    ...args:
      [levels: readonly Labels[], codes: readonly Labels[], options?: MultiIndexOptions] | [options: MultiIndexOptions]
  ) {
    super();
    return asIndex(asMulti(fromLevels(args)));
  }

  /** From the labels of each level, paired by position. */
  static from_arrays(arrays: readonly Labels[], options?: LevelNamesOptions): MultiIndex {
    return made("from_arrays", fromArrays(arrays), options);
  }

  /** From a tuple for each row. */
  static from_tuples(tuples: readonly (readonly unknown[])[] | Index, options?: LevelNamesOptions): MultiIndex {
    return made("from_tuples", fromTuples(tuples, options?.names), options);
  }

  /** From every combination of one value of each list. The last list changes fastest. */
  static from_product(iterables: readonly Labels[], options?: LevelNamesOptions): MultiIndex {
    return made("from_product", fromProduct(iterables), options);
  }

  /** From a frame, with a level for each of its columns. */
  static from_frame(df: DataFrame, options?: LevelNamesOptions): MultiIndex {
    return made("from_frame", fromFrame(df), options);
  }
}
