import { INNER } from "@koalas-ts/core";
import { IndexBase, isIndex, isSeries } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { bringTo, positionalSeries } from "../classes/operands.js";
import type { Series } from "../classes/series.js";
import type { Operand, Untyped } from "../classes/types.js";
import { asIndex, asSeries } from "../classes/wrap.js";
import { type Frame, labelled, seriesOf, type Values } from "../model/frame.js";
import { sameLabel } from "../model/label.js";
import { OPERATIONS, type OperatorName } from "./by-name.js";
import { invert, signed } from "./operators.js";

/** What an Index gives beside `Other`: a Series if that is one, else an Index. */
export type BesideIndex<Other> = Other extends { readonly ndim: 1; readonly index: unknown } ? Series : Index;

function operate(self: IndexBase, name: OperatorName, other: Operand): Untyped {
  const own = positionalSeries(self)!;
  const named: Frame | undefined = isSeries(other)
    ? other[INNER]
    : isIndex(other)
      ? positionalSeries(other)
      : undefined;
  const label = named && !sameLabel(named.columns[0].label, own.columns[0].label) ? null : own.columns[0].label;
  if (isSeries(other)) {
    const [rows, labels] = bringTo(other[INNER], self);
    return asSeries(seriesOf(rows, labelled(label, OPERATIONS[name](labels, rows.columns[0]))));
  }
  const [rows, values] = bringTo(own, other);
  const result = OPERATIONS[name](rows.columns[0], values);
  // For a comparison pandas gives an array, which has no name.
  return asIndex({ ...rows, index: [labelled(result.dtype.kind === "bool" ? null : label, result)] });
}

function mapLabels(self: IndexBase, map: (labels: Values) => Values): Index {
  const [labels] = positionalSeries(self)!.columns;
  return asIndex({ ...self[INNER], index: [labelled(labels.label, map(labels))] });
}

/** Python's operators on the labels of an Index. Two operands are paired by position. */
export abstract class IndexOperators extends IndexBase {
  /** `this + other`. A timedelta or an offset moves times. */
  add<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "add", other);
  }

  /** `other + this`. */
  radd<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "radd", other);
  }

  /** `this - other`. */
  sub<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "sub", other);
  }

  /** `other - this`. */
  rsub<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "rsub", other);
  }

  /** `this * other`. */
  mul<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "mul", other);
  }

  /** `other * this`. */
  rmul<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "rmul", other);
  }

  /** `this / other`. */
  div<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "div", other);
  }

  /** `other / this`. */
  rdiv<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "rdiv", other);
  }

  /** `this // other`. */
  floordiv<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "floordiv", other);
  }

  /** `other // this`. */
  rfloordiv<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "rfloordiv", other);
  }

  /** `this % other`. */
  mod<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "mod", other);
  }

  /** `other % this`. */
  rmod<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "rmod", other);
  }

  /** `this ** other`. */
  pow<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "pow", other);
  }

  /** `other ** this`. */
  rpow<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "rpow", other);
  }

  /** `this == other`. */
  eq<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "eq", other);
  }

  /** `this != other`. */
  ne<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "ne", other);
  }

  /** `this < other`. */
  lt<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "lt", other);
  }

  /** `this <= other`. */
  le<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "le", other);
  }

  /** `this > other`. */
  gt<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "gt", other);
  }

  /** `this >= other`. */
  ge<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "ge", other);
  }

  /** `this & other`. */
  and<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "and", other);
  }

  /** `this | other`. */
  or<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "or", other);
  }

  /** `this ^ other`. */
  xor<Other extends Operand>(other: Other): BesideIndex<Other> {
    return operate(this, "xor", other);
  }

  /** `~this`. */
  not(): Index {
    return mapLabels(this, invert);
  }

  /** `-this`. */
  neg(): Index {
    return mapLabels(this, (labels) => signed("neg", labels));
  }

  /** The labels without their signs. */
  abs(): Index {
    return mapLabels(this, (labels) => signed("abs", labels));
  }
}
