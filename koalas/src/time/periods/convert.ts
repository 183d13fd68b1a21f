import { DataTypeError, INNER, oneOf, Timedelta } from "@koalas-ts/core";
import type { Whole } from "../calendar/whole.js";
import { lengthOf } from "../offsets/aliases.js";
import type { BaseOffset } from "../offsets/base.js";
import { convertPeriod, offsetOfUnit, periodEnd, periodStart, type PeriodUnit, toPeriodUnit } from "./units.js";

/** Which end of a period is meant. */
export type PeriodEdge = "start" | "end" | "s" | "e" | "S" | "E";

export const isEnd = (how: unknown): boolean =>
  oneOf("how", String(how).toLowerCase(), ["start", "s", "begin", "end", "e", "finish"]).match(/^[ef]/) !== null;

/** What `to_timestamp` gives. As in pandas, a longer `freq` stands for the last day of its period. */
export function periodToTime(ordinal: Whole, unit: PeriodUnit, freq: unknown, how: unknown = "start"): Whole {
  if (isEnd(how)) return periodEnd(ordinal, unit);
  if (freq === undefined || freq === null) return periodStart(ordinal, unit);
  const target = toPeriodUnit(freq).replace(/^\d+/, "");
  const converted = convertPeriod(ordinal, unit, target, false);
  return /^[MQYW]/.test(target)
    ? periodStart(convertPeriod(converted, target, "D", true), "D")
    : periodStart(converted, target);
}

/** How far a length of time or an offset moves the ordinal of a period. */
export function ordinalsIn(step: Timedelta | BaseOffset, unit: PeriodUnit): bigint {
  const own = offsetOfUnit(unit);
  if (!(step instanceof Timedelta) && step.name === own.name) return BigInt(step.n);
  const [length, unitLength] = [step instanceof Timedelta ? step.micros : lengthOf(step), own[INNER].rule.length];
  if (length !== undefined && unitLength && length % unitLength === 0n) return length / unitLength;
  throw new DataTypeError(`${String(step)} is not a whole number of periods of '${unit}'.`);
}
