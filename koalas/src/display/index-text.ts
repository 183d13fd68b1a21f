import { dtypeName } from "../dtypes/names.js";
import type { LabelRange } from "../indexes/range.js";
import { isMulti, labelsOf } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { shownFrequency } from "../time/frequency.js";
import { isTime } from "../reductions/operands.js";
import { floatText, valueText } from "../values/python-text.js";
import { hasNames } from "./axis-text.js";
import { cellTexts } from "./cells.js";
import type { Excerpt, Limits, ShownColumn } from "./excerpt.js";
import { padAll, widthOf } from "./grid.js";
import { defaultCellStyle } from "./style.js";

export const INDEX_LIMITS: Limits = { max_rows: 100, min_rows: 20, max_cols: null };

const LINE_WIDTH = 80;

export function frequencyOf({ index, rowGap, length }: Excerpt): string | undefined {
  const [{ values, dtype }] = index;
  return !isMulti(index) ? shownFrequency(values, dtype, rowGap, length - values.length) : undefined;
}

/** Labels as they stand in a list, where text and times are quoted. */
export function labelReprs(level: Pick<ShownColumn, "values" | "dtype">): string[] {
  const { values, dtype } = level;
  if (dtype.kind === "category") return labelReprs({ values, dtype: dtype.values });
  if (dtype.kind === "period") return values.map((value) => `'${String(value ?? "NaT")}'`);
  if (isTime(dtype)) return cellTexts(values, dtype, defaultCellStyle()).map((text) => `'${text}'`);
  return values.map((value) =>
    value === null ? "nan" : dtype.kind === "float" ? floatText(value as number) : valueText(value, true),
  );
}

function attributesOf(excerpt: Excerpt): string[] {
  const { index, rowGap, length } = excerpt;
  const names = labelsOf(index);
  const [{ dtype }] = index;
  const categories = !isMulti(index) && dtype.kind === "category" && dtype.categories;
  return [
    ...(categories
      ? [
          `categories=[${labelReprs({ values: categories, dtype: dtype.values }).join(", ")}]`,
          `ordered=${valueText(dtype.ordered)}`,
        ]
      : []),
    ...(!isMulti(index) ? [`dtype='${dtypeName(index[0].dtype)}'`] : []),
    ...(hasNames(names)
      ? [!isMulti(index) ? `name=${valueText(names[0], true)}` : `names=${valueText(names, true)}`]
      : []),
    ...(rowGap === undefined ? [] : [`length=${length}`]),
    ...(!isMulti(index) && isTime(index[0].dtype) ? [`freq=${valueText(frequencyOf(excerpt), true)}`] : []),
  ];
}

function fillLines(items: readonly string[], room: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    if (lines.length && widthOf(`${lines.at(-1)} ${item},`) <= room) lines[lines.length - 1] += ` ${item},`;
    else lines.push(`${item},`);
  }
  return lines;
}

function itemLines({ index, rowGap }: Excerpt, room: number): string[] {
  const [levels, isPlain] = [index.map(labelReprs), !isMulti(index)];
  const end = levels.length === 1 ? ",)" : ")";
  const isShort = isPlain && (levels[0].length <= 2 || (rowGap === undefined && widthOf(levels[0].join(", ")) < room));
  if (isShort) return [levels[0].join(", ")];
  const aligned = levels.map((texts, i) => (isPlain && index[i].dtype.kind === "str" ? texts : padAll(texts, "right")));
  const items = aligned[0].map((text, row) =>
    isPlain ? text : `(${aligned.map((texts) => texts[row]).join(", ")}${end}`,
  );
  const fill = (part: readonly string[]): string[] => fillLines(part, isPlain ? room : 0);
  return rowGap === undefined ? fill(items) : [...fill(items.slice(0, rowGap)), "...", ...fill(items.slice(rowGap))];
}

/** `kind` is the name of the index's class. */
export function indexText(excerpt: Excerpt, kind: string): string {
  const indent = " ".repeat(kind.length + 1);
  const lines = itemLines(excerpt, LINE_WIDTH - indent.length - 2);
  const list = `[${lines.join(`\n${indent} `).replace(/,$/, "")}]`;
  return `${kind}(${list},${lines.length > 1 ? `\n${indent}` : " "}${attributesOf(excerpt).join(", ")})`;
}

export function rangeText({ start, stop, step }: LabelRange, label: Label, length: number): string {
  const name = label === null ? "" : `, name=${valueText(label, true)}`;
  return `RangeIndex(start=${start}, stop=${stop ?? length}, step=${step}${name})`;
}
