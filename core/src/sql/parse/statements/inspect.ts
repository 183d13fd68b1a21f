import type { Name } from "../../../catalog/names.js";
import type { Inspection } from "../../statement-tree.js";
import { atQuery, atSubquery } from "../keywords.js";
import type { Parser } from "../parser.js";
import { readQuery } from "../queries.js";
import { readTableName } from "../table-names.js";
import { acceptDatabase } from "./create.js";

const readContainer = (parser: Parser): Name | undefined => parser.acceptOneOf("IN", "FROM") && readTableName(parser);

const readPattern = (parser: Parser): string | undefined =>
  parser.accept("LIKE") || parser.peek().kind === "string" ? parser.string() : undefined;

/** What follows `SHOW`. */
export function readShow(parser: Parser): Inspection {
  const listed = parser.acceptOneOf("TABLES", "VIEWS");
  if (listed) {
    const onlyViews = listed === "VIEWS";
    return { kind: "showTables", onlyViews, database: readContainer(parser), pattern: readPattern(parser) };
  }
  if (parser.acceptOneOf("DATABASES", "SCHEMAS", "NAMESPACES"))
    return { kind: "showDatabases", pattern: readPattern(parser) };
  if (parser.accept("CATALOGS")) return { kind: "showCatalogs", pattern: readPattern(parser) };
  if (parser.accept("TBLPROPERTIES")) return { kind: "showProperties", name: readTableName(parser) };
  if (parser.accept("PARTITIONS")) return { kind: "showPartitions", name: readTableName(parser) };
  if (parser.accept("CURRENT") && acceptDatabase(parser)) return { kind: "showCurrent" };
  if (parser.accept("COLUMNS")) {
    parser.expectOneOf("IN", "FROM");
    const [table, database] = [readTableName(parser), readContainer(parser)];
    return { kind: "showColumns", name: [...(database ?? []), ...table] };
  }
  const scope = parser.acceptOneOf("ALL", "USER", "SYSTEM") ?? "ALL";
  if (parser.accept("FUNCTIONS")) return { kind: "showFunctions", scope, pattern: readPattern(parser) };
  throw parser.unsupported("This SHOW statement");
}

/** What follows `DESCRIBE`. Each keyword is also a fine name for a table. */
export function readDescribe(parser: Parser): Inspection {
  const acceptKeyword = (...words: string[]): boolean =>
    (parser.atName(1) || parser.peek(1).key === "(") && !!parser.acceptOneOf(...words);
  if (acceptKeyword("DATABASE", "SCHEMA", "NAMESPACE")) {
    acceptKeyword("EXTENDED");
    return { kind: "describeDatabase", name: readTableName(parser) };
  }
  if (acceptKeyword("FUNCTION")) throw parser.unsupported("DESCRIBE FUNCTION");
  if (!acceptKeyword("TABLE") && (acceptKeyword("QUERY") || atQuery(parser) || atSubquery(parser))) {
    return { kind: "describeQuery", query: readQuery(parser) };
  }
  const extended = acceptKeyword("EXTENDED", "FORMATTED");
  const name = readTableName(parser);
  if (extended || !parser.atName()) return { kind: "describeTable", name, extended };
  return { kind: "describeColumn", name, column: parser.name() };
}
