import type { Syntax } from "../../../analysis/syntax.js";
import type { Insert } from "../../statement-tree.js";
import { readExpression, readNames } from "../expressions.js";
import { atSubquery } from "../keywords.js";
import type { Parser } from "../parser.js";
import { readQuery } from "../queries.js";
import { readTableName } from "../table-names.js";

/** What follows `INSERT`. */
export function readInsert(parser: Parser): Insert {
  const overwrite = parser.expectOneOf("INTO", "OVERWRITE") === "OVERWRITE";
  if (overwrite && (parser.at("LOCAL", "DIRECTORY") || parser.at("DIRECTORY"))) {
    throw parser.unsupported("INSERT OVERWRITE DIRECTORY");
  }
  parser.accept("TABLE");
  const name = readTableName(parser);
  const token = parser.peek();
  const constants = parser.accept("PARTITION") ? parser.bracketedList(() => readConstant(parser)).flat() : [];
  if (overwrite && constants.length) throw parser.unsupported("INSERT OVERWRITE of one partition", token);
  const listed = parser.at("(") && !atSubquery(parser) ? readNames(parser) : undefined;
  const columns = listed ?? (parser.accept("BY", "NAME") ? "byName" : undefined);
  return { kind: "insert", name, overwrite, columns, constants, query: readQuery(parser) };
}

function readConstant(parser: Parser): [string, Syntax][] {
  const column = parser.name();
  return parser.accept("=") ? [[column, readExpression(parser)]] : [];
}
