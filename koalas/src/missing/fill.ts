import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { axisOf, bringAllTo, entriesOf, isDict, isList, scalarValues } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";
import { FLOAT64, isNumber, STR } from "../dtypes/dtype.js";
import { MIXED_KIND } from "../dtypes/mixed.js";
import { conformLevels, reindexColumns } from "../model/align-columns.js";
import { alignTo } from "../model/align.js";
import { findColumns } from "../model/columns.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelsOf, mapColumns, type Values } from "../model/frame.js";
import { mayHaveGaps } from "../model/gaps.js";
import { type Label, partsOf, sameLabel } from "../model/label.js";
import { windowOver } from "../model/position.js";
import { fixedLabels, keysInto, seriesAsRow } from "../model/series-as-row.js";
import { countWhere } from "../reductions/totals.js";
import { checkLimit } from "./carry.js";
import { putWhere } from "./put.js";

/** The options of `fillna`. */
export interface FillnaOptions {
  /** What fills the gaps. */
  value?: unknown;
  /** The axis that `limit` counts along. With 1, a dict or a Series gives a value for each row. */
  axis?: Axis | null;
  /** Fills only the first so many gaps of each column. */
  limit?: number | null;
}

/** The rows, and what fills each of their columns. Undefined leaves a column alone. */
type Fillers = [Frame, (Values | undefined)[]];

/** A value from a row of mixed values, such as `df.mode().iloc(0)`, is of its own column's type. */
function narrowed(filler: Values, { dtype }: Values): Values {
  if (filler.dtype.kind !== "mixed" || (!isNumber(dtype) && dtype.kind !== "str")) return filler;
  const [field, kind] = isNumber(dtype) ? ["number", MIXED_KIND.number] : ["text", MIXED_KIND.str];
  const isOther = call("!=", core.fieldAt(filler.expr, "kind"), core.int(kind));
  const expr = failIf(
    isOther,
    "ValueError",
    "A value for fillna() is not of its column's type.",
    core.fieldAt(filler.expr, field),
  );
  return { expr, dtype: isNumber(dtype) ? FLOAT64 : STR };
}

function fillersByColumn(frame: Frame, value: unknown): Fillers {
  if (isSeries(value)) {
    const known = fixedLabels(value[INNER]);
    const row = seriesAsRow(value[INNER], keysInto(value[INNER], labelsOf(frame.columns), frame.columnNames));
    const isGiven = (i: number): boolean => known?.some((label) => sameLabel(label, row[i].label)) ?? true;
    return [frame, frame.columns.map((column, i) => (isGiven(i) ? narrowed(row[i], column) : undefined))];
  }
  const entries = entriesOf(value);
  const isOuter = (label: Label): boolean => partsOf(label).length < frame.columnNames.length;
  if (entries.some(([label, filler]) => isOuter(label) && (isDict(filler) || isSeries(filler))))
    throw new core.NotImplementedError("fillna() takes a dict or a Series only under the whole label of a column.");
  const [rows, values] = bringAllTo(
    frame,
    entries.map(([, filler]) => requireNoList(filler)),
  );
  const byPosition = new Map(
    entries.flatMap(([label], i) => findColumns(frame, label).map((position) => [position, values[i]])),
  );
  return [rows, frame.columns.map((_, i) => byPosition.get(i))];
}

function requireNoList(value: unknown): unknown {
  if (isList(value))
    throw new core.DataTypeError("fillna() takes a value, a dict, a Series or a frame, but not a list.");
  return value;
}

function fillersOf(self: NDFrame, value: unknown, isAlongRows: boolean): Fillers {
  const frame = self[INNER];
  if (isFrame(value)) {
    if (!isFrame(self)) throw new core.DataTypeError("A Series cannot be filled from a frame.");
    const [rows, other] = alignTo(frame, reindexColumns(conformLevels(frame, value[INNER]), labelsOf(frame.columns)));
    return [rows, [...other.columns]];
  }
  if (!isSeries(value) && !isDict(value)) return [frame, frame.columns.map(() => scalarValues(requireNoList(value)))];
  if (isFrame(self) && !isAlongRows) return fillersByColumn(frame, value);
  const [rows, [values]] = bringAllTo(frame, [value]);
  return [rows, frame.columns.map(() => values)];
}

/** How many gaps there are up to a cell, down its column or along its row. */
function gapsSoFar(rows: Frame, position: number, isAlongRows: boolean): Expr {
  const gaps = rows.columns.slice(0, position + 1).map(({ expr }) => core.isNull(expr));
  if (isAlongRows)
    return core.combine(
      "+",
      gaps.map((isGap) => core.cast(isGap, core.LONG)),
    );
  return core.over(countWhere(gaps[position]), windowOver(rows, core.UP_TO_CURRENT_ROW));
}

export function fillMissing(self: NDFrame, { value, axis, limit }: FillnaOptions): Frame {
  if (value === undefined)
    throw new core.OptionError("fillna() needs a value. To carry values along, use ffill() or bfill().");
  const [isAlongRows, most] = [axisOf(self, axis) === 1, checkLimit(limit)];
  const [rows, fillers] = fillersOf(self, value, isAlongRows);
  return mapColumns(rows, (column, i) => {
    const filler = fillers[i];
    if (!filler) return column;
    const isGap = core.isNull(column.expr);
    const isFilled =
      most === null ? isGap : core.and(isGap, call("<=", gapsSoFar(rows, i, isAlongRows), core.long(most)));
    const filled = putWhere(isFilled, filler, column);
    return filled.dtype === column.dtype || mayHaveGaps(self[INNER], self[INNER].columns[i]) ? filled : column;
  });
}
