import { oneOf, ValueError } from "@koalas-ts/core";
import type { Values } from "../model/frame.js";
import { MILLISECOND, SECOND } from "./calendar/days.js";
import {
  less,
  minus,
  pick,
  plus,
  quotient,
  refuse,
  remainder,
  roundDown,
  times,
  type Whole,
} from "./calendar/whole.js";
import { fixedLength } from "./offsets/aliases.js";
import { countOf, requireTimes, timesOf } from "./values.js";

/** The finest unit that a time keeps. Times are held in microseconds, so `"ns"` keeps as much as `"us"`. */
export type Resolution = "s" | "ms" | "us" | "ns";

export const microsOfResolution = (unit: unknown): bigint =>
  ({ s: SECOND, ms: MILLISECOND, us: 1n, ns: 1n })[oneOf("unit", unit, ["s", "ms", "us", "ns"])];

export type Rounding = "floor" | "ceil" | "round";

/** To a multiple of a frequency. A half goes to the even multiple. */
export function roundTime(time: Whole, freq: unknown, mode: Rounding): Whole {
  const unit = fixedLength(freq);
  if (unit < 0n) throw new ValueError(`${mode}() needs a frequency that is not negative.`);
  if (!unit) return time;
  if (mode !== "round") return roundDown(mode === "ceil" ? plus(time, unit - 1n) : time, unit);
  const rest = remainder(time, unit);
  const isUp = less(unit, plus(times(rest, 2n), remainder(quotient(time, unit), 2n)));
  return plus(minus(time, rest), pick(isUp, unit, 0n));
}

export function keepResolution(given: Values, unit: unknown, mayLose: boolean): Values {
  const values = requireTimes(given, "as_unit()", ["datetime", "timedelta"]);
  const kept = roundDown(countOf(values), microsOfResolution(unit));
  return timesOf(
    refuse(!mayLose && less(kept, countOf(values)), `A time is finer than '${String(unit)}'.`, kept),
    values.dtype,
  );
}
