import { isNumberOrBool } from "../dtypes/dtype.js";
import { labelsOf } from "../model/frame.js";
import { valueText } from "../values/python-text.js";
import { columnLevelTexts, hasNames, indexLevelTexts, nameText, sparse } from "./axis-text.js";
import { cellTexts } from "./cells.js";
import { type Excerpt, shownLabels } from "./excerpt.js";
import { dotsFor, pad, padAll, shorten, sideBySide, widest, widthOf } from "./grid.js";
import { columnStyle, type TableOptions } from "./style.js";

/** The options of a frame's `to_string`. */
export interface FrameTextOptions extends TableOptions {
  /** The least width of each column. */
  col_space?: number;
  /** How many rows a table that is longer than `max_rows` shows. */
  min_rows?: number | null;
  /** Longer text is cut short. */
  max_colwidth?: number | null;
  /** A wider table is wrapped into blocks of columns. */
  line_width?: number | null;
}

/** A column of the table, header included. */
type Strip = readonly string[];

const GAP_MARK = " ...";

/** Where a shown column stands in the whole frame. */
export const positionIn = ({ columnGap = Infinity, width, columns }: Excerpt, i: number): number =>
  i < columnGap ? i : width - columns.length + i;

const showsIndexNames = ({ index }: Excerpt, options: TableOptions): boolean =>
  options.index !== false && options.index_names !== false && hasNames(labelsOf(index));

function headerRows(excerpt: Excerpt, options: TableOptions): string[][] {
  const { header = true, sparsify = true } = options;
  if (typeof header !== "boolean") return [excerpt.columns.map((_, i) => header[positionIn(excerpt, i)])];
  const levels = header ? columnLevelTexts(excerpt) : [];
  if (levels.length !== 1) return sparsify ? sparse(levels) : levels;
  const needsMargin = (i: number): boolean =>
    isNumberOrBool(excerpt.columns[i].dtype) &&
    !columnStyle(options, excerpt.columns[i].label, positionIn(excerpt, i)).formatter;
  return [levels[0].map((text, i) => (needsMargin(i) ? ` ${text}` : text))];
}

function valueStrips(excerpt: Excerpt, headers: readonly string[][], options: FrameTextOptions): Strip[] {
  const { justify = "right", col_space = 0, max_colwidth = null } = options;
  return excerpt.columns.map(({ label, values, dtype }, i) => {
    const cells = cellTexts(values, dtype, columnStyle(options, label, positionIn(excerpt, i))).map((text) =>
      shorten(text, max_colwidth),
    );
    const besideNames = showsIndexNames(excerpt, options) ? [""] : [];
    return padAll([...headers.map((row) => row[i]), ...besideNames, ...padAll(cells, "right")], justify, col_space);
  });
}

function indexStrip(excerpt: Excerpt, headerHeight: number, options: FrameTextOptions): Strip {
  const { sparsify = true, index_names = true, col_space = 0, max_colwidth = null } = options;
  const levels = indexLevelTexts(excerpt.index);
  const named = (sparsify ? sparse(levels) : levels).map((texts, i) =>
    showsIndexNames(excerpt, options) ? [nameText(excerpt.index[i].label), ...texts] : texts,
  );
  const corner = Array.from({ length: headerHeight }, (_, i) => (index_names ? nameText(excerpt.columnNames[i]) : ""));
  return [
    ...corner,
    ...sideBySide(
      named.map((texts) =>
        padAll(
          texts.map((text) => shorten(text, max_colwidth)),
          "left",
          col_space,
        ),
      ),
      1,
    ),
  ];
}

function withRowGap(strip: Strip, { rowGap, index }: Excerpt, justify: "left" | "right"): Strip {
  if (rowGap === undefined) return strip;
  const width = widthOf(strip.at(-1)!);
  return strip.toSpliced(strip.length - index[0].values.length + rowGap, 0, pad(dotsFor(width), width, justify));
}

const gapStrip = (like: Strip): Strip => like.map(() => GAP_MARK);

/** Blocks of columns, one below the other, each within the width and each with the index. */
function wrapped(index: readonly Strip[], strips: readonly Strip[], lineWidth: number): string {
  const start = index.length ? widest(index[0]) + 1 : 0;
  const blocks: Strip[][] = [[]];
  let used = start;
  strips.forEach((strip, i) => {
    const width = widest(strip) + 1;
    if (i > 0 && used + width + (i === strips.length - 1 ? 1 : 2) > lineWidth) {
      blocks.push([]);
      used = start;
    }
    blocks.at(-1)!.push(strip);
    used += width;
  });
  const edge = (i: number): Strip[] =>
    blocks.length === 1 ? [] : [strips[0].map((_, row) => (i === blocks.length - 1 ? " " : row ? "  " : " \\"))];
  return blocks.map((block, i) => sideBySide([...index, ...block, ...edge(i)], 1).join("\n")).join("\n\n");
}

/** Leaves out middle columns until the table fits a terminal. */
function fitted(index: readonly Strip[], strips: readonly Strip[], terminalWidth: number): readonly Strip[] {
  const widths = [...index, ...strips].map((strip) => widest(strip) + 1);
  const total = (): number => widths.reduce((sum, width) => sum + width, 0);
  if (total() <= terminalWidth) return strips;
  while (widths.length > 1 && total() + GAP_MARK.length + 1 > terminalWidth) {
    // The middle, with a half rounded to even as pandas does.
    widths.splice((widths.length >> 1) + Number(widths.length % 4 === 3), 1);
  }
  const count = Math.max(widths.length - index.length, 2);
  return count >= strips.length
    ? strips
    : [...strips.slice(0, count >> 1), gapStrip(strips[0]), ...strips.slice(-(count >> 1))];
}

function emptyText({ columns, index }: Excerpt): string {
  return `Empty DataFrame\nColumns: ${valueText(labelsOf(columns))}\nIndex: ${valueText(shownLabels(index))}`;
}

export function showsDimensions(
  { rowGap, columnGap }: Excerpt,
  { show_dimensions = false }: TableOptions,
  isCut = false,
): boolean {
  return show_dimensions === "truncate" ? isCut || rowGap !== undefined || columnGap !== undefined : show_dimensions;
}

export function frameText(excerpt: Excerpt, options: FrameTextOptions, terminalWidth?: number): string {
  const footer = (isCut: boolean): string =>
    showsDimensions(excerpt, options, isCut) ? `\n\n[${excerpt.length} rows x ${excerpt.width} columns]` : "";
  if (!excerpt.length || !excerpt.width) return emptyText(excerpt) + footer(false);

  const headers = headerRows(excerpt, options);
  const index =
    options.index === false ? [] : [withRowGap(indexStrip(excerpt, headers.length, options), excerpt, "left")];
  const values = valueStrips(excerpt, headers, options).map((strip) => withRowGap(strip, excerpt, "right"));
  const strips = excerpt.columnGap === undefined ? values : values.toSpliced(excerpt.columnGap, 0, gapStrip(values[0]));
  if (options.line_width) return wrapped(index, strips, options.line_width) + footer(false);
  const shown = terminalWidth ? fitted(index, strips, terminalWidth) : strips;
  return sideBySide([...index, ...shown], 1).join("\n") + footer(shown !== strips);
}
