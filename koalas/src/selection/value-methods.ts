import { INNER, type Optional, readArguments } from "@koalas-ts/core";
import { isFrame, NDFrame } from "../classes/base.js";
import type { Series } from "../classes/series.js";
import type { Operand, Recast } from "../classes/types.js";
import { asSeries, like, recast } from "../classes/wrap.js";
import { BOOL } from "../dtypes/dtype.js";
import type { Frame } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { withDefaultIndex } from "../model/position.js";
import { isDuplicate, type Keep, subsetOf, withoutDuplicates } from "./duplicates.js";
import { membershipOf } from "./membership.js";
import { replaceUnless, type WhereOptions } from "./where.js";

/** The options of `duplicated`. */
export interface DuplicatedOptions {
  /** The columns of a frame that are compared. The default is all of them. */
  subset?: Label | readonly Label[];
  /** Which of the rows that are alike is not a duplicate. The default is the first. */
  keep?: Keep;
}

/** The options of `drop_duplicates`. */
export interface DropDuplicatesOptions extends DuplicatedOptions {
  /** Counts the rows of the result from 0. */
  ignore_index?: boolean;
}

/** Values, or a function that makes them from the Series or the frame. */
export type Derived<Self> = ((self: Self) => unknown) | Operand;

const whereOptions = (name: string, args: readonly unknown[]): WhereOptions =>
  readArguments<WhereOptions>({ name, positional: ["other"], named: ["axis", "level"] }, args);

function flagDuplicates(self: NDFrame, args: readonly unknown[]): Frame {
  const frame = self[INNER];
  const positional = isFrame(self) ? (["subset", "keep"] as const) : (["keep"] as const);
  const { subset, keep } = readArguments<DuplicatedOptions>({ name: "duplicated", positional }, args);
  const label = isFrame(self) ? null : frame.columns[0].label;
  return { ...frame, columns: [{ label, expr: isDuplicate(frame, subsetOf(frame, subset), keep), dtype: BOOL }] };
}

function dropDuplicates(self: NDFrame, args: readonly unknown[]): Frame {
  const { subset, keep, ignore_index } = readArguments<DropDuplicatesOptions>(
    { name: "drop_duplicates", positional: isFrame(self) ? ["subset"] : [], named: ["keep", "ignore_index"] },
    args,
  );
  const rows = withoutDuplicates(self[INNER], subsetOf(self[INNER], subset), keep);
  return ignore_index ? withDefaultIndex(rows) : rows;
}

/** Picks by the values. */
export abstract class ValueSelection extends NDFrame {
  /**
   * Keeps the values for which the condition is true, and replaces the rest.
   * @example
   * ```ts
   * const s = new ks.Series([3, -1, 4]);
   * await s.where(s.gt(0), 0).print();
   * ```
   */
  where(cond: Derived<this>, ...args: Optional<[other: Derived<this>], WhereOptions>): this {
    return like(this, replaceUnless(this, cond, true, whereOptions("where", args)));
  }

  /** Replaces the values for which the condition is true. */
  mask(cond: Derived<this>, ...args: Optional<[other: Derived<this>], WhereOptions>): this {
    return like(this, replaceUnless(this, cond, false, whereOptions("mask", args)));
  }

  /**
   * Whether each value is among some others. A frame also takes a dict with a list for each column, and compares
   * itself with a Series or a frame label by label.
   */
  isin(values: object): Recast<this, boolean> {
    return recast(this, membershipOf(this, values));
  }

  /** Whether each row repeats another. Missing values are alike. */
  duplicated(
    ...args: Optional<[subset: string | number | false | readonly Label[], keep: Keep], DuplicatedOptions>
  ): Series<boolean> {
    return asSeries(flagDuplicates(this, args));
  }

  /** The rows that do not repeat another. */
  drop_duplicates(...args: Optional<[subset: string | number | readonly Label[]], DropDuplicatesOptions>): this {
    return like(this, dropDuplicates(this, args));
  }
}
