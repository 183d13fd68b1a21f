// The part of NumPy that pandas code leans on.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isSeries } from "../classes/base.js";
import { bringAllTo } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Untyped } from "../classes/types.js";
import { asScalar, asSeries, like } from "../classes/wrap.js";
import { arithmetic } from "../arithmetic/operators.js";
import { labelled, seriesOf } from "../model/frame.js";
import { contextOf, scalarOver } from "../model/reduce.js";
import { reductionNamed } from "../reductions/named.js";
import { cumulative, type CumulativeName } from "../running/cumulative.js";
import { roundValues } from "../statistics/round.js";
import { decimalsOf, type RoundOptions } from "../statistics/shared-methods.js";
import { closeness, firstThatHolds, plainRint } from "./definitions.js";
import { applyByPosition, type Shaped, type ShapedLike } from "./elementwise.js";
import { asHandle } from "./reductions.js";
import { maximum, minimum } from "./ufuncs.js";

export {
  all,
  any,
  max,
  mean,
  median,
  min,
  nanmax,
  nanmean,
  nanmedian,
  nanmin,
  nanstd,
  nansum,
  nanvar,
  percentile,
  prod,
  quantile,
  std,
  sum,
  var,
  unique,
} from "./reductions.js";

export * from "./sequences.js";
export * from "./ufuncs.js";

/** A missing number. */
export const nan = NaN;
/** Positive infinity. */
export const inf = Infinity;
/** The ratio of a circle's circumference to its diameter. */
export const pi = Math.PI;
/** The base of natural logarithms. */
export const e = Math.E;

/** For `select_dtypes`: every dtype of numbers. */
export const number = "number";

/** NumPy gives an array, which has no name. */
function choose(operands: readonly unknown[]): Untyped {
  const result: unknown = applyByPosition(firstThatHolds, operands);
  return isSeries(result) ? asSeries(seriesOf(result[INNER], labelled(null, result[INNER].columns[0]))) : result;
}

/**
 * `x` where the condition is true, and `y` elsewhere. They are paired by position, under the first one's labels.
 * @example
 * ```ts
 * const age = new ks.Series([12, 40]);
 * await ks.np.where(age.lt(18), "child", "adult").print();
 * ```
 */
export function where<Condition>(condition: Condition, x: unknown, y: unknown): Shaped<Condition, Untyped> {
  if (arguments.length < 3) throw new core.NotImplementedError("np.where() needs a condition and two choices.");
  return choose([condition, x, y]);
}

/** The choice for the first condition that is true, else the default, which is 0 unless it is given. */
export function select<Condition>(
  condlist: readonly Condition[],
  choicelist: readonly unknown[],
  ...args: core.Optional<[fallback: unknown], { default?: unknown }>
): Shaped<Condition, Untyped> {
  const { default: fallback = 0 } = core.readArguments<{ default?: unknown }>(
    { name: "select", positional: ["default"] },
    args,
  );
  if (!condlist.length || condlist.length !== choicelist.length)
    throw new core.ValueError("np.select() needs at least one condition, and a choice for each.");
  return choose([...condlist, ...choicelist, fallback]);
}

/** Rounds to `decimals` places. A half goes to the even side. */
export function round<Given>(x: Given, ...args: core.Optional<[decimals: number], RoundOptions>): Shaped<Given> {
  const places = core.wholeNumber("decimals", decimalsOf(args) ?? 0);
  const factor = 10 ** Math.abs(places);
  const plain = (value: number): number =>
    places < 0 ? plainRint(value / factor) * factor : plainRint(value * factor) / factor;
  return applyByPosition({ lazy: (values) => roundValues(values, places), plain }, [x]);
}

/** Keeps each value from `low` to `high`. Null sets no limit. */
export function clip<Given>(x: Given, low: unknown, high: unknown): Shaped<Given> {
  const raised: unknown = low === null ? x : maximum(x, low);
  return (high === null ? raised : minimum(raised, high)) as Shaped<Given>;
}

/** Whether `a` is within `atol + rtol * abs(b)` of `b`. */
export function isclose<A, B>(
  a: A,
  b: B,
  options?: { rtol?: number; atol?: number; equal_nan?: boolean },
): ShapedLike<A, B, boolean> {
  const {
    rtol = 1e-5,
    atol = 1e-8,
    equal_nan = false,
  } = core.readOptions("isclose", options, ["rtol", "atol", "equal_nan"]);
  return applyByPosition(closeness(rtol, atol, equal_nan), [a, b]);
}

/** The mean, weighted if `weights` are given. It is missing if any value is. */
export function average(values: unknown, options?: { weights?: unknown }): Scalar<number> {
  const { weights = 1 } = core.readOptions("average", options, ["weights"]);
  const series = asHandle("average", values);
  if (!isSeries(series)) throw new core.NotImplementedError("np.average() takes a Series or a list, but not a frame.");
  const [rows, [weight]] = bringAllTo(series[INNER], [weights]);
  const [weighted, total] = [arithmetic("mul", rows.columns[0], weight), weight].map((terms) =>
    reductionNamed("sum", { skipna: false })(terms, contextOf(rows)),
  );
  return asScalar(scalarOver(rows, arithmetic("div", weighted, total)));
}

function accumulate(name: CumulativeName, values: unknown): Untyped {
  const handle = asHandle(name, values);
  return like(handle, cumulative(handle[INNER], name, handle === values));
}

/** The running total of a Series, or of each column of a frame. */
export const cumsum = <Given>(values: Given): Given extends readonly unknown[] ? Series : Shaped<Given> =>
  accumulate("cumsum", values);

/** The running product of a Series, or of each column of a frame. */
export const cumprod = <Given>(values: Given): Given extends readonly unknown[] ? Series : Shaped<Given> =>
  accumulate("cumprod", values);
