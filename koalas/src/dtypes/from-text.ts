// Numbers from text, as Python reads them.
import * as core from "@koalas-ts/core";
import { call, cast, type Expr, text } from "@koalas-ts/core";
import { failIf } from "../model/failure.js";
import { concat, matches, replaced } from "../text/build.js";

const NUMBER = "(?i)\\A\\s*[+-]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?|inf|infinity|nan)\\s*\\z";

/** Null where the text is not a whole number that fits 64 bits. */
export const readInt = (value: Expr): Expr => cast(value, core.LONG, true);

/** Null where the text is not a number. The pattern keeps out what only Java reads, such as `1d` and `0x1p3`. */
export const readFloat = (value: Expr): Expr => core.when(matches(value, NUMBER), cast(value, core.DOUBLE, true));

/** `result`, where null for a value that is present is an error that quotes the value. */
export function orRefuse(result: Expr, shown: Expr, complaint: string): Expr {
  const missing = core.literal(null, result.type);
  return core.coalesce(
    result,
    failIf(core.isNotNull(shown), "ValueError", concat("'", shown, `' ${complaint}`), missing),
  );
}

/** Python's `int` and `float` also take underscores between digits. */
export function parseNumber(value: Expr, kind: "int" | "float"): Expr {
  const read = kind === "int" ? readInt : readFloat;
  const grouped = core.when(call("contains", value, text("_")), read(replaced(value, "(?<=\\d)_(?=\\d)", "")));
  const complaint = `is not ${kind === "int" ? "a whole number of 64 bits" : "a number"}. ks.to_numeric(…, { errors: "coerce" }) makes such text missing.`;
  return orRefuse(core.coalesce(read(value), grouped), value, complaint);
}
