import { nameSyntax } from "../../analysis/syntax.js";
import { replaceable } from "../../catalog/functions.js";
import { parseExpression } from "../../sql/index.js";
import { Column, type ColumnOrName } from "../column.js";
import { columnSyntax, namedSyntax, requireColumn, requireText, valueSyntax } from "../operands.js";

const asColumn = (col: ColumnOrName, method: string): Column => new Column(namedSyntax(col, method));

/** The column with this name. A dot reaches a field or follows an alias, and backticks keep a name whole. */
export const col = (name: string): Column => new Column(nameSyntax(requireText(name, "col")));

/** Another name for {@link col}. */
export const column = (name: string): Column => col(name);

/** A constant. A whole number is an `int` or a `bigint`, a `Date` is a timestamp, and an array is an array. */
export const lit = (value: unknown): Column => new Column(valueSyntax(value));

/**
 * An expression written in Spark SQL.
 * @example
 * ```ts
 * await spark.range(3).select(F.expr("id * 2 + 1 AS odd")).show();
 * ```
 */
export const expr = (str: string): Column => new Column(parseExpression(requireText(str, "str")));

/**
 * `value` where the condition is true. Go on with `.when(…)` and end with `.otherwise(…)`; other rows are null.
 * @example
 * ```ts
 * await spark.range(3).select(F.when(F.col("id").gt(0), "some").otherwise("none").alias("amount")).show();
 * ```
 */
export const when = (condition: Column, value: unknown): Column =>
  new Column({ kind: "case", branches: [[requireColumn(condition, "when"), valueSyntax(value)]] });

/** Calls a function by the name that it has in SQL, be it built in or registered with the frame's session. */
export function call_function(funcName: string, ...cols: ColumnOrName[]): Column {
  const [name, args] = [requireText(funcName, "funcName").toLowerCase(), cols.map(columnSyntax)];
  return new Column(replaceable({ kind: "function", name, args }));
}

/** A rising sort key, with nulls first. */
export const asc = (col: ColumnOrName): Column => asColumn(col, "asc").asc();

/** A rising sort key, with nulls first. */
export const asc_nulls_first = (col: ColumnOrName): Column => asColumn(col, "asc_nulls_first").asc_nulls_first();

/** A rising sort key, with nulls last. */
export const asc_nulls_last = (col: ColumnOrName): Column => asColumn(col, "asc_nulls_last").asc_nulls_last();

/** A falling sort key, with nulls last. */
export const desc = (col: ColumnOrName): Column => asColumn(col, "desc").desc();

/** A falling sort key, with nulls first. */
export const desc_nulls_first = (col: ColumnOrName): Column => asColumn(col, "desc_nulls_first").desc_nulls_first();

/** A falling sort key, with nulls last. */
export const desc_nulls_last = (col: ColumnOrName): Column => asColumn(col, "desc_nulls_last").desc_nulls_last();
