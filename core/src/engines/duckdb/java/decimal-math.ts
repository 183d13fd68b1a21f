// Exact decimal arithmetic with Java's rounding modes.
import { Decimal } from "@koalas-ts/interop";

export type Rounding = "halfUp" | "halfEven" | "floor" | "ceiling" | "down";

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function divideWhole(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const [quotient, remainder] = [dividend / divisor, dividend % divisor];
  if (remainder === 0n) return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  const pastHalf = 2n * magnitude(remainder) - magnitude(divisor);
  const goesOutward = {
    halfUp: pastHalf >= 0n,
    halfEven: pastHalf > 0n || (pastHalf === 0n && quotient % 2n !== 0n),
    floor: isNegative,
    ceiling: !isNegative,
    down: false,
  }[rounding];
  return goesOutward ? quotient + (isNegative ? -1n : 1n) : quotient;
}

/** No double or decimal has a digit this far before the point. */
const LEAST_PLACES = -400;

/** Negative `places` round to tens, hundreds and so on. */
export function roundDecimal(value: Decimal, places: number, rounding: Rounding): Decimal {
  if (places >= value.scale) return value;
  const kept = Math.max(places, LEAST_PLACES);
  const rounded = divideWhole(value.unscaled, powerOfTen(value.scale - kept), rounding);
  return new Decimal(rounded, kept).rescale(Math.max(kept, 0));
}

function atOneScale(a: Decimal, b: Decimal, combine: (x: bigint, y: bigint) => bigint): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return new Decimal(combine(a.rescale(scale).unscaled, b.rescale(scale).unscaled), scale);
}

export const add = (a: Decimal, b: Decimal): Decimal => atOneScale(a, b, (x, y) => x + y);
export const subtract = (a: Decimal, b: Decimal): Decimal => atOneScale(a, b, (x, y) => x - y);
export const multiply = (a: Decimal, b: Decimal): Decimal => new Decimal(a.unscaled * b.unscaled, a.scale + b.scale);
export const remainder = (a: Decimal, b: Decimal): Decimal => atOneScale(a, b, (x, y) => x % y);

export const positiveRemainder = (a: Decimal, b: Decimal): Decimal =>
  atOneScale(a, b, (x, y) => (x % y < 0n ? ((x % y) + y) % y : x % y));

export function divide(a: Decimal, b: Decimal, scale: number, rounding: Rounding = "halfUp"): Decimal {
  const dividend = a.unscaled * powerOfTen(scale + b.scale);
  return new Decimal(divideWhole(dividend, b.unscaled * powerOfTen(a.scale), rounding), scale);
}
