// Where values are in a Series, and whether they are in order.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { compare } from "../arithmetic/compare.js";
import { scalarValues } from "../classes/operands.js";
import { sortValue } from "../dtypes/convert.js";
import { BOOL, INT64, isNothing } from "../dtypes/dtype.js";
import { labelValues } from "../dtypes/tuples.js";
import { alignByPosition } from "../model/align.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelled, seriesOf, type Values } from "../model/frame.js";
import { ordinalOf, positionOf, windowOver } from "../model/position.js";
import { reduceSeries, scalarOver } from "../model/reduce.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { atExtreme, type End } from "../reductions/extremes.js";
import { countWhere, distinctCount } from "../reductions/totals.js";

const positionsOf = (frame: Frame): Values => ({ expr: positionOf(frame), dtype: INT64 });

export const positionOfExtreme = (series: Frame, end: End, skipna = true): Values =>
  reduceSeries(series, atExtreme(`arg${end}`, end, skipna, positionsOf(series)));

/** The positions that would sort the values, under the Series' own index. */
export function sortingPositions(series: Frame): Frame {
  const [column] = series.columns;
  const sorted = sortRows(seriesOf(series, labelled(column.label, positionsOf(series))), [sortKeyOf(column)]);
  return alignByPosition(series, sorted)[1];
}

/** How many of the values sort before this one, as an expression over aggregate calls. Missing values sort last. */
export function insertionPoint(column: Values, value: unknown, side: "left" | "right"): Values {
  const sought = scalarValues(value);
  const ordered = column.dtype.kind === "category" ? { ...column, dtype: { ...column.dtype, ordered: true } } : column;
  const pastAll = side === "left" ? call("count", column.expr) : core.countRows();
  if (isNothing(sought.dtype)) return { expr: pastAll, dtype: INT64 };
  return { expr: countWhere(compare(side === "left" ? "lt" : "le", ordered, sought).expr), dtype: INT64 };
}

/** The label of the first or the last row that has any value. */
export function validLabel(frame: Frame, end: End): Values {
  const hasValue = core.or(...frame.columns.map(({ expr }) => core.isNotNull(expr)));
  const { expr, dtype } = labelValues(frame.index);
  return scalarOver(frame, { expr: call(`${end}_by`, expr, core.when(hasValue, ordinalOf(frame))), dtype });
}

const truthOver = (frame: Frame, expr: Expr): Values => scalarOver(frame, { expr, dtype: BOOL });

export function isMonotonic(series: Frame, direction: "increasing" | "decreasing"): Values {
  const value = sortValue(series.columns[0]);
  const previous = core.callOver("lag", [value, core.int(1)], windowOver(series));
  const [lower, higher] = direction === "increasing" ? [previous, value] : [value, previous];
  // pandas goes by the codes of categories, where a missing value is the least.
  const isBadGap =
    series.columns[0].dtype.kind === "category"
      ? core.and(core.isNull(higher), core.isNotNull(lower), call(">", positionOf(series), core.long(0)))
      : core.isNull(value);
  const breaksOrder = core.or(isBadGap, call("<", higher, lower));
  return truthOver(series, call("=", countWhere(breaksOrder), core.long(0)));
}

export const isUnique = (series: Frame): Values =>
  truthOver(series, call("=", distinctCount(series.columns[0], false).expr, core.countRows()));

export function onlyValue(series: Frame): Values {
  const [{ expr, dtype }] = series.columns;
  const isOtherLength = call("!=", core.countRows(), core.long(1));
  const value = failIf(
    isOtherLength,
    "ValueError",
    "item() needs exactly one value.",
    call("min_by", expr, ordinalOf(series)),
  );
  return scalarOver(series, { expr: value, dtype });
}
