import * as core from "@koalas-ts/core";
import { arithmetic } from "../arithmetic/operators.js";
import { scalarValues } from "../classes/operands.js";
import { constantOf } from "../dtypes/convert.js";
import { BOOL } from "../dtypes/dtype.js";
import { putWhere } from "../missing/put.js";
import { failIf } from "../model/failure.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import { isMissing } from "../model/label.js";
import { windowOver } from "../model/position.js";

/** The values of `periods` rows earlier, or later when it is negative. */
export function shifted(frame: Frame, { expr, dtype }: Values, periods: number): Values {
  if (core.wholeNumber("periods", periods) === 0) return { expr, dtype };
  const name = periods > 0 ? "lag" : "lead";
  return { expr: core.callOver(name, [expr, core.int(Math.abs(periods))], windowOver(frame)), dtype };
}

/** Moves the values by some rows under an index that stays. `fillValue` goes in the rows that are left open. */
export function shiftRows(frame: Frame, periods = 1, fillValue?: unknown): Frame {
  if (isMissing(fillValue)) return mapColumns(frame, (column) => shifted(frame, column, periods));
  const isOpen = core.isNull(shifted(frame, { expr: core.TRUE, dtype: BOOL }, periods).expr);
  return mapColumns(frame, (column) => putWhere(isOpen, scalarValues(fillValue), shifted(frame, column, periods)));
}

/** For booleans, the difference is whether they differ. */
export function difference(values: Values, earlier: Values): Values {
  if (values.dtype.kind === "bool" && earlier.dtype.kind === "bool")
    return { expr: core.call("!=", values.expr, earlier.expr), dtype: BOOL };
  const { expr, dtype } = arithmetic("sub", values, earlier);
  if (values.dtype.kind !== "int" || values.dtype.signed) return { expr, dtype };
  const message = "A difference of unsigned integers is negative. Convert them with astype('int64') first.";
  return { expr: failIf(core.call("<", expr, core.long(0)), "ValueError", message, expr), dtype };
}

export const relativeChange = (values: Values, earlier: Values): Values =>
  arithmetic("sub", arithmetic("div", values, earlier), constantOf(1));

export const diffRows = (frame: Frame, periods = 1): Frame =>
  mapColumns(frame, (column) => difference(column, shifted(frame, column, periods)));

export const percentChange = (frame: Frame, periods = 1): Frame =>
  mapColumns(frame, (column) => relativeChange(column, shifted(frame, column, periods)));
