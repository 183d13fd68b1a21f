import { DataTypeError, INNER, oneOf, ValueError } from "@koalas-ts/core";
import { isIndex, isSeries } from "../classes/base.js";
import { axisNumber, bringAllTo } from "../classes/operands.js";
import type { Axis, Untyped } from "../classes/types.js";
import { asIndex, asSeries } from "../classes/wrap.js";
import { columnIndexOf } from "../construct/labels.js";
import { INT64 } from "../dtypes/dtype.js";
import { collectColumnsNow } from "../model/collect.js";
import { columnOrLevel, levelNumber, takeColumns } from "../model/columns.js";
import { type Column, type Frame, labelsOf, seriesOf, type Values } from "../model/frame.js";
import { compareLabels, type Label, toLabels } from "../model/label.js";
import { withSortedLevels } from "../model/level-order.js";
import { positionOf, withDefaultIndex } from "../model/position.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { columnParts } from "../reshape/levels.js";

/** The options of `sort_values` and `sort_index`. */
export interface SortOptions {
  /** Whether to sort the rows, the default, or the columns. */
  axis?: Axis;
  /** False sorts from the largest. A list gives one direction for each key. */
  ascending?: boolean | readonly boolean[];
  /** Every sort is stable, which is all that any of pandas' algorithms promises. */
  kind?: "quicksort" | "mergesort" | "heapsort" | "stable";
  /** Where missing values go. The default is last. */
  na_position?: "first" | "last";
  /** Labels the result from 0. */
  ignore_index?: boolean;
  /** Is given each key as a Series, or as an Index by `sort_index`, and gives the values to sort by. */
  key?: (values: Untyped) => unknown;
}

/** The options of `sort_index`. */
export interface SortIndexOptions extends SortOptions {
  /** The levels of a MultiIndex to sort by. */
  level?: Label | readonly Label[];
  /** False leaves ties in `level` as they were, where the default sorts them by the other levels. */
  sort_remaining?: boolean;
}

export const SORT_OPTIONS = ["axis", "ascending", "kind", "na_position", "ignore_index", "key"] as const;

function directions(count: number, { ascending = true }: SortOptions): boolean[] {
  const all = Array.isArray(ascending) ? ascending : Array<unknown>(count).fill(ascending);
  if (all.length !== count) throw new ValueError(`'ascending' has ${all.length} values for ${count} keys.`);
  return all.map((rising) => oneOf("ascending", rising, [true, false]));
}

function isMissingFirst({ kind = "stable", na_position = "last" }: SortOptions): boolean {
  oneOf("kind", kind, ["quicksort", "mergesort", "heapsort", "stable"]);
  return oneOf("na_position", na_position, ["first", "last"]) === "first";
}

function applyKey(
  frame: Frame,
  keys: readonly Column[],
  wrap: (key: Column) => unknown,
  { key }: SortOptions,
): [Frame, readonly Values[]] {
  if (!key) return [frame, keys];
  const results = keys.map((column) => key(wrap(column)));
  if (!results.every((result) => isSeries(result) || isIndex(result) || Array.isArray(result))) {
    throw new DataTypeError("A sort's 'key' must give a Series or an Index at once, with no `await`.");
  }
  // As in pandas, the results go by position, whatever their labels.
  return bringAllTo(
    frame,
    results.map((result) => (isSeries(result) ? asIndex({ ...result[INNER], index: result[INNER].columns }) : result)),
  );
}

function sortBy([frame, keys]: [Frame, readonly Values[]], rising: readonly boolean[], options: SortOptions): Frame {
  const missingFirst = isMissingFirst(options);
  const sorted = sortRows(
    frame,
    keys.map((values, i) => sortKeyOf(values, rising[i], missingFirst)),
  );
  return options.ignore_index ? withDefaultIndex(sorted) : sorted;
}

export function sortByValues(frame: Frame, keys: readonly Column[], options: SortOptions): Frame {
  return sortBy(
    applyKey(frame, keys, (column) => asSeries(seriesOf(frame, column)), options),
    directions(keys.length, options),
    options,
  );
}

export const sortByLabels = (frame: Frame, by: unknown, options: SortOptions): Frame =>
  sortByValues(
    frame,
    toLabels(by).map((label) => columnOrLevel(frame, label)),
    options,
  );

/** The levels to sort by, and the direction of each. */
function levelsToSort(names: readonly Label[], options: SortIndexOptions): [levels: number[], rising: boolean[]] {
  const { level, sort_remaining = true, ascending = true } = options;
  const all = names.map((_, i) => i);
  const chosen = level === undefined || level === null ? all : toLabels(level).map((name) => levelNumber(names, name));
  const others = sort_remaining && !Array.isArray(ascending) ? all.filter((i) => !chosen.includes(i)) : [];
  return [[...chosen, ...others], directions(chosen.length + others.length, options)];
}

function sortRowsByIndex(frame: Frame, options: SortIndexOptions): Frame {
  const [levels, rising] = levelsToSort(labelsOf(frame.index), options);
  const keys = levels.map((level) => frame.index[level]);
  return sortBy(
    applyKey(frame, keys, (level) => asIndex({ ...frame, index: [level] }), options),
    rising,
    options,
  );
}

/** The places of the columns in sorted order. A `key` is an operation on an Index, so it needs the engine. */
function columnOrder(frame: Frame, options: SortIndexOptions): number[] {
  if (options.key) {
    const labels = columnIndexOf(frame);
    const sorted = sortRowsByIndex(
      { ...labels, columns: [{ label: null, expr: positionOf(labels), dtype: INT64 }] },
      options,
    );
    return collectColumnsNow(sorted, sorted.columns, "The order of columns")[0] as number[];
  }
  const [levels, rising] = levelsToSort(frame.columnNames, options);
  const missingSign = isMissingFirst(options) ? -1 : 1;
  const compare = (a: Label, b: Label, i: number): number =>
    compareLabels(a, b) * (a === null || b === null ? missingSign : rising[i] ? 1 : -1);
  const parts = columnParts(frame);
  return parts
    .map((_, i) => i)
    .sort((a, b) => levels.map((level, i) => compare(parts[a][level], parts[b][level], i)).find(Boolean) ?? 0);
}

export function withColumnsAt(frame: Frame, places: readonly number[], { ignore_index }: SortOptions): Frame {
  const sorted = takeColumns(frame, places);
  return ignore_index
    ? { ...sorted, columns: sorted.columns.map((column, label) => ({ ...column, label })), columnNames: [null] }
    : sorted;
}

export function sortByIndex(frame: Frame, options: SortIndexOptions): Frame {
  return axisNumber(options.axis)
    ? withColumnsAt(frame, columnOrder(frame, options), options)
    : withSortedLevels(sortRowsByIndex(frame, options));
}
