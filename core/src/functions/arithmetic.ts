import { BYTE, Decimal, decimalOf, type DecimalType, DOUBLE, INT, isIntegral, LONG } from "@koalas-ts/interop";
import { asDecimalType } from "../plan/coercion.js";
import type { Expr } from "../plan/expr.js";
import { cast } from "../plan/expressions.js";
import { type DecimalRule, productType, quotientType, remainderType, sumType } from "./decimal-types.js";
import {
  alike,
  ANY,
  type Coercer,
  derived,
  either,
  type FunctionDefinition,
  NUMBER,
  ofKind,
  type Parameters,
  scalar,
  type Traits,
  typeOfFirst,
  withAliases,
} from "./define.js";
import { isTemporal, temporalArithmetic } from "./interval.js";
import { findFunction } from "./registry.js";
import { INTEGER, NULLABLE, overloaded } from "./signatures.js";

const NUMBERS = alike(2, 2, NUMBER);

const isDecimalOperation = (args: readonly Expr[]): boolean =>
  args.some(({ type }) => type.kind === "decimal") &&
  args.every(({ type }) => type.kind === "decimal" || isIntegral(type));

/** A whole constant counts only the digits that it has. */
const DECIMAL_OPERAND: Coercer = (arg) => {
  const isWholeConstant =
    arg.kind === "literal" && arg.value !== null && isIntegral(arg.type) && arg.type.kind !== "byte";
  return cast(
    arg,
    isWholeConstant ? decimalOf(Decimal.from(arg.value as number).precision, 0) : asDecimalType(arg.type),
  );
};

/** Decimal operands keep their own types, and `rule` gives the result's. All others are cast to one type. */
function operator(name: string, operands: Parameters, rule: DecimalRule, traits?: Traits): FunctionDefinition {
  const typeOfDecimals = ([a, b]: readonly Expr[]): DecimalType => rule(a.type as DecimalType, b.type as DecimalType);
  const onDecimals = scalar(name, [DECIMAL_OPERAND, DECIMAL_OPERAND], typeOfDecimals, traits);
  const onOthers = scalar(name, operands, typeOfFirst, traits);
  const onTime = derived(name, [ANY, ANY], (left, right) => temporalArithmetic(name, left, right));
  return overloaded(name, (args) => (isTemporal(args) ? onTime : isDecimalOperation(args) ? onDecimals : onOthers));
}

/** Text that is not a number gives null too. */
function tryOperator(name: string, operands: Parameters, rule: DecimalRule): FunctionDefinition {
  const { build } = operator(name, operands, rule, NULLABLE);
  return derived(name, [ANY, ANY], (...given) => {
    const built = build(given);
    if (built.kind !== "call" || built.name !== name) return built;
    return {
      ...built,
      args: built.args.map((arg, i) => (given[i].type.kind === "string" ? cast(given[i], arg.type, true) : arg)),
    };
  });
}

const subtraction = operator("-", NUMBERS, sumType);

const integralDivision = overloaded("div", (args) => {
  const operand = isDecimalOperation(args) ? DECIMAL_OPERAND : either(ofKind("duration", "months"), WHOLE_AS_LONG);
  return scalar("div", isDecimalOperation(args) ? [operand, operand] : alike(2, 2, operand), LONG, NULLABLE);
});

const WHOLE_AS_LONG: Coercer = (arg) => INTEGER(arg) && cast(arg, LONG);
const SHIFTED: Coercer = either(ofKind("long"), INT);

export const arithmeticFunctions: readonly FunctionDefinition[] = [
  operator("+", NUMBERS, sumType),
  overloaded("-", (args) => (args.length === 1 ? findFunction("negative") : subtraction)),
  operator("*", NUMBERS, productType),
  operator("/", [DOUBLE, DOUBLE], quotientType, NULLABLE),
  ...withAliases(operator("%", NUMBERS, remainderType, NULLABLE), "mod"),
  operator("pmod", NUMBERS, remainderType, NULLABLE),
  integralDivision,

  tryOperator("try_add", NUMBERS, sumType),
  tryOperator("try_subtract", NUMBERS, sumType),
  tryOperator("try_multiply", NUMBERS, productType),
  tryOperator("try_divide", [DOUBLE, DOUBLE], quotientType),
  tryOperator("try_mod", NUMBERS, remainderType),

  ...["negative", "positive", "abs"].map((name) =>
    scalar(name, [either(ofKind("duration", "months"), NUMBER)], typeOfFirst),
  ),

  ...["&", "|", "^"].map((name) => scalar(name, alike(2, 2, INTEGER), typeOfFirst)),
  scalar("~", [INTEGER], typeOfFirst),
  ...withAliases(scalar("shiftleft", [SHIFTED, INT], typeOfFirst), "<<"),
  ...withAliases(scalar("shiftright", [SHIFTED, INT], typeOfFirst), ">>"),
  ...withAliases(scalar("shiftrightunsigned", [SHIFTED, INT], typeOfFirst), ">>>"),
  scalar("bit_count", [either(ofKind("boolean"), INTEGER)], INT),
  ...withAliases(scalar("bit_get", [INTEGER, INT], BYTE), "getbit"),
];
