import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { IndexBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { likeHost, mapHost, oneColumn } from "../classes/one-column.js";
import { scalarValues } from "../classes/operands.js";
import type { Labels } from "../classes/types.js";
import { asIndex, asSeries } from "../classes/wrap.js";
import { isArrayLike } from "../construct/labels.js";
import { BOOL } from "../dtypes/dtype.js";
import { labelValues } from "../dtypes/tuples.js";
import { flagMissing } from "../missing/detect.js";
import { dropMissingRows, type DropnaOptions } from "../missing/drop.js";
import { putWhere } from "../missing/put.js";
import type { ReplaceOptions } from "../missing/replace-rules.js";
import { levelNumber } from "../model/columns.js";
import { type Frame, isMulti, labelled, labelsOf } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { diffRows } from "../running/shift.js";
import { isDuplicate, type Keep } from "../selection/duplicates.js";
import { isAmong } from "../selection/membership.js";
import { indexBeside } from "./beside.js";

const asFlags = (frame: Frame, expr: core.Expr): Index =>
  asIndex({ ...frame, index: [labelled(null, { expr, dtype: BOOL })] });

const missingFlags = (self: IndexBase, missing: boolean): Index =>
  asFlags(self[INNER], flagMissing(oneColumn(self, missing ? "isna()" : "notna()"), missing).columns[0].expr);

function isListedIn(frame: Frame, values: unknown, level: Label): core.Expr {
  if (level !== null) return isAmong(frame.index[levelNumber(labelsOf(frame.index), level)], values);
  return isAmong(labelValues(frame.index), isMulti(frame.index) ? asIndex(indexBeside(frame, values)) : values);
}

/** Tests and changes of each label. A test gives a lazy Index of booleans, which serves as a mask. */
export abstract class IndexLabels extends IndexBase {
  /** Whether each label is missing. */
  isna(): Index {
    return missingFlags(this, true);
  }

  /** The same as {@link isna}. */
  isnull(): Index {
    return this.isna();
  }

  /** Whether each label is there. */
  notna(): Index {
    return missingFlags(this, false);
  }

  /** The same as {@link notna}. */
  notnull(): Index {
    return this.notna();
  }

  /** Whether each label, or its value at one level, is among these. */
  isin(values: Labels | ReadonlySet<unknown>, options?: { level?: Label }): Index {
    const { level = null } = readOptions("isin", options, ["level"]);
    return asFlags(this[INNER], isListedIn(this[INNER], values, level));
  }

  /**
   * Whether each label is a repeat. `keep` says which of each is not: the first by default, the last, or none.
   * @example
   * ```ts
   * const s = new ks.Series([1, 2, 3], { index: ["a", "b", "a"] });
   * await s.get(s.index.duplicated().not()).print();
   * ```
   */
  duplicated(...args: Optional<[keep: Keep], { keep?: Keep }>): Index {
    const { keep } = readArguments<{ keep?: Keep }>({ name: "duplicated", positional: ["keep"] }, args);
    return asFlags(this[INNER], isDuplicate(this[INNER], this[INNER].index, keep));
  }

  /** With one value in place of the missing labels. */
  fillna(value: unknown): Index {
    if (isArrayLike(value)) throw new core.DataTypeError("An Index's fillna() takes one value.");
    return mapHost(this, (labels) => putWhere(core.isNull(labels.expr), scalarValues(value), labels));
  }

  /** Without the missing labels. In a MultiIndex, `how` says whether any level or all must be missing. */
  dropna(...args: Optional<[how: "any" | "all"], Pick<DropnaOptions, "how">>): Index {
    const options = readArguments<DropnaOptions>({ name: "dropna", positional: ["how"] }, args);
    return asIndex(dropMissingRows({ ...this[INNER], columns: this[INNER].index }, options));
  }

  /** With some labels in place of others. It takes what a Series' `replace` does. */
  replace(to_replace?: unknown, value?: unknown, options?: ReplaceOptions): Index {
    return likeHost(this, asSeries(oneColumn(this, "replace()")).replace(to_replace, value, options)[INNER]);
  }

  /** Each label less the one some rows before it. */
  diff(...args: Optional<[periods: number], { periods?: number }>): Index {
    const { periods } = readArguments<{ periods?: number }>({ name: "diff", positional: ["periods"] }, args);
    return likeHost(this, diffRows(oneColumn(this, "diff()"), periods));
  }
}
