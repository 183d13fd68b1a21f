import { castValues } from "../dtypes/cast.js";
import { plainValues } from "../dtypes/convert.js";
import { type Dtype, STR } from "../dtypes/dtype.js";
import { type Column, isMulti, type Values } from "../model/frame.js";
import { call, coalesce, type Expr, isNull, text, when } from "@koalas-ts/core";

const WRAPPERS: Partial<Record<Dtype["kind"], { start: string; end: string; missing: string }>> = {
  str: { start: "'", end: "'", missing: "nan" },
  datetime: { start: "Timestamp('", end: "')", missing: "NaT" },
  timedelta: { start: "Timedelta('", end: "')", missing: "NaT" },
};

/** A level's labels as Python's `str` writes them. */
export function levelText(level: Values): Expr {
  const { expr } = castValues(plainValues(level), STR);
  // A column of midnights is written as dates, but a single label always has its time.
  const isDate = call("=", call("length", expr), call("length", text("2000-01-01")));
  const full = level.dtype.kind === "datetime" ? when(isDate, call("concat", expr, text(" 00:00:00")), expr) : expr;
  return coalesce(full, text("nan"));
}

/** The same as Python's `repr` writes them. */
function levelRepr(level: Values): Expr {
  const wrapper = WRAPPERS[plainValues(level).dtype.kind];
  if (!wrapper) return levelText(level);
  return when(
    isNull(level.expr),
    text(wrapper.missing),
    call("concat", text(wrapper.start), levelText(level), text(wrapper.end)),
  );
}

/** The same for a whole label, which is a tuple in a MultiIndex. */
export function labelText(levels: readonly Column[]): Expr {
  if (!isMulti(levels)) return levelText(levels[0]);
  return call(
    "concat",
    text("("),
    call("concat_ws", text(", "), ...levels.map(levelRepr)),
    text(levels.length === 1 ? ",)" : ")"),
  );
}
