// Whole-number arithmetic that gives a number for numbers and an expression for expressions.
// The calendar is written once in these terms, and so serves a single Timestamp and a column alike.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { failIf } from "../../model/failure.js";

export type Whole = bigint | Expr;
export type Truth = boolean | Expr;

export const MISSING: Expr = core.literal(null, core.LONG);

export const isKnown = (value: Whole): value is bigint => typeof value === "bigint";

export const exprOf = (value: Whole): Expr => (isKnown(value) ? core.long(value) : core.cast(value, core.LONG));

export const conditionOf = (truth: Truth): Expr =>
  typeof truth === "boolean" ? (truth ? core.TRUE : core.FALSE) : truth;

/** The result of a calculation on numbers alone, or null where it gave {@link MISSING}. */
export const knownValue = (value: Whole): bigint | null => (isKnown(value) ? value : null);

const folded =
  <Result>(name: string, compute: (a: bigint, b: bigint) => Result) =>
  (a: Whole, b: Whole): Result | Expr =>
    isKnown(a) && isKnown(b) ? compute(a, b) : call(name, exprOf(a), exprOf(b));

const add = folded("+", (a, b) => a + b);
const subtract = folded("-", (a, b) => a - b);
const multiply = folded("*", (a, b) => a * b);

export const plus = (...terms: readonly Whole[]): Whole =>
  terms.reduce((a, b) => (a === 0n ? b : b === 0n ? a : add(a, b)));
export const minus = (a: Whole, b: Whole): Whole => (b === 0n ? a : subtract(a, b));
export const times = (a: Whole, b: Whole): Whole => (a === 1n ? b : b === 1n ? a : multiply(a, b));

export const equal = folded("=", (a, b) => a === b);
export const less = folded("<", (a, b) => a < b);
export const atMost = folded("<=", (a, b) => a <= b);

/** From 0 up to the divisor, which is positive. */
export const remainder = folded("pmod", (a, b) => ((a % b) + b) % b);

export const roundDown = (value: Whole, unit: bigint): Whole =>
  unit === 1n ? value : minus(value, remainder(value, unit));

/** Rounds down. The divisor is positive. */
export function quotient(value: Whole, divisor: bigint): Whole {
  if (isKnown(value)) return core.floorDivide(value, divisor);
  return divisor === 1n ? value : call("div", exprOf(roundDown(value, divisor)), core.long(divisor));
}

export function pick(condition: Truth, then: Whole, otherwise: Whole = MISSING): Whole {
  if (typeof condition === "boolean") return condition ? then : otherwise;
  return core.when(condition, exprOf(then), exprOf(otherwise));
}

export const smaller = (a: Whole, b: Whole): Whole => pick(less(b, a), b, a);
export const larger = (a: Whole, b: Whole): Whole => pick(less(a, b), b, a);
export const oneIf = (condition: Truth): Whole => pick(condition, 1n, 0n);
export const negate = (truth: Truth): Truth => (typeof truth === "boolean" ? !truth : core.not(truth));

export function allOf(...truths: readonly Truth[]): Truth {
  const open = truths.filter((truth) => typeof truth !== "boolean");
  return !truths.includes(false) && (!open.length || core.and(...open));
}

export function anyOf(...truths: readonly Truth[]): Truth {
  const open = truths.filter((truth) => typeof truth !== "boolean");
  return truths.includes(true) || (open.length > 0 && core.or(...open));
}

export const orElse = (value: Whole, fallback: Whole): Whole =>
  isKnown(value) ? value : core.isNullLiteral(value) ? fallback : core.coalesce(exprOf(value), exprOf(fallback));

/** The value, or a ValueError where the condition holds. */
export function refuse(condition: Truth, message: string, value: Whole): Whole {
  if (condition === true) throw new core.ValueError(message);
  return condition === false ? value : failIf(condition, "ValueError", message, exprOf(value));
}

const arrayOf = (items: readonly bigint[]): Expr => call("array", ...items.map(core.long));

export function itemAt(items: readonly bigint[], position: Whole): Whole {
  if (new Set(items).size === 1) return items[0];
  return isKnown(position) ? items[Number(position)] : call("get", arrayOf(items), core.cast(position, core.INT));
}

/** How many of the items are no greater than the limit. */
export function countUpTo(items: readonly bigint[], limit: Whole): Whole {
  if (isKnown(limit)) return BigInt(items.filter((item) => item <= limit).length);
  if (!items.length) return 0n;
  const isWithin = core.lambda([core.LONG], (item) => call("<=", item, limit));
  return call("size", call("filter", arrayOf(items), isWithin));
}
