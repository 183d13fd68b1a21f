import { call, type Expr, long } from "@koalas-ts/core";
import { plainValues } from "../dtypes/convert.js";
import type { Values } from "../model/frame.js";
import { sameLabel } from "../model/label.js";
import { exprOf } from "../time/calendar/whole.js";
import type { TimeSpan } from "../time/text/span.js";
import { shownTime } from "../time/values.js";

const MICROS: Readonly<Record<string, number>> = { D: 864e8, h: 36e8, min: 6e7, s: 1e6, ms: 1e3, us: 1 };

/** Whether times are finer than a text's unit: a boolean if the dtype tells, and otherwise a test of each. */
export function isFinerThan(level: Values, { first, last, unit }: TimeSpan): boolean | Expr {
  const times = plainValues(level);
  if (times.dtype.kind === "period") return !sameLabel(first, last);
  if (!(unit in MICROS)) return true;
  return call("!=", call("%", exprOf(shownTime(times)), long(MICROS[unit])), long(0));
}
