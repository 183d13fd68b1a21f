// What `df.na` does.
import { type DataType, isFloating, isNumeric } from "@koalas-ts/interop";
import { and, coalesce, combine, int, isNotNull, not } from "../functions/build.js";
import { call } from "../functions/registry.js";
import type { Expr } from "../plan/expr.js";
import { caseWhen, cast, literal, when } from "../plan/expressions.js";
import { filter } from "../plan/relations.js";
import { mapColumns } from "./edit-columns.js";
import type { NamedColumn, Relation } from "./relation.js";

/** Whether a value of one type can stand in a column of the other: any number among numbers, else only its own kind. */
export const isSameFamily = (a: DataType, b: DataType): boolean => (isNumeric(a) ? isNumeric(b) : a.kind === b.kind);

export const nanAsNull = (value: Expr): Expr =>
  isFloating(value.type) ? when(call("isnan", value), literal(null, value.type), value) : value;

/** Keeps the rows in which at least `least` of the values are neither null nor NaN. */
export function dropMissing(relation: Relation, values: readonly Expr[], least: number): Relation {
  const present = values.map((value) =>
    isFloating(value.type) ? and(isNotNull(value), not(call("isnan", value))) : isNotNull(value),
  );
  const count = combine("+", [int(0), ...present.map((test) => when(test, int(1), int(0)))]);
  const condition = least === values.length ? and(...present) : call(">=", count, int(least));
  return { ...relation, plan: filter(relation.plan, condition) };
}

/** Puts each column's constant, cast to its type, in place of null and NaN. */
export function fillMissing(relation: Relation, fills: ReadonlyMap<NamedColumn, Expr>): Relation {
  return mapColumns(relation, (column) => {
    const fill = fills.get(column);
    return fill && coalesce(nanAsNull(column.value), cast(fill, column.value.type));
  });
}

/** Swaps constants for others in those of the columns that can hold them. */
export function replaceValues(
  relation: Relation,
  columns: readonly NamedColumn[],
  pairs: readonly (readonly [from: Expr, to: Expr])[],
): Relation {
  return mapColumns(relation, (column) => {
    const { value } = column;
    if (!pairs.length || !columns.includes(column) || !isSameFamily(pairs[0][0].type, value.type)) return undefined;
    return caseWhen(
      pairs.map(([from, to]) => [call("=", value, from), cast(to, value.type)]),
      value,
    );
  });
}
