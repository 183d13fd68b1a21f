import * as core from "@koalas-ts/core";
import { readLike } from "../arithmetic/compare.js";
import { choose, plainValues, widen } from "../dtypes/convert.js";
import { type CategoryDtype, isNothing, isNumber } from "../dtypes/dtype.js";
import type { Values } from "../model/frame.js";
import { sameLabel } from "../model/label.js";

function requireCategory({ categories }: CategoryDtype, { expr }: Values): void {
  if (!categories || expr.kind !== "literal" || expr.value === null) return;
  if (categories.some((category) => sameLabel(category, expr.value))) return;
  throw new core.DataTypeError(`${core.describeValue(expr.value)} is not one of the categories. Add it to them first.`);
}

/** `value` where the condition is true, else the column's own. The column keeps its dtype if that can hold the value. */
export function putWhere(condition: core.Expr, value: Values, column: Values): Values {
  const given = readLike(value, column);
  const { dtype } = column;
  const plain = plainValues(column).dtype;
  const isConstant = given.expr.kind === "literal";
  const fitsFloat = plain.kind === "float" && isNumber(given.dtype);
  if (dtype.kind === "category" && (isConstant || isNothing(given.dtype))) {
    requireCategory(dtype, given);
    if (fitsFloat || given.dtype.kind === plain.kind || isNothing(given.dtype))
      return { expr: core.when(condition, widen(given, plain).expr, column.expr), dtype };
  }
  if (isConstant && fitsFloat) return { expr: core.when(condition, given.expr, column.expr), dtype };
  return choose(condition, given, column);
}
