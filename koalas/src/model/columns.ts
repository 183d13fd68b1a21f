import { ValueError } from "@koalas-ts/core";
import { type Dtype, hasNaT } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { KeyError } from "../errors.js";
import { tuple } from "../values/tuple.js";
import { type Column, type Frame, labelled, labelsOf, type Values } from "./frame.js";
import { areMulti, describeLabel, isTupleOfOne, type Label, partsOf, sameLabel } from "./label.js";

const MAX_LISTED = 20;

export function unknownLabel(label: Label, known: readonly Label[], what = "column"): KeyError {
  const listed = known.slice(0, MAX_LISTED).map(describeLabel).join(", ") + (known.length > MAX_LISTED ? ", …" : "");
  return new KeyError(
    `There is no ${what} ${describeLabel(label)}.${known.length ? ` The ${what}s are: ${listed}.` : ""}`,
  );
}

/** Whether the labels of the columns are those of a MultiIndex. */
export const hasColumnLevels = ({ columns, columnNames }: Frame): boolean =>
  columnNames.length > 1 || (isTupleOfOne(columns[0]?.label) && areMulti(labelsOf(columns), columnNames));

/** The label with these values at the levels of a frame's column labels. */
export const columnLabelOf = (frame: Frame, parts: readonly Label[]): Label =>
  hasColumnLevels(frame) ? tuple(...parts) : parts[0];

/** The positions of the columns with this label, or under it when the labels have more levels. */
export function findColumns(frame: Frame, label: Label): number[] {
  const [wanted, hasLevels] = [partsOf(label), hasColumnLevels(frame)];
  const matches = ({ label: own }: Column): boolean =>
    hasLevels ? wanted.every((part, i) => sameLabel(part, partsOf(own)[i])) : sameLabel(own, label);
  return frame.columns.flatMap((column, i) => (matches(column) ? [i] : []));
}

/** Like {@link findColumns} for each label in turn, and a label that matches nothing is an error. */
export function requireColumns(frame: Frame, labels: readonly Label[]): number[] {
  return labels.flatMap((label) => {
    const found = findColumns(frame, label);
    if (!found.length) throw unknownLabel(label, labelsOf(frame.columns));
    return found;
  });
}

export const takeColumns = (frame: Frame, positions: readonly number[]): Frame => ({
  ...frame,
  columns: positions.map((position) => frame.columns[position]),
});

/** The one column with this label. */
export function columnOf(frame: Frame, label: Label): Column {
  const [position, ...others] = requireColumns(frame, [label]);
  if (others.length) throw new ValueError(`More than one column has the label ${describeLabel(label)}.`);
  return frame.columns[position];
}

/** The column with this label, or else the level of the index with this name, as keys to sort, group and merge by are found. */
export function columnOrLevel(frame: Frame, label: Label): Column {
  const level = frame.index.find((column) => column.label !== null && sameLabel(column.label, label));
  if (!level) return columnOf(frame, label);
  if (!findColumns(frame, label).length) return level;
  throw new ValueError(`${describeLabel(label)} is both a level of the index and a column, which is ambiguous.`);
}

/** The position of a level that is given by name or by number. */
export function levelNumber(names: readonly Label[], level: Label): number {
  const named = names.findIndex((name) => sameLabel(name, level));
  if (named >= 0) return named;
  if (typeof level === "number" && level >= -names.length && level < names.length)
    return (level + names.length) % names.length;
  throw unknownLabel(level, names, "level");
}

/** As in pandas, empty text that joins a level of times is read as a missing time. */
export function paddingFor(dtype: Dtype): Label {
  return hasNaT(dtype) ? null : "";
}

/** A new column's label with as many levels as the frame's column labels, padded as pandas does. */
export function fullLabel(frame: Frame, label: Label): Label {
  if (!hasColumnLevels(frame)) return label;
  const padding = (level: number): Label =>
    paddingFor(inferDtype(frame.columns.map((column) => partsOf(column.label)[level])));
  const parts = partsOf(label);
  return tuple(...frame.columnNames.map((_, i) => (i >= parts.length || parts[i] === "" ? padding(i) : parts[i])));
}

/** Replaces the values of the columns with this label, or adds one at the end. */
export function withColumn(frame: Frame, label: Label, values: Values): Frame {
  const found = findColumns(frame, label);
  const columns = frame.columns.map((column, i) => (found.includes(i) ? labelled(column.label, values) : column));
  return { ...frame, columns: found.length ? columns : [...columns, labelled(fullLabel(frame, label), values)] };
}
