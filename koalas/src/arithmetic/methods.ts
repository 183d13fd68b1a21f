import { INNER, readOptions } from "@koalas-ts/core";
import { NDFrame } from "../classes/base.js";
import type { Operand, Recast } from "../classes/types.js";
import { like, recast } from "../classes/wrap.js";
import { mapColumns } from "../model/frame.js";
import { applyBinary, type OperatorOptions } from "./broadcast.js";
import { OPERATIONS, type OperatorName } from "./by-name.js";
import { invert, signed } from "./operators.js";

function operate<Self extends NDFrame, Item>(
  self: Self,
  name: OperatorName,
  other: Operand,
  options?: OperatorOptions,
): Recast<Self, Item> {
  return recast(
    self,
    applyBinary(self, other, OPERATIONS[name], readOptions(name, options, ["axis", "level", "fill_value"])),
  );
}

/** Python's operators, as methods. Two operands are first aligned by their labels. */
export abstract class OperatorMethods extends NDFrame {
  /** `this + other`. Text is joined, and a timedelta moves a datetime. */
  add(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "add", other, options);
  }

  /** `other + this`. */
  radd(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "radd", other, options);
  }

  /** `this - other`. The difference of two datetimes is a timedelta. */
  sub(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "sub", other, options);
  }

  /** `other - this`. */
  rsub(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "rsub", other, options);
  }

  /** `this * other`. */
  mul(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "mul", other, options);
  }

  /** `other * this`. */
  rmul(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "rmul", other, options);
  }

  /** `this / other`. The result is a float, and a zero divisor gives infinity. */
  div(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "div", other, options);
  }

  /** `other / this`. */
  rdiv(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "rdiv", other, options);
  }

  /** `this // other`. It rounds down. */
  floordiv(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "floordiv", other, options);
  }

  /** `other // this`. */
  rfloordiv(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "rfloordiv", other, options);
  }

  /** `this % other`. The result has the divisor's sign. */
  mod(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "mod", other, options);
  }

  /** `other % this`. */
  rmod(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "rmod", other, options);
  }

  /** `this ** other`. */
  pow(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "pow", other, options);
  }

  /** `other ** this`. */
  rpow(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "rpow", other, options);
  }

  /** The same as {@link div}. */
  truediv(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "div", other, options);
  }

  /** The same as {@link rdiv}. */
  rtruediv(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "rdiv", other, options);
  }

  /** The same as {@link div}. */
  divide(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "div", other, options);
  }

  /** The same as {@link sub}. */
  subtract(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "sub", other, options);
  }

  /** The same as {@link mul}. */
  multiply(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "mul", other, options);
  }

  /** `this == other`. It is false where a value is missing. */
  eq(other: Operand, options?: OperatorOptions): Recast<this, boolean> {
    return operate(this, "eq", other, options);
  }

  /** `this != other`. It is true where a value is missing. */
  ne(other: Operand, options?: OperatorOptions): Recast<this, boolean> {
    return operate(this, "ne", other, options);
  }

  /** `this < other`. It is false where a value is missing. */
  lt(other: Operand, options?: OperatorOptions): Recast<this, boolean> {
    return operate(this, "lt", other, options);
  }

  /** `this <= other`. It is false where a value is missing. */
  le(other: Operand, options?: OperatorOptions): Recast<this, boolean> {
    return operate(this, "le", other, options);
  }

  /** `this > other`. It is false where a value is missing. */
  gt(other: Operand, options?: OperatorOptions): Recast<this, boolean> {
    return operate(this, "gt", other, options);
  }

  /** `this >= other`. It is false where a value is missing. */
  ge(other: Operand, options?: OperatorOptions): Recast<this, boolean> {
    return operate(this, "ge", other, options);
  }

  /** `this & other`. It is logical on booleans, where a missing value is false, and bitwise on integers. */
  and(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "and", other, options);
  }

  /** `this | other`. It is logical on booleans, where a missing value is false, and bitwise on integers. */
  or(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "or", other, options);
  }

  /** `this ^ other`. It is logical on booleans, where a missing value is false, and bitwise on integers. */
  xor(other: Operand, options?: OperatorOptions): Recast<this> {
    return operate(this, "xor", other, options);
  }

  /** `~this`: the opposite of each boolean. */
  not(): this {
    return like(this, mapColumns(this[INNER], invert));
  }

  /** `-this`. */
  neg(): this {
    return like(
      this,
      mapColumns(this[INNER], (column) => signed("neg", column)),
    );
  }

  /** The absolute value. */
  abs(): this {
    return like(
      this,
      mapColumns(this[INNER], (column) => signed("abs", column)),
    );
  }
}
