import { type Decimal, isFloating, isIntegral } from "@koalas-ts/interop";
import { constantNumber } from "../../../functions/signatures.js";
import * as exact from "../java/decimal-math.js";
import { sqlType } from "../sql-text.js";
import { type Bridges, infix } from "./bridge.js";
import { decimalProduct, decimalQuotient, decimalSum, exactly } from "./decimal.js";
import { choose, fail, type SqlBridge } from "./fragments.js";
import { inJs } from "./in-js.js";
import { unlessNull } from "./lambdas.js";

const byOperands =
  (onDecimals: SqlBridge, onOthers: SqlBridge): SqlBridge =>
  (args, context) =>
    (context.args[0].type.kind === "decimal" ? onDecimals : onOthers)(args, context);

const operator = (symbol: string): SqlBridge => infix(symbol) as SqlBridge;

/** Gives `ifZero` in place of a division by zero. */
const dividing =
  (ifZero: string, divide: SqlBridge): SqlBridge =>
  ([a, b], context) => {
    const result = divide([a, b], context);
    const divisor = context.args[1];
    return divisor.kind === "literal" && Number(divisor.value) !== 0
      ? result
      : choose(`${b} = 0 AND ${a} IS NOT NULL`, ifZero, result);
  };

const DIVIDE_BY_ZERO = fail("DIVIDE_BY_ZERO", "Division by zero. try_divide() gives null instead.");
const REMAINDER_BY_ZERO = fail("REMAINDER_BY_ZERO", "Remainder by zero. try_mod() gives null instead.");

// DuckDB takes the least integer modulo -1 for an overflow. The divisor's sign makes no difference.
const remainder: SqlBridge = ([a, b], { type, args }) => {
  const mayOverflow = isIntegral(type) && !(constantNumber(args[1])! > 0);
  return `(${a} % ${mayOverflow ? choose(`${b} = -1`, `CAST(1 AS ${sqlType(type)})`, b) : b})`;
};

const positiveRemainder: SqlBridge = ([a, b], context) => {
  const rest = remainder([a, b], context);
  return choose(`${rest} < 0`, `(${rest} + ${b}) % ${b}`, rest);
};

const orNullOnOverflow =
  (symbol: string): SqlBridge =>
  ([a, b], { type }) =>
    isFloating(type) ? `(${a} ${symbol} ${b})` : `TRY_CAST(CAST(${a} AS HUGEINT) ${symbol} ${b} AS ${sqlType(type)})`;

const wholeQuotient = inJs((a: Decimal, b: Decimal) => exact.divide(a, b, 0, "down").unscaled);

const WIDTHS: Readonly<Record<string, number>> = { byte: 8, short: 16, int: 32, long: 64 };

/** The bits of a signed integer as a HUGEINT that is not negative. */
export const unsigned = (value: string, width = 64): string =>
  `(CAST(${value} AS HUGEINT) & ${2n ** BigInt(width) - 1n})`;

/** Java shifts by the low bits of the count, and drops the bits that leave the type. */
const shift =
  (move: (bits: string, count: string) => string): SqlBridge =>
  ([value, count], { type }) => {
    const width = WIDTHS[type.kind];
    const sign = 2n ** BigInt(width - 1);
    return `(xor(${unsigned(move(unsigned(value, width), `(${count} & ${width - 1})`), width)}, ${sign}) - ${sign})`;
  };

export const arithmeticBridges: Bridges = {
  "+": byOperands(decimalSum("+"), operator("+")),
  "-": byOperands(decimalSum("-"), operator("-")),
  "*": byOperands(decimalProduct, operator("*")),
  "/": dividing(DIVIDE_BY_ZERO, byOperands(decimalQuotient, operator("/"))),
  div: dividing(DIVIDE_BY_ZERO, byOperands(wholeQuotient, operator("//"))),
  "%": dividing(REMAINDER_BY_ZERO, byOperands(exactly(exact.remainder), remainder)),
  pmod: dividing(REMAINDER_BY_ZERO, byOperands(exactly(exact.positiveRemainder), positiveRemainder)),

  try_add: byOperands(exactly(exact.add, true), orNullOnOverflow("+")),
  try_subtract: byOperands(exactly(exact.subtract, true), orNullOnOverflow("-")),
  try_multiply: byOperands(exactly(exact.multiply, true), orNullOnOverflow("*")),
  try_divide: dividing("NULL", byOperands(exactly(exact.divide, true), operator("/"))),
  try_mod: dividing("NULL", byOperands(exactly(exact.remainder, true), remainder)),

  negative: ([value]) => `(- ${value})`,
  positive: ([value]) => value,
  abs: "abs",

  "&": infix("&"),
  "|": infix("|"),
  "^": "xor",
  "~": ([value]) => `(~ ${value})`,
  shiftleft: shift((bits, count) => `${bits} * (1::HUGEINT << ${count})`),
  shiftrightunsigned: shift((bits, count) => `${bits} >> ${count}`),
  shiftright: ([value, count], { type }) => `(${value} >> (${count} & ${WIDTHS[type.kind] - 1}))`,
  bit_count: ([value]) => `bit_count(CAST(${value} AS BIGINT))`,
  bit_get: ([value, position], { args }) => {
    const width = WIDTHS[args[0].type.kind];
    const outOfRange = fail(
      "INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE",
      `The position of bit_get() must be from 0 to ${width - 1}.`,
    );
    return unlessNull(
      [value, position],
      choose(`${position} BETWEEN 0 AND ${width - 1}`, `(${value} >> ${position}) & 1`, outOfRange),
    );
  },
};
