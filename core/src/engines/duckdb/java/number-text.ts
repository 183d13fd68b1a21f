// Numbers to and from text, as Java writes and reads them.
import { Decimal } from "@koalas-ts/interop";

/** `Double.toString`: plain from 0.001 up to ten million, and else as `1.0E7`. */
export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const withPoint = (digits: string): string => (digits.includes(".") ? digits : `${digits}.0`);
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return withPoint(String(value));
  const [digits, exponent] = value.toExponential().split("e");
  // Java writes two digits at least, and picks the nearest two.
  return `${digits.includes(".") ? digits : withPoint(twoDigits(value, digits, exponent))}E${Number(exponent)}`;
}

function twoDigits(value: number, digit: string, exponent: string): string {
  const [digits, sameExponent] = value.toExponential(1).split("e");
  return sameExponent === exponent ? digits : digit;
}

const FLOAT_DIGITS = 9;

/** `Float.toString`: the fewest digits that name this float. */
export function floatText(value: number): string {
  for (let digits = 1; digits <= FLOAT_DIGITS && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return doubleText(short);
  }
  return doubleText(value);
}

/** Java's `trim`, which drops control characters too. */
export const trimControls = (text: string): string => text.replace(/^[\0- ]+/, "").replace(/(?<![\0- ])[\0- ]+$/, "");

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i;

export function parseDouble(text: string): number | undefined {
  const trimmed = trimControls(text);
  if (/^nan$/i.test(trimmed) || /^[+-]NaN$/.test(trimmed)) return NaN;
  if (/^[+-]?inf(inity)?$/i.test(trimmed)) return trimmed.startsWith("-") ? -Infinity : Infinity;
  const digits = trimmed.replace(/[df]$/i, "");
  if (NUMBER.test(digits)) return Number(digits);
  const [, sign, whole, fraction = "", exponent] = HEXADECIMAL.exec(digits) ?? [];
  if (exponent === undefined) return undefined;
  return (sign === "-" ? -1 : 1) * Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length);
}

export function parseDecimal(text: string): Decimal | undefined {
  const trimmed = trimControls(text);
  return NUMBER.test(trimmed) && !/e[+-]?\d{5}/i.test(trimmed) ? Decimal.from(trimmed) : undefined;
}

const UNSIGNED_LIMIT = 2n ** 64n;

/** Reads digits of one base as an unsigned 64-bit number, up to the first that is not one. Undefined on overflow. */
export function parseUnsigned(digits: string, base: number): bigint | undefined {
  let value = 0n;
  for (const character of digits) {
    const digit = parseInt(character, base);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(base) + BigInt(digit);
    if (value >= UNSIGNED_LIMIT) return undefined;
  }
  return value;
}
