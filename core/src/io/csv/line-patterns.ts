// Patterns of the lines that `check-lines.ts` matches.
import { escapeRegExp } from "./tokenizer.js";

const MAX_UNROLLED = 8;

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
