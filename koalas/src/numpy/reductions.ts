import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { positionalSeries } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Untyped } from "../classes/types.js";
import { asSeries } from "../classes/wrap.js";
import { plainValues } from "../dtypes/convert.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { listValues } from "../output/arrays.js";
import { reduceOnAxis } from "../reductions/axes.js";
import { reductionNamed, type ReductionParameters, unlessGaps } from "../reductions/named.js";
import { distinctValues } from "../statistics/frequencies.js";
import { withName } from "./elementwise.js";

/** The options of NumPy's reductions. */
export interface NumpyReduceOptions<On = 0 | 1 | null> {
  /** The axis of a frame to reduce along. By default all of its values are reduced. */
  axis?: On;
  /** For `std` and `var`, the divisor is the count of values less this. */
  ddof?: number;
}

/** A reduction of a Series, a frame, an Index or a list. It is lazy, even for a list. */
export interface NumpyReduction {
  /** All the values as one. */
  (values: unknown, options?: NumpyReduceOptions<null>): Scalar;
  /** Each column or each row of a frame. */
  (values: unknown, options: NumpyReduceOptions<0 | 1>): Series;
}

export function asHandle(name: string, values: unknown): NDFrame {
  if (isSeries(values) || isFrame(values)) return values;
  const series = positionalSeries(values);
  if (series) return asSeries(series);
  throw new core.DataTypeError(
    `np.${name}() takes a Series, a frame, an Index or a list, not ${core.describeValue(values)}.`,
  );
}

function reduce(name: string, values: unknown, parameters: ReductionParameters, options?: NumpyReduceOptions): Untyped {
  const { axis = null, ...given } = core.readOptions(name, options, ["axis", "ddof"]);
  const handle = asHandle(name, values);
  // NumPy hands a Series to its own method, which skips gaps. In a plain array they spread.
  const gaps = handle === values ? {} : { skipna: false };
  return reduceOnAxis(handle, handle[INNER], reductionNamed(name, { ...gaps, ...parameters, ...given }), axis);
}

function reduction(name: string, parameters: ReductionParameters = {}, prefix = ""): NumpyReduction {
  return withName(prefix + name, (values: unknown, options?: NumpyReduceOptions) =>
    reduce(name, values, parameters, options),
  );
}

/** The total. */
export const sum = reduction("sum");
/** The product. */
export const prod = reduction("prod");
/** The mean. */
export const mean = reduction("mean");
/** The least value. */
export const min = reduction("min");
/** The greatest value. */
export const max = reduction("max");
/** The middle value. Unlike the method, it is missing if any value is. */
export const median = reduction("median", { skipna: false });
/** The standard deviation, of a population unless `ddof` is given. */
export const std = reduction("std", { ddof: 0 });
/** The variance, of a population unless `ddof` is given. */
const variance = reduction("var", { ddof: 0 });
/** Whether any value is true. */
export const any = reduction("any");
/** Whether every value is true. */
export const all = reduction("all");
/** The total of the values that are present. */
export const nansum = reduction("sum", { skipna: true }, "nan");
/** The mean of the values that are present. */
export const nanmean = reduction("mean", { skipna: true }, "nan");
/** The least of the values that are present. */
export const nanmin = reduction("min", { skipna: true }, "nan");
/** The greatest of the values that are present. */
export const nanmax = reduction("max", { skipna: true }, "nan");
/** The median of the values that are present. */
export const nanmedian = reduction("median", { skipna: true }, "nan");
/** The standard deviation of the values that are present. */
export const nanstd = reduction("std", { ddof: 0, skipna: true }, "nan");
/** The variance of the values that are present. */
export const nanvar = reduction("var", { ddof: 0, skipna: true }, "nan");
export { variance as var };

function wholeQuantile(values: unknown, q: number): Scalar {
  const handle = asHandle("quantile", values);
  return reduceOnAxis(handle, handle[INNER], unlessGaps(reductionNamed("quantile", { q })), null);
}

/** A lazy scalar for one quantile, and the awaited values for a list of them. */
export type Quantiles<Q> = Q extends number ? Scalar : Promise<Untyped[]>;

const quantilesAt = (values: unknown, q: number | readonly number[], whole: number): Untyped =>
  typeof q === "number"
    ? wholeQuantile(values, q / whole)
    : Promise.all(Array.from(q, (each) => wholeQuantile(values, each / whole)));

/** The value that a fraction `q` of the values lie below. It is missing if any of them is. */
export const quantile = <Q extends number | readonly number[]>(values: unknown, q: Q): Quantiles<Q> =>
  quantilesAt(values, q, 1);

/** The same as {@link quantile}, with `q` from 0 to 100. */
export const percentile = <Q extends number | readonly number[]>(values: unknown, q: Q): Quantiles<Q> =>
  quantilesAt(values, q, 100);

/** The distinct values, sorted, with a missing one last. */
export function unique(values: unknown): Promise<Untyped[]> {
  const handle = asHandle("unique", values);
  if (!isSeries(handle)) throw new core.NotImplementedError("np.unique() takes a Series or a list, but not a frame.");
  const distinct = distinctValues(handle[INNER]);
  return listValues(sortRows(distinct, [sortKeyOf(plainValues(distinct.columns[0]))]));
}
