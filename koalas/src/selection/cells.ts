// Spreads a value that a user gives over the cells of some columns.
import { INNER, ValueError } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { bringTo, entriesOf, isDict, isList, scalarValues } from "../classes/operands.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { missingOf } from "../dtypes/convert.js";
import { NOTHING } from "../dtypes/dtype.js";
import { conformLevels, reindexColumns } from "../model/align-columns.js";
import { inLevelsOf } from "../model/align-levels.js";
import { alignByPosition, alignTo } from "../model/align.js";
import { type Frame, labelsOf, type Values } from "../model/frame.js";
import { type Label, labelKey } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { keysInto, seriesAsRow } from "../model/series-as-row.js";

export const isTable = (value: unknown): value is ArrayLike<unknown>[] => Array.isArray(value) && isList(value[0]);

export function requireWidth(wanted: number, given: number): void {
  if (wanted !== given) throw new ValueError(`Expected ${wanted} values, one a column, not ${given}.`);
}

/** Rows of values as a frame. */
export function tableOf(rows: readonly ArrayLike<unknown>[], width: number): Frame {
  for (const row of rows) requireWidth(width, row.length);
  return localFrame(Array.from({ length: width }, (_, i) => ({ label: i, values: rows.map((row) => row[i]) })));
}

/** The gap for a label that the value lacks must not widen the column that it goes in. */
const untypedIfAbsent = (values: Values): Values =>
  values.expr.kind === "literal" && values.expr.value === null ? missingOf(NOTHING) : values;

/**
 * One value for each of `columns`, over the rows of the frame that comes back. A frame is matched by both kinds of
 * label. A Series, a dict or a list runs along `axis`.
 */
export function cellsFor(
  frame: Frame,
  columns: readonly { readonly label: Label }[],
  value: unknown,
  axis: 0 | 1,
  level?: Label,
): [Frame, readonly Values[]] {
  if (isFrame(value) || isTable(value)) {
    const [rows, other] = isFrame(value)
      ? alignTo(frame, reindexColumns(value[INNER], labelsOf(columns)))
      : alignByPosition(frame, tableOf(value, columns.length));
    return [rows, other.columns.map(untypedIfAbsent)];
  }
  if (axis === 1 && isSeries(value)) {
    const keys = keysInto(value[INNER], labelsOf(columns), frame.columnNames, level);
    return [frame, seriesAsRow(value[INNER], keys).map(untypedIfAbsent)];
  }
  if (axis === 1 && isDict(value)) {
    // Each value keeps its own dtype, which it would not in a Series.
    const byLabel = new Map(entriesOf(value).map(([label, cell]) => [labelKey(label), cell]));
    return [frame, columns.map(({ label }) => scalarValues(byLabel.get(labelKey(label)) ?? null))];
  }
  if (axis === 1 && isList(value)) {
    requireWidth(columns.length, value.length);
    return [frame, Array.from(value, scalarValues)];
  }
  const [rows, values] = bringTo(frame, value);
  return [rows, columns.map(() => values)];
}

/** What a key or a value stands for. A function is called with the Series or the frame. */
export const resolved = (given: unknown, self: unknown): unknown => (typeof given === "function" ? given(self) : given);

/** An operand whose levels meet those of `self` by their names, as they do where pandas joins and does not reindex. */
export function byLevelNames(self: NDFrame, value: unknown, level?: Label): unknown {
  if (isFrame(value) && isFrame(self)) return asFrame(conformLevels(self[INNER], value[INNER], level));
  return isSeries(value) ? asSeries(inLevelsOf(self[INNER], value[INNER])) : value;
}
