// Values as Python writes them.
import { isTuple } from "./tuple.js";
import { zonedText } from "./zoned-text.js";

const EXTRA_DIGITS = 30;
const TIE = new RegExp(`[02468]\\.?50{${EXTRA_DIGITS - 1}}$`);

const signOf = (value: number): string => (value < 0 || Object.is(value, -0) ? "-" : "");
const infinityText = (value: number): string => (Number.isNaN(value) ? "nan" : `${signOf(value)}inf`);
const withTwoDigitExponent = (text: string): string => text.replace(/e([+-])(\d)$/, "e$10$2");

/** JS rounds an exact half up, and Python to even. `longer` has the digits that tell whether it is one. */
const roundedToEven = (rounded: string, longer: string): string =>
  TIE.test(longer) ? longer.slice(0, -EXTRA_DIGITS).replace(/\.$/, "") : rounded;

/** Python's `%.6f`, for any count of digits. */
export function fixedText(value: number, digits: number): string {
  if (!Number.isFinite(value)) return infinityText(value);
  const size = Math.abs(value);
  if (size >= 1e21) return `${BigInt(value)}${(0).toFixed(digits).slice(1)}`;
  return signOf(value) + roundedToEven(size.toFixed(digits), size.toFixed(digits + EXTRA_DIGITS));
}

/** Python's `%.6e`, for any count of digits. */
export function exponentText(value: number, digits: number): string {
  if (!Number.isFinite(value)) return infinityText(value);
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(digits + EXTRA_DIGITS)
    .split("e");
  const even = roundedToEven("", mantissa);
  return signOf(value) + withTwoDigitExponent(even ? `${even}e${exponent}` : Math.abs(value).toExponential(digits));
}

/** Python's `%.6g`, for any count of significant digits. */
export function generalText(value: number, digits: number): string {
  const scientific = exponentText(value, digits - 1);
  const exponent = Number(scientific.split("e")[1]);
  const text = exponent >= -4 && exponent < digits ? fixedText(value, digits - 1 - exponent) : scientific;
  return text.replace(/(\.\d*?)0*(e|$)/, "$1$2").replace(/\.(e|$)/, "$1");
}

/** Python's `repr` of a float. */
export function floatText(value: number): string {
  if (!Number.isFinite(value)) return infinityText(value);
  const size = Math.abs(value);
  if (size >= 1e16 || (size > 0 && size < 1e-4)) return withTwoDigitExponent(value.toExponential());
  return signOf(value) + (Number.isInteger(size) ? `${size}.0` : size);
}

export const escapeControls = (text: string): string =>
  text.replaceAll("\t", "\\t").replaceAll("\r", "\\r").replaceAll("\n", "\\n");

/** A value as pandas prints it. Text is quoted when `quoted`, and always inside a dict. */
export function valueText(value: unknown, quoted = false): string {
  if (value === null || value === undefined) return "None";
  if (typeof value === "string") return quoted ? `'${escapeControls(value)}'` : escapeControls(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return Number.isSafeInteger(value) ? String(value) : floatText(value);
  if (value instanceof Date) return zonedText(value);
  if (value instanceof Uint8Array) return bytesText(value);
  if (Array.isArray(value)) {
    const items = value.map((item) => valueText(item, quoted)).join(", ");
    return isTuple(value) ? `(${items}${value.length === 1 ? "," : ""})` : `[${items}]`;
  }
  const isRecord = typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype;
  if (!isRecord && !(value instanceof Map)) return String(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map((entry) => entry.map((part) => valueText(part, true)).join(": ")).join(", ")}}`;
}

function bytesText(bytes: Uint8Array): string {
  const byteText = (byte: number): string =>
    byte >= 32 && byte < 127 ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, "0")}`;
  return `b'${Array.from(bytes, byteText).join("")}'`;
}
