import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { truthOf } from "../arithmetic/operators.js";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { axisNumber, bringAllTo, isList } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";
import { BOOL, isNothing } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { putEach, putWhere } from "../missing/put.js";
import { levelNumber } from "../model/columns.js";
import { type Frame, labelsOf, mapColumns, type Values } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { carrying, unloaded } from "../model/carry.js";
import { byLevelNames, cellsFor, resolved } from "./cells.js";

/** The options of `where` and `mask`. */
export interface WhereOptions {
  /** What replaces a value: one value, a list, a Series, a frame or a function. The default is a missing value. */
  other?: unknown;
  /** The axis of a frame that a Series given as `other` runs along. */
  axis?: Axis | null;
  /** The level of a MultiIndex that the labels of `other` are matched with. */
  level?: Label;
}

export function conditionOf({ expr, dtype }: Values): core.Expr {
  if (dtype.kind === "bool" || isNothing(dtype)) return core.cast(expr, core.BOOLEAN);
  throw new core.ValueError(`A condition must hold booleans, not ${dtypeName(dtype)}.`);
}

/** {@link cellsFor}, where a Series or a frame is matched with one level. */
function cellsAtLevel(
  frame: Frame,
  columns: Frame["columns"],
  value: unknown,
  axis: 0 | 1,
  level: Label,
): ReturnType<typeof cellsFor> {
  if (axis === 1 && isSeries(value)) return cellsFor(frame, columns, value, axis, level);
  const index = [frame.index[levelNumber(labelsOf(frame.index), level)]];
  const [loaded, cells] = cellsFor(
    { ...frame, index, columns: [...frame.columns, ...frame.index] },
    columns,
    value,
    axis,
  );
  const [rows, levels] = unloaded(loaded, frame.index.length);
  return [{ ...rows, index: levels }, cells];
}

/** Keeps the values for which the condition is `keptIf`. One that the condition does not cover is replaced. */
export function replaceUnless(
  self: NDFrame,
  cond: unknown,
  keptIf: boolean,
  { other, axis, level }: WhereOptions,
): Frame {
  core.requireAwaited(cond, "where");
  const { columns } = self[INNER];
  const [condition, value] = [
    byLevelNames(self, resolved(cond, self)),
    byLevelNames(self, resolved(other, self), level),
  ];
  if (!isFrame(self) && (isFrame(condition) || isFrame(value) || axisNumber(axis) === 1))
    throw new core.ValueError("A Series has no columns to match.");
  if (isFrame(self) && isSeries(value) && (axis ?? null) === null)
    throw new core.ValueError("Give 'axis', to say whether the Series runs along the rows or the columns.");
  const [marked, flags] = cellsFor(self[INNER], columns, condition, 0);
  const along = axisNumber(axis, isFrame(self) && isList(value) ? 1 : 0);
  const isAtLevel =
    (level ?? null) !== null &&
    (isSeries(value) || isFrame(value)) &&
    value[INNER].index.length === 1 &&
    !(isFrame(value) && self[INNER].index.length === 1);
  const [loaded, cells] = isAtLevel
    ? cellsAtLevel(carrying(marked, flags), columns, value, along, level!)
    : cellsFor(carrying(marked, flags), columns, value, along);
  const [rows, conditions] = unloaded(loaded, flags.length);
  return mapColumns(rows, (column, i) => {
    const holds = conditionOf(conditions[i]);
    const isKept = truthOf({ expr: keptIf ? holds : core.not(holds), dtype: BOOL });
    return putWhere(core.not(isKept), cells[i], column);
  });
}

export function replaceCases(self: NDFrame, caselist: unknown): Frame {
  const isPair = (entry: unknown): boolean => Array.isArray(entry) && entry.length === 2;
  if (!Array.isArray(caselist) || !caselist.length || !caselist.every(isPair))
    throw new core.ValueError("case_when() takes a list of one or more pairs of a condition and a replacement.");
  const [rows, given] = bringAllTo(
    self[INNER],
    caselist.flat().map((part) => byLevelNames(self, resolved(part, self))),
  );
  const cases = caselist.map((_, i) => [conditionOf(given[2 * i]), given[2 * i + 1]] as const);
  return mapColumns(rows, (column) => putEach(cases, column));
}
