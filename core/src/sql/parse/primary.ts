import { BOOLEAN, NULL } from "@koalas-ts/interop";
import { functionSyntax, type SubquerySyntax, type Syntax } from "../../analysis/syntax.js";
import { readCall } from "./calls.js";
import { readExpression, readNamedExpression } from "./expressions.js";
import { atInterval, readInterval } from "./intervals.js";
import { atClauseWord, atSubquery } from "./keywords.js";
import { MAX_SUBQUERY_NESTING, TOO_COMPLEX } from "./limits.js";
import { literalSyntax, readNumber, readTypedLiteral, textSyntax } from "./literals.js";
import type { Parser } from "./parser.js";
import { readValuePlaceholder } from "./placeholders.js";
import { readQuery } from "./queries.js";
import { starExcept } from "./stars.js";
import { readIdentifierClause } from "./table-names.js";

const LITERAL_TYPES = /^(X|DATE|TIME|TIMESTAMP(_[LN]TZ)?)$/;

/** An operand: a literal, a name, a call, a `CASE`, or something in brackets. */
export function readPrimary(parser: Parser): Syntax {
  const token = parser.peek();
  if (token.kind === "number") return readNumber(parser);
  if (token.kind === "string") return textSyntax(parser.string());
  if (parser.atParameter()) return parser.parameter();
  if (parser.at("{")) return readValuePlaceholder(parser);
  if (parser.accept("*")) return readStar(parser, []);
  if (atSubquery(parser)) return readSubquery(parser, "scalar");
  if (parser.at("(")) return readBracketed(parser);
  if (parser.accept("NULL")) return literalSyntax(null, NULL, "NULL");
  if (parser.acceptOneOf("TRUE", "FALSE")) return literalSyntax(token.key === "TRUE", BOOLEAN, token.key.toLowerCase());
  if (parser.accept("CASE")) return readCase(parser);
  if (atInterval(parser)) return readInterval(parser);
  if (LITERAL_TYPES.test(token.key) && parser.peek(1).kind === "string") return readTypedLiteral(parser);
  if (atSubquery(parser, 1) && parser.accept("EXISTS")) return readSubquery(parser, "exists");
  if (parser.at("IDENTIFIER", "(")) return { kind: "name", parts: readIdentifierClause(parser) };
  if (!parser.atName() || atClauseWord(parser)) throw parser.unexpected("an expression");
  if (parser.peek(1).key === "(") return readCall(parser);
  return readName(parser);
}

export function readSubquery(parser: Parser, form: SubquerySyntax["form"], operands: readonly Syntax[] = []): Syntax {
  if (++parser.subqueryDepth > MAX_SUBQUERY_NESTING) {
    throw parser.error(`Subqueries in expressions may nest at most ${MAX_SUBQUERY_NESTING} levels deep`, TOO_COMPLEX);
  }
  const query = parser.bracketed(() => readQuery(parser));
  parser.subqueryDepth--;
  return { kind: "subquery", form, operands, query: parser.surroundings.subquery(query) };
}

function readBracketed(parser: Parser): Syntax {
  const items = parser.bracketedList(() => readNamedExpression(parser));
  return items.length === 1 && items[0].kind !== "alias" ? items[0] : { kind: "function", name: "struct", args: items };
}

function readName(parser: Parser): Syntax {
  const parts = [parser.name()];
  while (parser.accept(".")) {
    if (parser.accept("*")) return readStar(parser, parts);
    parts.push(parser.name());
    parser.grow();
  }
  return { kind: "name", parts };
}

function readStar(parser: Parser, qualifier: readonly string[]): Syntax {
  const star = { kind: "star", qualifier } as const;
  if (!parser.at("EXCEPT", "(") || atSubquery(parser, 1)) return star;
  parser.next();
  return starExcept(
    star,
    parser.bracketedList(() => parser.dottedName()),
  );
}

function readCase(parser: Parser): Syntax {
  const subject = parser.at("WHEN") ? undefined : readExpression(parser);
  const branches: [Syntax, Syntax][] = [];
  do {
    parser.expect("WHEN");
    const test = readExpression(parser);
    parser.expect("THEN");
    branches.push([subject ? functionSyntax("=", subject, test) : test, readExpression(parser)]);
  } while (parser.at("WHEN"));
  const otherwise = parser.accept("ELSE") ? readExpression(parser) : undefined;
  parser.expect("END");
  return { kind: "case", branches, otherwise };
}
