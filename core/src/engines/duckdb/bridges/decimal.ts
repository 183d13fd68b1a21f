// Decimal arithmetic. DuckDB divides decimals as doubles and never rounds a product, so the widest go to JavaScript.
import { type DataType, Decimal, decimalOf, type DecimalType, MAX_PRECISION, typeName } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { wholeDigits } from "../../../functions/decimal-types.js";
import { literal } from "../../../plan/expressions.js";
import * as exact from "../java/decimal-math.js";
import { sqlLiteral, sqlType } from "../sql-text.js";
import type { SqlBridge } from "./fragments.js";
import { inJsByType, type JsBridge } from "./in-js.js";

/** Rounds to a type's scale. A value that is too large for the type is an error, or null when `lenient`. */
export function fitDecimal(value: Decimal, type: DataType, lenient: boolean): Decimal | null {
  const { precision, scale } = type as DecimalType;
  const rounded = value.rescale(scale);
  if (rounded.precision <= precision) return rounded;
  if (lenient) return null;
  throw new QueryError(
    "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION",
    `${value} does not fit the type ${typeName(type)}.`,
  );
}

type Operation = (a: Decimal, b: Decimal, scale: number) => Decimal;

export const exactly = (operation: Operation, lenient = false): JsBridge =>
  inJsByType(
    (_, type) => (a: Decimal, b: Decimal) => fitDecimal(operation(a, b, (type as DecimalType).scale), type, lenient),
  );

/** DuckDB keeps a product in 64 bits when both factors fit in them. */
const NARROW_PRECISION = 18;

export function decimalSum(operator: "+" | "-"): SqlBridge {
  const rounded = exactly(operator === "+" ? exact.add : exact.subtract);
  return (args, context) => {
    const result = context.type as DecimalType;
    const fits = (type: DecimalType): boolean => type.scale <= result.scale && wholeDigits(type) <= wholeDigits(result);
    if (!context.args.every(({ type }) => fits(type as DecimalType))) return rounded(args, context);
    return `(${args.map((arg) => `CAST(${arg} AS ${sqlType(result)})`).join(` ${operator} `)})`;
  };
}

const roundedProduct = exactly(exact.multiply);

export const decimalProduct: SqlBridge = ([a, b], context) => {
  const [left, right, result] = [...context.args, context].map(({ type }) => type as DecimalType);
  if (result.scale < left.scale + right.scale) return roundedProduct([a, b], context);
  const widened = result.precision > NARROW_PRECISION ? `CAST(${a} AS DECIMAL(${MAX_PRECISION},${left.scale}))` : a;
  return `(${widened} * ${b})`;
};

const roundedQuotient = exactly(exact.divide);

/** Divides the unscaled values where twice their size fits in 128 bits, which is many times quicker than JavaScript. */
export const decimalQuotient: SqlBridge = (args, context) => {
  const [left, right, result] = [...context.args, context].map(({ type }) => type as DecimalType);
  const shift = result.scale + right.scale - left.scale;
  const sizes = [left.precision + shift, left.precision + left.scale, right.precision + right.scale, result.scale];
  if (shift < 0 || Math.max(...sizes) >= MAX_PRECISION) return roundedQuotient(args, context);

  const unscaled = (value: string, { scale }: DecimalType): string =>
    `CAST(CAST(${value} AS DECIMAL(${MAX_PRECISION},${scale})) * ${powerOfTen(scale)} AS HUGEINT)`;
  const [dividend, divisor] = [
    `(${unscaled(args[0], left)} * CAST('${10n ** BigInt(shift)}' AS HUGEINT))`,
    unscaled(args[1], right),
  ];
  const quotient = `(2 * ${dividend} + sign(${args[0]}) * abs(${divisor})) // (2 * ${divisor})`;
  return `(CAST(${quotient} AS DECIMAL(${MAX_PRECISION},0)) * ${powerOfTen(-result.scale)})`;
};

function powerOfTen(exponent: number): string {
  const value = new Decimal(1n, -exponent).rescale(Math.max(-exponent, 0));
  return sqlLiteral(literal(value, decimalOf(Math.abs(exponent) + 1, value.scale)));
}
