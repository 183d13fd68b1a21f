import { clockOf, DAY, dayOf, midnightOf, startOfDay } from "../calendar/days.js";
import { type Grid, placeFrom, rollBack, rollForward } from "../calendar/grids.js";
import { less, pick, plus, times, type Whole } from "../calendar/whole.js";
import { onWallClock, type Zone } from "../calendar/zones.js";

/** How one kind of offset steps through time. */
export interface Rule {
  /** Its alias, such as `W-MON`. */
  readonly code: string;
  readonly move: (time: Whole, steps: Whole) => Whole;
  /** The nearest time, on either side, that it can land on. */
  readonly roll: (time: Whole, isForward: boolean) => Whole;
  /** The length of a step on the clock, if all are the same. */
  readonly length?: bigint;
  /** It counts elapsed time, where the others follow the wall clock. */
  readonly isElapsed?: boolean;
  /** Two steps may differ from one double step, as when the first is cut short by the end of a month. */
  readonly isIrregular?: boolean;
  readonly grid?: Grid;
}

/** A rule, and how many of its steps to take. */
export interface Steps {
  readonly rule: Rule;
  readonly count: bigint;
  readonly normalize: boolean;
}

export function evenRule(code: string, length: bigint): Rule {
  const move: Rule["move"] = (time, steps) => plus(time, times(steps, length));
  return { code, length, isElapsed: length < DAY, move, roll: (time) => time };
}

/** The time of day stays. From between two of the grid's days, reaching the next is the first step. */
export function gridRule(code: string, grid: Grid): Rule {
  const onDay = (time: Whole, day: Whole): Whole => plus(startOfDay(day), clockOf(time));
  return {
    code,
    grid,
    move(time, steps) {
      const from = pick(less(0n, steps), grid.placeOf(dayOf(time)), placeFrom(grid, dayOf(time)));
      return onDay(time, grid.dayAt(plus(from, steps)));
    },
    roll: (time, isForward) => onDay(time, (isForward ? rollForward : rollBack)(grid, dayOf(time))),
  };
}

/** An instant after `factor` times the steps. */
export function takeSteps(instant: Whole, zone: Zone, { rule, count, normalize }: Steps, factor: Whole = 1n): Whole {
  const move = (time: Whole): Whole => rule.move(time, times(count, factor));
  if (rule.isElapsed) return move(instant);
  return onWallClock(instant, zone, (time) => (normalize ? midnightOf(move(time)) : move(time)));
}
