import * as core from "@koalas-ts/core";
import { call, type Expr, text } from "@koalas-ts/core";
import { entriesOf, isDict } from "../classes/operands.js";
import { equals, filterItems, isBelow, joined, modulo, quoted, replaced, requireText } from "./build.js";
import { shapeOf } from "./groups.js";
import { type CaseOptions, compile, flagLetters, type Pattern } from "./patterns.js";
import { groupTemplates, piecesOf } from "./pieces.js";
import { literalReplacement, type PythonRegex, pythonReplacement } from "./python-regex.js";

/** A match, as a function that replaces it gets it. Item 0 is the whole match, and the others are its groups. */
export interface Match extends ReadonlyArray<string | null> {
  /** A group by its number or its name. The default is the whole match. */
  group(which?: number | string): string;
  /** All the groups. */
  groups(): (string | null)[];
  /** The named groups. */
  groupdict(): Record<string, string | null>;
  /** The position of the match's first character. */
  start(): number;
  /** The position after its last character. */
  end(): number;
}

/** Text, where `\1` and `\g<name>` stand for groups if the pattern is a regex, or a function of the match. */
export type Replacement = string | ((match: Match) => string);

/** The options of `str.replace`. */
export interface TextReplaceOptions extends CaseOptions {
  /** What to put in place of each match. */
  repl?: Replacement;
  /** How many matches to replace, from the start. The default is all. */
  n?: number;
  /** Reads the pattern as a regular expression. The default is true only for a RegExp. */
  regex?: boolean;
}

function replaceByFunction(value: Expr, regex: PythonRegex, replace: (match: Match) => string, limit: number): Expr {
  const names = regex.groups.map((name) => name ?? null);
  const neverEmpty = shapeOf(regex.pattern).groups.map(({ mayBeEmpty }) => !mayBeEmpty);
  const stride = names.length + 2;
  const rebuild = (pieces: string[] | null): string | null => {
    if (!pieces) return null;
    let [result, position] = [pieces[0], [...pieces[0]].length];
    for (let i = 1; i < pieces.length; i += stride) {
      const groups = pieces.slice(i + 1, i + stride - 1).map((group, j) => (neverEmpty[j] ? group || null : group));
      const [all, start, end] = [[pieces[i], ...groups], position, position + [...pieces[i]].length];
      const groupdict = (): Record<string, string | null> =>
        Object.fromEntries(names.flatMap((name, j) => (name ? [[name, groups[j]]] : [])));
      const group = (which: number | string = 0): string => {
        const found = typeof which === "number" ? all[which] : groupdict()[which];
        if (found === undefined) throw new RangeError(`The pattern has no group ${which}.`);
        return found as string;
      };
      const match = Object.assign(all, { group, groupdict, groups: () => groups, start: () => start, end: () => end });
      const replacement: unknown = limit < 0 || i < limit * stride ? replace(match) : pieces[i];
      if (typeof replacement !== "string") throw new TypeError("The function of str.replace() must give text.");
      result += replacement + pieces[i + stride - 1];
      position = end + [...pieces[i + stride - 1]].length;
    }
    return result;
  };
  return core.callJs(rebuild, [piecesOf(value, regex.pattern, groupTemplates(names.length))], core.STRING);
}

function replaceMatches(value: Expr, pattern: string, template: string, limit: number): Expr {
  if (limit < 0) return replaced(value, pattern, template);
  // Each match gives two pieces, itself and its replacement, and one of them is dropped.
  const dropped = (position: Expr): Expr => core.when(isBelow(position, limit * 3), core.int(1), core.int(2));
  const pieces = piecesOf(value, pattern, ["$0", template]);
  return joined(filterItems(pieces, (_, i) => core.not(equals(modulo(i, 3), dropped(i)))));
}

function replaceOne(value: Expr, pattern: Pattern, options: TextReplaceOptions): Expr {
  const { repl, n = -1, regex: isRegex = pattern instanceof RegExp } = options;
  const count = Math.min(core.wholeNumber("n", n), 2 ** 28);
  if (!isRegex && (pattern instanceof RegExp || typeof repl === "function"))
    throw new core.ValueError("A RegExp, or a function that replaces, needs `regex: true`.");
  // Python's `re` reads a count of 0 as no limit, and its plain replace does not.
  const limit = isRegex && count === 0 ? -1 : count;
  const regex = compile(isRegex ? pattern : quoted(requireText("pat", pattern)), options);
  if (typeof repl === "function") return replaceByFunction(value, regex, repl, limit);
  const replacement = requireText("repl", repl);
  if (isRegex) return replaceMatches(value, regex.pattern, pythonReplacement(replacement, regex), limit);
  if (pattern && limit < 0 && !flagLetters(options))
    return call("replace", value, text(pattern as string), text(replacement));
  return replaceMatches(value, regex.pattern, literalReplacement(replacement), limit);
}

/** A dict of patterns and their replacements is applied an entry at a time. */
export function replaceText(value: Expr, pattern: unknown, options: TextReplaceOptions): Expr {
  if (!isDict(pattern)) return replaceOne(value, pattern as Pattern, options);
  if (options.repl !== undefined) throw new core.ValueError("'repl' cannot be given beside a dict of replacements.");
  return entriesOf<Replacement>(pattern).reduce(
    (sofar, [key, repl]) => replaceOne(sofar, key as Pattern, { ...options, repl }),
    value,
  );
}
