import * as core from "@koalas-ts/core";
import { call, double, type Expr, when } from "@koalas-ts/core";
import { microsOf, timedeltaOf } from "../arithmetic/times.js";
import { floatOf } from "../dtypes/convert.js";
import type { Values } from "../model/frame.js";
import type { Reduction } from "../model/reduce.js";
import { doublesFor, isTime, onScale } from "./operands.js";

const plus = (...terms: Expr[]): Expr => core.combine("+", terms);
const times = (...factors: Expr[]): Expr => core.combine("*", factors);
const over = (a: Expr, b: Expr): Expr => call("try_divide", a, b);

export const mean: Reduction = (values) => onScale("mean", values, (x) => call("avg", x));

function varianceOf(x: Expr, ddof: number): Expr {
  if (ddof === 1) return call("var_samp", x);
  const n = call("count", x);
  const freedom = call("-", n, double(ddof));
  return when(call(">", freedom, double(0)), times(call("var_pop", x), over(n, freedom)));
}

export function variance(ddof: number): Reduction {
  return (values) => floatOf(varianceOf(doublesFor("var", values), ddof));
}

/** The spread of times is a timedelta. */
function spread(operation: string, values: Values, statistic: (x: Expr) => Expr): Values {
  if (!isTime(values.dtype)) return floatOf(statistic(doublesFor(operation, values)));
  return timedeltaOf(statistic(core.cast(microsOf(values).expr, core.DOUBLE)));
}

export function deviation(ddof: number): Reduction {
  return (values) => spread("std", values, (x) => call("sqrt", varianceOf(x, ddof)));
}

export function standardError(ddof: number): Reduction {
  return (values) => spread("sem", values, (x) => call("sqrt", over(varianceOf(x, ddof), call("count", x))));
}

interface Moments {
  /** The count of values, plus a constant. */
  readonly n: (offset?: number) => Expr;
  readonly m2: Expr;
  readonly m3: Expr;
  readonly m4: Expr;
}

/** Powers are taken about the group's mean, so a large mean costs no digits. The corrections serve moving windows. */
function centralMoments(x: Expr, partition: readonly Expr[]): Moments {
  const finite = when(call("<", call("abs", x), double(Infinity)), x);
  const centre = core.callOver("avg", [finite], { partition, order: [], frame: core.WHOLE_PARTITION });
  const offset = call("-", x, centre);
  const [a, b, c, d] = [1, 2, 3, 4].map((power) => call("avg", times(...Array<Expr>(power).fill(offset))));
  const count = core.cast(call("count", x), core.DOUBLE);
  return {
    n: (added = 0) => plus(count, double(added)),
    m2: call("-", b, times(a, a)),
    m3: plus(c, times(double(-3), a, b), times(double(2), a, a, a)),
    m4: plus(d, times(double(-4), a, c), times(double(6), a, a, b), times(double(-3), a, a, a, a)),
  };
}

function shape(operation: string, least: number, formula: (moments: Moments) => Expr): Reduction {
  return (values, { partition }) => {
    const x = doublesFor(operation, values);
    const moments = centralMoments(x, partition);
    const varies = call("<", call("min", x), call("max", x));
    return floatOf(when(core.and(call(">=", moments.n(), double(least)), varies), formula(moments)));
  };
}

export const skewness = shape("skew", 3, ({ n, m2, m3 }) =>
  over(times(call("sqrt", times(n(), n(-1))), m3), times(n(-2), call("power", m2, double(1.5)))),
);

export const kurtosis = shape("kurt", 4, ({ n, m2, m4 }) => {
  const excess = call("-", times(n(1), over(m4, times(m2, m2))), times(double(3), n(-1)));
  return over(times(n(-1), excess), times(n(-2), n(-3)));
});
