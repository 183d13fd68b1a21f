// Spark's text functions that count in code points, or that DuckDB lacks.
import { QueryError } from "../../../errors.js";

export const toUpper = (text: string): string => text.toUpperCase();
export const toLower = (text: string): string => text.toLowerCase();
export const reverse = (text: string): string => [...text].reverse().join("");

/** The digraphs whose title case is not their upper case. */
const TITLE_CASES: Readonly<Record<string, string>> = { Ǆ: "ǅ", Ǉ: "ǈ", Ǌ: "ǋ", Ǳ: "ǲ" };

export function initialCapitals(text: string): string {
  return text.replace(/[^ ]+/g, (word) => {
    const [initial] = word;
    const [first, ...others] = initial.toUpperCase();
    const rest = word.toLowerCase().slice(initial.toLowerCase().length);
    return (TITLE_CASES[first] ?? first) + others.join("").toLowerCase() + rest;
  });
}

/** Where `part` starts in `text`, in UTF-16 units. Occurrences may overlap. */
function occurrences(text: string, part: string): number[] {
  const starts: number[] = [];
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) starts.push(at);
  return starts;
}

/** A negative `start` searches backwards from the end. */
export function positionOf(text: string, part: string, start: number, occurrence = 1): number {
  if (occurrence < 1)
    throw new QueryError("INVALID_PARAMETER_VALUE.OCCURRENCE", "The occurrence of instr() must be positive.");
  if (start === 0 || part === "") return Number(part === "");
  const positions = occurrences(text, part).map((at) => [...text.slice(0, at)].length + 1);
  const last = [...text].length + start + 1;
  const found = start > 0 ? positions.filter((at) => at >= start) : positions.filter((at) => at <= last).reverse();
  return found[occurrence - 1] ?? 0;
}

export function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === "" || count === 0) return "";
  const at = occurrences(text, delimiter).at(count > 0 ? count - 1 : count);
  if (at === undefined) return text;
  return count > 0 ? text.slice(0, at) : text.slice(at + delimiter.length);
}

type Mask = string | null;

/** A null mask keeps the characters of its kind. */
export function mask(text: Mask, upper: Mask = "X", lower: Mask = "x", digit: Mask = "n", other: Mask = null): Mask {
  if ([upper, lower, digit, other].some((one) => one !== null && [...one].length !== 1))
    throw new QueryError("DATATYPE_MISMATCH.INPUT_SIZE_NOT_ONE", "Each replacement of mask() must be one character.");
  const maskOf = (one: string): Mask =>
    /\p{Lu}/u.test(one) ? upper : /\p{Ll}/u.test(one) ? lower : /\p{Nd}/u.test(one) ? digit : other;
  return text?.replace(/./gsu, (one) => maskOf(one) ?? one) ?? null;
}

export function passesLuhn(digits: string): boolean {
  if (!/^\d+$/.test(digits)) return false;
  const weighted = [...digits].reverse().map((digit, i) => Number(digit) * (i % 2 ? 2 : 1));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}
