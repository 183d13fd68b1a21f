import { describeValue, OptionError, ValueError } from "@koalas-ts/core";
import { type PythonRegex, pythonRegex } from "./python-regex.js";

/** A regular expression: text in Python's syntax, or a RegExp. */
export type Pattern = string | RegExp;

/** The flags of a pattern. */
export interface FlagOptions {
  /** Letters among `imsxa`, or the sum of Python's numbers for them, such as 2 for `re.IGNORECASE`. */
  flags?: string | number;
}

/** The flags of a pattern, and whether case matters. */
export interface CaseOptions extends FlagOptions {
  /** False ignores case. */
  case?: boolean | null;
}

const FLAG_BITS = { i: 2, m: 8, s: 16, u: 32, x: 64, a: 256 };

export function flagLetters(options: CaseOptions): string {
  const flags = options.flags ?? "";
  const ignoreCase = options.case === false ? "i" : "";
  if (typeof flags === "string" && /^[imsuxa]*$/.test(flags)) return flags + ignoreCase;
  const set = Object.entries(FLAG_BITS).filter(([, bit]) => Number(flags) & bit);
  if (set.reduce((sum, [, bit]) => sum + bit, 0) === flags) return set.map(([letter]) => letter).join("") + ignoreCase;
  throw new OptionError(
    `'flags' must be letters among "imsxa" or Python's numbers for them, not ${describeValue(flags)}.`,
  );
}

export const compile = (pattern: Pattern, options: CaseOptions = {}): PythonRegex =>
  pythonRegex(pattern, flagLetters(options));

/** The text that a pattern stands for, if it can match nothing else. Then a plain search does, which is faster. */
export function literalOf(pattern: Pattern, options: CaseOptions = {}): string | undefined {
  const isPlain = typeof pattern === "string" && /^(?:[^\\^$.|?*+()[\]{}]|\\[^\w])+$/.test(pattern);
  return isPlain && !flagLetters(options) ? pattern.replace(/\\([^])/g, "$1") : undefined;
}

export function requireGroups(regex: PythonRegex): PythonRegex {
  if (!regex.groups.length)
    throw new ValueError("The pattern has no capture groups. Put parentheses around the part to take.");
  return regex;
}
