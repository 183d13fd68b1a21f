// The text of the labels on both axes.
import { isNumber } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { isMulti, labelsOf } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { levelsOfLabels } from "../model/local.js";
import { valueText } from "../values/python-text.js";
import { cellTexts } from "./cells.js";
import type { Excerpt, ShownColumn } from "./excerpt.js";
import { padAll } from "./grid.js";
import { defaultCellStyle } from "./style.js";

export const nameText = (name: Label): string => (name === null ? "" : valueText(name));

export const hasNames = (names: readonly Label[]): boolean => names.some((name) => name !== null);

/** The labels of one level. They keep room for a sign only if one of them has it. */
export function levelTexts({ values, dtype }: Pick<ShownColumn, "values" | "dtype">): string[] {
  const texts = cellTexts(values, dtype, defaultCellStyle());
  const trimmed =
    texts.some((text) => text.startsWith("-")) && isNumber(dtype) ? texts : texts.map((text) => text.replace(/^ /, ""));
  return isNumber(dtype) || dtype.kind === "bool" ? padAll(trimmed, "left") : trimmed;
}

/** One list of texts for each level of the index. A plain index of floats lines its NaN up with the digits. */
export function indexLevelTexts(index: readonly ShownColumn[]): string[][] {
  const levels = index.map(levelTexts);
  const hasSigns = !isMulti(index) && index[0].dtype.kind === "float" && levels[0].some((text) => text.startsWith("-"));
  return hasSigns ? [levels[0].map((text) => text.replace(/^NaN /, " NaN"))] : levels;
}

/** One list of texts for each level of the column labels. */
export function columnLevelTexts({ columns, columnNames }: Excerpt): string[][] {
  return levelsOfLabels(labelsOf(columns), columnNames).map(({ values }) =>
    levelTexts({ values: values as Label[], dtype: inferDtype(values) }),
  );
}

/** Whether a label only goes on from the one before it, at this level and all those outside it. The innermost never does. */
export function continues(levels: readonly (readonly string[])[], level: number, place: number): boolean {
  return (
    place > 0 &&
    level < levels.length - 1 &&
    levels.slice(0, level + 1).every((texts) => texts[place] === texts[place - 1])
  );
}

export function sparse(levels: readonly (readonly string[])[]): string[][] {
  return levels.map((texts, level) => texts.map((text, place) => (continues(levels, level, place) ? "" : text)));
}
