import { clockText, dateFromMicros, microsOfDate, timestampText, zoneOfDate } from "@koalas-ts/core";
import { wallClockOf } from "../time/calendar/zones.js";

/** Such as `+01:00`. Seconds show only where the offset has some. */
function offsetText(offset: bigint): string {
  const size = clockText(offset < 0n ? -offset : offset);
  return (offset < 0n ? "-" : "+") + size.replace(/:00$/, "");
}

/** A time as its zone's clocks show it, with the offset. A naive one has none. */
export function zonedText(date: Date, zone: string | null = zoneOfDate(date)): string {
  if (!zone) return timestampText(date);
  const instant = microsOfDate(date);
  const wallClock = wallClockOf(instant, zone) as bigint;
  return timestampText(dateFromMicros(wallClock)) + offsetText(wallClock - instant);
}
