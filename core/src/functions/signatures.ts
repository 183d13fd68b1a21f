// Parameters and overloads that several families share.
import {
  BINARY,
  type DataType,
  decimalOf,
  type DecimalType,
  INT,
  isIntegral,
  isNumeric,
  STRING,
} from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { asDecimalType } from "../plan/coercion.js";
import type { Expr } from "../plan/expr.js";
import { cast, literal } from "../plan/expressions.js";
import { childrenOf } from "../plan/walk-expr.js";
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

/** Shared subexpressions make a deep tree exponentially large. */
const MAX_FOLDED_DEPTH = 5;

const FOLDS = new Map<string, (a: number, b: number) => number>([
  ["negative", (a) => 0 - a],
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
]);

/** The number that constants, and casts and arithmetic of them, stand for. Undefined for anything else. */
export function constantNumber(expr: Expr, depth = 0): number | null | undefined {
  if (expr.kind === "literal") return expr.value === null ? null : Number(expr.value);
  const fold = expr.kind === "cast" ? Number : expr.kind === "call" && FOLDS.get(expr.name);
  if (!fold || depth > MAX_FOLDED_DEPTH || !isNumeric(expr.type)) return undefined;
  const operands = childrenOf(expr).map((child) => constantNumber(child, depth + 1));
  if (operands.includes(undefined)) return undefined;
  if (operands.includes(null)) return null;
  const value = fold(operands[0]!, operands[1]!);
  if (expr.type.kind === "decimal") return Number(value.toFixed(expr.type.scale));
  return isIntegral(expr.type) ? Math.trunc(value) : expr.type.kind === "float" ? Math.fround(value) : value;
}

/** An `int` that must be known while the plan is built. */
export const constantInt =
  (name: string, role: string): Coercer =>
  (arg) => {
    const value = constantNumber(cast(arg, INT));
    if (value === undefined || Number.isNaN(value)) throw notConstant(name, role);
    return literal(value, INT);
  };

export const positiveInt =
  (name: string, role: string): Coercer =>
  (arg) => {
    const taken = constantInt(name, role)(arg)!;
    if (constantNumber(taken)! > 0) return taken;
    throw new AnalysisException("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", `The ${role} of ${name}() must be positive.`);
  };

function notConstant(name: string, role: string): AnalysisException {
  return new AnalysisException("DATATYPE_MISMATCH.NON_FOLDABLE_INPUT", `The ${role} of ${name}() must be a constant.`);
}
