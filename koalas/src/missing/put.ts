import * as core from "@koalas-ts/core";
import { readLike } from "../arithmetic/compare.js";
import { plainValues, widen, widenAll } from "../dtypes/convert.js";
import { type CategoryDtype, type Dtype, isNothing, isNumber } from "../dtypes/dtype.js";
import type { Values } from "../model/frame.js";
import { sameLabel } from "../model/label.js";

function requireCategory({ categories }: CategoryDtype, { expr }: Values): void {
  if (!categories || expr.kind !== "literal" || expr.value === null) return;
  if (categories.some((category) => sameLabel(category, expr.value))) return;
  throw new core.DataTypeError(`${core.describeValue(expr.value)} is not one of the categories. Add it to them first.`);
}

/** Whether a dtype can hold a value that is known now. */
function holds(dtype: Dtype, { expr, dtype: given }: Values): boolean {
  if (isNothing(given)) return true;
  if (expr.kind !== "literal") return false;
  if (dtype.kind === "float") return isNumber(given);
  if (dtype.kind !== "int" || given.kind !== "int") return dtype.kind === given.kind && dtype.kind !== "native";
  const value = BigInt((expr.value ?? 0) as number);
  return (dtype.signed ? BigInt.asIntN : BigInt.asUintN)(dtype.bits, value) === value;
}

/** Text beside times is a time, if it can be read as one. */
export function readBeside(value: Values, column: Values): Values {
  try {
    return readLike(value, column);
  } catch (error) {
    if (error instanceof core.KoalasError) return value;
    throw error;
  }
}

export const fitsColumn = (value: Values, column: Values): boolean =>
  column.dtype.kind !== "category" && holds(column.dtype, readBeside(value, column));

/** The value of the first condition that is true, else the column's own. It keeps its dtype if that holds them all. */
export function putEach(cases: readonly (readonly [condition: core.Expr, value: Values])[], column: Values): Values {
  const given = cases.map(([, value]) => readBeside(value, column));
  const plain = plainValues(column).dtype;
  for (const value of given) if (column.dtype.kind === "category") requireCategory(column.dtype, value);
  const [own, ...values] = given.every((value) => holds(plain, value))
    ? [column, ...given.map((value) => widen(value, plain))]
    : widenAll([column, ...given]);
  const branches = cases.map(([condition], i) => [condition, values[i].expr] as const);
  return { expr: core.caseWhen(branches, own.expr), dtype: own.dtype };
}

export const putWhere = (condition: core.Expr, value: Values, column: Values): Values =>
  putEach([[condition, value]], column);
