// Numbers from text, as Java reads them.
import { Decimal } from "@koalas-ts/interop";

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
