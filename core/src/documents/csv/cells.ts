// One line of CSV to its cells, with Spark's reading of stray quotes.
import { AnalysisException } from "../../errors.js";
import type { DocumentOptions } from "../options.js";

export interface Marks {
  readonly separator: string;
  /** Empty when there is none. */
  readonly quote: string;
  readonly escape: string;
}

export function marksOf(options: DocumentOptions): Marks {
  const separator = (options.text("sep") ?? options.text("delimiter") ?? ",")
    .replaceAll("\\t", "\t")
    .replaceAll("\\\\", "\\");
  const [quote, escape] = [options.text("quote") ?? '"', options.text("escape") ?? "\\"];
  if (separator && quote.length <= 1 && escape.length <= 1) return { separator, quote, escape };
  throw new AnalysisException(
    "INVALID_OPTIONS",
    "CSV needs a separator, and one character at most for the quote and the escape.",
  );
}

/** `isOpen` tells that the line ended inside quotes. */
export type Cells = (string | null)[] & { isOpen?: boolean };

/** A cell with nothing in it, not even quotes, is null. */
export function cellSplitter(options: DocumentOptions): (line: string) => Cells {
  const marks = marksOf(options);
  const [trimsStart, trimsEnd] = [options.flag("ignoreLeadingWhiteSpace"), options.flag("ignoreTrailingWhiteSpace")];
  return (line) => {
    const cells: Cells = [];
    for (let at = 0; at <= line.length; at += marks.separator.length) {
      if (trimsStart) at = afterSpaces(line, at, marks);
      const isQuoted = marks.quote !== "" && line[at] === marks.quote;
      const [text, end] = isQuoted ? quotedCell(line, at + 1, marks) : plainCell(line, at, marks);
      cells.push(isQuoted ? text : (trimsEnd ? text.trimEnd() : text) || null);
      if (end > line.length) cells.isOpen = true;
      at = end;
    }
    return cells;
  };
}

type Cell = readonly [text: string, end: number];

function afterSpaces(line: string, start: number, { separator }: Marks): number {
  let at = start;
  while (line[at] <= " " && !line.startsWith(separator, at)) at++;
  return at;
}

function plainCell(line: string, start: number, { separator }: Marks): Cell {
  const found = line.indexOf(separator, start);
  const end = found < 0 ? line.length : found;
  return [line.slice(start, end), end];
}

function quotedCell(line: string, start: number, marks: Marks): Cell {
  const { quote, escape, separator } = marks;
  let text = "";
  for (let at = start; at < line.length; at++) {
    if (line[at] === escape && (line[at + 1] === quote || line[at + 1] === escape)) text += line[++at];
    else if (line[at] !== quote) text += line[at];
    else {
      const end = afterSpaces(line, at + 1, marks);
      if (end === line.length || line.startsWith(separator, end)) return [text, end];
      // A quote that closes nothing shows that the cell was never quoted.
      const [rest, plainEnd] = plainCell(line, at, marks);
      return [quote + text + rest, plainEnd];
    }
  }
  return [text, line.length + 1];
}
