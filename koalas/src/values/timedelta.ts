import { describeValue, requireAwaited, Timedelta, ValueError } from "@koalas-ts/core";
import { knownValue } from "../time/calendar/whole.js";
import { fixedLength } from "../time/offsets/aliases.js";
import { BaseOffset } from "../time/offsets/base.js";
import { isBlank } from "../time/text/match.js";
import { nanosIn, readTimedelta } from "../time/text/read-timedelta.js";

/** A Timedelta, text such as `"1h 30min"`, or an offset of a fixed length. */
export type TimedeltaLike = Timedelta | string | BaseOffset;

/** The microseconds in a count of units. What is finer than a microsecond is dropped. */
export function microsInUnits(count: number | bigint, unit: unknown = "ns"): bigint {
  if (typeof count === "number" && !Number.isFinite(count)) throw new ValueError(`${count} is not a length of time.`);
  const units = typeof count === "bigint" ? count : BigInt(Math.trunc(count));
  const fraction = typeof count === "bigint" ? 0 : Math.round((count % 1) * Number(nanosIn(unit)));
  const nanos = units * nanosIn(unit) + BigInt(fraction);
  // A float as large as a count of seconds since 1970 is itself a little off.
  return (nanos + (fraction && nanosIn(unit) > 1000n ? (nanos < 0n ? -500n : 500n) : 0n)) / 1000n;
}

/** The microseconds in a length of time. A number counts `unit`s, which are nanoseconds by default. */
export function timedeltaMicros(value: unknown, unit?: unknown): bigint {
  requireAwaited(value, "A length of time");
  if (value instanceof Timedelta) return value.micros;
  if (value instanceof BaseOffset) return fixedLength(value);
  if (typeof value === "number" || typeof value === "bigint") return microsInUnits(value, unit);
  const micros = typeof value !== "string" ? null : knownValue(readTimedelta(value));
  if (micros !== null) return micros;
  throw new ValueError(`${describeValue(value)} is not a length of time, such as '90s' or '1 days 02:00:00'.`);
}

export const parseTimedelta = (text: string): Timedelta | null =>
  isBlank(text) ? null : new Timedelta(timedeltaMicros(text));
