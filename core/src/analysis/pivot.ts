import { isNumeric } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { countRows, int } from "../functions/build.js";
import { call } from "../functions/registry.js";
import type { Expr } from "../plan/expr.js";
import { cast, TRUE, when } from "../plan/expressions.js";
import { hasAggregate, nodesOf, rewriteExprs } from "../plan/walk-expr.js";
import { columnName } from "./column-name.js";
import { literalText } from "./literal-text.js";
import type { Relation } from "./relation.js";
import { resolve } from "./resolve.js";
import { selectFrom } from "./select.js";
import { aliasSyntax, knownColumn, type Syntax } from "./syntax.js";

export interface Pivot {
  /** By default, every column that the pivot and its aggregates do not read. */
  readonly keys?: readonly Syntax[];
  readonly column: Syntax;
  /** Constants. Each names its columns, by its alias or its text. */
  readonly values: readonly Syntax[];
  readonly aggregates: readonly Syntax[];
}

/** PIVOT: one row a group, and one column for each value and aggregate. */
export function pivot(relation: Relation, { keys, column, values, aggregates }: Pivot): Relation {
  const spread = resolve(column, relation);
  const reductions = aggregates.map((aggregate) => resolve(aggregate, relation));
  if (!reductions.every(hasAggregate)) {
    throw new AnalysisException("MISSING_AGGREGATION", "Each result of a pivot must hold an aggregate.");
  }
  const read = new Set(nodesOf([spread, ...reductions]));
  const groupKeys = keys ?? relation.columns.filter(({ value }) => !read.has(value)).map(knownColumn);
  // Spark leaves a cell with no rows null, even a count, when every result is a number or a boolean.
  const blanksAreNull = reductions.every(({ type }) => isNumeric(type) || type.kind === "boolean");

  const cells = values.flatMap((value) => {
    const matches = call("<=>", spread, cast(resolve(value, relation), spread.type));
    const hasRows = call(">", restricted(countRows(), matches), int(0));
    const label = valueLabel(value, relation);
    return reductions.map((reduction, i) => {
      const name = reductions.length === 1 ? label : `${label}_${columnName(aggregates[i], relation)}`;
      const result = restricted(reduction, matches);
      return aliasSyntax({ kind: "resolved", name, value: blanksAreNull ? when(hasRows, result) : result }, name);
    });
  });
  const { plan, columns, outer } = selectFrom(relation, [...groupKeys, ...cells], { keys: groupKeys });
  return { plan, columns, outer };
}

function valueLabel(value: Syntax, relation: Relation): string {
  const constant = resolve(value, relation);
  if (value.kind === "alias" || constant.kind !== "literal") return columnName(value, relation);
  return constant.value === null ? "null" : literalText(constant).replace(/^(?:DATE|TIMESTAMP\w*) '(.*)'$/, "$1");
}

/** The same reduction over only the rows that match. Aggregates skip nulls, so the other rows are made null. */
function restricted(reduction: Expr, matches: Expr): Expr {
  const restrict = (expr: Expr): Expr => {
    if (expr.kind !== "aggregate") return expr;
    const args = expr.args.map((arg, i) => (i && arg.kind === "literal" ? arg : when(matches, arg)));
    const keepsNulls = ["first", "last", "first_value", "last_value", "any_value"].includes(expr.name);
    return { ...expr, args: keepsNulls ? [args[0], TRUE] : args };
  };
  return rewriteExprs([reduction], restrict, (expr) => expr.kind === "aggregate")(reduction);
}
