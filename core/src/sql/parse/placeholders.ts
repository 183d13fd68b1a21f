// `{name}`, which stands for a frame, a column or a value that was given beside the text.
import { frameColumn } from "../../analysis/edit-columns.js";
import type { Syntax } from "../../analysis/syntax.js";
import { quoteIdentifier } from "../../catalog/names.js";
import type { Query } from "../query-tree.js";
import type { Parser, Placeholder } from "./parser.js";

function readOpening(parser: Parser): Placeholder {
  parser.expect("{");
  parser.boundValues++;
  const token = parser.peek();
  const value = parser.surroundings.placeholder(parser.name());
  if (value) return value;
  throw parser.error(`No value was given for {${token.value}}`, "UNBOUND_SQL_PARAMETER", token);
}

export function readFramePlaceholder(parser: Parser): Query {
  const token = parser.peek();
  const value = readOpening(parser);
  parser.expect("}");
  if ("plan" in value) return { kind: "given", relation: value };
  throw parser.error(`${parser.textSince(token)} must be a frame`, "INVALID_SQL_ARG", token);
}

/** `{value}`, `{frame.column}` or `{frame[column]}` */
export function readValuePlaceholder(parser: Parser): Syntax {
  const value = readOpening(parser);
  let syntax = value;
  if ("plan" in syntax) {
    const opening = parser.expectOneOf(".", "[");
    syntax = frameColumn(syntax, quoteIdentifier(parser.name()));
    if (opening === "[") parser.expect("]");
  }
  parser.expect("}");
  return syntax;
}

/** The items of an array, as in `IN {values}`. */
export function readListPlaceholder(parser: Parser): readonly Syntax[] {
  const value = readValuePlaceholder(parser);
  return value.kind === "function" && value.name === "array" ? value.args : [value];
}
