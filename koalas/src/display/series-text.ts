import type { CategoryDtype } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { isMulti, labelsOf } from "../model/frame.js";
import { get_option } from "../options.js";
import { hasNames, indexLevelTexts, nameText, sparse } from "./axis-text.js";
import { cellTexts } from "./cells.js";
import type { Excerpt } from "./excerpt.js";
import { dotsFor, pad, padAll, shorten, sideBySide, widthOf } from "./grid.js";
import { frequencyOf, labelReprs } from "./index-text.js";
import { defaultCellStyle, type TextOptions } from "./style.js";

/** The options of a Series' `to_string`. */
export interface SeriesTextOptions extends TextOptions {
  /** False leaves out the name of the index. */
  header?: boolean;
  /** Adds the count of values: always, or when some are left out. */
  length?: boolean | "truncate";
  /** Adds the dtype. */
  dtype?: boolean;
  /** Adds the name. */
  name?: boolean;
  /** How many rows a Series that is longer than `max_rows` shows. */
  min_rows?: number | null;
}

const MOST_CATEGORIES = 8;

/** The items joined into lines of at most `width` characters. As in pandas, the first has room for one more. */
function wrapped([first = "", ...others]: readonly string[], separator: string, width: number): string[] {
  const lines = [first];
  for (const item of others) {
    const longer = `${lines.at(-1)}${separator}${item}`;
    if ([...longer].length > width + Number(lines.length === 1)) lines.push(item);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

function categoriesText({ categories, values, ordered }: CategoryDtype): string {
  const texts = labelReprs({ values: categories!, dtype: values });
  const shown =
    texts.length > MOST_CATEGORIES
      ? [...texts.slice(0, MOST_CATEGORIES / 2), "...", ...texts.slice(-MOST_CATEGORIES / 2)]
      : texts;
  const lead = `Categories (${texts.length}, ${dtypeName(values)}): [`;
  const separator = ordered ? " < " : ", ";
  const lines = wrapped(shown, separator, (get_option("display.width") || Infinity) - lead.length);
  return `${lead}${lines.join(`${separator.trimEnd()}\n${" ".repeat(lead.length)}`).replace(" < ... < ", " ... ")}]`;
}

function footerOf(excerpt: Excerpt, options: SeriesTextOptions): string {
  const { columns, length, rowGap } = excerpt;
  const [{ label, dtype }] = columns;
  const facts = [
    frequencyOf(excerpt) && `Freq: ${frequencyOf(excerpt)}`,
    options.name && label !== null && `Name: ${nameText(label)}`,
    (options.length === "truncate" ? rowGap !== undefined : options.length) && `Length: ${length}`,
    options.dtype && `dtype: ${dtypeName(dtype)}`,
  ];
  return [facts.filter(Boolean).join(", "), dtype.kind === "category" && dtype.categories && categoriesText(dtype)]
    .filter(Boolean)
    .join("\n");
}

export function seriesText(excerpt: Excerpt, options: SeriesTextOptions): string {
  const { index, columns, rowGap } = excerpt;
  const footer = footerOf(excerpt, options);
  if (!excerpt.length) return `Series([], ${footer})`;

  const named = sparse(indexLevelTexts(index)).map((texts, i) => [nameText(index[i].label), ...texts]);
  const [names, ...labels] = isMulti(index) ? sideBySide(named, 2) : named[0];
  const texts = cellTexts(columns[0].values, columns[0].dtype, defaultCellStyle(options));
  const cells = padAll(
    texts.map((text) => shorten(text, get_option("display.max_colwidth"))),
    "right",
  );
  if (rowGap !== undefined) {
    cells.splice(rowGap, 0, pad(dotsFor(widthOf(cells[0])), widthOf(cells[0]), "center"));
    labels.splice(rowGap, 0, "");
  }
  const heading = options.header !== false && hasNames(labelsOf(index)) ? [names] : [];
  return [
    ...heading,
    ...sideBySide(options.index === false ? [cells] : [labels, cells], 3),
    ...(footer ? [footer] : []),
  ].join("\n");
}
