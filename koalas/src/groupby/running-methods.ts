import { INNER, type Optional } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { CarryLimits } from "../missing/carry.js";
import type { CumulativeOptions } from "../running/methods.js";
import type { DiffOptions, PercentChangeOptions, ShiftOptions } from "../running/shift-arguments.js";
import type { Ranking } from "../statistics/rank.js";
import { GroupByBase } from "./grouping.js";
import { type NumberingOptions, numberGroups, numberRows } from "./numbering.js";
import { accumulateGroups, carryInGroups, changeInGroups, rankInGroups, shiftInGroups } from "./running.js";

/** Methods that give a value for each row from the rows of its group. A row in no group gets a missing one. */
export abstract class GroupRunning<Rows> extends GroupByBase {
  /** The running total within each group. */
  cumsum(options?: Omit<CumulativeOptions, "axis">): Rows {
    return accumulateGroups(this[INNER], "cumsum", options);
  }

  /** The running product within each group. */
  cumprod(options?: Omit<CumulativeOptions, "axis">): Rows {
    return accumulateGroups(this[INNER], "cumprod", options);
  }

  /** The least value so far within each group. */
  cummin(options?: Omit<CumulativeOptions, "axis">): Rows {
    return accumulateGroups(this[INNER], "cummin", options);
  }

  /** The greatest value so far within each group. */
  cummax(options?: Omit<CumulativeOptions, "axis">): Rows {
    return accumulateGroups(this[INNER], "cummax", options);
  }

  /** Moves the values down by `periods` rows of their group, or up when it is negative. */
  shift(...args: Optional<[periods: number], Omit<ShiftOptions<number>, "axis">>): Rows;
  /** A frame with the columns shifted by each of the `periods`. */
  shift(...args: Optional<[periods: readonly number[]], Omit<ShiftOptions<readonly number[]>, "axis">>): DataFrame;
  shift(...args: unknown[]): unknown {
    return shiftInGroups(this[INNER], args);
  }

  /** Each value less the one `periods` rows before it in its group. */
  diff(...args: Optional<[periods: number], Omit<DiffOptions, "axis">>): Rows {
    return changeInGroups(this[INNER], "diff", args);
  }

  /** The change from the value `periods` rows before in the group, as a fraction of that value. */
  pct_change(...args: Optional<[periods: number], Omit<PercentChangeOptions, "axis">>): Rows {
    return changeInGroups(this[INNER], "pct_change", args);
  }

  /** The place of each value among those of its group, from 1. */
  rank(...args: Optional<[method: Ranking["method"]], Ranking>): Rows {
    return rankInGroups(this[INNER], args);
  }

  /** Fills each gap with the last value before it in its group. */
  ffill(...args: Optional<[limit: number], Pick<CarryLimits, "limit">>): Rows {
    return carryInGroups(this[INNER], "ffill", args);
  }

  /** Fills each gap with the next value in its group. */
  bfill(...args: Optional<[limit: number], Pick<CarryLimits, "limit">>): Rows {
    return carryInGroups(this[INNER], "bfill", args);
  }

  /** Each row's position in its group, from 0. */
  cumcount(options?: NumberingOptions): Series<number> {
    return numberRows(this[INNER], options);
  }

  /** The number of each row's group, from 0. */
  ngroup(options?: NumberingOptions): Series<number> {
    return numberGroups(this[INNER], options);
  }
}
