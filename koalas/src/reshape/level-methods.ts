import { INNER, oneOf, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { FrameBase, Handle, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import { asFrame, asIndex, asSeries, awaited } from "../classes/wrap.js";
import type { Levels } from "../labels/index-methods.js";
import { type Frame, labelsOf } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import { itemsAt, levelNumbers, withoutLevel } from "./levels.js";
import { stack, stackByColumn } from "./stack.js";
import { transpose } from "./transpose.js";
import { placesAfterFirst, unstack, unstackLevels, type UnstackOptions } from "./unstack.js";

/** The options of `stack`. */
export interface StackOptions {
  /** The levels of the column labels that move. The default is the innermost. */
  level?: Levels;
  /** Only pandas 3's way of stacking exists, so this can only be true. */
  future_stack?: true;
}

/** The arguments of `unstack`. */
export type UnstackArguments = Optional<[level: Levels, fill_value: Cell], UnstackOptions>;

/** A Series or a frame: the count of levels decides, which the compiler cannot see. Both sets of methods are allowed. */
export type SeriesOrFrame = DataFrame & Omit<Series, keyof DataFrame>;

const unstackOptions = (args: readonly unknown[]): UnstackOptions =>
  readArguments({ name: "unstack", positional: ["level", "fill_value"], named: ["sort"] }, args);

function stackFrame(frame: Frame, args: readonly unknown[]): DataFrame | Series {
  const options = readArguments<StackOptions>({ name: "stack", positional: ["level"], named: ["future_stack"] }, args);
  oneOf("future_stack", options.future_stack ?? true, [true]);
  const levels = levelNumbers(frame.columnNames, options.level ?? -1);
  return (levels.length === frame.columnNames.length ? asSeries : asFrame)(stack(frame, levels));
}

async function unstackFrame(frame: Frame, options: UnstackOptions): Promise<DataFrame | Series> {
  const levels = levelNumbers(labelsOf(frame.index), options.level ?? -1);
  if (levels.length < frame.index.length) return asFrame(await unstack(frame, levels, options));
  // Under labels that have levels already, the new ones come one at a time, as in `unstack`.
  if (levels.length > 1 && frame.columnNames.length > 1)
    return unstackFrame(await unstack(frame, [levels[0]], options), { ...options, level: placesAfterFirst(levels) });
  return asSeries(stackByColumn({ ...frame, index: itemsAt(frame.index, levels) }));
}

/** Moving labels from one axis of a frame to the other. */
export abstract class FrameLevelMoves extends FrameBase {
  /**
   * The frame with its rows as columns. It comes into this process, so `compute.max_rows` limits it.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ low: [1, 14], high: [9, 22] }, { index: ["Oslo", "Lima"] });
   * await (await df.T).print();
   * ```
   */
  get T(): Promise<DataFrame> {
    return this.transpose();
  }

  /** The same as {@link T}. */
  transpose(options?: Record<string, never>): Promise<DataFrame> {
    readOptions("transpose", options, []);
    return awaited(transpose(this[INNER]).then(asFrame));
  }

  /**
   * Moves levels of the column labels into the index. With no level left, the result is a Series.
   * @example
   * ```ts
   * await new ks.DataFrame({ low: [1, 14], high: [9, 22] }, { index: ["Oslo", "Lima"] }).stack().print();
   * ```
   */
  stack(...args: Optional<[level: Levels], StackOptions>): SeriesOrFrame {
    return stackFrame(this[INNER], args) as SeriesOrFrame;
  }

  /** Moves levels of the index into the column labels. An index of one level gives a Series, column by column. */
  unstack(...args: UnstackArguments): Promise<SeriesOrFrame> {
    return awaited(unstackFrame(this[INNER], unstackOptions(args)) as Promise<SeriesOrFrame>);
  }
}

/** Moving the labels of a Series into columns. */
export abstract class SeriesLevelMoves extends SeriesBase {
  /**
   * A frame with a column for each label at some levels of the index.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Oslo", "Lima"], year: [2023, 2024, 2024], rain: [760, 820, 9] });
   * await (await df.set_index(["city", "year"]).get("rain").unstack({ fill_value: 0 })).print();
   * ```
   */
  unstack(...args: UnstackArguments): Promise<DataFrame> {
    return awaited(unstackLevels(this[INNER], unstackOptions(args)).then(withoutLevel).then(asFrame));
  }
}

/** Transposing what has one axis. */
export abstract class OneAxisTranspose extends Handle {
  /** The same values, since there is only one axis. */
  get T(): this {
    return this.transpose();
  }

  /** The same as {@link T}. */
  transpose(): this {
    return (this instanceof SeriesBase ? asSeries(this[INNER]) : asIndex(this[INNER])) as Handle as this;
  }
}
