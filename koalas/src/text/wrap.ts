// Breaks text into lines, where Python's `textwrap` would.

/** The options of `str.wrap`. */
export interface WrapOptions {
  /** Turns tabs into spaces up to the next tab stop, which is the default. */
  expand_tabs?: boolean;
  /** The distance between tab stops. The default is 8. */
  tabsize?: number;
  /** Turns each character of white space into a space, which is the default. */
  replace_whitespace?: boolean;
  /** Drops the white space at each break, which is the default. */
  drop_whitespace?: boolean;
  /** What the first line starts with. */
  initial_indent?: string;
  /** What each later line starts with. */
  subsequent_indent?: string;
  /** Puts two spaces after each sentence. */
  fix_sentence_endings?: boolean;
  /** Cuts a word that is longer than a line, which is the default. */
  break_long_words?: boolean;
  /** Also breaks after a hyphen inside a word, which is the default. */
  break_on_hyphens?: boolean;
  /** The most lines. Text that needs more ends in `placeholder`. */
  max_lines?: number | null;
  /** What stands for the text that is left out. The default is `" [...]"`. */
  placeholder?: string;
}

export const WRAP_DEFAULTS: Required<WrapOptions> = {
  expand_tabs: true,
  tabsize: 8,
  replace_whitespace: true,
  drop_whitespace: true,
  initial_indent: "",
  subsequent_indent: "",
  fix_sentence_endings: false,
  break_long_words: true,
  break_on_hyphens: true,
  max_lines: null,
  placeholder: " [...]",
};

type Style = Required<WrapOptions> & { readonly width: number };

const SPACE = "[\\t-\\r ]";
const LETTER = "[\\p{L}\\p{Nl}\\p{No}_]";
const WORD = "[\\p{L}\\p{N}_]";
const BEFORE_DASH = `(?:${WORD}|[!"'&.,?])`;
const AT_SPACE = `(?<=${SPACE})(?!${SPACE})|(?<!${SPACE})(?=${SPACE})`;
const AFTER_HYPHEN = `(?<=${LETTER}-?${LETTER}-)(?=${LETTER}-?${LETTER})`;
const AROUND_DASH = `(?<=${BEFORE_DASH})(?=--+${WORD})|(?<=${BEFORE_DASH}--+)(?=${WORD})`;
const BREAKS = new RegExp(AT_SPACE, "u");
const BREAKS_WITH_HYPHENS = new RegExp([AT_SPACE, AFTER_HYPHEN, AROUND_DASH].join("|"), "u");

const widthOf = (...parts: string[]): number => [...parts.join("")].length;
const isBlank = (chunk: string | undefined): boolean => chunk?.trim() === "";

function expandTabs(line: string, size: number): string {
  return line
    .split("\t")
    .reduce((sofar, part) => sofar + " ".repeat(size > 0 ? size - (widthOf(sofar) % size) : 0) + part);
}

function chunksOf(content: string, style: Style): string[] {
  const expanded = style.expand_tabs
    ? content.replace(/[^\r\n]+/g, (line) => expandTabs(line, style.tabsize))
    : content;
  const spaced = style.replace_whitespace ? expanded.replace(/[\t-\r]/g, " ") : expanded;
  const chunks = spaced.split(style.break_on_hyphens ? BREAKS_WITH_HYPHENS : BREAKS).filter(Boolean);
  const endsSentence = (i: number): boolean => style.fix_sentence_endings && /[a-z][.!?]["']?$/.test(chunks[i] ?? "");
  return chunks.map((chunk, i) => (chunk === " " && endsSentence(i - 1) ? "  " : chunk));
}

/** Takes the chunks of one line off the front. */
function takeLine(chunks: string[], room: number, style: Style): string[] {
  const line: string[] = [];
  while (chunks.length && widthOf(...line, chunks[0]) <= room) line.push(chunks.shift()!);
  if (chunks.length && widthOf(chunks[0]) > room) {
    const word = [...chunks[0]];
    const fitting = word.slice(0, room < 1 ? 1 : room - widthOf(...line)).join("");
    const head = (style.break_on_hyphens && /^.*[^-].*-/s.exec(fitting)?.[0]) || fitting;
    if (style.break_long_words) {
      line.push(head);
      chunks[0] = chunks[0].slice(head.length);
      if (!chunks[0]) chunks.shift();
    } else if (!line.length) line.push(chunks.shift()!);
  }
  if (style.drop_whitespace && isBlank(line.at(-1))) line.pop();
  return line;
}

function shortened(lines: string[], indent: string, last: string[], { width, placeholder }: Style): string[] {
  const kept = last.findLastIndex(
    (chunk, i) => !isBlank(chunk) && widthOf(indent, ...last.slice(0, i + 1), placeholder) <= width,
  );
  if (kept >= 0) return [...lines, indent + last.slice(0, kept + 1).join("") + placeholder];
  const previous = lines.at(-1)?.trimEnd();
  if (previous !== undefined && widthOf(previous, placeholder) <= width) return lines.with(-1, previous + placeholder);
  return [...lines, indent + placeholder.trimStart()];
}

export function wrapLines(content: string, style: Style): string[] {
  const [chunks, lines]: string[][] = [chunksOf(content, style), []];
  while (chunks.length) {
    const indent = lines.length ? style.subsequent_indent : style.initial_indent;
    if (style.drop_whitespace && lines.length && isBlank(chunks[0])) chunks.shift();
    const line = takeLine(chunks, style.width - widthOf(indent), style);
    if (!line.length) continue;
    const isDone = !chunks.length || (style.drop_whitespace && chunks.length === 1 && isBlank(chunks[0]));
    const isLastAllowed = style.max_lines !== null && lines.length + 1 >= style.max_lines;
    if (isLastAllowed && !(isDone && widthOf(indent, ...line) <= style.width))
      return shortened(lines, indent, line, style);
    lines.push(indent + line.join(""));
  }
  return lines;
}
