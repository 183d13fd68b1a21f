// Covariance and correlation of two columns, over the rows where both have a value.
import * as core from "@koalas-ts/core";
import { call, double, type Expr, when } from "@koalas-ts/core";
import { isScalar } from "../classes/base.js";
import { scalarValues } from "../classes/operands.js";
import type { Series } from "../classes/series.js";
import { asSeries } from "../classes/wrap.js";
import { floatOf } from "../dtypes/convert.js";
import { FLOAT64 } from "../dtypes/dtype.js";
import { type Frame, labelled, seriesOf, type Values } from "../model/frame.js";
import { ordinalOf, withDefaultIndex } from "../model/position.js";
import { scalarOver } from "../model/reduce.js";
import { filterRows, isolate } from "../model/rows.js";
import { doublesFor } from "../reductions/operands.js";
import { rankValues } from "./rank.js";

/** A kind of correlation, or a function of two lazy Series that gives a reduction of them. */
export type CorrelationMethod = "pearson" | "spearman" | "kendall" | ((a: Series, b: Series) => unknown);

/** An expression over aggregate calls, from the doubles of two columns that are missing in the same rows. */
export type PairStatistic = (x: Expr, y: Expr) => Expr;

/** Two columns as doubles, each missing wherever the other is. */
export function paired(operation: string, a: Values, b: Values, read = doublesFor): [Expr, Expr] {
  const [x, y] = [read(operation, a), read(operation, b)];
  return a === b ? [x, x] : [when(core.isNotNull(y), x), when(core.isNotNull(x), y)];
}

export function covariance(x: Expr, y: Expr, ddof: Expr): Expr {
  const count = call("count", x);
  const freedom = call("-", count, ddof);
  return when(call(">", freedom, double(0)), call("*", call("covar_pop", x, y), call("try_divide", count, freedom)));
}

/** Rounding can carry a ratio just past 1. */
function correlationOf(product: Expr, squaresX: Expr, squaresY: Expr): Expr {
  const both = call("*", squaresX, squaresY);
  const isInRange = core.and(call(">", both, double(1e-300)), call("<", both, double(Infinity)));
  const scale = when(isInRange, call("sqrt", both), call("*", call("sqrt", squaresX), call("sqrt", squaresY)));
  const { expr } = floatOf(call("try_divide", product, scale));
  return when(call(">", call("abs", expr), double(1)), call("signum", expr), expr);
}

export const pearson: PairStatistic = (x, y) =>
  correlationOf(call("covar_pop", x, y), call("covar_pop", x, x), call("covar_pop", y, y));

export function spearman(frame: Frame, partition: readonly Expr[] = []): PairStatistic {
  const ranks = (expr: Expr): Expr => rankValues(frame, { expr, dtype: FLOAT64 }, {}, partition).expr;
  return (x, y) => pearson(ranks(x), ranks(y));
}

function completePairs(frame: Frame, x: Expr, y: Expr): Frame {
  const columns = [x, y].map((expr) => labelled(null, { expr, dtype: FLOAT64 }));
  return filterRows({ ...frame, columns }, core.isNotNull(x));
}

/** Kendall's tau-b compares each row with every other, so its cost grows with the square of their count. */
function kendall(frame: Frame): PairStatistic {
  return (x, y) => {
    const rows = completePairs(frame, x, y);
    const [[a, [first]], [b, [second]]] = [rows, rows].map((side) => isolate(side, [ordinalOf(side)]));
    const pairs = { ...a, plan: core.join(a.plan, b.plan, "inner", call("<", first, second)) };
    const [alongX, alongY] = a.columns.map(({ expr }, i) => {
      const step = (operator: string): Expr => core.cast(call(operator, expr, b.columns[i].expr), core.LONG);
      return call("-", step(">"), step("<"));
    });
    const total = (p: Expr, q: Expr): Expr => core.cast(call("sum", call("*", p, q)), core.DOUBLE);
    const expr = correlationOf(total(alongX, alongY), total(alongX, alongX), total(alongY, alongY));
    return scalarOver(pairs, { expr, dtype: FLOAT64 }).expr;
  };
}

function traced(frame: Frame, measure: (a: Series, b: Series) => unknown): PairStatistic {
  return (x, y) => {
    const rows = withDefaultIndex(completePairs(frame, x, y));
    const [a, b] = rows.columns.map((column) => asSeries(seriesOf(rows, column)));
    const result = measure(a, b);
    if (isScalar(result) || typeof result === "number") return doublesFor("corr", scalarValues(result));
    throw new core.DataTypeError("The method of corr() must give a number or a lazy scalar, such as a.mul(b).sum().");
  };
}

export function correlationBy(frame: Frame, method: CorrelationMethod = "pearson"): PairStatistic {
  if (typeof method === "function") return traced(frame, method);
  core.oneOf("method", method, ["pearson", "spearman", "kendall"]);
  return method === "pearson" ? pearson : (method === "spearman" ? spearman : kendall)(frame);
}

/** A statistic of two columns, which is missing when they share fewer rows than `minPeriods`. */
export function associate(
  operation: string,
  statistic: PairStatistic,
  a: Values,
  b: Values,
  minPeriods?: number | null,
): Values {
  const [x, y] = paired(operation, a, b);
  const hasEnough = call(
    ">=",
    call("count", x),
    core.long(Math.max(1, core.wholeNumber("min_periods", minPeriods ?? 1))),
  );
  return floatOf(when(hasEnough, statistic(x, y)));
}
