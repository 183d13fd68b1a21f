import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { sortValue, widen } from "../dtypes/convert.js";
import { type Dtype, INT64, isNumber, MIXED } from "../dtypes/dtype.js";
import { type DtypeChoice, selectDtypes } from "../dtypes/select.js";
import type { Frame, Values } from "../model/frame.js";
import { contextOf, type ReductionContext } from "../model/reduce.js";
import { reductionNamed } from "../reductions/named.js";
import { isTime } from "../reductions/operands.js";
import { checkFraction, quantilesOf } from "../reductions/quantiles.js";
import { plainIndex, summarize } from "./summary.js";

/** Statistics by their names, as expressions over aggregate calls. */
export type Description = Map<string, Values>;

export const isMeasured = (dtype: Dtype): boolean => !dtype.asObject && (isNumber(dtype) || isTime(dtype));

export function readPercentiles(percentiles: readonly number[] | null | undefined): number[] {
  const sorted = Array.from(percentiles ?? [0.25, 0.5, 0.75], checkFraction).sort((a, b) => a - b);
  if (new Set(sorted).size < sorted.length) throw new core.ValueError("The percentiles must all differ.");
  return sorted;
}

/** With as few decimals as keep them apart from each other, from 0 and from 100. */
function percentileLabels(fractions: readonly number[]): string[] {
  const percents = fractions.map((fraction) => fraction * 100);
  const gaps = [...percents, 100].map((percent, i) => percent - (percents[i - 1] ?? 0)).filter((gap) => gap > 0);
  const decimals = Math.max(1, -Math.floor(Math.log10(Math.min(...gaps))));
  const rounded = (percent: number): number => {
    const scaled = percent * 10 ** decimals;
    return (scaled % 1 === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / 10 ** decimals;
  };
  return percents.map((percent) => `${rounded(percent)}%`);
}

/** The commonest value and its count. Among equals it is the first to appear, or the first category. */
function commonest(values: Values, { ordinal, partition }: ReductionContext): [top: Values, freq: Values] {
  const { expr, dtype } = values;
  const alike = { partition: [...partition, expr], order: [], frame: core.WHOLE_PARTITION };
  const frequency = core.when(core.isNotNull(expr), core.over(core.countRows(), alike));
  const key = core.struct([
    ["rarity", call("negative", frequency)],
    ["place", dtype.kind === "category" ? sortValue(values) : ordinal],
  ]);
  return [
    { expr: call("min_by", expr, core.when(core.isNotNull(expr), key)), dtype },
    { expr: call("max", frequency), dtype: INT64 },
  ];
}

export function describeValues(values: Values, context: ReductionContext, percentiles: readonly number[]): Description {
  const named = (name: string): [string, Values] => [name, reductionNamed(name)(values, context)];
  if (!isMeasured(values.dtype)) {
    const [top, freq] = commonest(values, context);
    return new Map([named("count"), ["unique", named("nunique")[1]], ["top", top], ["freq", freq]]);
  }
  const labels = percentileLabels(percentiles);
  return new Map([
    ...["count", "mean", ...(values.dtype.kind === "datetime" ? [] : ["std"]), "min"].map(named),
    ...quantilesOf(values, percentiles).map((cell, i): [string, Values] => [labels[i], cell]),
    named("max"),
  ]);
}

/** By default they are the numbers and times, or all the columns when there are none of those. */
export function describedColumns(frame: Frame, include?: DtypeChoice, exclude?: DtypeChoice): Frame {
  if (include === "all" && exclude) throw new core.ValueError("describe() cannot include all and exclude some.");
  if (include || exclude) return include === "all" ? frame : selectDtypes(frame, include, exclude);
  const columns = frame.columns.filter(({ dtype }) => isMeasured(dtype));
  return columns.length ? { ...frame, columns } : frame;
}

export const namesOfStatistics = (descriptions: readonly Description[]): string[] => [
  ...new Set(descriptions.toSorted((a, b) => a.size - b.size).flatMap((cells) => [...cells.keys()])),
];

export function describeColumns(frame: Frame, percentiles: readonly number[]): Frame {
  if (!frame.columns.length) throw new core.ValueError("describe() has no columns to describe.");
  const descriptions = frame.columns.map((column) => describeValues(column, contextOf(frame), percentiles));
  const names = namesOfStatistics(descriptions);
  const columns = frame.columns.map(({ label, dtype }, i) => {
    const cells = names.map((name) => descriptions[i].get(name));
    // The counts and the commonest value of a column share it as objects, whatever their types.
    return { label, cells: isMeasured(dtype) ? cells : cells.map((cell) => cell && widen(cell, MIXED)) };
  });
  return summarize(frame, plainIndex(names), columns);
}
