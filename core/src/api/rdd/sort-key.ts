import { DataTypeError, Decimal, describeValue, microsOfDate, Timedelta } from "@koalas-ts/interop";

/** It comes before every other character of a key, so a prefix sorts first. */
const END = "!";
const SIGN_BIT = 1n << 63n;

function doubleText(value: number): string {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, Number.isNaN(value) ? NaN : value + 0);
  const bits = view.getBigUint64(0);
  return BigInt.asUintN(64, bits & SIGN_BIT ? ~bits : bits | SIGN_BIT)
    .toString(16)
    .padStart(16, "0");
}

/** The nearest double, then what that leaves out, so that large whole numbers stay apart. */
const wholeText = (value: bigint): string =>
  doubleText(Number(value)) + doubleText(Number(value - BigInt(Number(value))));

/**
 * Text that sorts as the value does, so that the engine can sort values whose type it does not know.
 * Arrays compare item by item, text by code point, and null comes first.
 */
export function sortKey(value: unknown): string {
  if (value === null || value === undefined) return "a";
  if (typeof value === "bigint") return `b${wholeText(value)}`;
  if (typeof value === "number" || typeof value === "boolean" || value instanceof Decimal) {
    return `b${doubleText(Number(value))}${doubleText(0)}`;
  }
  if (typeof value === "string" || value instanceof Uint8Array) return `c${Buffer.from(value).toString("hex")}${END}`;
  if (value instanceof Date) return `d${wholeText(microsOfDate(value))}`;
  if (value instanceof Timedelta) return `e${wholeText(value.micros)}`;
  if (Array.isArray(value)) return `f${Array.from(value, sortKey).join("")}${END}`;
  throw new DataTypeError(`${describeValue(value)} has no order. Sort by numbers, text, dates or arrays of them.`);
}
