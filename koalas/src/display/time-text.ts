import {
  clockText,
  dateFromMicros,
  MICROS_PER_DAY,
  microsOfDate,
  type Timedelta,
  timestampText,
} from "@koalas-ts/core";
import { wallClockOf } from "../time/calendar/zones.js";

/** Such as `+01:00`. Seconds show only where the offset has some. */
function offsetText(offset: bigint): string {
  const size = clockText(offset < 0n ? -offset : offset);
  return (offset < 0n ? "-" : "+") + size.replace(/:00$/, "");
}

function zonedText(date: Date, zone: string): string {
  const instant = microsOfDate(date);
  const wallClock = wallClockOf(instant, zone) as bigint;
  return timestampText(dateFromMicros(wallClock)) + offsetText(wallClock - instant);
}

/** Naive times all show as much of the clock as the finest of them needs. */
export function datetimeWriter(dates: readonly Date[], zone: string | null): (date: Date) => string {
  if (zone) return (date) => zonedText(date, zone);
  const areWhole = (unit: bigint): boolean => dates.every((date) => microsOfDate(date) % unit === 0n);
  const unused = areWhole(MICROS_PER_DAY) ? 16 : areWhole(1_000_000n) ? 7 : areWhole(1000n) ? 3 : 0;
  return (date) => {
    const text = timestampText(date).replace(/:\d\d$/, "$&.000000");
    return text.slice(0, text.length - unused);
  };
}

export function timedeltaWriter(lengths: readonly Timedelta[]): (length: Timedelta) => string {
  return lengths.every(({ micros }) => micros % MICROS_PER_DAY === 0n) ? ({ days }) => `${days} days` : String;
}
