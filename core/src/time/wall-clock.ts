import { floorDivide, MICROS_PER_DAY, MILLIS_PER_DAY } from "@koalas-ts/interop";

/** What a calendar and a clock show, in the Gregorian calendar at any date. Months and days count from 1. */
export interface WallClock {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly micro: number;
}

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const DAY_NAMES = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** Days since 1970. A day past the end of its month runs on into the next. */
export const epochDay = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month - 1, day) / MILLIS_PER_DAY;

export function wallClockAt(micros: bigint): WallClock {
  const seconds = floorDivide(micros, 1_000_000n);
  const date = new Date(Number(seconds) * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    micro: Number(micros - seconds * 1_000_000n),
  };
}

/** Undefined when no clock ever shows this, such as February 30. */
export function microsAt({ year, month, day, hour, minute, second, micro }: WallClock): bigint | undefined {
  const days = epochDay(year, month, day);
  const isDate = month >= 1 && month <= 12 && day >= 1 && days < epochDay(year, month + 1, 1);
  if (!isDate || hour > 23 || minute > 59 || second > 59) return undefined;
  return BigInt(days) * MICROS_PER_DAY + BigInt(((hour * 60 + minute) * 60 + second) * 1e6 + micro);
}

export const microsOfFraction = (digits = ""): number => Number(digits.padEnd(6, "0").slice(0, 6));
