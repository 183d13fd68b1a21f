import { MICROS_PER_DAY, microsOfDate, dateFromMicros, type Timedelta, timestampText } from "@koalas-ts/core";

/** Such as `+01:00`. */
function offsetText(date: Date, zone: string): string {
  if (/^(UTC)?[+-]\d\d:\d\d$/.test(zone)) return zone.replace("UTC", "");
  const parts = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" }).formatToParts(date);
  return parts.find(({ type }) => type === "timeZoneName")!.value.replace("GMT", "") || "+00:00";
}

function zonedText(date: Date, zone: string): string {
  const offset = offsetText(date, zone);
  const [hours, minutes, seconds = 0] = offset.slice(1).split(":").map(Number);
  const shift = BigInt((hours * 3600 + minutes * 60 + seconds) * (offset[0] === "-" ? -1e6 : 1e6));
  return timestampText(dateFromMicros(microsOfDate(date) + shift)) + offset;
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
