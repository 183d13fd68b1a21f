import * as core from "@koalas-ts/core";
import { call, double } from "@koalas-ts/core";
import { FLOAT64 } from "../../dtypes/dtype.js";
import { localFrame } from "../../model/local.js";
import type { KdeOptions } from "../options.js";
import type { DrawnColumn } from "./columns.js";
import { exprsOf, fetchTotals } from "./fetch.js";
import { evenlySpaced } from "./measure.js";
import { describeSamples, type Sample, type Samples, withConstants } from "./samples.js";

const MOST_POINTS = 30_000;
/** Values closer than a kernel's width over this count as one at their mean, which moves a density by 0.01% of its peak at most. */
const CELLS_A_WIDTH = 40;
/** Past this many widths a kernel adds nothing that a chart could show. */
const REACH = 9;

/** Whether a numeric `bw_method` is a multiple of the standard deviation, as in pandas, or the width itself. */
export type Bandwidth = "relative" | "absolute";

export interface Curve {
  readonly column: number;
  readonly x: readonly number[];
  readonly y: number[];
}

function kernelWidth(
  [count, deviation]: readonly number[],
  method: KdeOptions["bw_method"],
  meaning: Bandwidth,
): number {
  if (typeof method === "number") return meaning === "absolute" ? method : method * deviation;
  return (method === "silverman" ? count * 0.75 : count) ** -0.2 * deviation;
}

function pointsOf({ statistics: [, , low, high] }: Sample, ind: number | readonly number[]): readonly number[] {
  const margin = (high - low) / 2;
  return typeof ind === "number" ? evenlySpaced(low - margin, high + margin, ind) : ind.toSorted((a, b) => a - b);
}

export async function estimateDensities(
  all: Samples,
  series: readonly DrawnColumn[],
  { bw_method, ind }: KdeOptions,
  meaning: Bandwidth,
): Promise<Curve[]> {
  const { value } = all;
  const samples = await describeSamples(all, [
    core.countRows(),
    ...["stddev_samp", "min", "max"].map((name) => call(name, value)),
  ]);
  const flat = samples.find(({ statistics: [, , low, high] }) => low === high);
  if (flat)
    throw new core.ValueError(
      `A density needs two different values, and ${series[flat.column].name || "the Series"} has only one.`,
    );

  const widthOf = ({ statistics }: Sample): number => kernelWidth(statistics, bw_method, meaning);
  const points = samples.map((sample) =>
    pointsOf(sample, ind ?? Math.min(1000, Math.floor(MOST_POINTS / samples.length))),
  );
  const [plan, [sample, width, low]] = withConstants(all, samples, (own) => [widthOf(own), own.statistics[2]]);
  const cell = call("rint", call("*", call("/", call("-", value, low), width), double(CELLS_A_WIDTH)));
  const cells = core.aggregate(plan, [sample, width, cell].map(core.bindNew), [call("avg", value), core.countRows()]);
  const sums = await sumKernels(cells, points);

  const curves = samples.map(({ column }, i) => ({ column, x: points[i], y: points[i].map(() => 0) }));
  for (const [i, point, sum] of sums)
    curves[i].y[point] = sum / (samples[i].statistics[0] * widthOf(samples[i]) * Math.sqrt(2 * Math.PI));
  return curves;
}

/** For each sample and each of its points, the sum of the kernels there. */
async function sumKernels(cells: core.Plan, points: readonly (readonly number[])[]): Promise<number[][]> {
  const [sample, width, , mean, count] = cells.output;
  const rows = points.flatMap((places, i) => places.map((x, point) => [i, point, x]));
  const grid = localFrame([0, 1, 2].map((i) => ({ label: null, values: rows.map((row) => row[i]), dtype: FLOAT64 })));
  const [owner, point, x] = exprsOf(grid.columns);
  const distance = call("/", call("-", x, mean), width);
  const pairs = core.join(cells, grid.plan, "inner", call("=", sample, owner));
  const near = core.filter(pairs, call("<", call("abs", distance), double(REACH)));
  const kernel = call("exp", call("*", double(-0.5), call("*", distance, distance)));
  return (await fetchTotals(near, [owner, point], [call("sum", call("*", kernel, count))])) as number[][];
}
