import type { Syntax } from "../../analysis/syntax.js";
import type { Query } from "../query-tree.js";
import { readNamedExpression } from "./expressions.js";
import type { Parser } from "./parser.js";

const oneOrList = <Item>(parser: Parser, read: () => Item): Item[] =>
  parser.at("(") ? parser.bracketedList(read) : [read()];

const readColumns = (parser: Parser): Syntax[] =>
  oneOrList(parser, () => ({ kind: "name", parts: parser.dottedName() }));

/** `(aggregates FOR columns IN (values))` */
export function readPivot(parser: Parser, input: Query): Query {
  return parser.bracketed(() => {
    const aggregates = parser.list(() => readNamedExpression(parser));
    parser.expect("FOR");
    const columns = readColumns(parser);
    const column: Syntax = columns.length === 1 ? columns[0] : { kind: "function", name: "struct", args: columns };
    parser.expect("IN");
    return {
      kind: "pivot",
      input,
      aggregates,
      column,
      values: parser.bracketedList(() => readNamedExpression(parser)),
    };
  });
}

/** `[INCLUDE NULLS] (values FOR label IN (columns))` */
export function readUnpivot(parser: Parser, input: Query): Query {
  const excludeNulls = parser.accept("EXCLUDE", "NULLS") || !parser.accept("INCLUDE", "NULLS");
  return parser.bracketed(() => {
    const valueNames = oneOrList(parser, () => parser.name());
    parser.expect("FOR");
    const labelName = parser.name();
    parser.expect("IN");
    const entries = parser.bracketedList(() => ({
      columns: readColumns(parser),
      label: parser.accept("AS") || parser.atName() ? parser.name() : undefined,
    }));
    return { kind: "unpivot", input, excludeNulls, valueNames, labelName, entries };
  });
}
