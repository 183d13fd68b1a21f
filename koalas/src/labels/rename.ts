import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { callAndKeep, typedValues } from "../callbacks/infer-results.js";
import { isSeries } from "../classes/base.js";
import { entriesOf, isDict, isGiven, levelNamesFor } from "../classes/operands.js";
import { withColumnAxis, withIndex } from "../construct/labels.js";
import { constantOf, plainValues } from "../dtypes/convert.js";
import { isNumber } from "../dtypes/dtype.js";
import { KeyError } from "../errors.js";
import { putEach } from "../missing/put.js";
import { entriesNow } from "../model/collect.js";
import { columnLabelOf, levelNumber } from "../model/columns.js";
import { type Column, type Frame, labelsOf, refilled } from "../model/frame.js";
import { describeLabel, isMissing, type Label, labelKey, toLabel } from "../model/label.js";
import { localFrame, readLocal } from "../model/local.js";
import { filterRows } from "../model/rows.js";
import { columnParts } from "../reshape/levels.js";
import { fewLabels } from "../selection/known-labels.js";
import { ifAllPresent, wantedLabels } from "../selection/label-lists.js";
import { isKeyOf } from "../selection/label-tests.js";
import { valueText } from "../values/python-text.js";

/** How labels are matched when they are renamed. */
export interface RenameMatching {
  /** The one level of a MultiIndex to rename. The default is all of them. */
  level?: Label;
  /** `"raise"` makes a `KeyError` of a key of the dict that is no label. */
  errors?: "raise" | "ignore";
}

export const labelAsText = (label: Label): string => (typeof label === "string" ? label : valueText(label));

export const isMapper = (value: unknown): boolean => typeof value === "function" || isDict(value) || isSeries(value);

/** An object's keys are always text, so one such as "0" also stands for the number. */
export function pairsOf(mapper: unknown, isNumeric: (key: number) => boolean): [Label, Label][] {
  if (!isMapper(mapper))
    throw new core.DataTypeError(
      `Labels are renamed by a dict, a Series or a function, not ${core.describeValue(mapper)}.`,
    );
  if (isSeries(mapper)) return entriesNow(mapper[INNER], "New labels").map(([label, value]) => [label, toLabel(value)]);
  const asNumber = (key: Label): boolean =>
    !(mapper instanceof Map) && String(Number(key)) === key && isNumeric(Number(key));
  return entriesOf(mapper).map(([key, value]) => [asNumber(key) ? Number(key) : key, toLabel(value)]);
}

/** Renames labels that are in this process. */
export function renamed(
  labels: readonly Label[],
  mapper: unknown,
  { errors = "ignore" }: RenameMatching = {},
): (label: Label) => Label {
  core.oneOf("errors", errors, ["raise", "ignore"]);
  if (typeof mapper === "function") return (label) => toLabel(mapper(label));
  const known = new Set(labels.map(labelKey));
  const pairs = pairsOf(mapper, (key) => known.has(labelKey(key)) && !known.has(labelKey(String(key))));
  const absent = errors === "raise" && pairs.find(([key]) => !known.has(labelKey(key)));
  if (absent) throw new KeyError(`There is no label ${describeLabel(absent[0])} to rename.`);
  const byKey = new Map(pairs.map(([key, value]) => [labelKey(key), value]));
  return (label) => (byKey.has(labelKey(label)) ? byKey.get(labelKey(label))! : label);
}

function chosenLevels(names: readonly Label[], { level }: RenameMatching): number[] {
  return isGiven(level) ? [levelNumber(names, level!)] : names.map((_, i) => i);
}

export function renameColumns(frame: Frame, mapper: unknown, options: RenameMatching = {}): Frame {
  const chosen = chosenLevels(frame.columnNames, options);
  const all = columnParts(frame);
  const rename = renamed(
    all.flatMap((parts) => chosen.map((level) => parts[level])),
    mapper,
    options,
  );
  const labels = all.map((parts) =>
    columnLabelOf(
      frame,
      parts.map((part, i) => (chosen.includes(i) ? rename(part) : part)),
    ),
  );
  const deeper = levelNamesFor(labels);
  return withColumnAxis(frame, {
    labels,
    names: deeper.length > frame.columnNames.length ? deeper : frame.columnNames,
  });
}

/** The dtype of the new labels is worked out from them, where they are in this process. */
function renameLocalRows(frame: Frame, mapper: unknown, options: RenameMatching): Frame {
  const [chosen, levels] = [chosenLevels(labelsOf(frame.index), options), readLocal(frame, frame.index) as Label[][]];
  const rename = renamed(
    chosen.flatMap((level) => levels[level]),
    mapper,
    options,
  );
  const index = frame.index.map(({ label, dtype, inTuples }, i) => {
    const values = chosen.includes(i) ? levels[i].map((own) => rename(own)) : levels[i];
    return {
      label,
      inTuples,
      values,
      dtype: values.every((value, row) => value === levels[i][row]) ? dtype : undefined,
    };
  });
  return withIndex(frame, localFrame([], index));
}

/** Renames the labels of rows by a dict or a Series. */
export function renameRows(frame: Frame, mapper: unknown, options: RenameMatching = {}): Frame {
  if (fewLabels(frame)) return renameLocalRows(frame, mapper, options);
  const chosen = chosenLevels(labelsOf(frame.index), options);
  const renameLevel = (level: Column): Column => {
    const cases = pairsOf(mapper, () => isNumber(level.dtype)).map(([key, value]) => {
      return [isKeyOf(plainValues(level), key), constantOf(value)] as const;
    });
    const possible = cases.filter(([isKey]) => isKey !== core.FALSE);
    return possible.length ? refilled(level, putEach(possible, plainValues(level))) : level;
  };
  const rows =
    core.oneOf("errors", options.errors ?? "ignore", ["raise", "ignore"]) === "raise"
      ? requiringKeys(frame, chosen, mapper)
      : frame;
  return { ...rows, index: rows.index.map((level, i) => (chosen.includes(i) ? renameLevel(level) : level)) };
}

function requiringKeys(frame: Frame, chosen: readonly number[], mapper: unknown): Frame {
  const level = { ...frame, index: [frame.index[chosen[0]]] };
  const keys = pairsOf(mapper, () => isNumber(level.index[0].dtype)).map(([key]) => key);
  return filterRows(frame, ifAllPresent(level, wantedLabels(level, keys), core.TRUE));
}

async function callOnLevel(frame: Frame, place: number, rename: (label: Label) => unknown): Promise<Frame> {
  const level = frame.index[place];
  const [rows, [results]] = await callAndKeep(
    frame,
    ([label]) => rename(isMissing(label) ? null : (label as Label)),
    [[level]],
    { keepsColumns: true },
  );
  return { ...rows, index: rows.index.with(place, refilled(level, typedValues(results))) };
}

export async function renameRowsByCall(frame: Frame, mapper: unknown, options: RenameMatching): Promise<Frame> {
  if (fewLabels(frame)) return renameLocalRows(frame, mapper, options);
  core.oneOf("errors", options.errors ?? "ignore", ["raise", "ignore"]);
  let rows = frame;
  for (const place of chosenLevels(labelsOf(frame.index), options))
    rows = await callOnLevel(rows, place, mapper as (label: Label) => unknown);
  return rows;
}
