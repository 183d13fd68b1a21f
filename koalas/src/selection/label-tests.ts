// Conditions on the labels of rows.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { areEqual, compare } from "../arithmetic/compare.js";
import { truthOf } from "../arithmetic/operators.js";
import { scalarValues } from "../classes/operands.js";
import { constantOf, plainValues, sortValue } from "../dtypes/convert.js";
import { BOOL, hasNaT, INT64 } from "../dtypes/dtype.js";
import { arePointsOf, endsBefore, holdsPoint, startsAfter } from "../intervals/points.js";
import { type Frame, isMulti, type Values } from "../model/frame.js";
import { isMissing, type Label, partsOf, sameLabel } from "../model/label.js";
import { lastDurationOf, spanOfText, type TimeSpan } from "../time/text/span.js";

export const spanOf = (label: unknown, level: Values): TimeSpan | undefined =>
  typeof label === "string" ? spanOfText(label, plainValues(level).dtype) : undefined;

/** A label as a value of the level. Text that names a stretch of time gives one of its ends. */
export function labelBeside(level: Values, label: unknown, end: "first" | "last" = "first"): Values {
  const { dtype } = plainValues(level);
  const span = spanOf(label, level);
  if (span) return constantOf(span[end], dtype);
  if (end === "last" && dtype.kind === "timedelta" && typeof label === "string")
    return constantOf(lastDurationOf(label));
  return dtype.kind === "period" && label instanceof Date ? constantOf(label, dtype) : scalarValues(label);
}

/** Whether `a` sorts before `b`. Categories go by their own order, whether or not they are declared ordered. */
export function isBefore(a: Values, b: Values): Expr {
  if (arePointsOf(a, b)) return endsBefore(a, b);
  if (arePointsOf(b, a)) return startsAfter(b, a);
  const { dtype } = a.dtype.kind === "category" ? a : b;
  if (dtype.kind !== "category" || !dtype.categories) return compare("lt", plainValues(a), plainValues(b)).expr;
  const rank = ({ expr }: Values): Values => {
    if (expr.kind === "literal" && !dtype.categories!.some((category) => sameLabel(category, expr.value)))
      throw new core.DataTypeError(`${core.describeValue(expr.value)} is not one of the categories.`);
    return { expr: sortValue({ expr, dtype }), dtype: INT64 };
  };
  return compare("lt", rank(a), rank(b)).expr;
}

export const isSame = (a: Values, b: Values): Expr => truthOf({ expr: areEqual(a, b), dtype: BOOL });

/** {@link isBefore} for tuples, as far as the shorter one goes. */
export function precedes(a: readonly Values[], b: readonly Values[], isLess = isBefore): Expr {
  if (Math.min(a.length, b.length) === 1) return isLess(a[0], b[0]);
  return core.or(isLess(a[0], b[0]), core.and(isSame(a[0], b[0]), precedes(a.slice(1), b.slice(1), isLess)));
}

/** Whether a level has this label, or lies in the stretch of time that it names, or is an interval that holds it. */
export function hasLabel(level: Values, label: unknown): Expr {
  if (isMissing(label)) return core.isNull(level.expr);
  const { kind } = plainValues(level).dtype;
  if (spanOf(label, level)) {
    const [first, last] = [labelBeside(level, label).expr, labelBeside(level, label, "last").expr];
    return truthOf({ expr: core.and(call(">=", level.expr, first), call("<=", level.expr, last)), dtype: BOOL });
  }
  const isNoDate = typeof label === "string" && (kind === "datetime" || kind === "period");
  if (isNoDate) return core.FALSE;
  const wanted = labelBeside(level, label);
  return arePointsOf(level, wanted) ? holdsPoint(level, wanted) : isSame(level, wanted);
}

/** A label's value at each of the levels that it reaches. */
export const partsFor = ({ index }: Frame, label: Label): readonly Label[] =>
  isMulti(index) ? partsOf(label) : [label];

/** Whether a row has this label, or lies under it. */
export function isLabelled(frame: Frame, label: Label): Expr {
  const parts = partsFor(frame, label);
  if (parts.length > frame.index.length) return core.FALSE;
  return core.and(...parts.map((part, i) => hasLabel(frame.index[i], part)));
}

/** A key is looked up as in a dict, so text is never read as a time. */
export function isKeyOf(level: Values, key: Label): Expr {
  if (isMissing(key)) return core.isNull(level.expr);
  if (level.dtype.kind === "bool" && typeof key === "number" && key !== 0 && key !== 1) return core.FALSE;
  return hasNaT(level.dtype) && typeof key === "string" ? core.FALSE : isSame(level, constantOf(key));
}
