// The steps after `|>`, each as the ordinary query that it stands for.
import type { Syntax } from "../../analysis/syntax.js";
import type { Query, Select } from "../query-tree.js";
import { readExpression, readNamedExpression } from "./expressions.js";
import { readJoin, readReshaping, readSample } from "./from.js";
import type { Parser } from "./parser.js";
import { STAR, starExcept, starReplacing } from "./stars.js";

const selecting = (from: Query, items: readonly Syntax[]): Select => ({ kind: "select", distinct: false, items, from });

const readItems = (parser: Parser): Syntax[] => parser.list(() => readNamedExpression(parser));

/** Undefined for a step that is written as in any query: a set operation, a sort or a limit. */
export function readPipeStep(parser: Parser, input: Query): Query | undefined {
  switch (parser.acceptOneOf("SELECT", "EXTEND", "SET", "DROP", "AS", "WHERE", "AGGREGATE")) {
    case "SELECT": {
      const distinct = parser.acceptOneOf("DISTINCT", "ALL") === "DISTINCT";
      return { ...selecting(input, readItems(parser)), distinct };
    }
    case "EXTEND":
      return selecting(input, [STAR, ...readItems(parser)]);
    case "SET":
      return parser.list(() => readAssignment(parser)).reduce((from, star) => selecting(from, [star]), input);
    case "DROP":
      return selecting(input, [
        starExcept(
          STAR,
          parser.list(() => parser.dottedName()),
        ),
      ]);
    case "AS":
      return { kind: "aliased", input, alias: parser.name() };
    case "WHERE":
      return { ...selecting(input, [STAR]), where: readExpression(parser) };
    case "AGGREGATE":
      return readAggregate(parser, input);
    case undefined:
      if (parser.at("TABLESAMPLE")) return readSample(parser, input);
      return readJoin(parser, input) ?? readReshaping(parser, input);
  }
}

function readAssignment(parser: Parser): Syntax {
  const name = parser.name();
  parser.expect("=");
  parser.grow();
  return starReplacing(name, readExpression(parser));
}

function readAggregate(parser: Parser, input: Query): Query {
  const results = parser.at("GROUP", "BY") ? [] : readItems(parser);
  const token = parser.peek();
  const keys = parser.accept("GROUP", "BY") ? readItems(parser) : [];
  // Here a number would count the input's columns, not the selected ones.
  if (keys.some(({ kind }) => kind === "resolved")) throw parser.unsupported("A constant as a key of AGGREGATE", token);
  return { ...selecting(input, [...keys, ...results]), groupBy: { keys, sets: null } };
}
