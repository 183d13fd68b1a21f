// NumPy's functions of single values, in the plan and on plain numbers.
import * as core from "@koalas-ts/core";
import { call, double, type Expr, when } from "@koalas-ts/core";
import { arithmetic, type ArithmeticOperator, signed } from "../arithmetic/operators.js";
import { floatOf, widenAll } from "../dtypes/convert.js";
import { BOOL } from "../dtypes/dtype.js";
import type { Values } from "../model/frame.js";
import { doublesFor, numbersFor, truthiness } from "../reductions/operands.js";
import type { Elementwise } from "./elementwise.js";

type Plain = (...values: number[]) => unknown;

/** The plan's function of doubles with this name. */
export const floating = (name: string, plain: Plain): Elementwise => ({
  lazy: (...values) => floatOf(call(name, ...values.map((value) => doublesFor(name, value)))),
  plain,
});

/** Where the plan's logarithm ends, NumPy's is minus infinity. */
export const logarithm = (name: string, plain: Plain, pole = 0): Elementwise => ({
  lazy(values) {
    const x = doublesFor("log", values);
    return floatOf(when(call("=", x, double(pole)), double(-Infinity), call(name, x)));
  },
  plain,
});

const down = (x: Expr): Expr =>
  when(call(">", call("rint", x), x), call("-", call("rint", x), double(1)), call("rint", x));
const up = (x: Expr): Expr => call("negative", down(call("negative", x)));
const ROUNDINGS = { floor: down, ceil: up, trunc: (x: Expr): Expr => when(call("<", x, double(0)), up(x), down(x)) };

/** Floats stay floats, of any size, where the plan's own `floor` gives a long. */
export const rounding = (name: keyof typeof ROUNDINGS): Elementwise => ({
  lazy(values) {
    const { expr, dtype } = numbersFor(name, values);
    return { expr: dtype.kind === "int" ? expr : ROUNDINGS[name](expr), dtype };
  },
  plain: Math[name],
});

export const operator = (name: ArithmeticOperator, plain: Plain): Elementwise => ({
  lazy: (a, b) => arithmetic(name, a, b),
  plain,
});

/** `least` or `greatest`. They skip a missing value, which NumPy does only in `fmin` and `fmax`. */
export const pairwise = (name: "least" | "greatest", skipna: boolean): Elementwise => ({
  lazy(...values) {
    const [a, b] = widenAll(values);
    if (a.dtype.kind === "mixed") throw new core.DataTypeError("Values of different types cannot be compared.");
    const picked = call(name, a.expr, b.expr);
    return {
      expr: skipna ? picked : when(core.and(core.isNotNull(a.expr), core.isNotNull(b.expr)), picked),
      dtype: a.dtype,
    };
  },
  plain(a: number, b: number) {
    if (Number.isNaN(a) || Number.isNaN(b)) return skipna ? (Number.isNaN(a) ? b : a) : NaN;
    return a < b === (name === "least") ? a : b;
  },
});

export const test = (name: string, condition: (x: Expr) => Expr, plain: Plain): Elementwise => ({
  lazy: (values) => ({ expr: core.coalesce(condition(doublesFor(name, values)), core.FALSE), dtype: BOOL }),
  plain,
});

/** NaN is true. */
const truth = (values: Values): Expr =>
  core.coalesce(truthiness("np", values), core.literal(values.dtype.kind !== "bool", core.BOOLEAN));
const plainTruth = (value: unknown): boolean => Boolean(value) || Number.isNaN(value);

export const logic = (name: string, plain: (...values: boolean[]) => boolean): Elementwise => ({
  lazy: (...values) => ({ expr: call(name, ...values.map(truth)), dtype: BOOL }),
  plain: (...values) => plain(...values.map(plainTruth)),
});

export const absoluteValue: Elementwise = { lazy: (values) => signed("abs", values), plain: Math.abs };
export const negated: Elementwise = { lazy: (values) => signed("neg", values), plain: (x: number) => -x };
export const squared: Elementwise = {
  lazy: (values) => arithmetic("mul", values, values),
  plain: (x: number) => x * x,
};
export const twoToThe: Elementwise = floatingOf(
  (x) => call("power", double(2), x),
  (x) => 2 ** x,
);

function floatingOf(build: (x: Expr) => Expr, plain: Plain): Elementwise {
  return { lazy: (values) => floatOf(build(doublesFor("np", values))), plain };
}

export const signOf: Elementwise = {
  lazy(values) {
    const { expr, dtype } = numbersFor("sign", values);
    return { expr: core.cast(call("signum", expr), expr.type), dtype };
  },
  plain: Math.sign,
};

export const closeness = (rtol: number, atol: number, equalNan: boolean): Elementwise => ({
  lazy(...values) {
    const [a, b] = values.map((value) => doublesFor("isclose", value));
    const tolerance = call("+", double(atol), call("*", double(rtol), call("abs", b)));
    const isNear = core.and(
      call("<", call("abs", b), double(Infinity)),
      call("<=", call("abs", call("-", a, b)), tolerance),
    );
    return { expr: core.coalesce(core.or(call(equalNan ? "<=>" : "=", a, b), isNear), core.FALSE), dtype: BOOL };
  },
  plain: (a: number, b: number) =>
    a === b || (equalNan && Object.is(a, b)) || (Number.isFinite(b) && Math.abs(a - b) <= atol + rtol * Math.abs(b)),
});

/** Its operands are the conditions, as many choices, and the default. */
export const firstThatHolds: Elementwise = {
  lazy(...values) {
    const count = (values.length - 1) / 2;
    const choices = widenAll(values.slice(count));
    const branches = values.slice(0, count).map((condition, i) => [truth(condition), choices[i].expr] as const);
    return { expr: core.caseWhen(branches, choices[count].expr), dtype: choices[0].dtype };
  },
  plain(...values) {
    const count = (values.length - 1) / 2;
    const found = values.slice(0, count).findIndex(plainTruth);
    return values[count + (found < 0 ? count : found)];
  },
};

export function plainRint(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}
