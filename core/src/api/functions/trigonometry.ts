import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** The sine of an angle in radians. */
export const sin = (col: ColumnOrName): Column => invoke("sin", col);

/** The cosine of an angle in radians. */
export const cos = (col: ColumnOrName): Column => invoke("cos", col);

/** The tangent of an angle in radians. */
export const tan = (col: ColumnOrName): Column => invoke("tan", col);

/** One over the tangent. */
export const cot = (col: ColumnOrName): Column => invoke("cot", col);

/** One over the cosine. */
export const sec = (col: ColumnOrName): Column => invoke("sec", col);

/** One over the sine. */
export const csc = (col: ColumnOrName): Column => invoke("csc", col);

/** The angle with this sine, or NaN outside -1 to 1. */
export const asin = (col: ColumnOrName): Column => invoke("asin", col);

/** The angle with this cosine, or NaN outside -1 to 1. */
export const acos = (col: ColumnOrName): Column => invoke("acos", col);

/** The angle with this tangent. */
export const atan = (col: ColumnOrName): Column => invoke("atan", col);

/** The angle of the point whose y is `col1` and whose x is `col2`. */
export const atan2 = (col1: ColumnOrName | number, col2: ColumnOrName | number): Column => invoke("atan2", col1, col2);

/** The hyperbolic sine. */
export const sinh = (col: ColumnOrName): Column => invoke("sinh", col);

/** The hyperbolic cosine. */
export const cosh = (col: ColumnOrName): Column => invoke("cosh", col);

/** The hyperbolic tangent. */
export const tanh = (col: ColumnOrName): Column => invoke("tanh", col);

/** The inverse of {@link sinh}. */
export const asinh = (col: ColumnOrName): Column => invoke("asinh", col);

/** The inverse of {@link cosh}, or NaN below 1. */
export const acosh = (col: ColumnOrName): Column => invoke("acosh", col);

/** The inverse of {@link tanh}, or NaN outside -1 to 1. */
export const atanh = (col: ColumnOrName): Column => invoke("atanh", col);

/** An angle in radians as degrees. */
export const degrees = (col: ColumnOrName): Column => invoke("degrees", col);

/** An angle in degrees as radians. */
export const radians = (col: ColumnOrName): Column => invoke("radians", col);

/** An older name for {@link degrees}. */
export const toDegrees = (col: ColumnOrName): Column => invoke("degrees", col);

/** An older name for {@link radians}. */
export const toRadians = (col: ColumnOrName): Column => invoke("radians", col);
