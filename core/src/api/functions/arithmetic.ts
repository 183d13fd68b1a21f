import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** The value without its sign. */
export const abs = (col: ColumnOrName): Column => invoke("abs", col);

/** The value with the opposite sign. */
export const negative = (col: ColumnOrName): Column => invoke("negative", col);

/** Another name for {@link negative}. */
export const negate = (col: ColumnOrName): Column => invoke("negative", col);

/** The value as it is, like a leading `+`. */
export const positive = (col: ColumnOrName): Column => invoke("positive", col);

/** The remainder of a division, moved up by the divisor when it is negative. */
export const pmod = (dividend: ColumnOrName | number, divisor: ColumnOrName | number): Column =>
  invoke("pmod", dividend, divisor);

/** The sum, or null when it overflows. */
export const try_add = (left: ColumnOrName, right: ColumnOrName): Column => invoke("try_add", left, right);

/** The difference, or null when it overflows. */
export const try_subtract = (left: ColumnOrName, right: ColumnOrName): Column => invoke("try_subtract", left, right);

/** The product, or null when it overflows. */
export const try_multiply = (left: ColumnOrName, right: ColumnOrName): Column => invoke("try_multiply", left, right);

/** The quotient, or null when the divisor is zero. */
export const try_divide = (left: ColumnOrName, right: ColumnOrName): Column => invoke("try_divide", left, right);

/** The remainder, or null when the divisor is zero. */
export const try_mod = (left: ColumnOrName, right: ColumnOrName): Column => invoke("try_mod", left, right);

/** The integer with each bit flipped. */
export const bitwise_not = (col: ColumnOrName): Column => invoke("~", col);

/** An older name for {@link bitwise_not}. */
export const bitwiseNOT = (col: ColumnOrName): Column => invoke("~", col);

/** How many bits are set, of the value's 64-bit form. */
export const bit_count = (col: ColumnOrName): Column => invoke("bit_count", col);

/** The bit at `pos`, where 0 is the lowest. */
export const bit_get = (col: ColumnOrName, pos: ColumnOrName | number): Column => invoke("bit_get", col, pos);

/** Another name for {@link bit_get}. */
export const getbit = (col: ColumnOrName, pos: ColumnOrName | number): Column => invoke("getbit", col, pos);

/** The bits moved up. Those that leave the type are lost. */
export const shiftleft = (col: ColumnOrName, numBits: number): Column => invoke("shiftleft", col, numBits);

/** The bits moved down, keeping the sign. */
export const shiftright = (col: ColumnOrName, numBits: number): Column => invoke("shiftright", col, numBits);

/** The bits moved down, with zeros coming in at the top. */
export const shiftrightunsigned = (col: ColumnOrName, numBits: number): Column =>
  invoke("shiftrightunsigned", col, numBits);

/** An older name for {@link shiftleft}. */
export const shiftLeft = (col: ColumnOrName, numBits: number): Column => invoke("shiftleft", col, numBits);

/** An older name for {@link shiftright}. */
export const shiftRight = (col: ColumnOrName, numBits: number): Column => invoke("shiftright", col, numBits);

/** An older name for {@link shiftrightunsigned}. */
export const shiftRightUnsigned = (col: ColumnOrName, numBits: number): Column =>
  invoke("shiftrightunsigned", col, numBits);
