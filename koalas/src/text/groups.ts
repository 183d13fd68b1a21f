// The plan gives empty text for a group that took no part in a match, where Python gives None.
// The shape of the pattern mostly tells the two apart.
import * as core from "@koalas-ts/core";
import { call, type Expr, text } from "@koalas-ts/core";
import { concat, matches } from "./build.js";

export interface GroupShape {
  /** Where its content starts in the pattern. */
  readonly start: number;
  mayBeEmpty: boolean;
  mayBeSkipped: boolean;
  /** It lies in a part of the pattern that cannot match empty text. */
  needsText: boolean;
}

export interface PatternShape {
  readonly groups: readonly GroupShape[];
  readonly mayBeEmpty: boolean;
}

const TOKEN =
  /(?<flags>\(\?[a-zA-Z-]*\))|(?<open>\((?:\?(?:<?[=!]|>|[a-zA-Z-]*:))?)|(?<anchor>[$^]|\\[AzbB]|\\\d+)|\[(?:\\[^]|[^\]])*\]|\\[xpPN]\{[^}]*\}|\\x..|\\u....|\\?[^]/uy;
const QUANTIFIER = /(?:(?<optional>[?*]|\{0\b[^}]*\})|\+|\{[^}]*\})[?+]?/y;

/** Reads a pattern that `pythonRegex` gave. */
export function shapeOf(pattern: string): PatternShape {
  const groups: GroupShape[] = [];
  let position = 0;

  const take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = position;
    const match = token.exec(pattern);
    if (match) position = token.lastIndex;
    return match;
  };
  const mark = (from: number, fact: "mayBeSkipped" | "needsText"): void => {
    for (const group of groups.slice(from)) group[fact] = true;
  };

  // Each of these reads its part, and tells whether that can match empty text.
  const atom = (): boolean => {
    const { flags, open, anchor } = take(TOKEN)!.groups!;
    if (!open) return Boolean(flags ?? anchor);
    const [before, group] = [
      groups.length,
      { start: position, mayBeEmpty: false, mayBeSkipped: false, needsText: false },
    ];
    if (open === "(") groups.push(group);
    group.mayBeEmpty = alternatives();
    take(/\)/y);
    if (open.endsWith("!")) mark(before, "mayBeSkipped");
    return group.mayBeEmpty || /[=!]$/.test(open);
  };
  const sequence = (): boolean => {
    const first = groups.length;
    let mayBeEmpty = true;
    while (!take(/(?=[|)]|$)/y)) {
      const [before, isEmpty] = [groups.length, atom()];
      const isOptional = Boolean(take(QUANTIFIER)?.groups!.optional);
      if (isOptional) mark(before, "mayBeSkipped");
      mayBeEmpty &&= isEmpty || isOptional;
    }
    if (!mayBeEmpty) mark(first, "needsText");
    return mayBeEmpty;
  };
  const alternatives = (): boolean => {
    const [before, choices] = [groups.length, [sequence()]];
    while (take(/\|/y)) choices.push(sequence());
    if (choices.length > 1) mark(before, "mayBeSkipped");
    return choices.includes(true);
  };
  return { mayBeEmpty: alternatives(), groups };
}

/** Captures the character after or before it, and so shows that the match came this way. */
const WITNESS = "(?:(?=([\\s\\S]))|(?<=([\\s\\S]))|)";

/** Whether a group that matched nothing took part in the first match. */
function tookPart(value: Expr, pattern: string, number: number, { start, needsText }: GroupShape): Expr {
  const witnessed = (pattern.slice(0, start) + WITNESS + pattern.slice(start)).replace(
    /\(\?:\\(\d+)\)/g,
    (reference, group: string) => (Number(group) > number ? `(?:\\${Number(group) + 2})` : reference),
  );
  const seen = concat(...[1, 2].map((i) => call("regexp_extract", value, text(witnessed), core.int(number + i))));
  const isBlankMatch = needsText ? core.FALSE : core.and(call("=", value, text("")), matches(value, pattern));
  return core.or(call("!=", seen, text("")), isBlankMatch);
}

/** Each group of the first match, or null where it has none. */
export function firstMatchGroups(value: Expr, pattern: string): Expr[] {
  return shapeOf(pattern).groups.map((group, i) => {
    const found = call("regexp_extract", value, text(pattern), core.int(i + 1));
    const filled = call("nullif", found, text(""));
    if (!group.mayBeEmpty) return filled;
    const isThere = group.mayBeSkipped ? tookPart(value, pattern, i + 1, group) : matches(value, pattern);
    return core.coalesce(filled, core.when(isThere, text("")));
  });
}
