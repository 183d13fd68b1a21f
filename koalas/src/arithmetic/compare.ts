import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { constantOf, plainValues, sortValue, widenAll } from "../dtypes/convert.js";
import { BOOL, INT64, isNothing, isNumberOrBool } from "../dtypes/dtype.js";
import { identityOf } from "../dtypes/mixed-parts.js";
import { mixedEquals } from "../dtypes/mixed.js";
import type { Values } from "../model/frame.js";
import { sameLabel } from "../model/label.js";
import { sameDtype } from "../dtypes/names.js";
import { TIME_KINDS, type TimeKind } from "../time/values.js";
import { unmixed } from "./mixed.js";
import { asNumbers, truthOf, unsupportedDtypes } from "./operators.js";
import { isZoned } from "./times.js";

const ORDERINGS = { lt: "<", le: "<=", gt: ">", ge: ">=" };

export type Comparison = "eq" | "ne" | keyof typeof ORDERINGS;

/** Text beside a column of times is read as a time, and a Date beside a zoned column is an instant. */
export function readLike(values: Values, other: Values): Values {
  const { dtype } = plainValues(other);
  if (values.expr.kind !== "literal" || !TIME_KINDS.includes(dtype.kind as TimeKind)) return values;
  const isNaiveDate = values.dtype.kind === "datetime" && dtype.kind === "datetime" && !isZoned(values);
  return values.dtype.kind === "str" || isNaiveDate ? constantOf(values.expr.value, dtype) : values;
}

/** Both sides in one type, or undefined when no value of one can equal a value of the other. */
export function comparable(left: Values, right: Values): [Values, Values] | undefined {
  const [a, b] = [readLike(left, right), readLike(right, left)].map(plainValues);
  if (isNothing(a.dtype) || isNothing(b.dtype) || a.dtype.kind === "mixed" || b.dtype.kind === "mixed")
    return widenAll([a, b]) as [Values, Values];
  if (a.dtype.kind === "period" || a.dtype.kind === "offset") return sameDtype(a.dtype, b.dtype) ? [a, b] : undefined;
  if (a.dtype.kind === "interval" && b.dtype.kind === "interval")
    return a.dtype.closed === b.dtype.closed ? (widenAll([a, b]) as [Values, Values]) : undefined;
  if (a.dtype.kind === b.dtype.kind) return isZoned(a) === isZoned(b) ? [a, b] : undefined;
  const numbers = [asNumbers(a), asNumbers(b)] as [Values, Values];
  if (numbers.every(({ dtype }) => isNumberOrBool(dtype))) return numbers;
  const isDate = ({ expr }: Values): boolean => expr.type.kind === "date" || expr.type.kind === "timestamp_ntz";
  return isDate(a) && isDate(b) ? [a, b] : undefined;
}

/** Whether two values are equal. It is null, or false, when either is missing. */
export function areEqual(left: Values, right: Values): Expr {
  const [a, b] = comparable(left, right) ?? [];
  if (!a || !b) return core.FALSE;
  return a.dtype.kind === "mixed" ? mixedEquals(identityOf(a), identityOf(b)) : call("=", a.expr, b.expr);
}

function orderedCategories(comparison: Comparison, left: Values, right: Values): [Values, Values] {
  const { dtype } = left.dtype.kind === "category" ? left : right;
  if (dtype.kind !== "category" || !dtype.ordered)
    throw new core.DataTypeError(`${comparison}() needs categories that are ordered.`);
  if (!dtype.categories) return [left, right];
  const rank = ({ expr }: Values): Values => {
    const isKnown =
      expr.kind !== "literal" || expr.value === null || dtype.categories!.some((value) => sameLabel(value, expr.value));
    if (!isKnown) throw new core.DataTypeError(`${core.describeValue(expr.value)} is not one of the categories.`);
    return { expr: sortValue({ expr, dtype }), dtype: INT64 };
  };
  return [rank(left), rank(right)];
}

/** As with NaN in pandas, a missing value makes `ne` true and every other comparison false. */
export function compare(comparison: Comparison, left: Values, right: Values): Values {
  if (comparison === "eq" || comparison === "ne") {
    const equal = truthOf({ expr: areEqual(left, right), dtype: BOOL });
    return { expr: comparison === "eq" ? equal : core.not(equal), dtype: BOOL };
  }
  if (left.dtype.kind === "mixed" || right.dtype.kind === "mixed")
    return compare(comparison, unmixed(comparison, left, right), unmixed(comparison, right, left));
  const hasCategories = left.dtype.kind === "category" || right.dtype.kind === "category";
  const [a, b] =
    comparable(...(hasCategories ? orderedCategories(comparison, left, right) : ([left, right] as const))) ?? [];
  if (!a || !b || a.dtype.kind === "mixed") throw unsupportedDtypes(comparison, left, right);
  return { expr: truthOf({ expr: call(ORDERINGS[comparison], a.expr, b.expr), dtype: BOOL }), dtype: BOOL };
}
