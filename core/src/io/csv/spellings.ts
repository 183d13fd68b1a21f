import { BOOLEAN, type DataType, DOUBLE, LONG, STRING, type Value } from "@koalas-ts/interop";
import { text } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import type { Expr } from "../../plan/expr.js";
import { cast } from "../../plan/expressions.js";
import type { ValueOptions } from "./options.js";
import { escapeRegExp } from "./tokenizer.js";

/** One way in which all the values of a column may be written. */
export interface Spelling {
  readonly type: DataType;
  /** Matches a whole value. JavaScript, RE2 and Java read it alike. */
  readonly pattern: string;
  readonly convert: (cell: Expr) => Expr;
  /** The value of one text, for cells that are in this process. */
  readonly parse: (text: string) => Value;
  /** The pattern of the values that a scanner reads rightly as this type, with no conversion. */
  readonly scannable?: string;
  /** A simpler pattern, of the commonest of those. */
  readonly usual?: string;
}

const whole = (pattern: string): string => `^[ \\t]*(?:${pattern})[ \\t]*$`;
const anyCase = (word: string): string => [...word].map((char) => `[${char}${char.toUpperCase()}]`).join("");
const replace = (cell: Expr, from: string, to: string): Expr => call("replace", cell, text(from), text(to));

/** The digits of every number from 0 up to this one that has as many digits. */
function upTo(digits: string): string {
  const smaller = [...digits].flatMap((digit, i) =>
    digit === "0" ? [] : [`${digits.slice(0, i)}[0-${Number(digit) - 1}]\\d{${digits.length - i - 1}}`],
  );
  return [...smaller, digits].join("|");
}

const LONGEST_LONGS = upTo(String(2n ** 63n - 1n));

export const TEXT: Spelling = {
  type: STRING,
  pattern: "",
  convert: (cell) => cell,
  parse: (cell) => cell,
  scannable: ".*",
};

/** pandas makes a column with no values float64. */
export const NOTHING: Spelling = {
  type: DOUBLE,
  pattern: "^$",
  convert: (cell) => cast(cell, DOUBLE, true),
  parse: () => null,
  scannable: "",
};

export function longSpelling(thousands?: string): Spelling {
  const grouped = thousands ? `|[-+]?\\d{1,3}(?:${escapeRegExp(thousands)}\\d{2,3}){1,5}` : "";
  return {
    type: LONG,
    pattern: whole(`[-+]?0*(?:\\d{1,18}|${LONGEST_LONGS})|${-(2n ** 63n)}${grouped}`),
    convert: (cell) => cast(thousands ? replace(cell, thousands, "") : cell, LONG),
    parse: (cell) => BigInt(thousands ? cell.replaceAll(thousands, "") : cell),
    scannable: ` *[-+]?(?:\\d{1,18}|${LONGEST_LONGS}) *`,
    usual: "-?\\d{1,18}",
  };
}

/** Whole numbers past 2^63. They stay text, where a double would round them. */
export const HUGE_WHOLE: Spelling = { ...TEXT, pattern: whole("[-+]?\\d+"), scannable: " *[-+]?\\d+ *" };

/** Whole numbers that may end in `.0`, for a column that is declared to hold integers. */
export const LONG_WITH_ZEROS: Spelling = {
  type: LONG,
  pattern: whole("[-+]?\\d{1,18}(?:\\.0*)?"),
  convert: (cell) => cast(call("regexp_replace", cell, text("\\.0*"), text("")), LONG),
  parse: (cell) => BigInt(cell.replace(/\.0*/, "")),
};

const SCANNABLE_DOUBLE = " *[-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d\\d?)? *|-?inf";

export function doubleSpelling(decimal = ".", thousands?: string): Spelling {
  const mark = escapeRegExp(decimal);
  const digits = thousands
    ? `(?:\\d+|\\d{1,3}(?:${escapeRegExp(thousands)}\\d{2,3})*${escapeRegExp(thousands)}\\d{3})`
    : "\\d+";
  const number = `(?:${digits}(?:${mark}\\d*)?|${mark}\\d+)(?:[eE][-+]?\\d+)?`;
  return {
    type: DOUBLE,
    pattern: whole(`[-+]?(?:${number}|${anyCase("inf")}(?:${anyCase("inity")})?)`),
    scannable: decimal === "." && !thousands ? SCANNABLE_DOUBLE : undefined,
    usual: "-?\\d+(?:\\.\\d+)?",
    parse: (cell) =>
      Number((thousands ? cell.replaceAll(thousands, "") : cell).replace(decimal, ".").replace(/inf\w*/i, "Infinity")),
    convert(cell) {
      const bare = thousands ? replace(cell, thousands, "") : cell;
      return cast(decimal === "." ? bare : replace(bare, decimal, "."), DOUBLE);
    },
  };
}

const SPACE = "[ \u00a0\u202f]";
const SPACED_DIGITS = `[-+]?(?:\\d+|\\d{1,3}(?:${SPACE}\\d{3})+)`;

export const SPACED_WHOLE: Spelling = { ...TEXT, pattern: whole(SPACED_DIGITS) };

/** Such as `1 234,5`. */
export const SPACED_COMMAS: Spelling = {
  type: DOUBLE,
  pattern: whole(`${SPACED_DIGITS}(?:,\\d+)?`),
  convert: (cell) => cast(replace(call("regexp_replace", cell, text(SPACE), text("")), ",", "."), DOUBLE),
  parse: (cell) => Number(cell.replace(/\s/g, "").replace(",", ".")),
};

export function booleanSpelling({ trueValues = [], falseValues = [] }: ValueOptions): Spelling {
  const anyOf = (words: readonly string[]): string => `^(?:${words.join("|")})$`;
  const truths = [anyCase("true"), ...trueValues.map(escapeRegExp)];
  return {
    type: BOOLEAN,
    pattern: anyOf([...truths, anyCase("false"), ...falseValues.map(escapeRegExp)]),
    convert: (cell) => call("rlike", cell, text(anyOf(truths))),
    parse: (cell) => new RegExp(anyOf(truths)).test(cell),
    scannable: trueValues.length || falseValues.length ? undefined : `${anyCase("true")}|${anyCase("false")}`,
  };
}

/** Values such as `1,250` or `1.250`, in which the mark may be decimal or may group thousands. */
export const groupedOrDecimal = (mark: string): Spelling => ({
  ...TEXT,
  pattern: whole(`[-+]?(?:\\d+|[1-9]\\d{0,2}${escapeRegExp(mark)}\\d{3})`),
});
