import * as core from "@koalas-ts/core";
import { missingOf } from "../dtypes/convert.js";
import { NOTHING } from "../dtypes/dtype.js";
import { inLevelsOf, keepsDeeperSide, meetByName, REPEATS_AT_LEVEL, sharedLevels } from "./align-levels.js";
import { alignRows } from "./align.js";
import { columnsAsRows, withColumnsAt } from "./columns-as-rows.js";
import { type Column, type Frame, labelled, labelsOf } from "./frame.js";
import { type Aligned, type JoinHow, swapped } from "./join-rows.js";
import { compareLabels, distinctLabels, type Label, labelKey, labelOf, partsOf, sameLabel } from "./label.js";

/** The labels of two axes together, as pandas joins them. */
export function joinLabels(left: readonly Label[], right: readonly Label[], how: JoinHow): readonly Label[] {
  if (how === "left" || sameLabel(left, right)) return left;
  if (how === "right") return right;
  const inRight = new Set(right.map(labelKey));
  return how === "inner"
    ? left.filter((label) => inRight.has(labelKey(label)))
    : distinctLabels([...left, ...right]).sort(compareLabels);
}

/** The columns with these labels. One that the frame lacks has only missing values. */
export function reindexColumns(frame: Frame, labels: readonly Label[]): Frame {
  if (sameLabel(labelsOf(frame.columns), labels)) return frame;
  const byLabel = new Map(frame.columns.map((column) => [labelKey(column.label), column]));
  if (byLabel.size < frame.columns.length) throw new core.ValueError("Cannot align columns whose labels are repeated.");
  return {
    ...frame,
    columns: labels.map((label) => byLabel.get(labelKey(label)) ?? labelled(label, missingOf(NOTHING))),
  };
}

function columnsByLabel({ columns }: Frame): (label: Label) => Column[] {
  const groups = new Map<string, Column[]>();
  for (const column of columns)
    groups.set(labelKey(column.label), [...(groups.get(labelKey(column.label)) ?? []), column]);
  return (label) => groups.get(labelKey(label)) ?? [labelled(label, missingOf(NOTHING))];
}

/** As with rows, identical labels pair by position, and otherwise equal ones pair in every way. */
function pairColumns(left: Frame, right: Frame, how: JoinHow): (readonly [Column, Column])[] {
  const [own, others] = [labelsOf(left.columns), labelsOf(right.columns)];
  if (sameLabel(own, others)) return left.columns.map((column, i) => [column, right.columns[i]]);
  if (how === "right") return pairColumns(right, left, "left").map(([b, a]) => [a, b]);
  const labels = distinctLabels(joinLabels(own, others, how));
  const kept = new Set(labels.map(labelKey));
  const firsts =
    how === "outer"
      ? labels.flatMap(columnsByLabel(left))
      : left.columns.filter(({ label }) => kept.has(labelKey(label)));
  const matchesOf = columnsByLabel(right);
  return firsts.flatMap((column) => matchesOf(column.label).map((match) => [column, match] as const));
}

/** Spreads the columns with fewer levels over the others, by the levels whose names they share. */
function spreadColumns(deep: Frame, shallow: Frame, keepsUnmatched: boolean, level: Label): Aligned {
  const places = sharedLevels(deep.columnNames, shallow.columnNames, level);
  const keyOf = ({ label }: Column): Label => labelOf(places.map((place) => partsOf(label)[place]));
  const present = new Set(labelsOf(shallow.columns).map(labelKey));
  if (places.length === 1 && present.size < shallow.columns.length) throw new core.ValueError(REPEATS_AT_LEVEL);
  const matchesOf = columnsByLabel(shallow);
  const pairs = deep.columns
    .filter((column) => keepsUnmatched || present.has(labelKey(keyOf(column))))
    .flatMap((column) => matchesOf(keyOf(column)).map((match) => [column, labelled(column.label, match)]));
  return [
    { ...deep, columns: pairs.map(([column]) => column) },
    { ...shallow, columns: pairs.map(([, column]) => column), columnNames: deep.columnNames },
  ];
}

function joinColumnsByName(left: Frame, right: Frame, how: JoinHow): Aligned {
  const [a, b] = alignRows(columnsAsRows(left), columnsAsRows(right), how);
  return [withColumnsAt(left, a, missingOf(NOTHING)), withColumnsAt(right, b, missingOf(NOTHING))];
}

/** Whether the labels of two axes meet at some of their levels, and not as wholes. */
export const meetAtLevels = (left: readonly Label[], right: readonly Label[]): boolean =>
  left.length !== right.length || meetByName(left, right);

export function alignColumns(left: Frame, right: Frame, how: JoinHow = "outer", level: Label = null): Aligned {
  if (meetByName(left.columnNames, right.columnNames)) return joinColumnsByName(left, right, how);
  const extraLevels = left.columns.length && right.columns.length && left.columnNames.length - right.columnNames.length;
  if (extraLevels > 0) return spreadColumns(left, right, keepsDeeperSide(how, true), level);
  if (extraLevels < 0) return swapped(spreadColumns(right, left, keepsDeeperSide(how, false), level));
  const pairs = pairColumns(left, right, how);
  const { columnNames } = how === "right" && !extraLevels ? right : left;
  const areSame = !extraLevels && sameLabel(labelsOf(left.columns), labelsOf(right.columns));
  return [
    { ...left, columns: pairs.map(([column]) => column), ...(!areSame && { columnNames }) },
    { ...right, columns: pairs.map(([, column]) => column), ...(!areSame && { columnNames }) },
  ];
}

export const alignFrames = (left: Frame, right: Frame, how: JoinHow = "outer", level: Label = null): Aligned =>
  alignColumns(...alignRows(left, right, how, level), how, level);

/** `other`, with its levels arranged so that its labels can be looked up by the frame's. */
export function conformLevels(frame: Frame, other: Frame, level: Label = null): Frame {
  const rows = inLevelsOf(frame, other);
  const isSpread =
    frame.columnNames.length >= other.columnNames.length && meetAtLevels(frame.columnNames, other.columnNames);
  return isSpread ? alignColumns(frame, rows, "left", level)[1] : rows;
}
