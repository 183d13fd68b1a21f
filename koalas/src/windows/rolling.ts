import * as core from "@koalas-ts/core";
import type { Timedelta } from "@koalas-ts/core";
import { columnOrLevel } from "../model/columns.js";
import type { Label } from "../model/label.js";
import type { BaseOffset } from "../time/offsets/base.js";
import { fixedLength } from "../time/offsets/aliases.js";
import { type Closed, rowWindow, timeWindow } from "./bounds.js";
import { FixedForwardWindowIndexer } from "./indexers.js";
import type { Moving } from "./moving.js";
import { specOf, type WindowSource } from "./source.js";
import { type Weighted, WINDOW_TYPES, type WindowType } from "./weighted.js";

/** A count of rows, or a length of time such as `"7D"`, or the rows ahead. */
export type WindowSize = number | string | Timedelta | BaseOffset | FixedForwardWindowIndexer;

/** The options of `expanding`. */
export interface ExpandingOptions {
  /** With fewer values in the window than this, the result is missing. The default is a window's count of rows, or else 1. */
  min_periods?: number | null;
}

/** The options of `rolling`. */
export interface RollingOptions extends ExpandingOptions {
  /** The size of the window. */
  window?: WindowSize;
  /** Puts each row in the middle of its window, where the default puts it at the end. */
  center?: boolean;
  /** Weighs the rows by a curve. Such a window has only `sum` and `mean`. */
  win_type?: WindowType;
  /** The column of times to measure by, in place of the index. */
  on?: Label;
  /** Which ends belong to the window. */
  closed?: Closed;
  /** Gives a result only for every `step`-th row. */
  step?: number;
}

/** How to make a window over a source. A source changes when columns are selected or another operand is aligned. */
export interface Windowing {
  readonly source: WindowSource;
  readonly moving: (source: WindowSource) => Moving;
  readonly weighted?: (source: WindowSource) => Weighted;
}

function minPeriodsOf({ min_periods }: ExpandingOptions, size: number | undefined): number {
  const least = core.wholeNumber("min_periods", min_periods ?? size ?? 1, 0);
  if (least > (size ?? Infinity))
    throw new core.ValueError(`'min_periods' is ${least}, more than the window's ${size} rows.`);
  return least;
}

/** `whole` is the source with all its columns, among which `on` is looked up. */
export function rollingOver(given: WindowSource, args: readonly unknown[], whole = given.frame): Windowing {
  const options = core.readArguments<RollingOptions>(
    { name: "rolling", positional: ["window", "min_periods"], named: ["center", "win_type", "on", "closed", "step"] },
    args,
  );
  const { window, center = false, win_type, on } = options;
  if (window === undefined) throw new core.ValueError("rolling() needs the size of its window.");
  const isForward = window instanceof FixedForwardWindowIndexer;
  if (isForward && (center || win_type || options.closed))
    throw new core.ValueError("A window that looks ahead takes no 'center', 'closed' or 'win_type'.");
  const length = isForward ? window.window_size : window;
  const size = typeof length === "number" ? core.wholeNumber("window", length, 0) : undefined;
  const step = options.step === undefined ? undefined : core.wholeNumber("step", options.step, 1);
  if (step && (given.split || size === undefined))
    throw new core.NotImplementedError("'step' cannot go with groups, or with a window of time.");
  const placement = {
    center,
    isForward,
    closed: core.oneOf("closed", options.closed ?? "right", ["right", "left", "both", "neither"]),
  };
  const minPeriods = minPeriodsOf(options, size);
  const source = { ...given, step, on: on === undefined ? undefined : columnOrLevel(whole, on) };
  const moving = (over: WindowSource): Moving => {
    if (win_type) throw new core.NotImplementedError("A window with 'win_type' has only sum() and mean().");
    return {
      source: over,
      minPeriods,
      spec: size === undefined ? timeWindow(over, fixedLength(length), placement) : rowWindow(over, size, placement),
    };
  };
  if (!win_type) return { source, moving };
  if (!size || options.closed)
    throw new core.ValueError("A window with 'win_type' is a count of rows above 0, and takes no 'closed'.");
  const type = core.oneOf("win_type", win_type, WINDOW_TYPES);
  return { source, moving, weighted: (over) => ({ source: over, type, size, center, minPeriods }) };
}

export function expandingOver(source: WindowSource, args: readonly unknown[]): Windowing {
  const minPeriods = minPeriodsOf(
    core.readArguments<ExpandingOptions>({ name: "expanding", positional: ["min_periods"] }, args),
    undefined,
  );
  return { source, moving: (over) => ({ source: over, minPeriods, spec: specOf(over, core.UP_TO_CURRENT_ROW) }) };
}
