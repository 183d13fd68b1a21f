// Spark's regular expression functions on JavaScript's engine, for the calls that RE2 cannot answer.
import { QueryError } from "../../../errors.js";
import { unsupported } from "../bridges/bridge.js";
import { type TranslatedRegex, translateRegex } from "./regex-translate.js";

interface Compiled extends TranslatedRegex {
  readonly regex: RegExp;
}

const MAX_CACHED = 500;
const cache = new Map<string, Compiled>();

export function compile(pattern: string): Compiled {
  if (!cache.has(pattern)) {
    if (cache.size >= MAX_CACHED) cache.clear();
    const translated = translateRegex(pattern);
    cache.set(pattern, { ...translated, regex: new RegExp(translated.js, "gu") });
  }
  return cache.get(pattern)!;
}

function groupOf(match: RegExpMatchArray, group: number, pattern: string): string {
  if (group < 0 || group >= match.length) {
    const message = `The pattern '${pattern}' has ${match.length - 1} groups, so there is no group ${group}.`;
    throw new QueryError("INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX", message);
  }
  if (match[group] === undefined && compile(pattern).clearedGroups.has(group))
    throw unsupported(`reading a group that a repetition skips, in the regular expression '${pattern}'`);
  return match[group] ?? "";
}

/** The texts and group numbers in a Java replacement, such as `$1`, `${name}` and `\$`. */
export function replacementParts(replacement: string, { groups }: TranslatedRegex): (string | number)[] {
  const invalid = (): QueryError =>
    new QueryError(
      "INVALID_REGEXP_REPLACE",
      `The replacement '${replacement}' has a stray $ or \\, or names no group.`,
    );
  return [...replacement.matchAll(/\\(.)|\$(\d+)|\$\{(\w+)\}|([^\\$]+)|./gsu)].flatMap(
    ([, escaped, digits, name, plain]) => {
      if (escaped ?? plain) return [escaped ?? plain];
      if (name && groups.includes(name)) return [groups.indexOf(name) + 1];
      if (!digits || Number(digits[0]) > groups.length) throw invalid();
      // A further digit belongs to the number only while that names a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) <= groups.length) length++;
      return [Number(digits.slice(0, length)), digits.slice(length)];
    },
  );
}

const matches = (text: string, pattern: string): IterableIterator<RegExpExecArray> =>
  text.matchAll(compile(pattern).regex);

export const find = (text: string, pattern: string): boolean => text.search(compile(pattern).regex) >= 0;

export function findPosition(text: string, pattern: string): number {
  const index = text.search(compile(pattern).regex);
  return index < 0 ? 0 : [...text.slice(0, index)].length + 1;
}

export function extract(text: string, pattern: string, group = 1): string {
  const [first] = matches(text, pattern);
  return first ? groupOf(first, group, pattern) : "";
}

export const extractAll = (text: string, pattern: string, group = 1): string[] =>
  Array.from(matches(text, pattern), (match) => groupOf(match, group, pattern));

export function replaceAll(text: string, pattern: string, replacement: string, position = 1): string {
  if (position < 1)
    throw new QueryError("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", "The position of regexp_replace() must be positive.");
  const start = position > 1 ? [...text].slice(0, position - 1).join("").length : 0;
  if (position > 1 && start >= text.length) return text;
  const searched = text.slice(start);
  let [result, end] = [text.slice(0, start), 0];
  let parts: (string | number)[] | undefined;
  for (const match of matches(searched, pattern)) {
    parts ??= replacementParts(replacement, compile(pattern));
    const filled = parts.map((part) => (typeof part === "number" ? groupOf(match, part, pattern) : part));
    result += searched.slice(end, match.index) + filled.join("");
    end = match.index + match[0].length;
  }
  return result + searched.slice(end);
}

export function split(text: string, pattern: string, limit = -1): string[] {
  const parts: string[] = [];
  let end = 0;
  for (const { 0: separator, index } of matches(text, pattern)) {
    if (parts.length + 1 === limit || (pattern === "" && index === text.length)) break;
    if (index === 0 && separator === "") continue;
    parts.push(text.slice(end, index));
    end = index + separator.length;
  }
  return [...parts, text.slice(end)];
}
