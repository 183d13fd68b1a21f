import { BOOLEAN } from "@koalas-ts/interop";
import { type FunctionSyntax, functionSyntax, type Syntax } from "../../analysis/syntax.js";
import { chain, readExpressions, readValue } from "./expressions.js";
import { atSubquery } from "./keywords.js";
import { literalSyntax, textSyntax } from "./literals.js";
import type { Parser } from "./parser.js";
import { readListPlaceholder } from "./placeholders.js";
import { readSubquery } from "./primary.js";

const NEGATABLE = ["BETWEEN", "IN", "LIKE", "ILIKE", "RLIKE", "REGEXP"] as const;

const negatedIf = (negated: boolean, condition: Syntax): Syntax =>
  negated ? functionSyntax("not", condition) : condition;

/** The test that follows a value, such as `IS NULL` or `NOT IN (…)`. Without one it gives the value. */
export function readPredicate(parser: Parser, value: Syntax): Syntax {
  if (parser.accept("IS")) return readIs(parser, value);
  const negated = NEGATABLE.some((word) => parser.at("NOT", word)) && parser.accept("NOT");
  const word = parser.acceptOneOf(...NEGATABLE);
  switch (word) {
    case undefined:
      return value;
    case "BETWEEN":
      return negatedIf(negated, readBetween(parser, value));
    case "IN":
      return negatedIf(negated, readIn(parser, value));
    case "RLIKE":
    case "REGEXP":
      return negatedIf(negated, functionSyntax("rlike", value, readValue(parser)));
    default:
      return readLike(parser, word.toLowerCase(), value, negated);
  }
}

function readIs(parser: Parser, value: Syntax): Syntax {
  const negated = parser.accept("NOT");
  const word = parser.expectOneOf("NULL", "UNKNOWN", "TRUE", "FALSE", "DISTINCT");
  if (word === "NULL" || word === "UNKNOWN") return functionSyntax(negated ? "isnotnull" : "isnull", value);
  if (word !== "DISTINCT") {
    return negatedIf(
      negated,
      functionSyntax("<=>", value, literalSyntax(word === "TRUE", BOOLEAN, word.toLowerCase())),
    );
  }
  parser.expect("FROM");
  return negatedIf(!negated, functionSyntax("<=>", value, readValue(parser)));
}

function readBetween(parser: Parser, value: Syntax): Syntax {
  const lowest = readValue(parser);
  parser.expect("AND");
  return functionSyntax("between", value, lowest, readValue(parser));
}

function readIn(parser: Parser, value: Syntax): Syntax {
  if (parser.at("{")) return functionSyntax("in", value, ...readListPlaceholder(parser));
  if (!atSubquery(parser)) return functionSyntax("in", value, ...parser.bracketed(() => readExpressions(parser)));
  return readSubquery(parser, "in", value.kind === "function" && value.name === "struct" ? value.args : [value]);
}

function readLike(parser: Parser, name: string, value: Syntax, negated: boolean): Syntax {
  const quantifier = parser.peek(1).key === "(" && parser.acceptOneOf("ANY", "SOME", "ALL");
  if (quantifier) {
    const patterns = parser.bracketed(() => readExpressions(parser));
    const tests = patterns.map((pattern) => negatedIf(negated, functionSyntax(name, value, pattern)));
    const combined = chain(quantifier === "ALL" ? "and" : "or", tests) as FunctionSyntax;
    if (!patterns.every((pattern) => pattern.kind === "resolved")) return combined;
    const called = `${negated ? "not" : ""}like${quantifier === "ALL" ? "all" : "any"}`;
    return { ...combined, written: (text) => `${called}(${name === "ilike" ? `lower(${text(value)})` : text(value)})` };
  }
  const pattern = readValue(parser);
  const escape = parser.accept("ESCAPE") ? [textSyntax(parser.string())] : [];
  return negatedIf(negated, functionSyntax(name, value, pattern, ...escape));
}
