import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { compare } from "../arithmetic/compare.js";
import { logical } from "../arithmetic/operators.js";
import { isFrame, isScalar, isSeries, type NDFrame } from "../classes/base.js";
import { axisOf, bringAllTo, bringTo, isDict, isList, scalarValues, seriesFromDict } from "../classes/operands.js";
import type { Axis, Operand } from "../classes/types.js";
import { BOOL } from "../dtypes/dtype.js";
import { putWhere } from "../missing/put.js";
import { reindexColumns } from "../model/align-columns.js";
import { alignByPosition, alignTo } from "../model/align.js";
import { findColumns } from "../model/columns.js";
import { type Frame, labelled, labelsOf, mapColumns, seriesOf, type Values } from "../model/frame.js";
import { isMissing, type Label, sameLabel } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { keysInto, seriesAsRow } from "../model/series-as-row.js";
import { byLevelNames } from "../selection/cells.js";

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

/** The rows, and each column's limit. Where the limits lack a label, pandas makes the value missing. */
interface Limits {
  readonly rows: Frame;
  readonly limitAt: (column: number) => Values;
  readonly isMatchedAt?: (column: number) => core.Expr;
}

const MARK = labelled(null, { expr: core.TRUE, dtype: BOOL });

function limitsByLabel(frame: Frame, limits: Frame, labels?: readonly Label[]): Limits {
  const own = labels ? reindexColumns(limits, labels) : limits;
  const [rows, { columns }] = alignTo(frame, { ...own, columns: [...own.columns, MARK] });
  const hasColumn = (i: number): boolean => !labels || findColumns(limits, labels[i]).length > 0;
  return {
    rows,
    limitAt: (i) => columns[labels ? i : 0],
    isMatchedAt: (i) => (hasColumn(i) ? columns.at(-1)!.expr : core.FALSE),
  };
}

function limitsOfLists(frame: Frame, limit: ArrayLike<unknown>, labels: readonly Label[]): Limits {
  const lists = (isList(limit[0]) ? Array.from(limit) : [limit]) as ArrayLike<unknown>[];
  if (lists.some(({ length }) => length !== labels.length))
    throw new core.ValueError(`clip() needs ${labels.length} limits, one a column.`);
  if (!isList(limit[0])) return { rows: frame, limitAt: (i) => scalarValues(limit[i]) };
  const cells = localFrame(labels.map((label, i) => ({ label, values: lists.map((list) => list[i]) })));
  const [rows, { columns }] = alignByPosition(frame, cells);
  return { rows, limitAt: (i) => columns[i] };
}

function limitsOf(self: NDFrame, frame: Frame, given: unknown, axis: ClipOptions["axis"]): Limits {
  const limit = byLevelNames(self, given);
  const labels = labelsOf(self[INNER].columns);
  if (isFrame(limit)) return limitsByLabel(frame, limit[INNER], labels);
  if (isSeries(limit) && isFrame(self) && isMissing(axis))
    throw new core.ValueError("clip() needs an axis to match a Series with a frame.");
  const isPerColumn = isFrame(self) && axisOf(self, axis ?? 1) === 1;
  if (isFrame(self) && isList(limit) && (isList(limit[0]) || isPerColumn)) return limitsOfLists(frame, limit, labels);
  const series = isSeries(limit) ? limit[INNER] : isDict(limit) ? seriesFromDict(limit) : undefined;
  if (series && !isPerColumn) return limitsByLabel(frame, series);
  if (series) {
    const [limits, marks] = [series, seriesOf(series, MARK)].map((values) =>
      seriesAsRow(values, keysInto(values, labels, frame.columnNames)),
    );
    return { rows: frame, limitAt: (i) => limits[i], isMatchedAt: (i) => marks[i].expr };
  }
  const [rows, values] = bringTo(frame, limit);
  return { rows, limitAt: () => values };
}

const isPlain = (limit: unknown): limit is number | string | Date =>
  !isMissing(limit) && (typeof limit !== "object" || limit instanceof Date);

export function clipValues(self: NDFrame, { lower, upper, axis }: ClipOptions): Frame {
  axisOf(self, axis);
  const limits = isPlain(lower) && isPlain(upper) && lower > upper ? [upper, lower] : [lower, upper];
  const { columns } = self[INNER];
  // The old values ride along after the clipped ones, since pandas holds a limit that varies against those.
  let frame: Frame = { ...self[INNER], columns: [...columns, ...columns] };
  for (const [side, given] of limits.entries()) {
    const { rows, limitAt, isMatchedAt } = limitsOf(self, frame, given, axis);
    frame = mapColumns(rows, (column, i) => {
      if (i >= columns.length) return column;
      const limit = limitAt(i);
      const held = isPlain(given) || isScalar(given) ? column : rows.columns[columns.length + i];
      const isOpen = core.isNullLiteral(limit.expr) || isInfinite(limit, side);
      const { expr, dtype } = isOpen ? column : putWhere(compare(side ? "gt" : "lt", held, limit).expr, limit, column);
      return { expr: isMatchedAt ? core.when(isMatchedAt(i), expr) : expr, dtype };
    });
  }
  return { ...frame, columns: frame.columns.slice(0, columns.length) };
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
