// The layout of `show`.
import { columnsOfTable, type LocalTable, rowCount } from "@koalas-ts/interop";
import { cellText } from "./cell-text.js";

export interface Layout {
  /** The most rows to print. */
  readonly rows: number;
  /** The most characters in a cell, or 0 for no limit. */
  readonly truncate: number;
  readonly vertical: boolean;
  readonly timeZone: string;
}

type Cells = readonly (readonly string[])[];

const LEAST_WIDTH = 3;
const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
  "\b": "\\b",
  "\v": "\\v",
  "\x07": "\\a",
};
// The East Asian characters that Spark counts as two columns wide.
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;

const escaped = (text: string): string => text.replace(/\p{Cc}/gu, (control) => ESCAPES[control] ?? control);
const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);
const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), LEAST_WIDTH);
const gap = (text: string, width: number): string => " ".repeat(width - widthOf(text));

function shortened(text: string, most: number): string {
  if (!most || text.length <= most) return text;
  return most < 4 ? text.slice(0, most) : `${text.slice(0, most - 3)}...`;
}

/** The table's first rows as text. A table with more rows than the layout takes gets a note that says so. */
export function tableText(table: LocalTable, names: readonly string[], layout: Layout): string {
  const { rows, truncate, vertical, timeZone } = layout;
  const columns = columnsOfTable(table, (fields) => fields);
  const cells = Array.from({ length: Math.min(rows, rowCount(table)) }, (_, row) =>
    columns.map((column, i) => shortened(escaped(cellText(column[row], table.types[i], timeZone)), truncate)),
  );
  const header = names.map(escaped);
  const lines = vertical ? recordLines(header, cells) : gridLines(header, cells, truncate > 0);
  if (vertical && !cells.length) return "(0 rows)";
  const note = rowCount(table) > rows ? `only showing top ${rows} ${rows === 1 ? "row" : "rows"}` : "";
  return [...lines, note].join("\n");
}

function gridLines(header: readonly string[], cells: Cells, alignsRight: boolean): string[] {
  const widths = header.map((name, i) => widest([name, ...cells.map((row) => row[i])]));
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+`;
  const line = (row: readonly string[]): string =>
    `|${row.map((text, i) => (alignsRight ? gap(text, widths[i]) + text : text + gap(text, widths[i]))).join("|")}|`;
  return [rule, line(header), rule, ...cells.map(line), rule];
}

function recordLines(header: readonly string[], cells: Cells): string[] {
  const [nameWidth, valueWidth] = [widest(header), widest(cells.flat())];
  return cells.flatMap((row, record) => [
    `-RECORD ${record}`.padEnd(nameWidth + valueWidth + 5, "-"),
    ...row.map((text, i) => ` ${header[i]}${gap(header[i], nameWidth)} | ${text}${gap(text, valueWidth)} `),
  ]);
}
