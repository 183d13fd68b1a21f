import { castValues } from "../dtypes/cast.js";
import { plainValues } from "../dtypes/convert.js";
import { STR } from "../dtypes/dtype.js";
import { type Column, isMulti, type Values } from "../model/frame.js";
import { call, coalesce, type Expr, text, when } from "@koalas-ts/core";

/** A level's labels as Python's `str` writes them. */
export function levelText(level: Values): Expr {
  const { expr } = castValues(plainValues(level), STR);
  // A column of midnights is written as dates, but a single label always has its time.
  const isDate = call("=", call("length", expr), call("length", text("2000-01-01")));
  const full = level.dtype.kind === "datetime" ? when(isDate, call("concat", expr, text(" 00:00:00")), expr) : expr;
  return coalesce(full, text("nan"));
}

/** The same for a whole label, which is a tuple in a MultiIndex. */
export function labelText(levels: readonly Column[]): Expr {
  if (!isMulti(levels)) return levelText(levels[0]);
  const quoted = levels.map((level) =>
    plainValues(level).dtype.kind === "str" ? call("concat", text("'"), levelText(level), text("'")) : levelText(level),
  );
  return call("concat", text("("), call("concat_ws", text(", "), ...quoted), text(levels.length === 1 ? ",)" : ")"));
}
