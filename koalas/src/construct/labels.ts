// Reads the many forms in which users give the labels of an axis.
import { DataTypeError, describeValue, INNER, requireAwaited, ValueError } from "@koalas-ts/core";
import { isIndex, isSeries } from "../classes/base.js";
import { isList, levelNamesFor } from "../classes/operands.js";
import type { Dtype } from "../dtypes/dtype.js";
import { alignByPosition } from "../model/align.js";
import { labelsNow } from "../model/collect.js";
import { asMulti, type Column, domainOf, type Frame, isMulti, labelled, labelsOf, withDomain } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { asLocalColumns, levelsOfLabels, localFrame } from "../model/local.js";
import { localColumn, withDtype } from "./typed-values.js";

export const isArrayLike = (value: unknown): boolean => isList(value) || isIndex(value) || isSeries(value);

export const nameOfArray = (array: unknown): Label =>
  isSeries(array) ? array[INNER].columns[0].label : isIndex(array) ? array[INNER].index[0].label : null;

/** The labels of the columns, and one name for each of their levels. */
export interface ColumnAxis {
  readonly labels: readonly Label[];
  readonly names: readonly Label[];
}

/** An index of these labels, where an array is one label of a MultiIndex. */
export function indexOfLabels(items: ArrayLike<unknown>, dtype?: Dtype): Frame {
  const labels = Array.isArray(items) ? items.map(toLabel) : undefined;
  const levels = labels ? levelsOfLabels(labels, levelNamesFor(labels)) : [{ values: items }];
  return localFrame(
    [],
    levels.map((level) => ({ ...level, ...localColumn(null, level.values, dtype) })),
  );
}

/** One index with the levels of all of these, paired by position. */
export function zipIndexes(indexes: readonly Frame[]): Frame {
  const levels = indexes.map((frame) => asLocalColumns(frame, frame.index));
  if (levels.every((level) => level !== undefined)) return localFrame([], levels.flat());
  return indexes.reduce((all, next) => {
    const [rows, added] = alignByPosition(all, { ...next, columns: next.index });
    return { ...rows, index: [...rows.index, ...added.columns] };
  });
}

/** An Index, the values of a Series, a list of labels, or a list with one such array a level, as a frame with no columns. */
export function indexFrom(value: unknown, dtype?: Dtype): Frame {
  requireAwaited(value, "An index");
  const typed = (frame: Frame): Frame => ({ ...frame, index: withDtype(frame, frame.index, dtype), columns: [] });
  if (isIndex(value)) return typed(value[INNER]);
  if (isSeries(value)) return typed({ ...value[INNER], index: value[INNER].columns });
  if (!isList(value))
    throw new DataTypeError(`Labels must be a list, an Index or a Series, not ${describeValue(value)}.`);
  const hasLevels = Array.isArray(value) && value.length > 0 && value.every(isArrayLike);
  return typed(hasLevels ? asMulti(zipIndexes(value.map((level) => indexFrom(level)))) : indexOfLabels(value, dtype));
}

export function withNames(index: readonly Column[], names: readonly unknown[]): Column[] {
  if (names.length !== index.length)
    throw new ValueError(`The index has ${index.length} levels, so it cannot take ${names.length} names.`);
  return index.map((level, i) => ({ ...level, label: toLabel(names[i]) }));
}

/** A copy of an index, whose levels remember the values that the original's do. */
export const withDomainsOf = (original: Frame, copy: Frame): Frame => ({
  ...copy,
  index: copy.index.map((level, i) => withDomain(level, domainOf(original.index[i]))),
});

/** The same rows under another index, which is paired with them by position. */
export function withIndex(frame: Frame, labels: Frame): Frame {
  const [columns, levels] = [asLocalColumns(frame, frame.columns), asLocalColumns(labels, labels.index)];
  if (frame.plan !== labels.plan && columns?.length && levels)
    return { ...withDomainsOf(labels, localFrame(columns, levels)), columnNames: frame.columnNames };
  const [rows, given] = alignByPosition(frame, { ...labels, columns: labels.index });
  return withDomainsOf(labels, asMulti({ ...rows, index: given.columns }, isMulti(labels.index)));
}

/** Like {@link indexFrom}, for the columns, whose labels are always known with no `await`. */
export function columnAxisFrom(value: unknown): ColumnAxis {
  if (Array.isArray(value) && !value.some(isArrayLike)) {
    const labels = value.map(toLabel);
    return { labels, names: levelNamesFor(labels) };
  }
  const frame = indexFrom(value);
  return {
    labels: labelsNow(frame, "The labels of columns"),
    names: labelsOf(frame.index),
  };
}

export function withColumnAxis(frame: Frame, { labels, names }: ColumnAxis): Frame {
  if (labels.length !== frame.columns.length) {
    throw new ValueError(`The frame has ${frame.columns.length} columns, so it cannot take ${labels.length} labels.`);
  }
  return { ...frame, columns: frame.columns.map((column, i) => labelled(labels[i], column)), columnNames: names };
}

/** The labels of a frame's columns, as an index. */
export const columnIndexOf = (frame: Frame): Frame =>
  localFrame([], levelsOfLabels(labelsOf(frame.columns), frame.columnNames));
