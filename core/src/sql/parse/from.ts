import { sameName } from "../../analysis/look-up.js";
import type { JoinType } from "../../plan/plan.js";
import type { Query } from "../query-tree.js";
import { readPlainCall } from "./calls.js";
import { readExpression, readNames } from "./expressions.js";
import { atBareAlias, atSubquery } from "./keywords.js";
import type { Parser } from "./parser.js";
import { readPivot, readUnpivot } from "./pivots.js";
import { readFramePlaceholder } from "./placeholders.js";
import { readQuery } from "./queries.js";
import { readTableName } from "./table-names.js";

const JOIN_WORDS: readonly (readonly [words: string, JoinType])[] = [
  ["JOIN", "inner"],
  ["INNER JOIN", "inner"],
  ["CROSS JOIN", "inner"],
  ["LEFT JOIN", "left"],
  ["LEFT OUTER JOIN", "left"],
  ["RIGHT JOIN", "right"],
  ["RIGHT OUTER JOIN", "right"],
  ["FULL JOIN", "full"],
  ["FULL OUTER JOIN", "full"],
  ["SEMI JOIN", "semi"],
  ["LEFT SEMI JOIN", "semi"],
  ["ANTI JOIN", "anti"],
  ["LEFT ANTI JOIN", "anti"],
];

/** What follows `FROM`. As in Spark, a comma is one more join of the chain, and binds no looser than `JOIN`. */
export function readFrom(parser: Parser): Query {
  let query = readExtensions(parser, readSource(parser));
  while (parser.accept(",")) {
    const lateral = parser.accept("LATERAL");
    query = readExtensions(parser, { kind: "join", type: "inner", left: query, right: readSource(parser), lateral });
    parser.grow();
  }
  return query;
}

function readExtensions(parser: Parser, first: Query): Query {
  for (let query = first; ; parser.grow()) {
    const extended = readJoin(parser, query) ?? readReshaping(parser, query) ?? readLateralViews(parser, query);
    if (!extended || extended === query) return query;
    query = extended;
  }
}

export function readReshaping(parser: Parser, input: Query): Query | undefined {
  if (parser.accept("PIVOT")) return readAlias(parser, readPivot(parser, input));
  return parser.accept("UNPIVOT") ? readAlias(parser, readUnpivot(parser, input)) : undefined;
}

export function readJoin(parser: Parser, left: Query): Query | undefined {
  const natural = parser.accept("NATURAL");
  const [, type] = JOIN_WORDS.find(([words]) => parser.accept(...words.split(" "))) ?? [];
  if (!type && natural) throw parser.unexpected("JOIN");
  if (!type) return undefined;
  const lateral = parser.accept("LATERAL");
  const join = { kind: "join", type, left, right: readSource(parser), lateral } as const;
  if (natural) return { ...join, using: "natural" };
  if (parser.accept("USING")) return { ...join, using: readNames(parser) };
  return parser.accept("ON") ? { ...join, on: readExpression(parser) } : join;
}

export function readLateralViews(parser: Parser, from: Query | undefined): Query | undefined {
  let query = from;
  while (parser.accept("LATERAL", "VIEW")) {
    const outer = parser.accept("OUTER");
    const generator = readPlainCall(parser);
    const alias = atBareAlias(parser, "table") && !parser.at("AS") ? parser.name() : undefined;
    const columns = parser.accept("AS") || atBareAlias(parser, "table") ? parser.list(() => parser.name()) : undefined;
    query = { kind: "lateralView", input: query ?? { kind: "values", rows: [[]] }, generator, outer, alias, columns };
    parser.grow();
  }
  return query;
}

function readSource(parser: Parser): Query {
  if (parser.at("VALUES") && parser.peek(1).kind !== "end") return readValues(parser);
  return readAlias(parser, readSample(parser, readBareSource(parser)));
}

function readBareSource(parser: Parser): Query {
  if (atSubquery(parser)) return { kind: "aliased", input: parser.bracketed(() => readQuery(parser)) };
  if (parser.at("(")) return parser.bracketed(() => parser.nested(() => readFrom(parser)));
  if (parser.peek(1).key !== "(" || parser.at("IDENTIFIER")) return readTable(parser);
  const { name, args } = readPlainCall(parser);
  return { kind: "tableFunction", name, args };
}

export function readTable(parser: Parser): Query {
  if (parser.at("{")) return readFramePlaceholder(parser);
  const name = readTableName(parser);
  const definition = name.length === 1 && parser.commonTables.find((table) => sameName(table.name, name[0]));
  if (definition) return { kind: "commonTable", definition };
  parser.tables.push(name);
  return { kind: "table", name };
}

export function readValues(parser: Parser): Query {
  parser.expect("VALUES");
  const rows = parser.list(() => readExpression(parser));
  const cells = rows.map((row) => (row.kind === "function" && row.name === "struct" ? row.args : [row]));
  return readAlias(parser, { kind: "values", rows: cells });
}

function readAlias(parser: Parser, input: Query): Query {
  if (!parser.accept("AS") && !atBareAlias(parser, "table")) return input;
  return { kind: "aliased", input, alias: parser.name(), columns: parser.at("(") ? readNames(parser) : undefined };
}

export function readSample(parser: Parser, input: Query): Query {
  const token = parser.peek();
  if (!parser.accept("TABLESAMPLE", "(")) return input;
  if (parser.peek(1).key === "ROWS") {
    const limit = readExpression(parser);
    parser.expect("ROWS", ")");
    return { kind: "arranged", input, order: [], limit };
  }
  const fraction = readFraction(parser);
  if (!(fraction >= 0 && fraction <= 1))
    throw parser.error("A sample takes 0 to 100 percent of the rows", "INVALID_SQL_SYNTAX", token);
  parser.expect(")");
  const seed = parser.accept("REPEATABLE") ? parser.bracketed(() => parser.integer()) : undefined;
  return { kind: "sample", input, fraction, seed };
}

function readFraction(parser: Parser): number {
  if (parser.accept("BUCKET")) {
    const buckets = parser.integer();
    parser.expect("OUT", "OF");
    return buckets / parser.integer();
  }
  const percent = Number(parser.next().value);
  parser.expect("PERCENT");
  return percent / 100;
}
