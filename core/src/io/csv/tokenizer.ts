import { ParserError } from "../errors.js";
import { MAX_ROW_LENGTH } from "../limits.js";

/** How a text file marks its rows and fields. */
export interface Dialect {
  /** Null makes each line one field. */
  readonly separator: string | RegExp | null;
  readonly quote: string | null;
  readonly escape: string | null;
  /** The end of a row, when it is not CR, LF or CRLF. */
  readonly lineEnd?: string;
  /** Starts a comment, which runs to the end of its line. */
  readonly comment?: string;
  readonly skipsInitialSpace?: boolean;
}

export interface TextRow {
  readonly fields: readonly string[];
  /** The row as the file has it. */
  readonly text: string;
  /** Where it starts, from 1. */
  readonly line: number;
}

/** Gives the fields of a row, or undefined when its text ends inside quotes and the row goes on in the next line. */
export type FieldSplitter = (text: string, isLast: boolean) => string[] | undefined;

/** Cuts text that comes in pieces into rows. */
export class RowReader {
  private readonly lineEnds: RegExp;
  private rest = "";
  /** The lines so far of a row with a line break inside quotes. */
  private unfinished = "";
  private line = 0;
  private firstLine = 0;

  constructor(
    private readonly name: string,
    private readonly dialect: Dialect,
    private readonly split: FieldSplitter,
    /** Lines at the start that are passed on whole, since a stray quote in them means nothing. */
    private readonly rawLines = 0,
  ) {
    this.lineEnds = new RegExp(dialect.lineEnd ? escapeRegExp(dialect.lineEnd) : "\\r\\n?|\\n", "g");
  }

  /** The rows that this piece completes. */
  push(piece: string): TextRow[] {
    const text = this.rest + piece;
    const rows: TextRow[] = [];
    let start = 0;
    for (const { 0: ending, index } of text.matchAll(this.lineEnds)) {
      // The LF of a CRLF may be in the next piece.
      if (ending === "\r" && index === text.length - 1) break;
      this.takeLine(text.slice(start, index), ending, rows);
      start = index + ending.length;
    }
    this.rest = text.slice(start);
    if (this.rest.length + this.unfinished.length > MAX_ROW_LENGTH)
      throw this.error(`the row is longer than ${MAX_ROW_LENGTH} characters. Is a quote left open?`);
    return rows;
  }

  /** The last row, when the text does not end with a line break. */
  end(): TextRow[] {
    const rows: TextRow[] = [];
    if (this.rest || this.unfinished) this.takeLine(this.rest.replace(/\r$/, ""), "", rows);
    if (this.unfinished) throw this.error("a quote is opened and never closed.");
    return rows;
  }

  private takeLine(line: string, ending: string, rows: TextRow[]): void {
    this.line++;
    if (!this.unfinished) this.firstLine = this.line;
    const text = this.unfinished + line;
    const staysOpen = this.unfinished && ending && !line.includes(this.dialect.quote ?? "");
    const fields = this.line <= this.rawLines ? [line] : staysOpen ? undefined : this.split(text, !ending);
    this.unfinished = fields ? "" : text + ending;
    if (fields) rows.push({ fields, text, line: this.firstLine });
  }

  private error(reason: string): ParserError {
    return new ParserError(`${this.name}, line ${this.unfinished ? this.firstLine : this.line + 1}: ${reason}`);
  }
}

export async function* readRows(chunks: AsyncIterable<string>, reader: RowReader): AsyncGenerator<TextRow[]> {
  for await (const chunk of chunks) yield reader.push(chunk);
  yield reader.end();
}

/** Each line as a row of one field. */
export function readLines(name: string, chunks: AsyncIterable<string>, lineEnd?: string): AsyncGenerator<TextRow[]> {
  return readRows(
    chunks,
    new RowReader(name, { separator: null, quote: null, escape: null, lineEnd }, (line) => [line]),
  );
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
