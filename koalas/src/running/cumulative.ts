import * as core from "@koalas-ts/core";
import { call, type Expr, when } from "@koalas-ts/core";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import { windowOver } from "../model/position.js";
import { contextOf } from "../model/reduce.js";
import { reductionNamed } from "../reductions/named.js";
import { numbersFor } from "../reductions/operands.js";
import { countWhere, FACTORS_TO_OVERFLOW, isLargeFactor } from "../reductions/totals.js";

export type CumulativeName = "cumsum" | "cumprod" | "cummin" | "cummax";

const REDUCTIONS = { cumsum: "sum", cumprod: "prod", cummin: "min", cummax: "max" };

/** A reduction of each column up to each row. A missing value stays so, and with `skipna` off so does all after it. */
export function cumulative(frame: Frame, name: CumulativeName, skipna = true): Frame {
  const sofar = (reduction: Expr): Expr => core.over(reduction, windowOver(frame, core.UP_TO_CURRENT_ROW));
  const reduce = (values: Values): Values => {
    const { expr, dtype } = reductionNamed(REDUCTIONS[name], { skipna })(values, contextOf(frame));
    return { expr: sofar(expr), dtype };
  };
  // Once an integer product is zero or has overflowed, later factors need not be carried along.
  const factorsOf = (values: Values): Values => {
    const { expr, dtype } = numbersFor(name, values);
    if (dtype.kind !== "int") return { expr, dtype };
    const isPastZero = core.and(core.isNotNull(expr), sofar(call("bool_or", call("=", expr, core.long(0)))));
    const isPastOverflow = call(">", sofar(countWhere(isLargeFactor(expr))), core.long(FACTORS_TO_OVERFLOW));
    const factor = when(core.and(core.isNotNull(expr), isPastOverflow), core.long(1), expr);
    return { expr: when(isPastZero, core.long(0), factor), dtype };
  };
  return mapColumns(frame, (column) => {
    const { expr, dtype } = reduce(name === "cumprod" ? factorsOf(column) : column);
    return { expr: column.expr.nullable ? when(core.isNotNull(column.expr), expr) : expr, dtype };
  });
}
