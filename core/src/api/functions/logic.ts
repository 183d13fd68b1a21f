import type { Column, ColumnOrName } from "../column.js";
import { asConstant, invoke } from "../operands.js";

/** The first of the values that is not null. */
export const coalesce = (...cols: ColumnOrName[]): Column => invoke("coalesce", ...cols);

/** `col1`, or `col2` where that is null. */
export const ifnull = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("ifnull", col1, col2);

/** Another name for {@link ifnull}. */
export const nvl = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("nvl", col1, col2);

/** `col2` where `col1` has a value, and `col3` where it is null. */
export const nvl2 = (col1: ColumnOrName, col2: ColumnOrName, col3: ColumnOrName): Column =>
  invoke("nvl2", col1, col2, col3);

/** `col1`, or `col2` where that is NaN. */
export const nanvl = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("nanvl", col1, col2);

/** `col1`, or null where it equals `col2`. */
export const nullif = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("nullif", col1, col2);

/** The value, or null where it is zero. */
export const nullifzero = (col: ColumnOrName): Column => invoke("nullifzero", col);

/** The value, or zero where it is null. */
export const zeroifnull = (col: ColumnOrName): Column => invoke("zeroifnull", col);

/** Whether the value is null. */
export const isnull = (col: ColumnOrName): Column => invoke("isnull", col);

/** Whether there is a value. */
export const isnotnull = (col: ColumnOrName): Column => invoke("isnotnull", col);

/** Whether the value is NaN, which a null is not. */
export const isnan = (col: ColumnOrName): Column => invoke("isnan", col);

/** Equality in which two nulls are equal. */
export const equal_null = (col1: ColumnOrName, col2: ColumnOrName): Column => invoke("equal_null", col1, col2);

/** The largest of two or more values, passing over nulls. */
export const greatest = (...cols: ColumnOrName[]): Column => invoke("greatest", ...cols);

/** The smallest of two or more values, passing over nulls. */
export const least = (...cols: ColumnOrName[]): Column => invoke("least", ...cols);

/** Null where the condition is true. Any other row fails the query with `errMsg`. */
export const assert_true = (col: ColumnOrName, errMsg?: Column | string): Column =>
  invoke("assert_true", col, asConstant(errMsg));

/** Fails the query with this message when a row evaluates it. */
export const raise_error = (errMsg: Column | string): Column => invoke("raise_error", asConstant(errMsg));
