import { timestampText } from "@koalas-ts/interop";
import type { Literal } from "../plan/expr.js";

/** A double as Java writes it: `1.0`, `1.0E10`, `NaN`. */
export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (Object.is(value, -0)) return "-0.0";
  const withPoint = (digits: string): string => (digits.includes(".") ? digits : `${digits}.0`);
  if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7)) return withPoint(String(value));
  const [digits, exponent] = value.toExponential().split("e");
  return `${withPoint(digits)}E${Number(exponent)}`;
}

/** A constant as it appears in a generated column name. */
export function literalText({ value, type }: Literal): string {
  if (value === null) return "NULL";
  if (type.kind === "double" || type.kind === "float") return doubleText(value as number);
  if (value instanceof Uint8Array) return `X'${Buffer.from(value).toString("hex").toUpperCase()}'`;
  if (!(value instanceof Date)) return String(value);
  const text = timestampText(value).replace(/(\.\d*?)0+$/, "$1");
  return `${type.kind.toUpperCase()} '${type.kind === "date" ? text.split(" ")[0] : text}'`;
}
