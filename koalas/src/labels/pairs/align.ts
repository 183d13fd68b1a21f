import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../../classes/base.js";
import { axisNumber, isGiven, scalarValues } from "../../classes/operands.js";
import type { Axis } from "../../classes/types.js";
import { columnIndexOf } from "../../construct/labels.js";
import { missingOf } from "../../dtypes/convert.js";
import { BOOL, FLOAT64 } from "../../dtypes/dtype.js";
import { putWhere } from "../../missing/put.js";
import { alignColumns } from "../../model/align-columns.js";
import { alignRows } from "../../model/align.js";
import { type Frame, mapColumns } from "../../model/frame.js";
import { isMissing, type Label } from "../../model/label.js";
import { carrying, unloaded } from "../../model/carry.js";
import { type Aligned, type JoinHow } from "../../model/join-rows.js";
import { alongColumns } from "../../selection/column-keys.js";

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

/** `fill_value` goes to the rows that a side lacks, and not to its own gaps. */
export function alignedRows(left: Frame, right: Frame, how: JoinHow, { level, fill_value }: AlignOptions): Aligned {
  const [a, b] = [left, right].map((side) => carrying(side, [{ expr: core.TRUE, dtype: BOOL }]));
  const [x, y] = alignRows(a, b, how, level).map((side) => {
    const [rows, [mark]] = unloaded(side, 1);
    return isMissing(fill_value)
      ? rows
      : mapColumns(rows, (column) => putWhere(core.isNull(mark.expr), scalarValues(fill_value), column));
  });
  return [x, y];
}

function alignedColumns(left: Frame, right: Frame, how: JoinHow, { level, fill_value: fill }: AlignOptions): Aligned {
  const blank = isMissing(fill) ? missingOf(FLOAT64) : scalarValues(fill);
  const filled = (side: Frame, own: Frame): Frame => {
    const given = new Set(own.columns.map(({ expr }) => expr));
    return mapColumns(side, (column) => (given.has(column.expr) ? column : blank));
  };
  const [a, b] = alignColumns(left, right, how, level);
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
  if (isFrame(self) && isFrame(other)) {
    const [a, b] = along === 1 ? [left, right] : alignedRows(left, right, how, options);
    return along === 0 ? [a, b] : alignedColumns(a, b, how, options);
  }
  if (isFrame(self) ? along === undefined : along === 1)
    throw new core.ValueError("'axis' must say which axis of the frame the Series is aligned with.");
  // With a Series, pandas fills every gap of both results.
  const [a, b] = along === 1 ? alignedWithColumns(left, right, how, level) : alignedRows(left, right, how, { level });
  return [filledAll(a, fill_value), filledAll(b, fill_value)];
}

function alignedWithColumns(frame: Frame, series: Frame, how: JoinHow, level: Label | undefined): Aligned {
  const align = (keys: Frame): Aligned => alignRows(keys, series, how, level);
  return [alongColumns(frame, (keys) => align(keys)[0]), align(columnIndexOf(frame))[1]];
}
