import * as core from "@koalas-ts/core";
import { call, double, type Expr } from "@koalas-ts/core";
import { unsupportedDtypes } from "../arithmetic/operators.js";
import type { Values } from "../model/frame.js";
import type { Reduction } from "../model/reduce.js";
import { isTime, numbersFor, onScale } from "./operands.js";

/** What a quantile that falls between two values gives. */
export type QuantileInterpolation = "linear" | "lower" | "higher" | "midpoint" | "nearest";

const ROUNDINGS = { lower: "floor", higher: "ceil", nearest: "rint" };

export function checkFraction(q: unknown): number {
  if (typeof q === "number" && q >= 0 && q <= 1) return q;
  throw new core.ValueError(`A quantile must be a number from 0 to 1, not ${core.describeValue(q)}.`);
}

/** The place of a quantile among `count` sorted values. */
export function quantilePlace(q: Expr, count: Expr, rounding: keyof typeof ROUNDINGS): Expr {
  return core.cast(call(ROUNDINGS[rounding], call("*", q, call("-", count, core.long(1)))), core.INT);
}

function pick(value: Expr, q: number, rounding: keyof typeof ROUNDINGS): Expr {
  const sorted = call("sort_array", call("collect_list", value));
  return call("get", sorted, quantilePlace(double(q), call("count", value), rounding));
}

export const median: Reduction = (values) => onScale("median", values, (x) => call("percentile", x, double(0.5)));

export function quantile(q: number, interpolation: QuantileInterpolation = "linear"): (values: Values) => Values {
  checkFraction(q);
  core.oneOf("interpolation", interpolation, ["linear", "lower", "higher", "midpoint", "nearest"]);
  return (values) => {
    if (values.dtype.kind === "bool") throw unsupportedDtypes("quantile", values);
    if (interpolation === "linear") return onScale("quantile", values, (x) => call("percentile", x, double(q)));
    if (interpolation === "midpoint")
      return onScale("quantile", values, (x) =>
        call("/", call("+", pick(x, q, "lower"), pick(x, q, "higher")), double(2)),
      );
    const { expr, dtype } = isTime(values.dtype) ? values : numbersFor("quantile", values);
    return { expr: pick(expr, q, interpolation), dtype };
  };
}

/** Several quantiles of one column, from one sort. */
export function quantilesOf(
  values: Values,
  qs: readonly number[],
  interpolation: QuantileInterpolation = "linear",
): Values[] {
  if (interpolation !== "linear" || qs.length < 2 || values.dtype.kind === "bool")
    return qs.map((q) => quantile(q, interpolation)(values));
  const fractions = call("array", ...qs.map(checkFraction).map(double));
  let all: Expr | undefined;
  return qs.map((_, i) =>
    onScale("quantile", values, (x) => call("get", (all ??= call("percentile", x, fractions)), core.int(i))),
  );
}
