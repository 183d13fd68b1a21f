// The calls that have keywords among their arguments.
import { functionSyntax, type Syntax } from "../../analysis/syntax.js";
import { readDataType } from "./data-types.js";
import { readExpression, readExpressions, readValue } from "./expressions.js";
import { textSyntax } from "./literals.js";
import type { Parser } from "./parser.js";

type Form = (parser: Parser, name: string) => Syntax;

const FORMS: Readonly<Record<string, Form | undefined>> = {
  CAST: readCast,
  TRY_CAST: readCast,
  EXTRACT: readExtract,
  SUBSTRING: withKeywords("FROM", "FOR"),
  SUBSTR: withKeywords("FROM", "FOR"),
  OVERLAY: withKeywords("PLACING", "FROM", "FOR"),
  POSITION: readPosition,
  TRIM: readTrim,
  TIMESTAMPADD: withUnit("timestampadd"),
  DATEADD: withUnit("timestampadd"),
  DATE_ADD: withUnit("timestampadd"),
  TIMESTAMPDIFF: withUnit("timestampdiff"),
  TIMEDIFF: withUnit("timestampdiff"),
  DATEDIFF: withUnit("timestampdiff"),
  DATE_DIFF: withUnit("timestampdiff"),
};

export function readSpecialForm(parser: Parser): Syntax | undefined {
  const form = FORMS[parser.peek().key];
  if (!form) return undefined;
  const name = parser.name().toLowerCase();
  return parser.bracketed(() => form(parser, name));
}

function readCast(parser: Parser, name: string): Syntax {
  const operand = readExpression(parser);
  parser.expect("AS");
  return { kind: "cast", operand, type: readDataType(parser), lenient: name === "try_cast" };
}

function readExtract(parser: Parser): Syntax {
  const field = parser.peek().kind === "string" ? parser.string() : parser.name();
  parser.expectOneOf("FROM", ",");
  return functionSyntax("extract", textSyntax(field), readExpression(parser));
}

/** Each keyword may stand for the comma at its place. */
function withKeywords(...keywords: readonly string[]): Form {
  return (parser, name) => {
    const args = [parser.nested(() => readValue(parser))];
    while (parser.acceptOneOf(",", keywords.at(args.length - 1) ?? ",")) args.push(readExpression(parser));
    return { kind: "function", name, args };
  };
}

/** Spark calls the form with `IN` by the name of `locate`. */
function readPosition(parser: Parser, name: string): Syntax {
  const sought = parser.nested(() => readValue(parser));
  const isLocate = parser.expectOneOf("IN", ",") === "IN";
  return functionSyntax(isLocate ? "locate" : name, sought, ...readExpressions(parser));
}

function readTrim(parser: Parser): Syntax {
  const side = [",", ")"].includes(parser.peek(1).key) ? undefined : parser.acceptOneOf("BOTH", "LEADING", "TRAILING");
  const args = parser.at("FROM") ? [] : readExpressions(parser);
  if (side || parser.at("FROM")) {
    parser.expect("FROM");
    args.push(readExpression(parser));
  }
  return { kind: "function", name: side === "LEADING" ? "ltrim" : side === "TRAILING" ? "rtrim" : "trim", args };
}

/** With three arguments the first is a unit, written as a bare word. With two it is the function of that name. */
function withUnit(withThree: string): Form {
  return (parser, name) => {
    const args = readExpressions(parser);
    if (args.length !== 3) return { kind: "function", name, args };
    const [unit, ...others] = args;
    return functionSyntax(withThree, unit.kind === "name" ? textSyntax(unit.parts.join(".")) : unit, ...others);
  };
}
