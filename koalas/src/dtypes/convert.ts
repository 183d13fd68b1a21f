import * as core from "@koalas-ts/core";
import { call, cast, constant, type Expr, literal } from "@koalas-ts/core";
import type { Values } from "../model/frame.js";
import { formatPeriod } from "../time/periods/units.js";
import { textExpr } from "../time/text/strftime.js";
import { toStored } from "./codec.js";
import { type Dtype, dtypeOfType, FLOAT64, isNothing, NOTHING, storageType } from "./dtype.js";
import { inferDtype } from "./infer.js";
import { toMixed } from "./mixed.js";
import { mixedSortValue } from "./mixed-order.js";
import { commonDtype } from "./promote.js";

/** One local value. A missing one has no dtype of its own, so it changes none. */
export function constantOf(value: unknown, dtype: Dtype = Number.isNaN(value) ? NOTHING : inferDtype([value])): Values {
  return { expr: constant(toStored(value, dtype), storageType(dtype)), dtype };
}

export const missingOf = (dtype: Dtype): Values => ({ expr: literal(null, storageType(dtype)), dtype });

const isGuarded = (expr: Expr): boolean =>
  core.isNullLiteral(expr) || (expr.kind === "call" && expr.name === "nanvl" && core.isNullLiteral(expr.args[1]));

const isGuardedChoice = (expr: Expr): boolean =>
  expr.kind === "case" && isGuarded(expr.otherwise) && expr.branches.every(([, then]) => isGuarded(then));

/** The result of arithmetic that can give NaN. A column never holds NaN: it holds null. */
export function floatOf(expr: Expr): Values {
  const isSafe = expr.type.kind === "double" && (isGuardedChoice(expr) || withNaN(expr) !== expr);
  return { expr: isSafe ? expr : call("nanvl", expr, literal(null, core.DOUBLE)), dtype: FLOAT64 };
}

/** Takes off what {@link floatOf} put on, for an operand whose NaN will be caught in the result anyway. */
export function withNaN(expr: Expr): Expr {
  return expr.kind === "call" && expr.name === "nanvl" && core.isNullLiteral(expr.args[1]) ? expr.args[0] : expr;
}

/** A column from outside the pandas API: a file, an Arrow table or a PySpark frame. */
export function importValues(expr: Expr): Values {
  const dtype = dtypeOfType(expr.type);
  if (dtype.kind === "float") return { expr: floatOf(expr).expr, dtype };
  if (expr.type.kind === "timestamp") return { expr: call("wall_clock_from_micros", call("unix_micros", expr)), dtype };
  return { expr: cast(expr, storageType(dtype)), dtype };
}

const INTS_BY_BITS: Readonly<Record<number, core.DataType>> = { 8: core.BYTE, 16: core.SHORT, 32: core.INT };

/** The reverse of {@link importValues}. */
export function exportValues(values: Values): Expr {
  const { expr, dtype } = plainValues(values);
  if (dtype.kind === "int") return cast(expr, INTS_BY_BITS[dtype.signed ? dtype.bits : dtype.bits * 2] ?? core.LONG);
  if (dtype.kind === "float" && dtype.bits === 32) return cast(expr, core.FLOAT);
  if (dtype.kind === "datetime" && dtype.zone) return call("timestamp_micros", call("wall_clock_micros", expr));
  if (dtype.kind === "period") return textExpr(formatPeriod(expr, dtype.unit));
  if (dtype.kind !== "mixed" && dtype.kind !== "offset") return expr;
  throw new core.DataTypeError(
    "A column of mixed values cannot leave the pandas API. Give it one type first, as with astype('str').",
  );
}

/** A categorical column as its plain values. */
export function plainValues(values: Values): Values {
  return values.dtype.kind === "category" ? { expr: values.expr, dtype: values.dtype.values } : values;
}

/** Converts to a dtype that holds all the values, such as one from `commonDtype`. `astype` does the other conversions. */
export function widen(values: Values, dtype: Dtype): Values {
  if (isNothing(values.dtype)) return missingOf(dtype);
  const plain = plainValues(values);
  const isBecomingMixed = plain.dtype.kind !== "mixed" && dtype.kind === "mixed";
  return { expr: isBecomingMixed ? toMixed(plain) : cast(plain.expr, storageType(dtype)), dtype };
}

/** All in their common dtype. */
export function widenAll(all: readonly Values[]): Values[] {
  const dtype = commonDtype(all.map((values) => values.dtype));
  return all.map((values) => widen(values, dtype));
}

/** `then` where the condition is true, else `otherwise`, in their common dtype. */
export function choose(condition: Expr, then: Values, otherwise: Values): Values {
  const [a, b] = widenAll([then, otherwise]);
  return { expr: core.when(condition, a.expr, b.expr), dtype: a.dtype };
}

/** What a column sorts by: its values, or their place among its categories. */
export function sortValue({ expr, dtype }: Values): Expr {
  if (dtype.kind === "mixed") return mixedSortValue(expr);
  if (dtype.kind !== "category" || !dtype.categories?.length) return expr;
  return call(
    "array_position",
    call("array", ...dtype.categories.map((value) => constantOf(value, dtype.values).expr)),
    expr,
  );
}
