import { INNER } from "@koalas-ts/core";
import { isFrame, isSeries, ScalarBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import { scalarValues } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Operand, Untyped } from "../classes/types.js";
import { asScalar, like } from "../classes/wrap.js";
import { mapColumns } from "../model/frame.js";
import { OPERATIONS, type OperatorName } from "./by-name.js";
import { invert, signed } from "./operators.js";

/** What a scalar gives beside `Other`: a Series or a frame if that is one, else a scalar. */
export type Beside<Other, Item = Untyped> = Other extends { readonly ndim: 2 }
  ? DataFrame
  : Other extends { readonly ndim: 1 }
    ? Series<Item>
    : Scalar<Item>;

function operate(self: ScalarBase, name: OperatorName, other: Operand): Untyped {
  if (!isSeries(other) && !isFrame(other)) return asScalar(OPERATIONS[name](self[INNER], scalarValues(other)));
  return like(
    other,
    mapColumns(other[INNER], (column) => OPERATIONS[name](self[INNER], column)),
  );
}

/** Python's operators on a lazy scalar. The result is lazy too. */
export abstract class ScalarOperators extends ScalarBase {
  /** `this + other`. */
  add<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "add", other);
  }

  /** `other + this`. */
  radd<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "radd", other);
  }

  /** `this - other`. */
  sub<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "sub", other);
  }

  /** `other - this`. */
  rsub<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "rsub", other);
  }

  /** `this * other`. */
  mul<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "mul", other);
  }

  /** `other * this`. */
  rmul<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "rmul", other);
  }

  /** `this / other`. */
  div<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "div", other);
  }

  /** `other / this`. */
  rdiv<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "rdiv", other);
  }

  /** `this // other`. */
  floordiv<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "floordiv", other);
  }

  /** `other // this`. */
  rfloordiv<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "rfloordiv", other);
  }

  /** `this % other`. */
  mod<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "mod", other);
  }

  /** `other % this`. */
  rmod<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "rmod", other);
  }

  /** `this ** other`. */
  pow<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "pow", other);
  }

  /** `other ** this`. */
  rpow<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "rpow", other);
  }

  /** `this == other`. */
  eq<Other extends Operand>(other: Other): Beside<Other, boolean> {
    return operate(this, "eq", other);
  }

  /** `this != other`. */
  ne<Other extends Operand>(other: Other): Beside<Other, boolean> {
    return operate(this, "ne", other);
  }

  /** `this < other`. */
  lt<Other extends Operand>(other: Other): Beside<Other, boolean> {
    return operate(this, "lt", other);
  }

  /** `this <= other`. */
  le<Other extends Operand>(other: Other): Beside<Other, boolean> {
    return operate(this, "le", other);
  }

  /** `this > other`. */
  gt<Other extends Operand>(other: Other): Beside<Other, boolean> {
    return operate(this, "gt", other);
  }

  /** `this >= other`. */
  ge<Other extends Operand>(other: Other): Beside<Other, boolean> {
    return operate(this, "ge", other);
  }

  /** `this & other`. */
  and<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "and", other);
  }

  /** `this | other`. */
  or<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "or", other);
  }

  /** `this ^ other`. */
  xor<Other extends Operand>(other: Other): Beside<Other> {
    return operate(this, "xor", other);
  }

  /** `~this`: the opposite of a boolean. */
  not(): Scalar {
    return asScalar(invert(this[INNER]));
  }

  /** `-this`. */
  neg(): Scalar {
    return asScalar(signed("neg", this[INNER]));
  }

  /** The absolute value. */
  abs(): Scalar {
    return asScalar(signed("abs", this[INNER]));
  }
}
