// Python's arithmetic, from Spark's: no error for a zero divisor, and division that rounds down.
import * as core from "@koalas-ts/core";
import { call, cast, double, type Expr, long, when } from "@koalas-ts/core";
import { floatOf, withNaN } from "../dtypes/convert.js";
import { FLOAT64, INT64 } from "../dtypes/dtype.js";
import { failIf } from "../model/failure.js";
import type { Values } from "../model/frame.js";

const MAX_UNROLLED_POWER = 64;

const asDouble = ({ expr }: Values): Expr => cast(expr, core.DOUBLE);
const areInts = (a: Values, b: Values): boolean => a.dtype.kind === "int" && b.dtype.kind === "int";
const constantIn = ({ expr }: Values): number =>
  expr.kind === "literal" && expr.value !== null ? Number(expr.value) : NaN;
const isFiniteNonZero = (values: Values): boolean => Number.isFinite(constantIn(values)) && constantIn(values) !== 0;
const isInfinite = (values: Values): Expr => call("=", call("abs", asDouble(values)), double(Infinity));
const isZero = (value: Expr): Expr => call("=", value, core.int(0));

/** `+`, `-` or `*`. An integer overflow is an error, where pandas would wrap around. */
export function combineNumbers(operator: "+" | "-" | "*", a: Values, b: Values): Values {
  if (areInts(a, b)) return { expr: call(operator, a.expr, b.expr), dtype: INT64 };
  if (isFiniteNonZero(a) || isFiniteNonZero(b))
    return { expr: call(operator, asDouble(a), asDouble(b)), dtype: FLOAT64 };
  return floatOf(call(operator, withNaN(asDouble(a)), withNaN(asDouble(b))));
}

export function divide(a: Values, b: Values): Values {
  const [x, y] = [asDouble(a), asDouble(b)];
  if (isFiniteNonZero(b)) return { expr: call("/", x, y), dtype: FLOAT64 };
  // A power of -1 is the infinity with the zero's own sign.
  return floatOf(when(isZero(y), call("*", x, call("power", y, double(-1))), call("/", x, y)));
}

/** Whether the remainder that rounds toward zero has the wrong sign for Python. */
const needsCorrection = (remainder: Expr, divisor: Expr): Expr =>
  core.and(core.not(isZero(remainder)), call("!=", call("<", remainder, core.int(0)), call("<", divisor, core.int(0))));

export function modulo(a: Values, b: Values): Values {
  const [x, y] = areInts(a, b) ? [a.expr, b.expr] : [asDouble(a), asDouble(b)];
  const remainder = call("%", x, isFiniteNonZero(b) ? y : when(core.not(isZero(y)), y));
  const result = when(needsCorrection(remainder, y), call("+", remainder, y), remainder);
  if (areInts(a, b)) return { expr: result, dtype: INT64 };
  // A zero takes the divisor's sign too.
  return floatOf(when(isZero(remainder), call("*", call("abs", remainder), call("signum", y)), result));
}

export function floorDivide(a: Values, b: Values): Values {
  if (!areInts(a, b) || constantIn(b) === 0) {
    const exact = combineNumbers("-", { expr: asDouble(a), dtype: FLOAT64 }, modulo(a, b));
    const quotient = when(isZero(b.expr), divide(a, b).expr, call("rint", divide(exact, b).expr));
    if (b.dtype.kind === "int" || isFiniteNonZero(b)) return floatOf(quotient);
    // Over an infinity of the other sign, a finite number rounds down to -1.
    const isUnderZero = core.and(isInfinite(b), core.not(isInfinite(a)), needsCorrection(asDouble(a), b.expr));
    return floatOf(when(isUnderZero, double(-1), quotient));
  }
  const message =
    "An integer was floor-divided by zero, and int64 cannot hold infinity. Convert it with astype('float64') first.";
  const divisor = isFiniteNonZero(b) ? b.expr : when(core.not(isZero(b.expr)), b.expr);
  const quotient = call(
    "-",
    call("div", a.expr, divisor),
    when(needsCorrection(call("%", a.expr, divisor), divisor), long(1), long(0)),
  );
  return {
    expr: isFiniteNonZero(b)
      ? quotient
      : failIf(core.and(isZero(b.expr), core.not(isZero(a.expr))), "ValueError", message, quotient),
    dtype: INT64,
  };
}

function repeatedProduct(base: Expr, exponent: number): Expr {
  if (exponent <= 1) return exponent ? base : long(1);
  const half = repeatedProduct(base, exponent >> 1);
  return exponent % 2 ? call("*", call("*", half, half), base) : call("*", half, half);
}

export function power(a: Values, b: Values): Values {
  const exponent = constantIn(b);
  if (areInts(a, b) && exponent >= 0 && exponent <= MAX_UNROLLED_POWER)
    return { expr: repeatedProduct(a.expr, exponent), dtype: INT64 };
  // As in pandas, 1 to any power and anything to the power 0 are 1, even when the other is missing.
  const isOne = core.or(call("=", a.expr, core.int(1)), isZero(b.expr));
  const result = when(isOne, double(1), call("power", asDouble(a), asDouble(b)));
  if (!areInts(a, b) || exponent < 0) return floatOf(result);
  const isInexact = core.or(call("<", b.expr, long(0)), call(">", call("abs", result), double(2 ** 53)));
  const message = "An integer power is negative or too large to be exact. Convert it with astype('float64') first.";
  return { expr: failIf(isInexact, "ValueError", message, cast(call("rint", result), core.LONG)), dtype: INT64 };
}
