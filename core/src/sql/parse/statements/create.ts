import type { Statement } from "../../statement-tree.js";
import { atQuery, atSubquery } from "../keywords.js";
import type { Parser } from "../parser.js";
import { readQuery } from "../queries.js";
import { readTableName } from "../table-names.js";
import { readComment, readTableDefinition } from "./table-definition.js";

export const acceptDatabase = (parser: Parser): boolean => !!parser.acceptOneOf("DATABASE", "SCHEMA", "NAMESPACE");

/** What follows `CREATE`. */
export function readCreate(parser: Parser): Statement {
  if (acceptDatabase(parser)) {
    const ifNotExists = parser.accept("IF", "NOT", "EXISTS");
    return { kind: "createDatabase", ifNotExists, name: readTableName(parser), comment: readComment(parser) };
  }
  if (parser.at("TABLE") || parser.at("EXTERNAL")) return readCreateTable(parser);
  const replace = parser.accept("OR", "REPLACE");
  const isGlobal = parser.accept("GLOBAL");
  const isTemporary = !!parser.acceptOneOf("TEMPORARY", "TEMP");
  if (isGlobal && !isTemporary) throw parser.unexpected("TEMPORARY");
  if (parser.at("FUNCTION")) throw parser.unsupported("CREATE FUNCTION");
  if (parser.at("TABLE")) throw parser.unsupported(`CREATE ${replace ? "OR REPLACE" : "TEMPORARY"} TABLE`);
  if (!parser.accept("VIEW")) throw parser.unexpected("TABLE, VIEW or DATABASE");
  return readCreateView(parser, { replace, isGlobal }, isTemporary);
}

function readCreateTable(parser: Parser): Statement {
  const isExternal = parser.accept("EXTERNAL");
  parser.expect("TABLE");
  const ifNotExists = parser.accept("IF", "NOT", "EXISTS");
  const name = readTableName(parser);
  const table = readTableDefinition(parser);
  if (isExternal && table.location === undefined) throw parser.unexpected("LOCATION");
  const token = parser.peek();
  const query = parser.accept("AS") || atQuery(parser) || atSubquery(parser) ? readQuery(parser) : undefined;
  if (query && table.columns.length) {
    throw parser.error("A table takes its columns from a list or from a query, not both", "INVALID_SQL_SYNTAX", token);
  }
  return { kind: "createTable", name, ifNotExists, table, query };
}

function readCreateView(
  parser: Parser,
  options: { replace: boolean; isGlobal: boolean },
  isTemporary: boolean,
): Statement {
  const ifNotExists = !isTemporary && !options.replace && parser.accept("IF", "NOT", "EXISTS");
  const name = readTableName(parser);
  if (isTemporary && parser.peek(parser.at("(") ? parser.pastBrackets() : 0).key === "USING") {
    return { kind: "createFileView", view: { ...options, name }, files: readTableDefinition(parser) };
  }
  const readColumn = (): { name: string; comment?: string } => ({ name: parser.name(), comment: readComment(parser) });
  const columns = parser.at("(") ? parser.bracketedList(readColumn) : undefined;
  const view = { ...options, name, columns, comment: readComment(parser) };
  parser.expect("AS");
  const [first, boundBefore] = [parser.peek(), parser.boundValues];
  const query = readQuery(parser);
  if (!isTemporary && parser.boundValues > boundBefore) {
    throw parser.unsupported("A parameter or a placeholder in the text of a stored view", first);
  }
  return { kind: "createView", view, isTemporary, ifNotExists, query, text: parser.textSince(first) };
}
