// One pass over a file's bytes with a regular expression. It is several times quicker than parsing them.
import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import type { LocalFile } from "../../plan/plan.js";
import { escapeRegExp } from "./tokenizer.js";

const CHUNK_BYTES = 2 ** 19;
const LINES_PER_MATCH = 256;
/** A pattern for more columns than this takes longer to compile than it saves. */
export const MAX_CHECKED_COLUMNS = 500;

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

/** Whether a file is UTF-8 with one kind of line end, and each of its lines is empty or matches the rules. */
export async function checkLines(file: LocalFile, rules: LineRules): Promise<boolean> {
  let ending = "";
  let lines: RegExp | undefined;
  const compile = (pattern: string): RegExp =>
    new RegExp(`(?:${pattern}${ending}|${ending}){1,${LINES_PER_MATCH}}`, "y");

  const check = (bytes: Buffer): boolean => {
    if (!isUtf8(bytes)) return false;
    const text = bytes.toString("latin1");
    let position = 0;
    if (!lines) {
      position = text.startsWith("\xef\xbb\xbf") ? 3 : 0;
      const first =
        rules.first === undefined ? "" : new RegExp(`^${rules.first}${ending}`).exec(text.slice(position))?.[0];
      if (first === undefined) return false;
      position += first.length;
      lines = compile(rules.pattern);
    }
    while ((lines.lastIndex = position) < text.length) {
      if (lines.test(text)) position = lines.lastIndex;
      else {
        const revised = rules.revise?.(bytes.toString("utf8", position, text.indexOf(ending, position)));
        if (revised === undefined) return false;
        lines = compile(revised);
      }
    }
    return true;
  };

  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of createReadStream(file.path, { highWaterMark: CHUNK_BYTES }) as AsyncIterable<Buffer>) {
    ending ||= /\r\n|\r|\n/.exec(chunk.toString("latin1"))?.[0] ?? "\n";
    const bytes = Buffer.concat([rest, chunk]);
    const last = bytes.lastIndexOf(ending);
    const end = last < 0 ? 0 : last + ending.length;
    rest = bytes.subarray(end);
    if (rest.length > CHUNK_BYTES || (end && !check(bytes.subarray(0, end)))) return false;
  }
  return !rest.length || check(Buffer.concat([rest, Buffer.from(ending)]));
}
