// The pattern of a line whose fields all have their columns' types.
import { noneOf } from "./gaps.js";
import { bytePattern, rowPattern, textPattern } from "./line-patterns.js";
import type { PlainLayout } from "./plain-csv.js";
import { type Spelling, TEXT } from "./spellings.js";

export interface TypedField {
  readonly spelling: Spelling;
  /** It may not be missing. */
  readonly isComplete: boolean;
}

export const ANY_TEXT: TypedField = { spelling: TEXT, isComplete: false };

/** A wider line has no second pattern, which would double its length. */
const MAX_USUAL_WIDTH = 256;

export function typedLinePattern(
  fields: readonly TypedField[],
  missing: readonly string[],
  layout: PlainLayout,
): string {
  const lineOf = (patternOf: typeof anyPattern): string => {
    const patterns = new Map(
      [...new Set(fields.map(({ spelling }) => spelling))].map((spelling) => [
        spelling,
        [false, true].map((isComplete) => patternOf({ spelling, isComplete }, missing, layout)),
      ]),
    );
    return rowPattern(
      fields.map(({ spelling, isComplete }) => patterns.get(spelling)![Number(isComplete)]),
      layout.separator,
    );
  };
  return fields.length > MAX_USUAL_WIDTH ? lineOf(anyPattern) : `(?:${lineOf(usualPattern)}|${lineOf(anyPattern)})`;
}

const wordsLike = (pattern: string | undefined, words: readonly string[]): string[] => {
  const isValue = new RegExp(`^(?:${pattern})$`);
  return words.filter((word) => isValue.test(word));
};

/** No text matches in two ways. Otherwise a line that fails would be tried in every combination of them. */
function anyPattern({ spelling, isComplete }: TypedField, missing: readonly string[], layout: PlainLayout): string {
  const lookalikes = wordsLike(spelling.scannable, missing);
  const guard = isComplete ? noneOf(lookalikes, layout) : "";
  if (spelling === TEXT) return guard + textPattern(layout.separator, layout.quote);
  const words = isComplete ? [] : missing.filter((word) => !lookalikes.includes(word));
  const [value, quote] = [[spelling.scannable, ...words.map(bytePattern)].join("|"), bytePattern(layout.quote)];
  return guard + (quote ? `(?:${value}|${quote}(?:${value})${quote})` : `(?:${value})`);
}

/** Only the commonest ways to write the field, which take a third less time to match. */
function usualPattern(field: TypedField, missing: readonly string[], layout: PlainLayout): string {
  const { spelling, isComplete } = field;
  if (spelling === TEXT) {
    const marks = [layout.separator, layout.quote, "\r", "\n", "\0"];
    return `${isComplete ? startsNoneOf([...marks, ...missing]) : ""}${startsNoneOf(marks)}*`;
  }
  if (!spelling.usual || wordsLike(spelling.usual, missing).length) return anyPattern(field, missing, layout);
  return isComplete ? spelling.usual : `(?:${spelling.usual})?`;
}

/** One byte that none of the texts starts with. */
function startsNoneOf(texts: readonly string[]): string {
  const bytes = new Set(texts.filter(Boolean).map((text) => Buffer.from(text).toString("hex", 0, 1)));
  return `[^${[...bytes].map((byte) => `\\x${byte}`).join("")}]`;
}
