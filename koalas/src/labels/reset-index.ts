import { ValueError } from "@koalas-ts/core";
import { findColumns, fullLabel, levelNumber } from "../model/columns.js";
import { type Frame, isMulti, labelled, labelsOf } from "../model/frame.js";
import { describeLabel, type Label, labelOf, partsOf, sameLabel, toLabels } from "../model/label.js";
import { defaultIndex } from "../model/position.js";

/** The options that both kinds of `reset_index` have. */
export interface ResetOptions {
  /** The levels to take out of the index. The default is all of them. */
  level?: Label | readonly Label[];
  /** Throws the levels away, where the default makes columns of them. */
  drop?: boolean;
  /** Lets a new column repeat a label. */
  allow_duplicates?: boolean;
}

/** The options of a frame's `reset_index`. */
export interface ResetIndexOptions extends ResetOptions {
  /** The level of the column labels at which the names go. */
  col_level?: Label;
  /** What the other levels of those labels hold. Null repeats the name. */
  col_fill?: Label;
  /** The labels of the new columns, one for each level of the index. */
  names?: Label | readonly Label[];
}

/** The labels that the levels of the index take as columns. */
export function levelLabels(frame: Frame): Label[] {
  const isIndexFree = !isMulti(frame.index) && !findColumns(frame, "index").length;
  return frame.index.map(({ label }, i) => label ?? (isIndexFree ? "index" : `level_${i}`));
}

function placedLabel({ columnNames }: Frame, name: Label, { col_level = 0, col_fill = "" }: ResetIndexOptions): Label {
  if (columnNames.length === 1) return name;
  const [parts, start] = [partsOf(name), levelNumber(columnNames, col_level)];
  return labelOf(columnNames.map((_, i) => parts[i - start] ?? col_fill ?? parts[0]));
}

export function resetIndex(frame: Frame, options: ResetIndexOptions = {}): Frame {
  const { level, drop = false, allow_duplicates = false, names } = options;
  const chosen =
    level === undefined || level === null
      ? undefined
      : toLabels(level).map((name) => levelNumber(labelsOf(frame.index), name));
  const isTaken = (_: unknown, i: number): boolean => chosen?.includes(i) ?? true;
  const kept = frame.index.filter((column, i) => !isTaken(column, i));
  const index = kept.length ? kept : defaultIndex(frame);
  if (drop) return { ...frame, index };

  const labels = names === undefined || names === null ? levelLabels(frame) : toLabels(names);
  if (labels.length < frame.index.length)
    throw new ValueError(`'names' needs one label for each of the ${frame.index.length} levels.`);
  const added = frame.index
    .map((column, i) => labelled(fullLabel(frame, placedLabel(frame, labels[i], options)), column))
    .filter(isTaken);
  const columns = [...added, ...frame.columns];
  const repeated = added.find(({ label }, i) => columns.slice(i + 1).some((other) => sameLabel(label, other.label)));
  if (repeated && !allow_duplicates)
    throw new ValueError(`There is already a column ${describeLabel(repeated.label)}.`);
  return { ...frame, index, columns };
}

/** A Series as a frame of one column. One with no name is labelled 0. */
export function seriesToFrame(series: Frame, name: Label = series.columns[0].label ?? 0): Frame {
  return { ...series, columns: [labelled(name, series.columns[0])], columnNames: partsOf(name).map(() => null) };
}
