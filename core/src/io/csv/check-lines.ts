// One pass over a file's bytes with a regular expression. It is several times quicker than parsing them.
import { isUtf8 } from "node:buffer";
import { open } from "node:fs/promises";
import type { LocalFile } from "../../plan/plan.js";
import { escapeRegExp } from "./tokenizer.js";

/** No longer line passes. */
const BUFFER_BYTES = 2 ** 20;
/** V8 makes and frees a string of up to this size far more cheaply than a larger one. */
const TEXT_BYTES = 2 ** 16;
const LINES_PER_MATCH = 256;
const MAX_UNROLLED = 8;
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

export interface LineRules {
  /** The pattern of the first line, when that differs from the others'. */
  readonly first?: string;
  readonly pattern: string;
  /** Gives the pattern to go on with after a line that does not match, or undefined to give up. */
  readonly revise?: (line: string) => string | undefined;
}

/** Patterns are matched against bytes, so text in them must be written as its bytes. */
export const bytePattern = (text: string): string => escapeRegExp(Buffer.from(text).toString("latin1"));

/** A field of any text. In quotes it has none of `notInQuotes`, and may have doubled quotes if `doublesQuotes`. */
export function textPattern(separator: string, quote: string, doublesQuotes = true, notInQuotes = ""): string {
  const [between, around] = [separator, quote].map((mark) => bytePattern(mark).replace("-", "\\-"));
  const bare = `[^${between}${around}\\r\\n\\0]*`;
  const inside = `[^${around}${bytePattern(notInQuotes)}\\r\\n\\0]*`;
  const doubled = doublesQuotes ? `(?:${around}${around}${inside})*` : "";
  return quote ? `(?:${bare}|${around}${inside}${doubled}${around})` : bare;
}

/** The pattern of a row of these fields. A run of like fields is written once, so a wide row's pattern stays short. */
export function rowPattern([first, ...others]: readonly string[], separator: string): string {
  const runs: { field: string; count: number }[] = [];
  for (const field of others) {
    if (runs.at(-1)?.field === field) runs.at(-1)!.count++;
    else runs.push({ field, count: 1 });
  }
  const repeated = (next: string, count: number): string =>
    count > MAX_UNROLLED ? `(?:${next}){${count}}` : next.repeat(count);
  return first + runs.map(({ field, count }) => repeated(bytePattern(separator) + field, count)).join("");
}

/** Gives a function that takes a file's text in runs of whole lines, and tells whether each run matches. */
function lineMatcher({ first, pattern, revise }: LineRules, ending: string): (text: string) => boolean {
  const compile = (line: string): RegExp => new RegExp(`(?:${line}${ending}|${ending}){1,${LINES_PER_MATCH}}`, "y");
  let lines = compile(pattern);
  let isAtStart = true;
  return (given) => {
    const text = isAtStart ? given.replace(BYTE_ORDER_MARK, "") : given;
    const header = isAtStart && first !== undefined ? new RegExp(`^${first}${ending}`).exec(text)?.[0] : "";
    if (header === undefined) return false;
    isAtStart = false;
    for (let position = header.length; position < text.length;) {
      lines.lastIndex = position;
      if (lines.test(text)) position = lines.lastIndex;
      else {
        const revised = revise?.(
          Buffer.from(text.slice(position, text.indexOf(ending, position)), "latin1").toString(),
        );
        if (revised === undefined) return false;
        lines = compile(revised);
      }
    }
    return true;
  };
}

/** Whether a file is UTF-8 with one kind of line end, and each of its lines is empty or matches the rules. */
export async function checkLines(file: LocalFile, rules: LineRules): Promise<boolean> {
  const handle = await open(file.path);
  try {
    const buffer = Buffer.allocUnsafe(Math.min(BUFFER_BYTES, file.size + 1));
    let filled = (await handle.read(buffer, 0, buffer.length)).bytesRead;
    const ending = /\r\n|\r|\n/.exec(buffer.toString("latin1", 0, filled))?.[0] ?? "\n";
    const matches = lineMatcher(rules, ending);
    for (let added = filled; added > 0; filled += added) {
      const bytes = buffer.subarray(0, filled);
      const last = bytes.lastIndexOf(ending);
      const whole = bytes.subarray(0, last < 0 ? 0 : last + ending.length);
      if (!isUtf8(whole) || filled - whole.length === buffer.length) return false;
      for (let start = 0, end; start < whole.length; start = end) {
        end = whole.indexOf(ending, Math.min(start + TEXT_BYTES, last)) + ending.length;
        if (!matches(whole.toString("latin1", start, end))) return false;
      }
      filled = bytes.copy(buffer, 0, whole.length);
      added = (await handle.read(buffer, filled, buffer.length - filled)).bytesRead;
    }
    return !filled || (isUtf8(buffer.subarray(0, filled)) && matches(buffer.toString("latin1", 0, filled) + ending));
  } finally {
    await handle.close();
  }
}
