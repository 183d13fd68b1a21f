import * as core from "@koalas-ts/core";
import { call, double, type Expr } from "@koalas-ts/core";
import { fetchTotals } from "./fetch.js";
import { stepOf } from "./measure.js";
import { describeSamples, type Sample, type Samples, withConstants } from "./samples.js";

const MOST_OUTLIERS = 10_000;
const PIXELS = 1000;

export interface Box extends Pick<Sample, "column" | "group"> {
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  /** The ends of the whiskers. */
  low: number;
  high: number;
  /** Of those that fall in one pixel, the least and the greatest. */
  readonly outliers: number[];
}

export async function measureBoxes(all: Samples, reach: number, isLog: boolean): Promise<Box[]> {
  const { value } = all;
  const quartiles = call("percentile", value, call("array", ...[0.25, 0.5, 0.75].map(double)));
  const along: Expr = isLog ? call("ln", value) : value;
  const samples = await describeSamples(all, [
    ...[0, 1, 2].map((i) => call("get", quartiles, core.int(i))),
    call("min", along),
    call("max", along),
  ]);
  const [plan, [sample, lowFence, highFence, first, last]] = withConstants(
    all,
    samples,
    ({ statistics: [q1, , q3, ...ends] }) => [q1 - reach * (q3 - q1), q3 + reach * (q3 - q1), ...ends],
  );
  const isOutlier = core.or(call("<", value, lowFence), call(">", value, highFence));
  const pixel = stepOf(along, [first, last], Math.min(PIXELS, Math.floor(MOST_OUTLIERS / 2 / samples.length)));
  const totals = await fetchTotals(
    plan,
    [sample, core.when(isOutlier, pixel)],
    [call("min", value), call("max", value)],
  );

  const boxes = samples.map(({ column, group, statistics: [q1, median, q3] }): Box => ({
    column,
    group,
    q1,
    median,
    q3,
    low: q1,
    high: q3,
    outliers: [],
  }));
  for (const [i, outlierPixel, least, greatest] of totals as number[][]) {
    const box = boxes[i];
    if (outlierPixel !== null) box.outliers.push(...new Set([least, greatest]));
    else [box.low, box.high] = [Math.min(least, box.q1), Math.max(greatest, box.q3)];
  }
  for (const { outliers } of boxes) outliers.sort((a, b) => a - b);
  return boxes;
}
