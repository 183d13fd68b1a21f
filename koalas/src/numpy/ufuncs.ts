import { call, double, isNull } from "@koalas-ts/core";
import {
  absoluteValue,
  floating,
  logarithm,
  logic,
  negated,
  operator,
  pairwise,
  plainRint,
  rounding,
  signOf,
  squared,
  test,
  twoToThe,
} from "./definitions.js";
import { applyUfunc, type Elementwise, type Shaped, type ShapedLike, withName } from "./elementwise.js";

/** A function of each value of a Series, a frame, an Index or a list, or of one value. */
export type Ufunc<Item = number> = <Given>(x: Given) => Shaped<Given, Item>;

/** A function of each pair of values. */
export type BinaryUfunc<Item = number> = <A, B>(a: A, b: B) => ShapedLike<A, B, Item>;

const unary = <Item = number>(name: string, ufunc: Elementwise): Ufunc<Item> =>
  withName(name, (x) => applyUfunc(ufunc, [x]));

const binary = <Item = number>(name: string, ufunc: Elementwise): BinaryUfunc<Item> =>
  withName(name, (a, b) => applyUfunc(ufunc, [a, b]));

const plainModulo = (a: number, b: number): number => (a % b && a % b < 0 !== b < 0 ? (a % b) + b : a % b);

/** The square root. */
export const sqrt = unary("sqrt", floating("sqrt", Math.sqrt));
/** The cube root. */
export const cbrt = unary("cbrt", floating("cbrt", Math.cbrt));
/** e to the power of the value. */
export const exp = unary("exp", floating("exp", Math.exp));
/** 2 to the power of the value. */
export const exp2 = unary("exp2", twoToThe);
/** `exp(x) - 1`, accurate near zero. */
export const expm1 = unary("expm1", floating("expm1", Math.expm1));
/** The natural logarithm. */
export const log = unary("log", logarithm("ln", Math.log));
/** The logarithm to base 2. */
export const log2 = unary("log2", logarithm("log2", Math.log2));
/** The logarithm to base 10. */
export const log10 = unary("log10", logarithm("log10", Math.log10));
/** `log(1 + x)`, accurate near zero. */
export const log1p = unary("log1p", logarithm("log1p", Math.log1p, -1));
/** The sine of an angle in radians. */
export const sin = unary("sin", floating("sin", Math.sin));
/** The inverse sine, in radians. */
export const arcsin = unary("arcsin", floating("asin", Math.asin));
/** The hyperbolic sine. */
export const sinh = unary("sinh", floating("sinh", Math.sinh));
/** The inverse hyperbolic sine. */
export const arcsinh = unary("arcsinh", floating("asinh", Math.asinh));
/** The cosine of an angle in radians. */
export const cos = unary("cos", floating("cos", Math.cos));
/** The inverse cosine, in radians. */
export const arccos = unary("arccos", floating("acos", Math.acos));
/** The hyperbolic cosine. */
export const cosh = unary("cosh", floating("cosh", Math.cosh));
/** The inverse hyperbolic cosine. */
export const arccosh = unary("arccosh", floating("acosh", Math.acosh));
/** The tangent of an angle in radians. */
export const tan = unary("tan", floating("tan", Math.tan));
/** The inverse tangent, in radians. */
export const arctan = unary("arctan", floating("atan", Math.atan));
/** The hyperbolic tangent. */
export const tanh = unary("tanh", floating("tanh", Math.tanh));
/** The inverse hyperbolic tangent. */
export const arctanh = unary("arctanh", floating("atanh", Math.atanh));
/** Radians as degrees. */
export const degrees = unary(
  "degrees",
  floating("degrees", (x) => x * (180 / Math.PI)),
);
/** Radians as degrees. */
export const rad2deg = unary(
  "rad2deg",
  floating("degrees", (x) => x * (180 / Math.PI)),
);
/** Degrees as radians. */
export const radians = unary(
  "radians",
  floating("radians", (x) => x * (Math.PI / 180)),
);
/** Degrees as radians. */
export const deg2rad = unary(
  "deg2rad",
  floating("radians", (x) => x * (Math.PI / 180)),
);
/** Rounds down. */
export const floor = unary("floor", rounding("floor"));
/** Rounds up. */
export const ceil = unary("ceil", rounding("ceil"));
/** Rounds toward zero. */
export const trunc = unary("trunc", rounding("trunc"));
/** Rounds to the nearest whole number, and a half to the even one. */
export const rint = unary("rint", floating("rint", plainRint));
/** The size, without the sign. */
export const abs = unary("abs", absoluteValue);
/** The same as {@link abs}. */
export const absolute = unary("absolute", absoluteValue);
/** The size, as a float. */
export const fabs = unary("fabs", floating("abs", Math.abs));
/** The value with the other sign. */
export const negative = unary("negative", negated);
/** The value times itself. */
export const square = unary("square", squared);
/** -1, 0 or 1. */
export const sign = unary("sign", signOf);

/** Whether a number is missing. */
export const isnan = unary<boolean>("isnan", test("isnan", isNull, Number.isNaN));
/** Whether a number is infinite. */
export const isinf = unary<boolean>(
  "isinf",
  test(
    "isinf",
    (x) => call("=", call("abs", x), double(Infinity)),
    (x) => Math.abs(x) === Infinity,
  ),
);
/** Whether a number is neither missing nor infinite. */
export const isfinite = unary<boolean>(
  "isfinite",
  test("isfinite", (x) => call("<", call("abs", x), double(Infinity)), Number.isFinite),
);
/** Whether a value is false, zero or empty. */
export const logical_not = unary<boolean>(
  "logical_not",
  logic("not", (a) => !a),
);

/** `a + b`. */
export const add = binary(
  "add",
  operator("add", (a, b) => a + b),
);
/** `a - b`. */
export const subtract = binary(
  "subtract",
  operator("sub", (a, b) => a - b),
);
/** `a * b`. */
export const multiply = binary(
  "multiply",
  operator("mul", (a, b) => a * b),
);
/** `a / b`. */
export const divide = binary(
  "divide",
  operator("div", (a, b) => a / b),
);
/** `a / b`, rounded down. */
export const floor_divide = binary(
  "floor_divide",
  operator("floordiv", (a, b) => (b ? Math.round((a - plainModulo(a, b)) / b) : a / b)),
);
/** The remainder, with the sign of `b`. */
export const mod = binary("mod", operator("mod", plainModulo));
/** The same as {@link mod}. */
export const remainder = binary("remainder", operator("mod", plainModulo));
/** `a` to the power `b`. */
export const power = binary("power", operator("pow", Math.pow));
/** The lesser of two values, which is missing if either is. */
export const minimum = binary("minimum", pairwise("least", false));
/** The greater of two values, which is missing if either is. */
export const maximum = binary("maximum", pairwise("greatest", false));
/** The lesser of two values, or the one that is present. */
export const fmin = binary("fmin", pairwise("least", true));
/** The greater of two values, or the one that is present. */
export const fmax = binary("fmax", pairwise("greatest", true));
/** The angle of the point whose y is `a` and whose x is `b`. */
export const arctan2 = binary("arctan2", floating("atan2", Math.atan2));
/** The length of the hypotenuse. */
export const hypot = binary("hypot", floating("hypot", Math.hypot));

/** Whether both are true. */
export const logical_and = binary<boolean>(
  "logical_and",
  logic("and", (a, b) => a && b),
);
/** Whether either is true. */
export const logical_or = binary<boolean>(
  "logical_or",
  logic("or", (a, b) => a || b),
);
/** Whether just one is true. */
export const logical_xor = binary<boolean>(
  "logical_xor",
  logic("!=", (a, b) => a !== b),
);
