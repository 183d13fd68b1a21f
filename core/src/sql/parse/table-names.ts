import { Cursor } from "./cursor.js";
import { readExpression } from "./expressions.js";
import type { Parser } from "./parser.js";
import type { Syntax } from "../../analysis/syntax.js";

/** Splits a name such as ``sales.`2024 orders` `` into its parts. */
export function parseName(text: string): string[] {
  const cursor = new Cursor(text);
  const parts = cursor.dottedName();
  cursor.expectEnd();
  return parts;
}

export function readTableName(parser: Parser): string[] {
  return parser.at("IDENTIFIER", "(") ? readIdentifierClause(parser) : parser.dottedName();
}

/** `IDENTIFIER(text)`, which lets a parameter name a table or a column, and nothing more. */
export function readIdentifierClause(parser: Parser): string[] {
  const token = parser.next();
  const constantText = (syntax: Syntax): string => {
    if (syntax.kind === "function" && syntax.name === "concat") return syntax.args.map(constantText).join("");
    const value = syntax.kind === "resolved" && syntax.value.kind === "literal" ? syntax.value.value : null;
    if (typeof value === "string") return value;
    throw parser.error("IDENTIFIER takes a constant string", "NOT_A_CONSTANT_STRING", token);
  };
  return parseName(constantText(parser.bracketed(() => readExpression(parser))));
}
