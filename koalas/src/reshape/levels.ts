import { ValueError } from "@koalas-ts/core";
import type { Levels } from "../labels/index-methods.js";
import { hasColumnLevels, levelNumber } from "../model/columns.js";
import { type Frame, labelled, labelsOf } from "../model/frame.js";
import { type Label, labelOf, partsOf, toLabels } from "../model/label.js";

export function levelNumbers(names: readonly Label[], levels: Levels): number[] {
  const numbers = toLabels(levels).map((level) => levelNumber(names, level));
  if (new Set(numbers).size < numbers.length) throw new ValueError("'level' names a level twice.");
  return numbers;
}

/** The label of each column, as its value at each level. */
export const columnParts = (frame: Frame): (readonly Label[])[] =>
  labelsOf(frame.columns).map(hasColumnLevels(frame) ? partsOf : (label) => [label]);

export const itemsAt = <Item>(items: readonly Item[], places: readonly number[]): Item[] => places.map((i) => items[i]);

export const itemsApartFrom = <Item>(items: readonly Item[], places: readonly number[]): Item[] =>
  items.filter((_, i) => !places.includes(i));

/** Takes one level out of the column labels. */
export function withoutLevel(frame: Frame, level = 0): Frame {
  const columns = columnParts(frame).map((parts, i) => labelled(labelOf(parts.toSpliced(level, 1)), frame.columns[i]));
  return { ...frame, columns, columnNames: frame.columnNames.toSpliced(level, 1) };
}
