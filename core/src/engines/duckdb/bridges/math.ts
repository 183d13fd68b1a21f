import { QueryError } from "../../../errors.js";
import { constantNumber } from "../../../functions/signatures.js";
import { parseUnsigned } from "../../../number-parsing.js";
import { unsigned } from "./arithmetic.js";
import type { Bridges } from "./bridge.js";
import { bridgesFor, choose, INFINITY, NAN, sameName, type SqlBridge } from "./fragments.js";
import { inJs } from "./in-js.js";
import { roundingBridges } from "./rounding.js";

// Outside a function's domain DuckDB gives an error, where Spark gives NaN or, for logarithms, null.
const periodic = (name: string, x: string): string => choose(`isinf(${x})`, NAN, `${name}(${x})`);
const logarithm = (name: string, x: string): string => `CASE WHEN ${x} > 0 THEN ${name}(${x}) END`;

const reciprocalOf =
  (name: string): SqlBridge =>
  ([x]) =>
    `(1 / ${periodic(name, x)})`;

const MIN_BASE = 2;
const MAX_BASE = 36;

/** A negative `to` gives a signed result. Otherwise a negative number is written as its 64 bits. */
function convertBase(text: string, from: number, to: number): string | null {
  const digits = text.replace(/^ +| +$/g, "");
  if (!digits || [from, Math.abs(to)].some((base) => base < MIN_BASE || base > MAX_BASE)) return null;
  const isNegative = digits.startsWith("-");
  const value = parseUnsigned(digits.slice(Number(isNegative)), from);
  if (value === undefined) throw new QueryError("ARITHMETIC_OVERFLOW", `'${text}' overflows 64 bits in conv().`);
  const signed = BigInt.asIntN(64, value);
  const asSigned = signed < 0n || !isNegative ? signed : -signed;
  const asUnsigned = isNegative ? BigInt.asUintN(64, signed < 0n ? -1n : -signed) : value;
  return (to < 0 ? asSigned : asUnsigned).toString(Math.abs(to)).toUpperCase();
}

const widthBucket: SqlBridge = (args) => {
  const [value, low, high, count] = args.map((arg) => `CAST(${arg} AS DOUBLE)`);
  const isValid = `${count} > 0 AND ${args[3]} < 9223372036854775807 AND NOT isnan(${value}) AND isfinite(${low}) AND isfinite(${high}) AND ${low} != ${high}`;
  const isBefore = choose(`${low} < ${high}`, `${value} < ${low}`, `${value} > ${low}`);
  const isPast = choose(`${low} < ${high}`, `${value} >= ${high}`, `${value} <= ${high}`);
  const bucket = `CAST(trunc(${count} * (${value} - ${low}) / (${high} - ${low})) AS BIGINT) + 1`;
  return `CASE WHEN ${isValid} THEN ${choose(isBefore, "0", choose(isPast, `${args[3]} + 1`, bucket))} END`;
};

// C gives 1 for 1 to the power of NaN, and for 1 or -1 to an infinite power. Java gives NaN.
const power: SqlBridge = ([x, y], { args }) =>
  Number.isFinite(constantNumber(args[1]))
    ? `pow(${x}, ${y})`
    : choose(`abs(${x}) = 1 AND NOT isfinite(${y})`, NAN, `pow(${x}, ${y})`);

export const mathBridges: Bridges = {
  ...roundingBridges,
  ...sameName("exp", "cbrt", "atan", "sinh", "cosh", "tanh", "asinh", "acosh"),
  ...bridgesFor(
    ["sin", "cos", "tan"],
    (name) =>
      ([x]) =>
        periodic(name, x),
  ),
  ...bridgesFor(
    ["asin", "acos"],
    (name) =>
      ([x]) =>
        choose(`abs(${x}) > 1`, NAN, `${name}(${x})`),
  ),
  // Adding zero turns -0.0 into 0.0.
  atan2: ([y, x]) => `atan2(${y} + 0e0, ${x} + 0e0)`,
  cot: reciprocalOf("tan"),
  sec: reciprocalOf("cos"),
  csc: reciprocalOf("sin"),
  atanh: ([x]) => choose(`abs(${x}) > 1`, NAN, choose(`abs(${x}) = 1`, `${x} * ${INFINITY}`, `atanh(${x})`)),
  degrees: ([x]) => `(${x} * ${180 / Math.PI}e0)`,
  radians: ([x]) => `(${x} * ${Math.PI / 180}e0)`,

  sqrt: ([x]) => choose(`${x} < 0`, NAN, `sqrt(${x})`),
  power,
  ln: ([x]) => logarithm("ln", x),
  log10: ([x]) => logarithm("log10", x),
  log2: ([x]) => `(${logarithm("ln", x)} / ln(2))`,
  log: ([base, x]) => `(${logarithm("ln", x)} / ${logarithm("ln", base)})`,
  log1p: inJs((x: number) => (x <= -1 ? null : Math.log1p(x))),
  expm1: inJs(Math.expm1),
  hypot: inJs(Math.hypot),

  signum: ([x]) => choose(`isnan(${x}) OR ${x} = 0`, x, `sign(${x})`),
  factorial: ([n]) => `CASE WHEN ${n} BETWEEN 0 AND 20 THEN factorial(${n}) END`,
  width_bucket: widthBucket,
  bin: ([value]) => `bin(CAST(${unsigned(value)} AS UBIGINT))`,
  conv: inJs(convertBase),
};
