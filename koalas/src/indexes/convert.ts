// An Index under other names, or as a Series or a frame.
import { DataTypeError, ValueError } from "@koalas-ts/core";
import { entriesOf, isDict, isGiven } from "../classes/operands.js";
import { indexFrom, withIndex, withNames } from "../construct/labels.js";
import type { Levels } from "../labels/index-methods.js";
import { type Frame, isMulti, labelled, labelsOf, seriesOf } from "../model/frame.js";
import { distinctLabels, type Label, sameLabel, toLabel, toLabels } from "../model/label.js";
import { withDefaultIndex } from "../model/position.js";
import { levelNumbers } from "../reshape/levels.js";
import { flattened } from "./multi.js";

/** The options of an Index's `to_series`. */
export interface ToSeriesOptions {
  /** The labels of the result. The default is the Index itself. */
  index?: ArrayLike<unknown> | object | null;
  /** The name of the result. The default is that of the Index. */
  name?: Label;
}

/** The options of an Index's `to_frame`. */
export interface IndexToFrameOptions {
  /** False labels the rows from 0, where the default labels them with the Index itself. */
  index?: boolean;
  /** The label of the column, or a list with one for each level. The default is the names, or else the numbers. */
  name?: Label | readonly Label[];
  /** Allows two columns to have one label. */
  allow_duplicates?: boolean;
}

/** The labels as the values of a Series too. */
export const labelSeries = (frame: Frame): Frame => seriesOf(frame, flattened(frame).index[0]);

export function indexToSeries(frame: Frame, { index, name }: ToSeriesOptions): Frame {
  const [column] = labelSeries(frame).columns;
  const series = seriesOf(frame, labelled(toLabel(name ?? column.label), column));
  return isGiven(index) ? withIndex(series, indexFrom(index)) : series;
}

export function indexToFrame(frame: Frame, { index = true, name, allow_duplicates }: IndexToFrameOptions): Frame {
  const given = isMulti(frame.index) && Array.isArray(name) ? name : [name];
  const labels = name === undefined ? frame.index.map(({ label }, i) => label ?? i) : given;
  if (!allow_duplicates && distinctLabels(labels).length < labels.length)
    throw new ValueError("Two columns would have one label. Give other names, or 'allow_duplicates'.");
  const columns = withNames(frame.index, labels).map((level) => labelled(level.label, level));
  const table = { ...frame, columns, columnNames: [null] };
  return index ? table : withDefaultIndex(table);
}

function newNames({ index }: Frame, names: unknown, level: Levels | undefined): readonly unknown[] {
  const old = labelsOf(index);
  if (!isMulti(index) && isGiven(level)) throw new ValueError("'level' needs a MultiIndex.");
  if (isDict(names)) {
    if (!isMulti(index) || isGiven(level))
      throw new DataTypeError("A dict of names needs a MultiIndex, and no 'level'.");
    const entries = entriesOf(names);
    return old.map((name) => (entries.find(([key]) => sameLabel(key, name)) ?? [name, name])[1]);
  }
  if (!isGiven(level)) return isMulti(index) && Array.isArray(names) ? names : toLabels(names);
  const [places, given] = [levelNumbers(old, level!), toLabels(names)];
  if (places.length !== given.length)
    throw new ValueError(`There are ${given.length} names for ${places.length} levels.`);
  return old.map((name, i) => (places.includes(i) ? given[places.indexOf(i)] : name));
}

export const renamedLevels = (frame: Frame, names: unknown, level?: Levels): Frame => ({
  ...frame,
  index: withNames(frame.index, newNames(frame, names, level)),
});
