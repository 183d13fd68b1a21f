import * as core from "@koalas-ts/core";
import { readOptions, ValueError } from "@koalas-ts/core";
import { Categorical } from "../categories/classes.js";
import { cellsFrom } from "../categories/edit.js";
import { type Handle, isIndex, isSeries } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { likeHost, oneColumn } from "../classes/one-column.js";
import type { Series } from "../classes/series.js";
import type { Labels, Untyped } from "../classes/types.js";
import { asIndex, awaited } from "../classes/wrap.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { plainValues } from "../dtypes/convert.js";
import { FLOAT64, isNumberOrBool } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { dtypeName } from "../dtypes/names.js";
import { collectColumns } from "../model/collect.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import { materialize } from "../model/rows.js";
import { quantilesOf } from "../reductions/quantiles.js";
import { type Bound, boundAt, IntervalValue, placeOf } from "../values/interval.js";
import { type QuantileCutOptions, binValues, checkedEdges, type CutOptions, type Edges, firstName } from "./bins.js";
import { overlapping } from "./parts.js";

/** A Series for a Series, and otherwise values with no labels: a Categorical, or an Index of the bins' numbers. */
export type Binned<Data> = Data extends { readonly ndim: 1 } ? Series : Index;

export function binnable(given: Values): Values {
  const { expr, dtype } = plainValues(given);
  if (dtype.kind === "bool" || expr.type.kind === "decimal")
    return { expr: core.cast(expr, core.DOUBLE), dtype: FLOAT64 };
  if (isNumberOrBool(dtype) || dtype.kind === "datetime" || dtype.kind === "timedelta") return { expr, dtype };
  throw new core.DataTypeError(`Only numbers and times can be put in bins, not ${dtypeName(dtype)}.`);
}

/** Several aggregates of a Series, from one query. */
async function summarize(series: Frame, summary: (values: Values) => Values[]): Promise<Edges> {
  const [rows] = materialize({ ...series, index: [], order: [] });
  const parts = summary(rows.columns[0]);
  const plan = core.aggregate(
    rows.plan,
    [],
    parts.map(({ expr }) => expr),
  );
  const cells = await collectColumns(
    { ...rows, plan },
    parts.map(({ dtype }, i) => ({ expr: plan.output[i], dtype })),
  );
  const { dtype } = rows.columns[0];
  const bounds = cells[0][0] === null ? [] : cells.map(([cell]) => cell as Bound);
  return { bounds, dtype: isNumberOrBool(dtype) ? FLOAT64 : dtype };
}

const evenlySpaced = (first: number, last: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => (i === count ? last : first + i * ((last - first) / count)));

/** The range is widened by a thousandth, so that the values at both its ends fall in a bin. */
async function equalWidths(series: Frame, count: number, right: boolean): Promise<Edges> {
  const extremes = (values: Values): Values[] =>
    ["min", "max"].map((name) => ({ ...values, expr: core.call(name, values.expr) }));
  const { bounds, dtype } = await summarize(series, extremes);
  if (!bounds.length) return { bounds, dtype };
  const [least, most] = bounds.map(placeOf);
  if (!Number.isFinite(most - least))
    throw new ValueError("Values that are infinite need the edges of the bins, not their count.");
  const margin = least !== most ? 0 : dtype.kind === "float" ? 0.001 * (Math.abs(least) || 1) : 1e6;
  const places = evenlySpaced(least - margin, most + margin, count);
  places[right ? 0 : count] += (right ? -0.001 : 0.001) * (most - least);
  return { bounds: places.map((place) => boundAt(place, bounds[0])), dtype };
}

function inIntervals(values: Values, intervals: readonly IntervalValue<Bound>[]): Values {
  if (intervals.some((a, i) => intervals.slice(0, i).some((b) => a.overlaps(b))))
    throw new ValueError("The intervals of the bins must not overlap.");
  const point = {
    expr: core.struct([
      ["left", values.expr],
      ["right", values.expr],
    ]),
    dtype: { kind: "interval", bounds: values.dtype, closed: "both" },
  } as const;
  const dtype = { kind: "category", values: inferDtype(intervals), categories: intervals, ordered: true } as const;
  return firstName(
    intervals.map((interval) => overlapping(point, interval).expr),
    intervals,
    dtype,
  );
}

type Binning = (series: Frame) => Promise<[binned: Values, edges: unknown]>;

function binning(x: unknown, { retbins, labels }: QuantileCutOptions, bin: Binning): Promise<Untyped> {
  const host: Handle = isSeries(x) ? x : asIndex(indexFrom(x));
  const series = mapColumns(oneColumn(host), binnable);
  return awaited(
    bin(series).then(([binned, edges]) => {
      const values = likeHost(
        host,
        mapColumns(series, () => binned),
      );
      const result = isIndex(host) && labels !== false ? new Categorical(values) : values;
      return retbins ? [result, edges] : result;
    }),
  );
}

function byEdges(series: Frame, given: Edges, options: CutOptions): [Values, readonly Bound[]] {
  const edges = checkedEdges(given, options.duplicates);
  return [binValues(series.columns[0], edges, options), edges.bounds];
}

/** Data with no values gives no edges. As in pandas, that passes only where repeated edges would be dropped. */
function byEdgesOfData(series: Frame, edges: Edges, options: CutOptions): [Values, readonly unknown[]] {
  if (edges.bounds.length) return byEdges(series, edges, options);
  if (options.duplicates !== "drop") throw new ValueError("There are no values to make bins from.");
  return [binValues(series.columns[0], edges, options), [null]];
}

export async function inBins(series: Frame, bins: number | Labels, options: CutOptions): ReturnType<Binning> {
  if (!isArrayLike(bins))
    return byEdgesOfData(
      series,
      await equalWidths(series, core.wholeNumber("bins", bins, 1), options.right ?? true),
      options,
    );
  const edges = indexFrom(bins);
  const bounds = Array.isArray(bins) ? bins : (await collectColumns(edges, edges.index))[0];
  if (bounds[0] instanceof IntervalValue) return [inIntervals(series.columns[0], bounds), bins];
  return byEdges(series, { bounds, dtype: binnable(edges.index[0]).dtype }, options);
}

const SHARED = ["labels", "retbins", "precision", "duplicates"] as const;

/** The bins, and their edges. */
export function cut<Data extends Labels>(
  x: Data,
  bins: number | Labels,
  options: CutOptions & { retbins: true },
): Promise<[Binned<Data>, Untyped[]]>;
/**
 * The bin that each value falls in. `bins` is their edges, their intervals, or a count of bins of one width.
 * @example
 * ```ts
 * const age = new ks.Series([4, 35, 71]);
 * await (await ks.cut(age, [0, 18, 65, 120], { labels: ["child", "adult", "senior"] })).print();
 * ```
 */
export function cut<Data extends Labels>(x: Data, bins: number | Labels, options?: CutOptions): Promise<Binned<Data>>;
export function cut(x: Labels, bins: number | Labels, given?: CutOptions): Promise<Untyped> {
  const options = readOptions("cut", given, [...SHARED, "right", "include_lowest", "ordered"]);
  return binning(x, options, (series) => inBins(series, bins, options));
}

/** The bins, and their edges. */
export function qcut<Data extends Labels>(
  x: Data,
  q: number | ArrayLike<number>,
  options: QuantileCutOptions & { retbins: true },
): Promise<[Binned<Data>, Untyped[]]>;
/** Like {@link cut}, with the edges at quantiles. `q` is those, or a count of bins that are equally full. */
export function qcut<Data extends Labels>(
  x: Data,
  q: number | ArrayLike<number>,
  options?: QuantileCutOptions,
): Promise<Binned<Data>>;
export function qcut(x: Labels, q: number | ArrayLike<number>, given?: QuantileCutOptions): Promise<Untyped> {
  const options = readOptions("qcut", given, SHARED);
  return binning(x, options, async (series) => {
    const fractions = isArrayLike(q)
      ? (cellsFrom(q, "Quantiles") as number[])
      : evenFractions(core.wholeNumber("q", q, 1));
    const edges = await summarize(series, (values) => quantilesOf(values, fractions));
    return byEdgesOfData(series, edges, { ...options, include_lowest: true });
  });
}

/** A fraction that a float cannot hold is rounded up, so that a value on an edge stays in the lower bin. */
function evenFractions(count: number): number[] {
  const nextUp = (value: number): number =>
    new Float64Array(BigInt64Array.of(new BigInt64Array(Float64Array.of(value).buffer)[0] + 1n).buffer)[0];
  return evenlySpaced(0, 1, count).map((fraction, i) => (fraction * count === i ? fraction : nextUp(fraction)));
}
