import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { compare } from "../arithmetic/compare.js";
import { logical } from "../arithmetic/operators.js";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { bringAllTo, bringTo, isDict, isList, scalarValues, seriesFromDict } from "../classes/operands.js";
import type { Axis, Operand } from "../classes/types.js";
import { putWhere } from "../missing/put.js";
import { reindexColumns, seriesAsRow } from "../model/align-columns.js";
import { alignByPosition, alignTo } from "../model/align.js";
import { type Frame, labelled, labelsOf, mapColumns, seriesOf, type Values } from "../model/frame.js";
import { isMissing, sameLabel } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { axisOf } from "../reductions/axes.js";

/** The options of `clip`. */
export interface ClipOptions {
  /** The least value: one for all, or a list, a Series or a frame of them. A missing one sets no limit. */
  lower?: Operand;
  /** The greatest value, in the same forms. */
  upper?: Operand;
  /** The axis of a frame that a Series or a list of limits is matched with. */
  axis?: Axis | null;
}

/** Which of the two ends count as between them. */
export type Inclusive = "both" | "neither" | "left" | "right";

/** `frame` has the columns of `self` first. It gets one more for each of those, which holds its limit. */
function withLimits(self: NDFrame, frame: Frame, limit: unknown, axis: ClipOptions["axis"]): Frame {
  const own = self[INNER].columns;
  const append = (rows: Frame, limitAt: (i: number) => Values): Frame => ({
    ...rows,
    columns: [...rows.columns, ...own.map((_, i) => labelled(null, limitAt(i)))],
  });
  if (isFrame(limit)) {
    const [rows, other] = alignTo(frame, reindexColumns(limit[INNER], labelsOf(own)));
    return append(rows, (i) => other.columns[i]);
  }
  if (isSeries(limit) && isFrame(self) && isMissing(axis))
    throw new core.ValueError("clip() needs an axis to match a Series with a frame.");
  const series = isSeries(limit) ? limit[INNER] : isDict(limit) ? seriesFromDict(limit) : undefined;
  const isPerColumn = isFrame(self) && axisOf(self, axis ?? 1) === 1;
  if (isFrame(self) && isList(limit) && (isList(limit[0]) || isPerColumn)) {
    const lists = (isList(limit[0]) ? Array.from(limit) : [limit]) as ArrayLike<unknown>[];
    if (lists.some(({ length }) => length !== own.length))
      throw new core.ValueError(`clip() needs ${own.length} limits, one a column.`);
    if (!isList(limit[0])) return append(frame, (i) => scalarValues(limit[i]));
    const [rows, other] = alignByPosition(
      frame,
      localFrame(own.map(({ label }, i) => ({ label, values: lists.map((list) => list[i]) }))),
    );
    return append(rows, (i) => other.columns[i]);
  }
  if (series && isPerColumn) {
    const limits = seriesAsRow(series, labelsOf(own));
    return append(frame, (i) => limits[i]);
  }
  const [rows, values] = bringTo(frame, limit);
  return append(rows, () => values);
}

const isPlain = (limit: unknown): limit is number | string | Date =>
  !isMissing(limit) && (typeof limit !== "object" || limit instanceof Date);

export function clipValues(self: NDFrame, { lower, upper, axis }: ClipOptions): Frame {
  axisOf(self, axis);
  const limits = isPlain(lower) && isPlain(upper) && lower > upper ? [upper, lower] : [lower, upper];
  const width = self[INNER].columns.length;
  const rows = limits.reduce<Frame>((frame, limit) => withLimits(self, frame, limit, axis), self[INNER]);
  return mapColumns({ ...rows, columns: rows.columns.slice(0, width) }, (column, i) =>
    (["lt", "gt"] as const).reduce<Values>((clipped, comparison, side) => {
      const limit = rows.columns[(side + 1) * width + i];
      if (core.isNullLiteral(limit.expr) || isInfinite(limit, side)) return clipped;
      return putWhere(compare(comparison, column, limit).expr, limit, clipped);
    }, column),
  );
}

/** Infinity on its own side limits nothing, and so must not turn integers into floats. */
const isInfinite = ({ expr }: Values, side: number): boolean =>
  expr.kind === "literal" && expr.value === (side ? Infinity : -Infinity);

export function isBetween(series: Frame, left: unknown, right: unknown, inclusive: Inclusive = "both"): Frame {
  core.oneOf("inclusive", inclusive, ["both", "neither", "left", "right"]);
  const [rows, [low, high]] = bringAllTo(series, [left, right]);
  const [column] = rows.columns;
  const isAbove = compare(inclusive === "both" || inclusive === "left" ? "ge" : "gt", column, low);
  const isBelow = compare(inclusive === "both" || inclusive === "right" ? "le" : "lt", column, high);
  const keepsName = [left, right].every(
    (end) => !isSeries(end) || sameLabel(end[INNER].columns[0].label, column.label),
  );
  return seriesOf(rows, labelled(keepsName ? column.label : null, logical("and", isAbove, isBelow)));
}
