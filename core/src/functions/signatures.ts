// Parameters and overloads that several families share.
import {
  BINARY,
  type DataType,
  decimalOf,
  type DecimalType,
  INT,
  isIntegral,
  STRING,
  type Value,
} from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { asDecimalType } from "../plan/coercion.js";
import type { Expr } from "../plan/expr.js";
import { cast, literal } from "../plan/expressions.js";
import { type Coercer, either, type FunctionDefinition, NUMBER, ofKind } from "./define.js";

export const NULLABLE = { nullable: true };
export const NEVER_NULL = { nullable: false };

export const INTEGER: Coercer = (arg) =>
  arg.type.kind === "null" ? cast(arg, INT) : isIntegral(arg.type) ? arg : undefined;
export const TEXT_OR_BYTES: Coercer = either(ofKind("binary"), STRING);
export const BYTES: Coercer = (arg) =>
  ["binary", "string", "null"].includes(arg.type.kind) ? cast(arg, BINARY) : undefined;
export const NUMBER_OR_INTERVAL: Coercer = either(ofKind("duration", "months"), NUMBER);

const IMPLICIT_DECIMALS: Partial<Record<DataType["kind"], DecimalType>> = {
  float: decimalOf(14, 7),
  double: decimalOf(30, 15),
  string: decimalOf(38, 18),
  null: decimalOf(38, 18),
};

/** Any number, as the decimal type that Spark picks for it. */
export const DECIMAL: Coercer = (arg) => {
  const isExact = isIntegral(arg.type) || arg.type.kind === "decimal";
  const type = isExact ? asDecimalType(arg.type) : IMPLICIT_DECIMALS[arg.type.kind];
  return type && cast(arg, type);
};

/** Maps have no order and no equality, wherever they lie. */
export function holdsMap(type: DataType): boolean {
  if (type.kind === "array") return holdsMap(type.element);
  return type.kind === "map" || (type.kind === "struct" && type.fields.some((field) => holdsMap(field.type)));
}

export const COMPARABLE: Coercer = (arg) => (holdsMap(arg.type) ? undefined : arg);

export const allBinary = (args: readonly Expr[]): boolean =>
  args.length > 0 && args.every(({ type }) => type.kind === "binary");

/** A function whose arguments decide which definition applies. */
export function overloaded(
  name: string,
  choose: (args: readonly Expr[]) => FunctionDefinition,
  kind: FunctionDefinition["kind"] = "scalar",
): FunctionDefinition {
  return { name, kind, build: (args) => choose(args).build(args) };
}

/** The number that a constant, a cast of one or its negation stands for. Undefined for anything else. */
export function constantNumber(expr: Expr): number | null | undefined {
  if (expr.kind === "literal") return expr.value === null ? null : Number(expr.value);
  const isNegation = expr.kind === "call" && expr.name === "negative";
  const inner =
    expr.kind === "cast" ? constantNumber(expr.operand) : isNegation ? constantNumber(expr.args[0]) : undefined;
  if (typeof inner !== "number") return inner;
  return isNegation ? 0 - inner : isIntegral(expr.type) ? Math.trunc(inner) : inner;
}

/** An `int` that must be known while the plan is built. */
export const constantInt =
  (name: string, role: string): Coercer =>
  (arg) => {
    const value = constantNumber(cast(arg, INT));
    if (value === undefined || Number.isNaN(value)) throw notConstant(name, role);
    return literal(value, INT);
  };

export function constantValue<T extends Value>(name: string, role: string, arg: Expr): T | null {
  if (arg.kind !== "literal") throw notConstant(name, role);
  return arg.value as T | null;
}

function notConstant(name: string, role: string): AnalysisException {
  return new AnalysisException("DATATYPE_MISMATCH.NON_FOLDABLE_INPUT", `The ${role} of ${name}() must be a constant.`);
}
