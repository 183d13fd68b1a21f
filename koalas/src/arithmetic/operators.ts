import * as core from "@koalas-ts/core";
import { call, cast, type Expr } from "@koalas-ts/core";
import { missingOf } from "../dtypes/convert.js";
import { BOOL, FLOAT64, INT64, isNothing, isNumber, STR, TIMEDELTA } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import type { Values } from "../model/frame.js";
import { unmixed } from "./mixed.js";
import { combineNumbers, divide, floorDivide, modulo, power } from "./numbers.js";
import { microsOf, timeArithmetic, timedeltaOf } from "./times.js";

export type BinaryOperation = (a: Values, b: Values) => Values;

const ON_NUMBERS = {
  add: (a, b) => combineNumbers("+", a, b),
  sub: (a, b) => combineNumbers("-", a, b),
  mul: (a, b) => combineNumbers("*", a, b),
  div: divide,
  floordiv: floorDivide,
  mod: modulo,
  pow: power,
} satisfies Record<string, BinaryOperation>;

export type ArithmeticOperator = keyof typeof ON_NUMBERS;

export function unsupportedDtypes(operation: string, ...operands: readonly Values[]): core.DataTypeError {
  return new core.DataTypeError(
    `${operation}() does not work on ${operands.map(({ dtype }) => dtypeName(dtype)).join(" and ")}.`,
  );
}

/** Booleans count as 0 and 1, decimals as floats, and a column of nothing as missing floats. Other dtypes stay. */
export function asNumbers(values: Values): Values {
  if (values.dtype.kind === "bool") return { expr: cast(values.expr, core.LONG), dtype: INT64 };
  const isFloatLike =
    isNothing(values.dtype) || (values.dtype.kind === "native" && values.dtype.type.kind === "decimal");
  return isFloatLike ? { expr: cast(values.expr, core.DOUBLE), dtype: FLOAT64 } : values;
}

export function arithmetic(operator: ArithmeticOperator, left: Values, right: Values): Values {
  if (left.dtype.kind === "mixed" || right.dtype.kind === "mixed") {
    const { expr, dtype } = arithmetic(operator, unmixed(operator, left, right), unmixed(operator, right, left));
    return { expr, dtype: { ...dtype, asObject: true } };
  }
  const kinds = `${left.dtype.kind} ${operator} ${right.dtype.kind}`;
  if (kinds === "bool add bool" || kinds === "bool mul bool")
    return logical(operator === "add" ? "or" : "and", left, right);
  if (kinds === "str add str") return { expr: call("concat", left.expr, right.expr), dtype: STR };
  if (kinds === "str mul int") return { expr: call("repeat", left.expr, right.expr), dtype: STR };
  if (kinds === "int mul str") return arithmetic(operator, right, left);

  const [a, b] = [asNumbers(left), asNumbers(right)];
  if (isNumber(a.dtype) && isNumber(b.dtype)) return ON_NUMBERS[operator](a, b);
  if (isNothing(left.dtype) || isNothing(right.dtype)) {
    const { dtype } = isNothing(left.dtype) ? right : left;
    return missingOf(dtype.kind === "datetime" && operator === "sub" ? TIMEDELTA : dtype);
  }
  const result = timeArithmetic(operator, a, b);
  if (!result) throw unsupportedDtypes(operator, left, right);
  return result;
}

/** A boolean column as a condition, with a missing value as false. */
export function truthOf({ expr }: Values): Expr {
  return expr.nullable ? core.coalesce(cast(expr, core.BOOLEAN), core.FALSE) : cast(expr, core.BOOLEAN);
}

const BITWISE = { and: "&", or: "|", xor: "^" };

export function logical(operator: keyof typeof BITWISE, a: Values, b: Values): Values {
  if (a.dtype.kind === "int" && b.dtype.kind === "int")
    return { expr: call(BITWISE[operator], a.expr, b.expr), dtype: INT64 };
  const isLogical = ({ dtype }: Values): boolean => dtype.kind === "bool" || dtype.kind === "int" || isNothing(dtype);
  if (!isLogical(a) || !isLogical(b)) throw unsupportedDtypes(operator, a, b);
  return { expr: call(operator === "xor" ? "!=" : operator, truthOf(a), truthOf(b)), dtype: BOOL };
}

export function invert(values: Values): Values {
  if (values.dtype.kind === "bool") return { expr: core.not(values.expr), dtype: BOOL };
  if (values.dtype.kind !== "int") throw unsupportedDtypes("not", values);
  return { expr: call("~", values.expr), dtype: INT64 };
}

export function signed(operation: "neg" | "abs", values: Values): Values {
  const name = operation === "neg" ? "negative" : "abs";
  if (values.dtype.kind === "bool") return operation === "neg" ? invert(values) : values;
  if (values.dtype.kind === "timedelta") return timedeltaOf(call(name, microsOf(values).expr));
  const numbers = asNumbers(values);
  if (!isNumber(numbers.dtype)) throw unsupportedDtypes(operation, values);
  return { expr: call(name, numbers.expr), dtype: numbers.dtype };
}
