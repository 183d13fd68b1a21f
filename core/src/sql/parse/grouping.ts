import type { Syntax } from "../../analysis/syntax.js";
import type { Grouping } from "../query-tree.js";
import { readExpression } from "./expressions.js";
import { atSubquery } from "./keywords.js";
import { MAX_GROUPING_SETS, TOO_COMPLEX } from "./limits.js";
import type { Parser } from "./parser.js";

type Keys = readonly Syntax[];

/** What follows `GROUP BY`. */
export function readGroupBy(parser: Parser): Grouping | "all" {
  if (parser.peek(1).key !== "," && parser.accept("ALL")) return "all";
  const items = parser.list(() => readAnalytics(parser) ?? (parser.accept("(", ")") ? [[]] : readExpression(parser)));
  const plain = items.filter((item): item is Syntax => !Array.isArray(item));
  if (plain.length < items.length) {
    return groupingOf(
      product(
        parser,
        items.map((item) => (Array.isArray(item) ? item : [[item]])),
      ),
    );
  }
  const singles = plain.map((key) => [key]);
  if (parser.accept("WITH", "ROLLUP")) return groupingOf(rollup(parser, singles));
  if (parser.accept("WITH", "CUBE")) return groupingOf(cube(parser, singles));
  const sets = parser.at("GROUPING", "SETS") ? readAnalytics(parser) : undefined;
  return sets ? groupingOf(sets, plain) : { keys: plain, sets: null };
}

function groupingOf(sets: readonly Keys[], declared: Keys = []): Grouping {
  const keys = [...new Set([...declared, ...sets.flat()])];
  const positions = new Map(keys.map((key, i) => [key, i]));
  return { keys, sets: sets.map((set) => set.map((key) => positions.get(key)!)) };
}

/** `ROLLUP`, `CUBE` or `GROUPING SETS`, as the groupings that it stands for. */
function readAnalytics(parser: Parser): Keys[] | undefined {
  if (parser.accept("GROUPING", "SETS")) {
    const readElement = (): Keys[] => parser.nested(() => readAnalytics(parser) ?? [readKeys(parser)]);
    const sets = parser.bracketedList(readElement).flat();
    checkCount(parser, sets.length);
    return sets;
  }
  const word = parser.peek(1).key === "(" && parser.acceptOneOf("ROLLUP", "CUBE");
  return word
    ? (word === "CUBE" ? cube : rollup)(
        parser,
        parser.bracketedList(() => readKeys(parser)),
      )
    : undefined;
}

function readKeys(parser: Parser): Keys {
  if (parser.accept("(", ")")) return [];
  const isList = parser.at("(") && !atSubquery(parser) && [",", ")"].includes(parser.peek(parser.pastBrackets()).key);
  return isList ? parser.bracketedList(() => readExpression(parser)) : [readExpression(parser)];
}

function rollup(parser: Parser, parts: readonly Keys[]): Keys[] {
  checkCount(parser, parts.length + 1);
  return [...parts.map((_, i) => parts.slice(0, parts.length - i).flat()), []];
}

const cube = (parser: Parser, parts: readonly Keys[]): Keys[] =>
  product(
    parser,
    parts.map((part) => [part, []]),
  );

function product(parser: Parser, choices: readonly (readonly Keys[])[]): Keys[] {
  checkCount(
    parser,
    choices.reduce((count, sets) => count * sets.length, 1),
  );
  return choices.reduce<Keys[]>((sofar, sets) => sofar.flatMap((first) => sets.map((set) => [...first, ...set])), [[]]);
}

function checkCount(parser: Parser, count: number): void {
  if (count > MAX_GROUPING_SETS)
    throw parser.error(`GROUP BY may have at most ${MAX_GROUPING_SETS} groupings`, TOO_COMPLEX);
}
