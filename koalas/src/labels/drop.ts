import * as core from "@koalas-ts/core";
import { isGiven } from "../classes/operands.js";
import { isIndex, isSeries } from "../classes/base.js";
import { findColumns, levelNumber, unknownLabel } from "../model/columns.js";
import { type Frame, labelsOf } from "../model/frame.js";
import { type Label, partsOf, sameLabel } from "../model/label.js";
import { filterRows } from "../model/rows.js";
import { labelList } from "../selection/duplicates.js";
import { surelyHas } from "../selection/known-labels.js";
import { ifAllPresent, siftRows, wantedLabels } from "../selection/label-lists.js";

/** How labels are matched when they are dropped. */
export interface DropMatching {
  /** The level of a MultiIndex that has the labels. */
  level?: Label;
  /** `"ignore"` passes over a label that is not there, which is otherwise a `KeyError`. */
  errors?: "raise" | "ignore";
}

const isStrict = ({ errors = "raise" }: DropMatching): boolean =>
  core.oneOf("errors", errors, ["raise", "ignore"]) === "raise";

function dropAlike(frame: Frame, labels: unknown, options: DropMatching): Frame {
  const keys = isGiven(options.level) ? [frame.index[levelNumber(labelsOf(frame.index), options.level!)]] : frame.index;
  const keyed = { ...frame, index: keys };
  const wanted = wantedLabels(keyed, labels);
  const isSafe = !isStrict(options) || (Array.isArray(labels) && surelyHas(keyed, labels));
  const checked = isSafe ? frame : filterRows(frame, ifAllPresent(keyed, wanted, core.TRUE));
  return siftRows(
    checked,
    wanted,
    "anti",
    keys.map((key) => checked.index[frame.index.indexOf(key)]),
  );
}

export function dropRows(frame: Frame, given: unknown, options: DropMatching = {}): Frame {
  if (isIndex(given) || isSeries(given)) return dropAlike(frame, given, options);
  const labels = labelList(given);
  const depths = new Set(labels.map((label) => partsOf(label).length));
  const atDepth = (depth: number): Label[] => labels.filter((label) => partsOf(label).length === depth);
  return [...depths].reduce((rows, depth) => dropAlike(rows, atDepth(depth), options), frame);
}

export function dropColumns(frame: Frame, given: unknown, options: DropMatching = {}): Frame {
  const level = isGiven(options.level) ? levelNumber(frame.columnNames, options.level!) : undefined;
  const placesOf = (label: Label): number[] =>
    level === undefined
      ? findColumns(frame, label)
      : frame.columns.flatMap((column, i) => (sameLabel(partsOf(column.label)[level], label) ? [i] : []));
  const labels = labelList(given);
  const absent = labels.find((label) => !placesOf(label).length);
  if (isStrict(options) && absent !== undefined) throw unknownLabel(absent, labelsOf(frame.columns));
  const dropped = new Set(labels.flatMap(placesOf));
  return { ...frame, columns: frame.columns.filter((_, i) => !dropped.has(i)) };
}
