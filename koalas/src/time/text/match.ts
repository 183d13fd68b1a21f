// Matches a regular expression against one text or a column of them, in the terms of `calendar/whole.ts`.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { MISSING, orElse, type Truth, type Whole } from "../calendar/whole.js";

export type Text = string | Expr;

export interface Match {
  readonly isMatch: Truth;
  /** What a group took, or empty text. It means nothing where there is no match. No group may take a `;`. */
  readonly group: (number: number) => Text;
}

const compiled = new Map<string, RegExp>();
const MAX_COMPILED = 500;

const MAX_REPLACED_GROUP = 9;

function matchColumn(text: Expr, pattern: string, isExact: boolean): Match {
  const regex = core.text(isExact ? `^(?:${pattern})\\z` : pattern);
  const isMatch = call("rlike", text, regex);
  const count = new RegExp(`${pattern}|`).exec("")!.length - 1;
  if (!isExact || count < 3 || count > MAX_REPLACED_GROUP)
    return { isMatch, group: (number) => call("regexp_extract", text, regex, core.int(number)) };
  // One pass takes all the groups, where `regexp_extract` would match again for each.
  const references = Array.from({ length: count }, (_, i) => `$${i + 1}`).join(";");
  const taken = core.when(isMatch, call("regexp_replace", text, regex, core.text(references)));
  const groups = call("split", taken, core.text(";"));
  return { isMatch, group: (number) => call("get", groups, core.int(number - 1)) };
}

/** The pattern must mean the same in Java and in JavaScript. It matches all of the text, unless `isExact` is off. */
export function matchText(text: Text, pattern: string, isExact = true): Match {
  if (typeof text !== "string") return matchColumn(text, pattern, isExact);
  const source = isExact ? `^(?:${pattern})$` : pattern;
  if (compiled.size > MAX_COMPILED) compiled.clear();
  if (!compiled.has(source)) compiled.set(source, new RegExp(source));
  const found = compiled.get(source)!.exec(text);
  return { isMatch: found !== null, group: (number) => found?.[number] ?? "" };
}

export const lowered = (text: Text): Text => (typeof text === "string" ? text.toLowerCase() : call("lower", text));

export const isText = (text: Text, wanted: string): Truth =>
  typeof text === "string" ? text === wanted : call("=", text, core.text(wanted));

/** Digits as a number. No digits are 0. */
export const numberIn = (digits: Text): Whole =>
  typeof digits === "string" ? BigInt(digits) : orElse(core.cast(digits, core.LONG, true), 0n);

/** The first `places` digits after a decimal point, as a whole number. */
export function fractionIn(digits: Text, places: number): Whole {
  if (typeof digits === "string") return BigInt(digits.slice(0, places).padEnd(places, "0"));
  return numberIn(call("rpad", digits, core.int(places), core.text("0")));
}

/** The place of a word among these, from 1. */
export function placeAmong(word: Text, words: readonly string[]): Whole {
  if (typeof word === "string") return words.includes(word) ? BigInt(words.indexOf(word) + 1) : MISSING;
  return call("array_position", call("array", ...words.map(core.text)), word);
}

const BLANKS = ["", "NaT", "nat", "NAT", "nan", "NaN", "NAN"];

/** Whether the text stands for a missing time. */
export const isBlank = (text: Text): Truth =>
  typeof text === "string"
    ? BLANKS.includes(text)
    : core.or(...BLANKS.map((blank) => call("=", text, core.text(blank))));
