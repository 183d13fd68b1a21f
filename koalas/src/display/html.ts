import { labelsOf } from "../model/frame.js";
import { columnLevelTexts, continues, hasNames, levelTexts, nameText } from "./axis-text.js";
import { cellTexts } from "./cells.js";
import type { Excerpt } from "./excerpt.js";
import { positionIn, showsDimensions } from "./frame-text.js";
import { columnStyle, type TableOptions } from "./style.js";

/** The options of `to_html`. */
export interface HtmlOptions extends TableOptions {
  /** False writes the labels of the rows as plain cells. */
  bold_rows?: boolean;
  /** More CSS classes for the table. */
  classes?: string | readonly string[];
  /** False lets values and labels through as HTML. Use it only on data that you trust. */
  escape?: boolean;
  /** The table's `border` attribute. The default is 1, and 0 leaves it out. */
  border?: number;
  /** The table's `id` attribute. */
  table_id?: string;
  /** The least width of each column: a count of pixels, or a CSS length. */
  col_space?: number | string;
  /** Makes a link of each value that is a web address. */
  render_links?: boolean;
}

type WriteCell = (tag: "th" | "td", text: string, attributes?: string) => string;

const DOTS = "...";

const escapeText = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const attribute = (name: string, value: unknown): string =>
  ` ${name}="${escapeText(String(value)).replaceAll('"', "&quot;")}"`;

const element = (tag: string, lines: readonly string[], attributes = ""): string[] => [
  `<${tag}${attributes}>`,
  ...lines.map((line) => `  ${line}`),
  `</${tag}>`,
];

const withGap = <Item>(items: readonly Item[], gap: number | undefined, mark: Item): readonly Item[] =>
  gap === undefined ? items : items.toSpliced(gap, 0, mark);

/** How many places a label covers: 0 when the one before it covers this place too. */
function spanAt(
  levels: readonly (readonly string[])[],
  level: number,
  place: number,
  { sparsify = true }: HtmlOptions,
): number {
  if (!sparsify) return 1;
  if (continues(levels, level, place)) return 0;
  let end = place + 1;
  while (end < levels[level].length && continues(levels, level, end)) end++;
  return end - place;
}

function headRows(excerpt: Excerpt, options: HtmlOptions, cell: WriteCell): string[] {
  const { header = true, index = true, index_names = true, justify = "right" } = options;
  const texts =
    typeof header === "boolean"
      ? columnLevelTexts(excerpt)
      : [excerpt.columns.map((_, i) => header[positionIn(excerpt, i)])];
  const levels = header ? texts.map((level) => withGap(level, excerpt.columnGap, DOTS)) : [];
  const corner = index ? excerpt.index : [];
  const rows = levels.flatMap((level, depth) => {
    const names = corner.map((_, i) =>
      cell("th", index_names && i === corner.length - 1 ? nameText(excerpt.columnNames[depth]) : ""),
    );
    const labels = level.flatMap((text, place) => {
      const span = spanAt(levels, depth, place, options);
      return span ? [cell("th", text, span > 1 ? ` colspan="${span}" halign="left"` : "")] : [];
    });
    return element("tr", [...names, ...labels], levels.length === 1 ? ` style="text-align: ${justify};"` : "");
  });
  if (!index_names || !hasNames(labelsOf(corner))) return rows;
  const blanks = withGap(
    excerpt.columns.map(() => ""),
    excerpt.columnGap,
    "",
  );
  return [
    ...rows,
    ...element(
      "tr",
      [...labelsOf(corner).map(nameText), ...blanks].map((text) => cell("th", text)),
    ),
  ];
}

function bodyRows(excerpt: Excerpt, options: HtmlOptions, cell: WriteCell): string[] {
  const { index = true, bold_rows = true } = options;
  const down = (texts: readonly string[]): readonly string[] => withGap(texts, excerpt.rowGap, DOTS);
  const levels = excerpt.index.map((level) => down(levelTexts(level)));
  const values = excerpt.columns.map(({ label, values: cells, dtype }, i) =>
    down(cellTexts(cells, dtype, columnStyle(options, label, positionIn(excerpt, i)))),
  );
  return levels[0].flatMap((_, row) => {
    const labels = (index ? levels : []).flatMap((texts, level) => {
      const span = spanAt(levels, level, row, options);
      return span ? [cell(bold_rows ? "th" : "td", texts[row], span > 1 ? ` rowspan="${span}" valign="top"` : "")] : [];
    });
    const cells = withGap(
      values.map((texts) => texts[row]),
      excerpt.columnGap,
      DOTS,
    );
    return element("tr", [...labels, ...cells.map((text) => cell("td", text))]);
  });
}

export function htmlText(excerpt: Excerpt, options: HtmlOptions): string {
  const { escape = true, border = 1, classes = [], table_id, col_space, render_links } = options;
  const cell: WriteCell = (tag, text, attributes = "") => {
    const content = (escape ? escapeText(text) : text).trim();
    const isLink = render_links && tag === "td" && /^(https?|ftp):\/\/\S+$/i.test(content);
    return `<${tag}${attributes}>${isLink ? `<a${attribute("href", text.trim())} target="_blank">${content}</a>` : content}</${tag}>`;
  };
  const width = typeof col_space === "number" ? `${col_space}px` : col_space;
  const headCell: WriteCell = (tag, text, attributes = "") =>
    cell(tag, text, attributes + (width ? attribute("style", `min-width: ${width};`) : ""));
  const attributes = [
    border ? attribute("border", border) : "",
    attribute("class", ["dataframe", classes].flat().join(" ")),
    table_id ? attribute("id", table_id) : "",
  ];
  const head = headRows(excerpt, options, headCell);
  const table = element(
    "table",
    [...(head.length ? element("thead", head) : []), ...element("tbody", bodyRows(excerpt, options, cell))],
    attributes.join(""),
  );
  const dimensions = showsDimensions(excerpt, options)
    ? [`<p>${excerpt.length} rows × ${excerpt.width} columns</p>`]
    : [];
  return [...table, ...dimensions].join("\n");
}
