import { INNER, isPlainObject, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { axisOf } from "../classes/operands.js";
import { FrameBase, isFrame, NDFrame, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Axis, ColumnLabel, Recast, Untyped } from "../classes/types.js";
import { asFrame, awaited, like, recast } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import { alongAxis } from "../reductions/axes.js";
import { type CarryLimits, carryValues } from "./carry.js";
import { flagMissing } from "./detect.js";
import { dropMissingColumns, dropMissingRows, type DropnaOptions } from "./drop.js";
import { fillMissing, type FillnaOptions } from "./fill.js";
import { interpolateColumns, type InterpolateOptions, type InterpolationMethod } from "./interpolate.js";
import { readRules, type ReplaceOptions } from "./replace-rules.js";
import { replaceColumns } from "./replace.js";

/** The options of `ffill` and `bfill`. */
export interface CarryOptions extends CarryLimits {
  /** 0 (the default) works down each column, and 1 along each row. */
  axis?: Axis | null;
}

function carry(self: NDFrame, name: "ffill" | "bfill", options: CarryOptions | undefined): Frame {
  const { axis, ...limits } = readOptions(name, options, ["axis", "limit", "limit_area"]);
  return alongAxis(self, axis, (frame) => carryValues(frame, name, limits));
}

function interpolate(self: NDFrame, args: readonly unknown[]): Frame {
  const named = ["axis", "limit", "limit_direction", "limit_area", "order"] as const;
  const options = readArguments<InterpolateOptions>({ name: "interpolate", positional: ["method"], named }, args);
  return alongAxis(self, options.axis, (frame) => interpolateColumns(frame, options));
}

/** The second argument is a dict of new values by column, unless it names an option. */
function readReplacement([sought, second, ...others]: readonly unknown[]): ReplaceOptions {
  const isOption = (key: string): boolean => ["to_replace", "value", "regex", "inplace"].includes(key);
  const isByColumn = isPlainObject(second) && !others.length && !Object.keys(second).some(isOption);
  const signature = {
    name: "replace",
    positional: ["to_replace", "value"],
    named: ["regex"],
    dictFirst: true,
  } as const;
  return readArguments<ReplaceOptions>(signature, [sought, second, ...(isByColumn ? [{}] : others)]);
}

/** Finding and filling missing values. */
export abstract class MissingMethods extends NDFrame {
  /** Whether each value is missing. */
  isna(): Recast<this, boolean> {
    return recast(this, flagMissing(this[INNER], true));
  }

  /** The same as {@link isna}. */
  isnull(): Recast<this, boolean> {
    return this.isna();
  }

  /** Whether each value is present. */
  notna(): Recast<this, boolean> {
    return recast(this, flagMissing(this[INNER], false));
  }

  /** The same as {@link notna}. */
  notnull(): Recast<this, boolean> {
    return this.notna();
  }

  /**
   * Fills the gaps with one value, or from a dict, a Series or a frame. A dict or a Series gives a frame a value for
   * each column, and a Series one for each label.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ rain: [1, null, 3], city: ["Oslo", "Lima", null] });
   * await df.fillna({ rain: df.get("rain").mean(), city: "unknown" }).print();
   * ```
   */
  fillna(value: unknown, options?: FillnaOptions): this {
    const signature = { name: "fillna", positional: ["value"], named: ["axis", "limit"], dictFirst: true } as const;
    return like(this, fillMissing(this, readArguments<FillnaOptions>(signature, [value, options])));
  }

  /** Fills each gap with the last value before it. */
  ffill(options?: CarryOptions): this {
    return like(this, carry(this, "ffill", options));
  }

  /** Fills each gap with the next value after it. */
  bfill(options?: CarryOptions): this {
    return like(this, carry(this, "bfill", options));
  }

  /**
   * Fills each gap from the values on either side of it.
   * @example
   * ```ts
   * await new ks.Series([1, null, null, 4]).interpolate().print();
   * ```
   */
  interpolate(...args: Optional<[method: InterpolationMethod], InterpolateOptions>): this {
    return like(this, interpolate(this, args));
  }

  /**
   * Puts new values in the place of old ones. Patterns are in Python's syntax, and a RegExp always counts as one.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ size: ["S", "M", "?"], count: [1, -1, 3] });
   * await df.replace({ size: { S: "small", "?": null } }).replace(-1, 0).print();
   * ```
   */
  replace(to_replace?: unknown, options?: ReplaceOptions): this;
  /** The same, with the new value by position. */
  replace(to_replace: unknown, value: unknown, options?: ReplaceOptions): this;
  replace(...args: unknown[]): this {
    return like(this, replaceColumns(this[INNER], readRules(readReplacement(args), isFrame(this))));
  }
}

/** Dropping a Series' missing values. */
export abstract class SeriesDropping extends SeriesBase {
  /** The rows that have a value. */
  dropna(options?: Pick<DropnaOptions, "axis" | "how" | "ignore_index">): this {
    axisOf(this, readOptions("dropna", options, ["axis", "how", "ignore_index"]).axis);
    return like(this, dropMissingRows(this[INNER], options));
  }
}

/** Dropping a frame's missing values. */
export abstract class FrameDropping<Row> extends FrameBase {
  /**
   * Leaves out the rows with missing values.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ a: [1, null, 3], b: [null, null, 6] });
   * await df.dropna({ subset: ["a"] }).print();
   * ```
   */
  dropna(options?: DropnaOptions<0 | "index" | "rows", ColumnLabel<Row>>): this;
  /** Leaves out the columns with missing values. */
  dropna(options: DropnaOptions<1 | "columns"> & { axis: 1 | "columns" }): Promise<DataFrame>;
  dropna(given?: DropnaOptions<Axis, Untyped>): this | Promise<DataFrame> {
    const options = readOptions("dropna", given, ["axis", "how", "thresh", "subset", "ignore_index"]);
    if (axisOf(this, options.axis) === 0) return like(this, dropMissingRows(this[INNER], options));
    return awaited(dropMissingColumns(this[INNER], options).then(asFrame));
  }
}
