// The statistics of rolling and expanding windows: each is a reduction, taken over a window.
import * as core from "@koalas-ts/core";
import { call, cast, double, type Expr, when } from "@koalas-ts/core";
import { floatOf } from "../dtypes/convert.js";
import { FLOAT64 } from "../dtypes/dtype.js";
import type { Values } from "../model/frame.js";
import { contextOf } from "../model/reduce.js";
import { type ReductionParameters, reductionNamed } from "../reductions/named.js";
import { covariance, paired } from "../statistics/association.js";
import { observed, partitionOf, type WindowSource } from "./source.js";

export interface Moving {
  readonly source: WindowSource;
  /** Undefined for a window that can hold no row. */
  readonly spec: core.WindowSpec | undefined;
  readonly minPeriods: number;
}

/** The options of a window's `rank`. */
export interface WindowRanking {
  /** The rank of equal values: their mean, which is the default, the lowest or the highest. */
  method?: "average" | "min" | "max";
  /** False gives the largest value the first rank. */
  ascending?: boolean;
  /** Gives each rank as a share of the window's count of values. */
  pct?: boolean;
}

const ANY_ROW: core.WindowFrame = { unit: "rows", start: 0, end: 0 };

/** An expression over aggregates of `value`, taken over the window, and missing where that has too few values. */
export function overWindow({ source, spec, minPeriods }: Moving, value: Expr, reduce: (value: Expr) => Expr): Values {
  const seen = spec ? value : core.literal(null, value.type);
  const isEnough = call(">=", call("count", seen), core.long(minPeriods));
  const result = cast(reduce(seen), core.DOUBLE);
  const window = spec ?? { partition: [], order: source.frame.order, frame: ANY_ROW };
  return floatOf(core.over(minPeriods ? when(isEnough, result) : result, window));
}

export function movingStatistic(moving: Moving, name: string, parameters: ReductionParameters, values: Values): Values {
  const { source } = moving;
  // A count needs enough rows, where the others need enough values.
  if (name === "count")
    return overWindow(moving, cast(core.isNotNull(values.expr), core.LONG), (flag) =>
      core.coalesce(call("sum", flag), core.long(0)),
    );
  if (name === "nunique")
    return overWindow(moving, observed(name, values), (value) => call("window_count_distinct", value));
  const reduction = reductionNamed(name, parameters);
  return overWindow(
    moving,
    observed(name, values),
    (expr) => reduction({ expr, dtype: FLOAT64 }, contextOf(source.frame, partitionOf(source))).expr,
  );
}

/** The rank of a window's last value among its values. */
export function movingRank(
  moving: Moving,
  { method = "average", ascending = true, pct = false }: WindowRanking,
  values: Values,
): Values {
  core.oneOf("method", method, ["average", "min", "max"]);
  const order = contextOf(moving.source.frame).ordinal;
  return overWindow(moving, observed("rank", values), (value) => {
    const last = call("max_by", value, order);
    const countWhere = (comparison: string): Expr =>
      call(
        "size",
        call(
          "filter",
          call("collect_list", value),
          core.lambda([core.DOUBLE], (other) => call(comparison, other, last)),
        ),
      );
    const [lowest, highest] = [
      call("+", countWhere(ascending ? "<" : ">"), core.int(1)),
      countWhere(ascending ? "<=" : ">="),
    ];
    const rank = { min: lowest, max: highest, average: call("/", call("+", lowest, highest), double(2)) }[method];
    return when(core.isNotNull(last), pct ? call("try_divide", rank, call("count", value)) : rank);
  });
}

export function movingCovariance(moving: Moving, ddof: number, a: Values, b: Values): Values {
  const [x, y] = paired("cov", a, b, observed);
  return overWindow(moving, x, (value) => covariance(value, y, double(ddof)));
}

export function movingCorrelation(moving: Moving, a: Values, b: Values): Values {
  const [x, y] = paired("corr", a, b, observed);
  return overWindow(moving, x, (value) =>
    call(
      "try_divide",
      call("covar_pop", value, y),
      call("sqrt", call("*", call("var_pop", value), call("var_pop", y))),
    ),
  );
}
