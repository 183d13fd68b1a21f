import { functionSyntax, type Syntax } from "../../analysis/syntax.js";
import { readDataType } from "./data-types.js";
import { atBareAlias } from "./keywords.js";
import { readNumber, textSyntax } from "./literals.js";
import type { Parser } from "./parser.js";
import { readPredicate } from "./predicates.js";
import { readPrimary } from "./primary.js";

type Combine = (left: Syntax, right: Syntax) => Syntax;

const calling =
  (name: string): Combine =>
  (left, right) =>
    functionSyntax(name, left, right);
const differs: Combine = (left, right) => functionSyntax("not", functionSyntax("=", left, right));

/** The operators between values, the loosest first. */
const LEVELS: readonly Readonly<Record<string, Combine>>[] = [
  {
    ...Object.fromEntries(["=", "<", "<=", ">", ">=", "<=>"].map((symbol) => [symbol, calling(symbol)])),
    "==": calling("="),
    "!>": calling("<="),
    "!<": calling(">="),
    "!=": differs,
    "<>": differs,
  },
  { "|": calling("|") },
  { "^": calling("^") },
  { "&": calling("&") },
  { "<<": calling("<<"), ">>": calling(">>"), ">>>": calling(">>>") },
  { "+": calling("+"), "-": calling("-"), "||": calling("concat") },
  { "*": calling("*"), "/": calling("/"), "%": calling("%"), DIV: calling("div") },
];

const OPERATORS = new Map(
  LEVELS.flatMap((operators, level) => Object.entries(operators).map(([key, combine]) => [key, { level, combine }])),
);
const PREFIXES = new Map(Object.entries({ "-": "-", "+": "positive", "~": "~" }));
const LONGEST_PLAIN_CHAIN = 8;

export function readExpression(parser: Parser): Syntax {
  const readConjunction = (): Syntax =>
    chain(
      "and",
      parser.list(() => readNegation(parser), "AND"),
    );
  return chain("or", parser.list(readConjunction, "OR"));
}

/** Joins conditions from the left, as Spark's column names show. A long chain becomes a balanced tree. */
export function chain(operator: "and" | "or", operands: readonly Syntax[]): Syntax {
  if (operands.length <= LONGEST_PLAIN_CHAIN) return operands.reduce(calling(operator));
  const half = Math.ceil(operands.length / 2);
  return functionSyntax(operator, chain(operator, operands.slice(0, half)), chain(operator, operands.slice(half)));
}

function readNegation(parser: Parser): Syntax {
  return parser.nested(() =>
    parser.acceptOneOf("NOT", "!")
      ? functionSyntax("not", readNegation(parser))
      : readPredicate(parser, readValue(parser)),
  );
}

/** An expression without `AND`, `OR`, `NOT` or a predicate, whose operators are at `loosest` or tighter. */
export function readValue(parser: Parser, loosest = 0): Syntax {
  let value = readSigned(parser);
  for (;;) {
    const operator = OPERATORS.get(parser.peek().key);
    if (!operator || operator.level < loosest) return value;
    parser.next();
    value = operator.combine(
      value,
      parser.nested(() => readValue(parser, operator.level + 1)),
    );
    parser.grow();
  }
}

function readSigned(parser: Parser): Syntax {
  // The sign belongs to the number, so that -2147483648 is an int.
  if (parser.at("-") && parser.peek(1).kind === "number") return readSuffixes(parser, readNumber(parser));
  const name = PREFIXES.get(parser.peek().key);
  if (!name) return readSuffixes(parser, readPrimary(parser));
  parser.next();
  return functionSyntax(
    name,
    parser.nested(() => readSigned(parser)),
  );
}

function readSuffixes(parser: Parser, first: Syntax): Syntax {
  for (let operand = first; ; parser.grow()) {
    if (parser.accept("::")) operand = { kind: "cast", operand, type: readDataType(parser), lenient: false };
    else if (parser.accept(".")) operand = { kind: "extract", operand, key: textSyntax(parser.name()) };
    else if (parser.accept("[")) {
      operand = { kind: "extract", operand, key: readExpression(parser) };
      parser.expect("]");
    } else if (parser.at("COLLATE") && parser.atName(1)) throw parser.unsupported("COLLATE");
    else return operand;
  }
}

/** An expression and its alias or aliases, if it has any. */
export function readNamedExpression(parser: Parser): Syntax {
  const operand = readExpression(parser);
  if (!parser.accept("AS") && !atBareAlias(parser, "column")) return operand;
  return { kind: "alias", operand, names: parser.at("(") ? readNames(parser) : [parser.name()] };
}

export const readNames = (parser: Parser): string[] => parser.bracketedList(() => parser.name());

export const readExpressions = (parser: Parser): Syntax[] => parser.list(() => readExpression(parser));

export function readSortKey(parser: Parser): Syntax {
  const operand = readExpression(parser);
  const descending = parser.acceptOneOf("ASC", "DESC") === "DESC";
  const nullsFirst = parser.accept("NULLS") ? parser.expectOneOf("FIRST", "LAST") === "FIRST" : !descending;
  return { kind: "sort", operand, descending, nullsFirst };
}
