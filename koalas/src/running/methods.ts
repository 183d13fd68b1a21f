import { INNER, type Optional, readArguments } from "@koalas-ts/core";
import { isFrame, NDFrame } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Axis, Recast } from "../classes/types.js";
import { like, recast } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import { alongAxis } from "../reductions/axes.js";
import { numericColumns } from "../reductions/operands.js";
import { cumulative, type CumulativeName } from "./cumulative.js";
import {
  changeBy,
  type DiffOptions,
  type PercentChangeOptions,
  shiftBy,
  type ShiftOptions,
} from "./shift-arguments.js";

/** The options of the cumulative methods. */
export interface CumulativeOptions {
  /** 0 (the default) runs down each column, and 1 along each row. */
  axis?: Axis;
  /** Passes over missing values, which is the default. Otherwise all is missing from the first of them on. */
  skipna?: boolean;
  /** Leaves out a frame's columns that are not numbers or booleans. */
  numeric_only?: boolean;
}

function accumulate(self: NDFrame, name: CumulativeName, args: readonly unknown[]): Frame {
  const named = ["skipna", "numeric_only"] as const;
  const {
    axis,
    skipna,
    numeric_only = false,
  } = readArguments<CumulativeOptions>({ name, positional: ["axis"], named }, args);
  const frame = numericColumns(self[INNER], isFrame(self) && numeric_only);
  return alongAxis(self, axis, (rows) => cumulative(rows, name, skipna), frame);
}

/** Methods whose result in a row depends on the rows before it. */
export abstract class RunningMethods extends NDFrame {
  /**
   * The running total. An integer overflow is an error.
   * @example
   * ```ts
   * await new ks.Series([3, null, 4]).cumsum().print();
   * ```
   */
  cumsum(...args: Optional<[axis: Axis], CumulativeOptions>): Recast<this> {
    return recast(this, accumulate(this, "cumsum", args));
  }

  /** The running product. An integer overflow is an error. */
  cumprod(...args: Optional<[axis: Axis], CumulativeOptions>): Recast<this> {
    return recast(this, accumulate(this, "cumprod", args));
  }

  /** The least value so far. */
  cummin(...args: Optional<[axis: Axis], CumulativeOptions>): this {
    return like(this, accumulate(this, "cummin", args));
  }

  /** The greatest value so far. */
  cummax(...args: Optional<[axis: Axis], CumulativeOptions>): this {
    return like(this, accumulate(this, "cummax", args));
  }

  /**
   * Moves the values down by `periods` rows, or up when it is negative.
   * @example
   * ```ts
   * await new ks.Series([5, 7, 9]).shift(1, { fill_value: 0 }).print();
   * ```
   */
  shift(...args: Optional<[periods: number], ShiftOptions<number>>): this;
  /** A frame with the columns shifted by each of the `periods`. */
  shift(...args: Optional<[periods: readonly number[]], ShiftOptions<readonly number[]>>): DataFrame;
  shift(...args: unknown[]): NDFrame {
    return shiftBy(this, args);
  }

  /** Each value less the one `periods` rows before it. */
  diff(...args: Optional<[periods: number], DiffOptions>): Recast<this> {
    return recast(this, changeBy(this, "diff", args));
  }

  /** The change from the value `periods` rows before, as a fraction of that value. */
  pct_change(...args: Optional<[periods: number], PercentChangeOptions>): Recast<this, number> {
    return recast(this, changeBy(this, "pct_change", args));
  }
}
