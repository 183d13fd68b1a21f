// Choosing and arranging the levels of an axis.
import { DataTypeError, ValueError } from "@koalas-ts/core";
import type { Levels } from "../labels/index-methods.js";
import { hasColumnLevels, levelNumber } from "../model/columns.js";
import { type Frame, isMulti, labelled, labelsOf } from "../model/frame.js";
import { type Label, labelOf } from "../model/label.js";
import { columnParts, itemsApartFrom, itemsAt, levelNumbers } from "../reshape/levels.js";
import { tuple } from "../values/tuple.js";

/** Given the names of the levels, the places of those to keep, in their new order. */
export type Arrangement = (names: readonly Label[], hasLevels: boolean) => number[];

export const dropping =
  (levels: Levels): Arrangement =>
  (names) => {
    const kept = itemsApartFrom([...names.keys()], levelNumbers(names, levels));
    if (!kept.length) throw new ValueError("droplevel() must leave at least one level.");
    return kept;
  };

export const swapping =
  (i: Label = -2, j: Label = -1): Arrangement =>
  (names) => {
    if (names.length < 2) throw new DataTypeError("swaplevel() needs a MultiIndex.");
    const [a, b] = [levelNumber(names, i), levelNumber(names, j)];
    return [...names.keys()].with(a, b).with(b, a);
  };

export const reordering =
  (order: readonly Label[]): Arrangement =>
  (names, hasLevels) => {
    if (!hasLevels) throw new DataTypeError("reorder_levels() needs a MultiIndex.");
    const places = levelNumbers(names, order);
    if (places.length !== names.length) throw new ValueError(`'order' must name all the ${names.length} levels.`);
    return places;
  };

export function arrangeLevels(frame: Frame, arrange: Arrangement, axis: 0 | 1 = 0): Frame {
  if (axis === 0)
    return { ...frame, index: itemsAt(frame.index, arrange(labelsOf(frame.index), isMulti(frame.index))) };
  const places = arrange(frame.columnNames, hasColumnLevels(frame));
  const relabel = (parts: Label[]): Label =>
    parts.length < frame.columnNames.length ? labelOf(parts) : tuple(...parts);
  const columns = columnParts(frame).map((parts, i) => labelled(relabel(itemsAt(parts, places)), frame.columns[i]));
  return { ...frame, columns, columnNames: itemsAt(frame.columnNames, places) };
}
