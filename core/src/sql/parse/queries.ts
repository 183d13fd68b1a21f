import { sameName } from "../../analysis/look-up.js";
import type { Syntax, WindowSyntax } from "../../analysis/syntax.js";
import type { CommonTable, Query, Select } from "../query-tree.js";
import { readExpression, readExpressions, readNamedExpression, readNames, readSortKey } from "./expressions.js";
import { readFrom, readLateralViews, readTable, readValues } from "./from.js";
import { readGroupBy } from "./grouping.js";
import type { Parser } from "./parser.js";
import { readPipeStep } from "./pipes.js";
import { readWindowClause, withNamedWindows } from "./windows.js";

type Windows = Map<string, WindowSyntax>;

export function readQuery(parser: Parser): Query {
  return parser.nested(() => {
    const around = parser.commonTables;
    const definitions = readCommonTables(parser);
    const body = withNamedWindows(parser, (windows) => readPipeline(parser, windows));
    parser.commonTables = around;
    return definitions.length ? { kind: "with", definitions, body } : body;
  });
}

/** Reads a `WITH` clause, if one comes next, and brings its definitions into reach. */
export function readCommonTables(parser: Parser): CommonTable[] {
  if (!parser.accept("WITH")) return [];
  if (parser.at("RECURSIVE") && parser.peek(1).key !== "AS") throw parser.unsupported("WITH RECURSIVE");
  const names = new Set<string>();
  return parser.list(() => {
    const token = parser.peek();
    const name = parser.name();
    if (names.has(name.toLowerCase())) throw parser.error(`${name} is defined twice`, "DUPLICATED_CTE_NAMES", token);
    names.add(name.toLowerCase());
    const columns = parser.at("(") && parser.peek(parser.pastBrackets()).key === "AS" ? readNames(parser) : undefined;
    parser.accept("AS");
    const input = parser.bracketed(() => readQuery(parser));
    const definition: CommonTable = { name, query: { kind: "aliased", input, alias: name, columns } };
    parser.commonTables = [...parser.commonTables.filter((other) => !sameName(other.name, name)), definition];
    parser.grow();
    return definition;
  });
}

function readPipeline(parser: Parser, windows: Windows): Query {
  let query = readArrangement(parser, readUnions(parser, windows), windows);
  while (parser.accept("|>")) {
    const input = query;
    query = readPipeStep(parser, input) ?? readArrangement(parser, readUnions(parser, windows, input), windows);
    if (query === input) throw parser.unexpected("a step of the pipe");
    parser.grow();
  }
  return query;
}

/** `INTERSECT` binds tighter than `UNION` and `EXCEPT`. */
function readUnions(parser: Parser, windows: Windows, piped?: Query): Query {
  const given = piped ? [piped] : [];
  const readOperand = (): Query => given.pop() ?? readTerm(parser, windows);
  const readIntersections = (): Query => readSetOperations(parser, ["INTERSECT"], readOperand);
  return readSetOperations(parser, ["UNION", "EXCEPT", "MINUS"], readIntersections);
}

function readSetOperations(parser: Parser, words: readonly string[], readOperand: () => Query): Query {
  let query = readOperand();
  let inputs: Query[] = [];
  for (let word = parser.acceptOneOf(...words); word; word = parser.acceptOneOf(...words)) {
    const operation = word === "UNION" ? "union" : word === "INTERSECT" ? "intersect" : "except";
    const all = parser.acceptOneOf("ALL", "DISTINCT") === "ALL";
    const continuesUnion =
      query.kind === "setOperation" && query.inputs === inputs && query.operation === "union" && query.all === all;
    if (operation !== "union" || !continuesUnion) {
      inputs = [query];
      query = { kind: "setOperation", operation, all, inputs };
      parser.grow();
    }
    inputs.push(parser.nested(readOperand));
  }
  return query;
}

function readTerm(parser: Parser, windows: Windows): Query {
  if (parser.at("(")) return parser.bracketed(() => readQuery(parser));
  if (parser.at("VALUES")) return readValues(parser);
  if (parser.accept("TABLE")) return readTable(parser);
  if (!parser.at("SELECT") && !parser.at("FROM")) throw parser.unexpected("a query");
  return readSelect(parser, windows);
}

/** The `FROM` clause may also come first, and then the select list is optional. */
function readSelect(parser: Parser, windows: Windows): Select {
  const clause = (word: string): Syntax | undefined => (parser.accept(word) ? readExpression(parser) : undefined);
  const leadingFrom = parser.accept("FROM") ? readFrom(parser) : undefined;
  const selects = parser.accept("SELECT");
  const distinct = selects && parser.acceptOneOf("DISTINCT", "ALL") === "DISTINCT";
  const items: Syntax[] = selects ? parser.list(() => readNamedExpression(parser)) : [{ kind: "star", qualifier: [] }];
  const from = leadingFrom ?? (parser.accept("FROM") ? readFrom(parser) : readLateralViews(parser, undefined));
  const where = clause("WHERE");
  const groupBy = parser.accept("GROUP", "BY") ? readGroupBy(parser) : undefined;
  const having = clause("HAVING");
  readWindowClause(parser, windows);
  return { kind: "select", distinct, items, from, where, groupBy, having, qualify: clause("QUALIFY") };
}

/** `SORT BY` and `CLUSTER BY` promise an order within each partition, which a total order keeps. */
function readArrangement(parser: Parser, input: Query, windows: Windows): Query {
  const readKeys = (word: string): Syntax[] =>
    parser.accept(word, "BY") ? parser.list(() => readSortKey(parser)) : [];
  const ordered = [...readKeys("ORDER"), ...readKeys("CLUSTER")];
  const distributed = parser.accept("DISTRIBUTE", "BY") ? readExpressions(parser) : [];
  const order = [...ordered, ...distributed, ...readKeys("SORT")];
  readWindowClause(parser, windows);
  const limit = parser.accept("LIMIT") && !parser.accept("ALL") ? readExpression(parser) : undefined;
  const offset = parser.accept("OFFSET") ? readExpression(parser) : undefined;
  return order.length || limit || offset ? { kind: "arranged", input, order, limit, offset } : input;
}
