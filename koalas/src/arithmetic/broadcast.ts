import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { axisNumber, isDict, isList, positionalSeries, scalarValues, seriesFromDict } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";
import { choose } from "../dtypes/convert.js";
import { BOOL, hasNaT, isNumber } from "../dtypes/dtype.js";
import { alignFrames } from "../model/align-columns.js";
import { alignByPosition, alignRows } from "../model/align.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelled, mapColumns, type Values } from "../model/frame.js";
import { type Aligned } from "../model/join-rows.js";
import { type Label, sameLabel } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { alignWithRow } from "../model/series-as-row.js";
import { asNumbers, type BinaryOperation } from "./operators.js";

/** The options of the arithmetic and comparison methods. */
export interface OperatorOptions {
  /** The axis of a frame that a Series or a list is matched with. The default is its columns. */
  axis?: Axis;
  /** Matches the other side's labels with this level of a MultiIndex. */
  level?: Label;
  /** Stands in for a value that is missing on one side only. */
  fill_value?: unknown;
}

/** Lines up the other operand with `self`, column for column and row for row. */
export function broadcast(self: NDFrame, other: unknown, { axis, level }: OperatorOptions = {}): Aligned {
  const frame = self[INNER];
  const repeated = ([rows, { columns }]: Aligned): Aligned => [rows, mapColumns(rows, () => columns[0])];
  const isAlongRows = axisNumber(axis, isFrame(self) ? 1 : 0) === 0;
  if (!isFrame(self) && (!isAlongRows || isFrame(other))) {
    throw new core.ValueError("A Series has no columns to match. Put the DataFrame first, as in df.rsub(series).");
  }

  if (isFrame(other)) return alignFrames(frame, other[INNER], "outer", level);
  const series = isSeries(other) ? other[INNER] : isDict(other) ? seriesFromDict(other) : undefined;
  if (series)
    return isAlongRows ? repeated(alignRows(frame, series, "outer", level)) : alignWithRow(frame, series, level);
  if (isFrame(self) && isList(other) && isList(other[0]))
    return byCells(frame, Array.from(other) as ArrayLike<unknown>[]);
  if (!isAlongRows && isList(other)) {
    requireWidth(frame, other.length);
    return [frame, mapColumns(frame, (_, i) => scalarValues(other[i]))];
  }
  const list = positionalSeries(other);
  return list ? repeated(alignByPosition(frame, list)) : [frame, mapColumns(frame, () => scalarValues(other))];
}

function requireWidth({ columns }: Frame, width: number): void {
  if (width !== columns.length)
    throw new core.ValueError(`Expected ${columns.length} values, one a column, not ${width}.`);
}

function byCells(frame: Frame, rows: readonly ArrayLike<unknown>[]): Aligned {
  for (const row of rows) requireWidth(frame, row.length);
  return alignByPosition(
    frame,
    localFrame(frame.columns.map(({ label }, i) => ({ label, values: rows.map((row) => row[i]) }))),
  );
}

/** `fill` where only this side is missing. A number is a truth value between booleans, and otherwise they are numbers. */
function filledBeside(values: Values, beside: Values, fill: Values): Values {
  const isGap = core.and(core.isNull(values.expr), core.isNotNull(beside.expr));
  if (hasNaT(values.dtype) && isNumber(fill.dtype))
    return {
      ...values,
      expr: failIf(isGap, "ValueError", "A number cannot stand in for a missing time.", values.expr),
    };
  if (values.dtype.kind !== "bool" || !isNumber(fill.dtype)) return choose(isGap, fill, values);
  if (beside.dtype.kind !== "bool") return choose(isGap, fill, asNumbers(values));
  return choose(isGap, { expr: core.cast(fill.expr, core.BOOLEAN), dtype: BOOL }, values);
}

/** Applies an operation on values to a Series or a frame and any other operand. */
export function applyBinary(
  self: NDFrame,
  other: unknown,
  operation: BinaryOperation,
  options: OperatorOptions,
): Frame {
  const [left, right] = broadcast(self, other, options);
  const fill =
    options.fill_value === undefined || options.fill_value === null ? undefined : scalarValues(options.fill_value);
  const filled = (values: Values, beside: Values): Values => (fill ? filledBeside(values, beside, fill) : values);
  const result = mapColumns(left, (a, i) => operation(filled(a, right.columns[i]), filled(right.columns[i], a)));
  const isUnnamed =
    isSeries(self) && isSeries(other) && !sameLabel(self[INNER].columns[0].label, other[INNER].columns[0].label);
  return isUnnamed ? { ...result, columns: [labelled(null, result.columns[0])] } : result;
}
