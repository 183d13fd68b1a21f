import type { Statement } from "../../statement-tree.js";
import { atQuery } from "../keywords.js";
import type { Parser } from "../parser.js";
import { readCommonTables, readQuery } from "../queries.js";
import { readTableName } from "../table-names.js";
import { acceptDatabase, readCreate } from "./create.js";
import { readInsert } from "./insert.js";
import { readDescribe, readShow } from "./inspect.js";

const READERS = new Map<string, (parser: Parser) => Statement>(
  Object.entries({
    CREATE: readCreate,
    INSERT: readInsert,
    SHOW: readShow,
    DESCRIBE: readDescribe,
    DESC: readDescribe,
    DROP: readDrop,
    ALTER: readAlter,
    USE: readUse,
    CACHE: readCache,
    UNCACHE: readUncache,
    CLEAR: readClear,
    TRUNCATE: readTruncate,
    REFRESH: readRefresh,
    EXPLAIN: readExplain,
  }),
);

const WITHOUT_TRANSLATION =
  /^(UPDATE|DELETE|MERGE|ANALYZE|LOAD|MSCK|REPAIR|DECLARE|EXECUTE|CALL|BEGIN|COMMENT|ADD|SET)$/;

/** The whole text as one statement. */
export function readStatement(parser: Parser): Statement {
  const statement = readBareStatement(parser);
  while (parser.accept(";"));
  parser.expectEnd();
  return statement;
}

function readBareStatement(parser: Parser): Statement {
  const { key } = parser.peek();
  if (WITHOUT_TRANSLATION.test(key)) throw parser.unsupported(`This ${key} statement`);
  const read = READERS.get(key);
  if (read) {
    parser.next();
    return read(parser);
  }
  const definitions = readCommonTables(parser);
  const statement = parser.accept("INSERT")
    ? readInsert(parser)
    : ({ kind: "query", query: readQuery(parser) } as const);
  return definitions.length ? { ...statement, query: { kind: "with", definitions, body: statement.query } } : statement;
}

function readDrop(parser: Parser): Statement {
  const object = acceptDatabase(parser) ? "DATABASE" : parser.expectOneOf("TABLE", "VIEW", "DATABASE");
  const ifExists = parser.accept("IF", "EXISTS");
  const name = readTableName(parser);
  if (object === "DATABASE") {
    return { kind: "dropDatabase", name, ifExists, cascade: parser.acceptOneOf("CASCADE", "RESTRICT") === "CASCADE" };
  }
  // Neither engine keeps a dropped table in a bin, so every drop purges.
  parser.accept("PURGE");
  return { kind: "dropTable", name, ifExists, onlyView: object === "VIEW" };
}

function readAlter(parser: Parser): Statement {
  const name = parser.acceptOneOf("TABLE", "VIEW") && readTableName(parser);
  if (!name || !parser.accept("RENAME", "TO")) throw parser.unsupported("An ALTER statement other than RENAME TO");
  return { kind: "renameTable", name, newName: readTableName(parser) };
}

function readUse(parser: Parser): Statement {
  if (parser.atName(1)) acceptDatabase(parser);
  return { kind: "use", name: readTableName(parser) };
}

function readCache(parser: Parser): Statement {
  const isLazy = parser.accept("LAZY");
  parser.expect("TABLE");
  const name = readTableName(parser);
  if (parser.at("OPTIONS")) throw parser.unsupported("CACHE TABLE with OPTIONS");
  return { kind: "cache", name, isLazy, query: parser.accept("AS") || atQuery(parser) ? readQuery(parser) : undefined };
}

function readUncache(parser: Parser): Statement {
  parser.expect("TABLE");
  return { kind: "uncache", ifExists: parser.accept("IF", "EXISTS"), name: readTableName(parser) };
}

function readClear(parser: Parser): Statement {
  parser.expect("CACHE");
  return { kind: "clearCache" };
}

function readTruncate(parser: Parser): Statement {
  parser.expect("TABLE");
  return { kind: "truncate", name: readTableName(parser) };
}

function readRefresh(parser: Parser): Statement {
  parser.expect("TABLE");
  return { kind: "refresh", name: readTableName(parser) };
}

function readExplain(parser: Parser): Statement {
  if (!parser.at("(") && !atQuery(parser)) throw parser.unsupported("EXPLAIN with a mode, or of a command,");
  return { kind: "explain", query: readQuery(parser) };
}
