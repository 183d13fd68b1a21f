import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { countRows } from "../axes/size-methods.js";
import { IndexBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { isList } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Labels, Untyped } from "../classes/types.js";
import { asFrame, asIndex, asScalar } from "../classes/wrap.js";
import { BOOL } from "../dtypes/dtype.js";
import type { Levels } from "../labels/index-methods.js";
import { type Frame, isMulti, labelled, labelsOf } from "../model/frame.js";
import { compareLabels, type Label, partsOf, toLabel } from "../model/label.js";
import { itemsApartFrom, itemsAt, levelNumbers } from "../reshape/levels.js";
import { isLevelwise, takePlaces, takeRows } from "../selection/row-keys.js";
import { slice } from "../values/slice.js";
import { tuple } from "../values/tuple.js";
import { haveEqualLabels } from "./beside.js";
import { recoded, valuesOfLevel, withoutUnusedValues } from "./level-values.js";
import { locate, type Location, maskOf, placesOf, placesOfKey } from "./locate.js";

/** The options of `set_levels` and `set_codes`. */
export interface RecodeOptions {
  /** The level or levels to change. The default is all of them. One level takes one list, not a list of lists. */
  level?: Levels;
  /** False allows a level to repeat a value. */
  verify_integrity?: boolean;
}

/** The options of `get_loc_level`. */
export interface LocLevelOptions {
  /** The level that has the key, or a list with one for each part of it. The default is the first. */
  level?: Levels;
  /** False keeps the levels that the key fixes in the result. */
  drop_level?: boolean;
}

/** The options of a MultiIndex's `truncate`. */
export interface IndexTruncateOptions {
  /** The first label to keep. */
  before?: Label;
  /** The last label to keep. */
  after?: Label;
}

function multi(self: IndexBase, member: string): Frame {
  if (isMulti(self[INNER].index)) return self[INNER];
  throw new core.DataTypeError(`Only a MultiIndex has '${member}'.`);
}

const valuesOfLevels = (frame: Frame): Frame[] => frame.index.map((level) => valuesOfLevel(frame, level));

function recode(self: IndexBase, part: "levels" | "codes", given: unknown, options: RecodeOptions | undefined): Index {
  const frame = multi(self, `set_${part}`);
  const { level = null, verify_integrity = true } = readOptions(`set_${part}`, options, ["level", "verify_integrity"]);
  const places = level === null ? [...frame.index.keys()] : levelNumbers(labelsOf(frame.index), level);
  return asIndex(recoded(frame, part, level === null || isList(level) ? given : [given], places, verify_integrity));
}

async function locateAtLevel(
  frame: Frame,
  key: Label,
  { level = 0, drop_level = true }: LocLevelOptions,
): Promise<[Location, Index | null]> {
  const [parts, named] = [partsOf(key), levelNumbers(labelsOf(frame.index), level)];
  const isLeading = !isList(level) && named[0] === 0;
  const places = isLeading ? [...parts.keys()] : named;
  if (places.length !== parts.length) throw new core.ValueError("The key must have one part for each level.");
  const pattern = tuple(...frame.index.map((_, i) => (places.includes(i) ? parts[places.indexOf(i)] : slice())));
  const location = isLeading ? await locate(frame, key) : await maskOf(frame, await placesOfKey(frame, pattern));
  if (typeof location === "number") return [location, null];
  const rows = takeRows(frame, pattern, "labels");
  const others = itemsApartFrom([...frame.index.keys()], places);
  return [location, asIndex(drop_level && others.length ? { ...rows, index: itemsAt(rows.index, others) } : rows)];
}

/** What only a MultiIndex has. */
export abstract class IndexLevels extends IndexBase {
  /** The distinct values of each level. They include those that dropped rows had, until {@link remove_unused_levels}. */
  get levels(): Index[] {
    return valuesOfLevels(multi(this, "levels")).map((values) => asIndex(values));
  }

  /** The count of values in each of `levels`. */
  get levshape(): Promise<number[]> {
    return Promise.all(valuesOfLevels(multi(this, "levshape")).map(countRows));
  }

  /** The name of each level's dtype. */
  get dtypes(): Series<string> {
    const frame = multi(this, "dtypes");
    const columns = frame.index.map((level, i) => labelled(level.label ?? `level_${i}`, level));
    return asFrame({ ...frame, columns, columnNames: [null] }).dtypes;
  }

  /** With other values for `levels`. Each row keeps its codes, so its labels change. */
  set_levels(levels: readonly Labels[] | Labels, options?: RecodeOptions): Index {
    return recode(this, "levels", levels, options);
  }

  /** With other `codes` into the same levels. */
  set_codes(codes: readonly Labels[] | Labels, options?: RecodeOptions): Index {
    return recode(this, "codes", codes, options);
  }

  /** The same labels, whose `levels` have only the values that are in use. */
  remove_unused_levels(): Index {
    return asIndex(withoutUnusedValues(multi(this, "remove_unused_levels")));
  }

  /** Whether another MultiIndex has the same `levels`. */
  equal_levels(other: Index): Scalar<boolean> {
    const [own, others] = [this, other].map((index) => valuesOfLevels(multi(index, "equal_levels")));
    const tests =
      own.length === others.length ? own.map((values, i) => haveEqualLabels(values, others[i])) : [core.FALSE];
    return asScalar({ expr: core.and(...tests), dtype: BOOL });
  }

  /** The positions of the rows that fit a label, a list, a slice or a mask for each level in turn. */
  get_locs(seq: Label | readonly unknown[]): Promise<number[]> {
    const [frame, key] = [multi(this, "get_locs"), tuple(...(Array.isArray(seq) ? seq : [seq]))];
    return isLevelwise(key) ? placesOf(takePlaces(frame, key, "labels")) : placesOfKey(frame, key);
  }

  /** Where a key is at one level, and the labels of those rows at the other levels. */
  get_loc_level(key: Label, options?: LocLevelOptions): Promise<[location: Untyped, labels: Index | null]> {
    const given = readOptions("get_loc_level", options, ["level", "drop_level"]);
    return locateAtLevel(multi(this, "get_loc_level"), toLabel(key), given);
  }

  /** The sorted labels from `before` to `after`, both included. */
  truncate(...args: Optional<[before: Label, after: Label], IndexTruncateOptions>): Index {
    const { before = null, after = null } = readArguments<IndexTruncateOptions>(
      { name: "truncate", positional: ["before", "after"] },
      args,
    );
    if (before !== null && after !== null && compareLabels(after, before) < 0)
      throw new core.ValueError("'after' cannot be less than 'before'.");
    return asIndex(withoutUnusedValues(takeRows(multi(this, "truncate"), slice(before, after), "labels")));
  }
}
