import { INNER, oneOf, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { IndexBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import type { Labels } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { type DropMatching, dropRows } from "../labels/drop.js";
import { levelNumber } from "../model/columns.js";
import { labelsOf } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { type Keep, withoutDuplicates } from "../selection/duplicates.js";
import { takePositions } from "../selection/positions.js";
import { repeatRows } from "../selection/repeat.js";
import type { Slice } from "../values/slice.js";
import { appendIndexes, deletePositions, insertLabel, putLabels, takeFilling } from "./edit.js";
import { arrangeLevels } from "./level-order.js";
import { uniqueLabels } from "./sets.js";

/** The options of an Index's `take`. */
export interface IndexTakeOptions {
  /** An Index has only the axis 0. */
  axis?: 0;
  /** Whether -1 stands for `fill_value`, and not for the last label. By default it does when that is given. */
  allow_fill?: boolean;
  /** The label for a position of -1. The default is a missing one. */
  fill_value?: unknown;
}

/** Adding, removing and replacing the labels of an Index. Each gives a new one. */
export abstract class IndexEdits extends IndexBase {
  /** These labels, and then those of one or more other indexes. */
  append(other: Index | readonly Index[]): Index {
    return asIndex(appendIndexes(this[INNER], other));
  }

  /** With one more label, before the position `loc`. */
  insert(loc: number, item: Label): Index {
    return asIndex(insertLabel(this[INNER], loc, item));
  }

  /** Without the labels at one or more positions. */
  delete(loc: number | Labels | Slice): Index {
    return asIndex(deletePositions(this[INNER], loc));
  }

  /** Without these labels, wherever they are. */
  drop(labels: Label | Labels, options?: DropMatching): Index {
    return asIndex(dropRows(this[INNER], labels, readOptions("drop", options, ["level", "errors"])));
  }

  /** The labels at these positions, in that order. */
  take(indices: Labels, options?: IndexTakeOptions): Index {
    const { axis, fill_value, allow_fill } = readOptions("take", options, ["axis", "allow_fill", "fill_value"]);
    oneOf("axis", axis ?? 0, [0]);
    const isFilled = allow_fill ?? (fill_value !== undefined && fill_value !== null);
    return asIndex(isFilled ? takeFilling(this[INNER], indices, fill_value) : takePositions(this[INNER], indices));
  }

  /** Each label several times in a row: one count for all, or a count for each. */
  repeat(repeats: number | Labels, options?: { axis?: null }): Index {
    oneOf("axis", readOptions("repeat", options, ["axis"]).axis ?? null, [null]);
    return asIndex(repeatRows(this[INNER], repeats));
  }

  /** Keeps the labels where the condition is true. The others become `other`, or missing. */
  where(cond: Labels, ...args: Optional<[other: unknown], { other?: unknown }>): Index {
    const { other } = readArguments<{ other?: unknown }>({ name: "where", positional: ["other"] }, args);
    return asIndex(putLabels(this[INNER], cond, false, other));
  }

  /** Replaces the labels where the mask is true, with one value or with those at the same positions. */
  putmask(mask: Labels, value: unknown): Index {
    return asIndex(putLabels(this[INNER], mask, true, value));
  }

  /** The distinct labels, or those of one level, in the order in which they appear. */
  unique(...args: Optional<[level: Label], { level?: Label }>): Index {
    const { level = null } = readArguments<{ level?: Label }>({ name: "unique", positional: ["level"] }, args);
    const place = level === null ? null : levelNumber(labelsOf(this[INNER].index), level);
    return asIndex(uniqueLabels(place === null ? this[INNER] : arrangeLevels(this[INNER], () => [place])));
  }

  /** Without repeated labels. `keep` says which of each stays: the first by default, the last, or none. */
  drop_duplicates(options?: { keep?: Keep }): Index {
    const { keep } = readOptions("drop_duplicates", options, ["keep"]);
    return asIndex(withoutDuplicates(this[INNER], this[INNER].index, keep));
  }
}
