// How Spark splits a line of CSV into fields, and joins fields into one.
import type { Dialect, FieldSplitter } from "../../../io/csv/tokenizer.js";
import type { SourceOptions } from "./options.js";

export interface SparkDialect extends Dialect {
  readonly separator: string;
  readonly isMultiLine: boolean;
  readonly trimsStart: boolean;
  readonly trimsEnd: boolean;
  /** What a field with nothing in it is read as. */
  readonly nullText: string;
  /** What two quotes with nothing between them are read as. */
  readonly emptyText: string;
}

/** Splits rows as Spark does. A field with a stray quote in it is kept as written, up to the next separator. */
export function sparkSplitter(dialect: SparkDialect): FieldSplitter {
  const { separator, quote, isMultiLine, trimsStart, trimsEnd } = dialect;
  return (text, isLast) => {
    const fields = [];
    for (let start = 0; start <= text.length; start += separator.length) {
      while (trimsStart && text[start] <= " " && !text.startsWith(separator, start)) start++;
      const isQuoted = text[start] === quote;
      const { value, end } = isQuoted ? readQuoted(text, start, dialect) : readUpToSeparator(text, start, separator);
      if (end > text.length && isMultiLine && !isLast) return undefined;
      fields.push(isQuoted ? value || dialect.emptyText : (trimsEnd ? value.trimEnd() : value) || dialect.nullText);
      start = end;
    }
    return fields;
  };
}

interface FieldRead {
  readonly value: string;
  /** Where its separator starts. It is past the text's end when the closing quote is missing. */
  readonly end: number;
}

function readUpToSeparator(text: string, start: number, separator: string): FieldRead {
  const found = text.indexOf(separator, start);
  const end = found < 0 ? text.length : found;
  return { value: text.slice(start, end), end };
}

function readQuoted(text: string, start: number, { separator, quote, escape }: SparkDialect): FieldRead {
  let value = "";
  for (let i = start + 1; i < text.length; i++) {
    if (text[i] === escape && (text[i + 1] === quote || text[i + 1] === escape)) value += text[++i];
    else if (text[i] !== quote) value += text[i];
    else {
      const after = readUpToSeparator(text, i + 1, separator);
      return { value: after.value.trim() ? `${quote}${value}${quote}${after.value}` : value, end: after.end };
    }
  }
  return { value, end: text.length + 1 };
}

/** Gives a function from a row's texts to its line. */
export function sparkFieldWriter(options: SourceOptions): (cells: readonly (string | null)[]) => string {
  const separator = options.separator();
  const [quote, escape] = [options.character("quote", '"') ?? "\0", options.character("escape", "\\") ?? "\0"];
  const [nullText, emptyText] = [options.text("nullValue") ?? "", options.text("emptyValue") ?? '""'];
  const [trimsStart, trimsEnd] = [
    options.flag("ignoreLeadingWhiteSpace", true),
    options.flag("ignoreTrailingWhiteSpace", true),
  ];
  const quotesAll = options.flag("quoteAll");
  const marks = [separator, "\r", "\n", ...(options.flag("escapeQuotes", true) ? [quote] : [])];

  const quoted = (value: string): string =>
    quote +
    (escape === quote ? value : value.split(escape).join(escape + escape)).split(quote).join(escape + quote) +
    quote;
  const fieldOf = (cell: string | null, i: number): string => {
    if (cell === null) return quotesAll ? quoted(nullText) : nullText;
    const start = trimsStart ? cell.replace(/^[\0- ]+/, "") : cell;
    const value =
      trimsEnd && start.at(-1)! <= " "
        ? start.slice(0, start.split("").findLastIndex((char) => char > " ") + 1)
        : start;
    if (!value) return emptyText;
    return quotesAll || marks.some((mark) => value.includes(mark)) || (i === 0 && value.startsWith("#"))
      ? quoted(value)
      : value;
  };
  return (cells) => cells.map(fieldOf).join(separator);
}
