import { MICROS_PER_DAY, MICROS_PER_SECOND, microsOfDate, type Timedelta, timestampText } from "@koalas-ts/core";
import { zonedText } from "../values/zoned-text.js";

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
  const areWhole = (unit: bigint): boolean => lengths.every(({ micros }) => micros % unit === 0n);
  if (areWhole(MICROS_PER_DAY)) return ({ days }) => `${days} days`;
  if (areWhole(MICROS_PER_SECOND)) return String;
  return (length) => (length.micros % MICROS_PER_SECOND ? String(length) : `${String(length)}.000000`);
}
