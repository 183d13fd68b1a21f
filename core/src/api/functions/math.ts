import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** Euler's number. */
export const e = (): Column => invoke("e");

/** The number π. */
export const pi = (): Column => invoke("pi");

/** The square root, or NaN for a negative number. */
export const sqrt = (col: ColumnOrName): Column => invoke("sqrt", col);

/** The cube root. */
export const cbrt = (col: ColumnOrName): Column => invoke("cbrt", col);

/** Euler's number to this power. */
export const exp = (col: ColumnOrName): Column => invoke("exp", col);

/** `exp(col) - 1`, accurate near zero. */
export const expm1 = (col: ColumnOrName): Column => invoke("expm1", col);

/** `col1` to the power of `col2`, as a double. */
export const pow = (col1: ColumnOrName | number, col2: ColumnOrName | number): Column => invoke("power", col1, col2);

/** Another name for {@link pow}. */
export const power = (col1: ColumnOrName | number, col2: ColumnOrName | number): Column => invoke("power", col1, col2);

/** The distance from the origin to a point, with no overflow on the way. */
export const hypot = (col1: ColumnOrName | number, col2: ColumnOrName | number): Column => invoke("hypot", col1, col2);

/** The natural logarithm, or null when the value is not positive. */
export const ln = (col: ColumnOrName): Column => invoke("ln", col);

/** With one argument the natural logarithm. With two, the logarithm of `arg2` to the base `arg1`. */
export const log = (arg1: ColumnOrName | number, arg2?: ColumnOrName): Column =>
  invoke(arg2 === undefined ? "ln" : "log", arg1, arg2);

/** The logarithm to the base 10. */
export const log10 = (col: ColumnOrName): Column => invoke("log10", col);

/** The logarithm to the base 2. */
export const log2 = (col: ColumnOrName): Column => invoke("log2", col);

/** `ln(1 + col)`, accurate near zero. */
export const log1p = (col: ColumnOrName): Column => invoke("log1p", col);

/**
 * Rounds to `scale` places (0 by default), with halves going away from zero.
 * @example
 * ```ts
 * await spark.range(1, 4).select(F.round(F.col("id").div(3), 2).alias("third")).show();
 * ```
 */
export const round = (col: ColumnOrName, scale?: Column | number): Column => invoke("round", col, scale);

/** Rounds to `scale` places (0 by default), with halves going to the even digit. */
export const bround = (col: ColumnOrName, scale?: Column | number): Column => invoke("bround", col, scale);

/** The nearest whole double, with halves going to the even one. */
export const rint = (col: ColumnOrName): Column => invoke("rint", col);

/** Rounds down, to a whole number or to `scale` places. */
export const floor = (col: ColumnOrName, scale?: Column | number): Column => invoke("floor", col, scale);

/** Rounds up, to a whole number or to `scale` places. */
export const ceil = (col: ColumnOrName, scale?: Column | number): Column => invoke("ceil", col, scale);

/** Another name for {@link ceil}. */
export const ceiling = (col: ColumnOrName, scale?: Column | number): Column => invoke("ceiling", col, scale);

/** -1, 0 or 1 as a double, by the value's sign. */
export const signum = (col: ColumnOrName): Column => invoke("signum", col);

/** Another name for {@link signum}. */
export const sign = (col: ColumnOrName): Column => invoke("sign", col);

/** The factorial of a number from 0 to 20, and null for any other. */
export const factorial = (col: ColumnOrName): Column => invoke("factorial", col);

/**
 * Which of `numBucket` equal steps from `min` to `max` holds `v`, counting from 1. Before them is 0, and past them
 * `numBucket + 1`.
 */
export const width_bucket = (
  v: ColumnOrName | number,
  min: ColumnOrName | number,
  max: ColumnOrName | number,
  numBucket: ColumnOrName | number,
): Column => invoke("width_bucket", v, min, max, numBucket);

/** A random double from 0 up to 1. A seed repeats its values on one engine, not across engines. */
export const rand = (seed?: number): Column => invoke("rand", seed);

/** Another name for {@link rand}. */
export const random = (seed?: number): Column => invoke("rand", seed);

/** A random double from the standard normal distribution. */
export const randn = (seed?: number): Column => invoke("randn", seed);

/** A random number from `min` up to `max`, which is whole when both bounds are. */
export const uniform = (min: Column | number, max: Column | number, seed?: Column | number): Column =>
  invoke("uniform", min, max, seed);
