// The options for the times that a zone's clocks show twice, or skip.
import * as core from "@koalas-ts/core";
import { call, type Expr, oneOf, Timedelta } from "@koalas-ts/core";
import { bringTo } from "../classes/operands.js";
import type { Labels } from "../classes/types.js";
import type { Frame, Values } from "../model/frame.js";
import { positionOf } from "../model/position.js";
import { dayOf } from "./calendar/days.js";
import { conditionOf, exprOf, pick, refuse, type Truth, type Whole } from "./calendar/whole.js";
import { type ClockChanges, instantOf, type Zone } from "./calendar/zones.js";

/** What to do with the times at which a zone's clocks change. */
export interface ClockChangeOptions {
  /**
   * For a time that comes twice: `true` for the first (summer time), `false` for the second, a list with one such flag
   * a value, `"infer"` to tell from their order, `"NaT"`, or by default `"raise"`.
   */
  ambiguous?: "raise" | "NaT" | "infer" | boolean | Labels;
  /** For a time that is skipped: the nearest one after or before it, a Timedelta to add, `"NaT"`, or by default `"raise"`. */
  nonexistent?: "raise" | "NaT" | "shift_forward" | "shift_backward" | Timedelta;
}

export const CLOCK_CHANGES = ["ambiguous", "nonexistent"] as const;

/** For the choices that need no look at the other rows. */
export function readClockChanges({ ambiguous = "raise", nonexistent = "raise" }: ClockChangeOptions): ClockChanges {
  return {
    ambiguous: oneOf("ambiguous", ambiguous, ["raise", "NaT", true, false]),
    nonexistent:
      nonexistent instanceof Timedelta
        ? nonexistent.micros
        : oneOf("nonexistent", nonexistent, ["raise", "NaT", "shift_forward", "shift_backward"]),
  };
}

/** The repeated times of one night are the first until their order steps back, which it must do exactly once. */
function inferFirsts(rows: Frame, wallClock: Whole, isTwice: Truth): Truth {
  const night = {
    partition: [exprOf(dayOf(wallClock)), conditionOf(isTwice)],
    order: [core.ascending(positionOf(rows))],
  };
  const previous = core.callOver("lag", [exprOf(wallClock)], { ...night, frame: null });
  const turns = (frame: core.WindowFrame): Expr =>
    core.over(call("sum", exprOf(pick(call("<=", exprOf(wallClock), previous), 1n, 0n))), { ...night, frame });
  const isUnclear = core.and(conditionOf(isTwice), call("!=", turns(core.WHOLE_PARTITION), core.long(1)));
  const message = "The order of the times does not tell which of those that come twice are the first.";
  return call("=", exprOf(refuse(isUnclear, message, turns(core.UP_TO_CURRENT_ROW))), core.long(0));
}

/** The instants of the wall clocks that `read` finds in a frame, and the frame that they are over. */
export function localize(
  frame: Frame,
  read: (rows: Frame) => Whole,
  zone: Zone,
  options: ClockChangeOptions,
): [Frame, Whole] {
  const { ambiguous, nonexistent } = options;
  const [rows, flags]: [Frame, Values?] = typeof ambiguous === "object" ? bringTo(frame, ambiguous) : [frame];
  const wallClock = read(rows);
  const byRow = flags
    ? core.cast(flags.expr, core.BOOLEAN)
    : ambiguous === "infer"
      ? (isTwice: Truth) => inferFirsts(rows, wallClock, isTwice)
      : undefined;
  const changes = byRow ? { ...readClockChanges({ nonexistent }), ambiguous: byRow } : readClockChanges(options);
  return [rows, instantOf(wallClock, zone, changes)];
}
