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

/** The most groups that an engine's own regular expressions can refer to. */
const GROUPS_PER_PASS = 9;

/** An escape, a class of characters, or the start of a group that captures. */
const PATTERN_PART = /\\.|\[[^\]]*\]|\((?!\?)/g;

function matchColumn(text: Expr, pattern: string, isExact: boolean): Match {
  const regexOf = (source: string): Expr => core.text(isExact ? `^(?:${source})\\z` : source);
  const isMatch = call("rlike", text, regexOf(pattern));
  const count = pattern.match(PATTERN_PART)?.filter((part) => part === "(").length ?? 0;
  if (!isExact || count < 3)
    return { isMatch, group: (number) => call("regexp_extract", text, regexOf(pattern), core.int(number)) };

  // One pass takes several groups, where `regexp_extract` would match again for each.
  const passes = Array.from({ length: Math.ceil(count / GROUPS_PER_PASS) }, (_, pass) => {
    const references: string[] = [];
    let seen = 0;
    const narrowed = pattern.replace(PATTERN_PART, (part) => {
      if (part !== "(") return part;
      if (Math.floor(seen++ / GROUPS_PER_PASS) !== pass) return "(?:";
      references.push(`$${references.length + 1}`);
      return part;
    });
    const taken = call("regexp_replace", text, regexOf(narrowed), core.text(references.join(";")));
    return call("split", core.when(isMatch, taken), core.text(";"));
  });
  const group: Match["group"] = (number) =>
    call("get", passes[Math.floor((number - 1) / GROUPS_PER_PASS)], core.int((number - 1) % GROUPS_PER_PASS));
  return { isMatch, group };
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
