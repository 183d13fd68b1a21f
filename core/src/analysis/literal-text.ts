import { timestampText } from "@koalas-ts/interop";
import { doubleText } from "../floating-text.js";
import type { Literal } from "../plan/expr.js";

/** A constant as it appears in a generated column name. */
export function literalText({ value, type }: Literal): string {
  if (value === null) return "NULL";
  if (type.kind === "double" || type.kind === "float") return doubleText(value as number);
  if (value instanceof Uint8Array) return `X'${Buffer.from(value).toString("hex").toUpperCase()}'`;
  if (!(value instanceof Date)) return String(value);
  const text = timestampText(value).replace(/(\.\d*?)0+$/, "$1");
  return `${type.kind.toUpperCase()} '${type.kind === "date" ? text.split(" ")[0] : text}'`;
}
