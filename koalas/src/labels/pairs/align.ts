import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../../classes/base.js";
import { axisNumber, isGiven, scalarValues } from "../../classes/operands.js";
import type { Axis } from "../../classes/types.js";
import { asIndex } from "../../classes/wrap.js";
import { columnIndexOf } from "../../construct/labels.js";
import { missingOf } from "../../dtypes/convert.js";
import { BOOL, FLOAT64 } from "../../dtypes/dtype.js";
import { putWhere } from "../../missing/put.js";
import { alignColumns } from "../../model/align-columns.js";
import { type Aligned, alignRows, type JoinHow } from "../../model/align.js";
import { levelNumber } from "../../model/columns.js";
import { type Frame, labelled, labelsOf, mapColumns } from "../../model/frame.js";
import { isMissing, type Label } from "../../model/label.js";
import { carrying, unloaded } from "../../model/carry.js";
import { reindexColumnAxis, reindexRows } from "../reindex.js";

/** The options of `align`. */
export interface AlignOptions {
  /** Whose labels the results have. The default is those of either. */
  join?: "outer" | "inner" | "left" | "right";
  /** The one axis to align. The default is all that they share. */
  axis?: Axis | null;
  /** The level of a MultiIndex that the other side's labels are matched with. */
  level?: Label;
  /** The value under a label that a side lacks. */
  fill_value?: unknown;
}

export function frameOf(other: unknown, method: string): Frame {
  core.requireAwaited(other, method);
  if (isFrame(other) || isSeries(other)) return other[INNER];
  throw new core.DataTypeError(`${method}() takes a Series or a DataFrame, not ${core.describeValue(other)}.`);
}

/** A flat index is matched with one level of the other side, by taking that level's name. */
function atLevel(left: Frame, right: Frame, level: Label): [Frame, Frame] {
  const named = (flat: Frame, deep: Frame): Frame =>
    flat.index.length < deep.index.length
      ? { ...flat, index: [labelled(deep.index[levelNumber(labelsOf(deep.index), level)].label, flat.index[0])] }
      : flat;
  return [named(left, right), named(right, left)];
}

/** `fill_value` goes to the rows that a side lacks, and not to its own gaps. */
export function alignedRows(left: Frame, right: Frame, how: JoinHow, { level, fill_value }: AlignOptions): Aligned {
  const sides = isGiven(level) ? atLevel(left, right, level!) : [left, right];
  const [a, b] = sides.map((side) => carrying(side, [{ expr: core.TRUE, dtype: BOOL }]));
  const [x, y] = alignRows(a, b, how).map((side) => {
    const [rows, [mark]] = unloaded(side, 1);
    return isMissing(fill_value)
      ? rows
      : mapColumns(rows, (column) => putWhere(core.isNull(mark.expr), scalarValues(fill_value), column));
  });
  return [x, y];
}

function alignedColumns(left: Frame, right: Frame, how: JoinHow, fill: unknown): Aligned {
  const blank = isMissing(fill) ? missingOf(FLOAT64) : scalarValues(fill);
  const filled = (side: Frame, own: Frame): Frame => {
    const given = new Set(own.columns.map(({ expr }) => expr));
    return mapColumns(side, (column) => (given.has(column.expr) ? column : blank));
  };
  const [a, b] = alignColumns(left, right, how);
  return [filled(a, left), filled(b, right)];
}

const filledAll = (frame: Frame, fill: unknown): Frame =>
  isMissing(fill)
    ? frame
    : mapColumns(frame, (column) => putWhere(core.isNull(column.expr), scalarValues(fill), column));

export function alignPair(self: NDFrame, other: unknown, options: AlignOptions): Aligned {
  const { join = "outer", axis, level, fill_value } = options;
  const how = core.oneOf("join", join, ["outer", "inner", "left", "right"]);
  const [left, right] = [self[INNER], frameOf(other, "align")];
  const along = isGiven(axis) ? axisNumber(axis) : undefined;
  if (isGiven(level) && along === 1) throw new core.NotImplementedError("align() takes 'level' only for the rows.");
  if (isFrame(self) && isFrame(other)) {
    const [a, b] = along === 1 ? [left, right] : alignedRows(left, right, how, options);
    return along === 0 ? [a, b] : alignedColumns(a, b, how, fill_value);
  }
  if (isFrame(self) ? along === undefined : along === 1)
    throw new core.ValueError("'axis' must say which axis of the frame the Series is aligned with.");
  // With a Series, pandas fills every gap of both results.
  const [a, b] = along === 1 ? alignedWithColumns(left, right, how) : alignedRows(left, right, how, { level });
  return [filledAll(a, fill_value), filledAll(b, fill_value)];
}

function alignedWithColumns(frame: Frame, series: Frame, how: JoinHow): Aligned {
  const labels = asIndex(alignRows(columnIndexOf(frame), { ...series, columns: [] }, how)[0]);
  return [reindexColumnAxis(frame, labels), reindexRows(series, labels)];
}
