import * as core from "@koalas-ts/core";
import { call, double, type Expr } from "@koalas-ts/core";
import { LimitError } from "../../errors.js";
import { fetchTotals } from "./fetch.js";
import { evenlySpaced } from "./measure.js";
import { countText } from "./names.js";
import { describeSamples, type Sample, type Samples, withConstants } from "./samples.js";

const MOST_BARS = 15_000;

export interface Histogram {
  readonly edges: readonly number[];
  readonly samples: readonly (Sample & { readonly counts: number[] })[];
}

/** A search among the edges themselves, since arithmetic can round a value on an edge into the wrong bin. */
function binOf(value: Expr, edges: readonly number[], first = 0, last = edges.length - 2): Expr {
  if (first === last) return core.int(first);
  const middle = Math.ceil((first + last) / 2);
  const isBelow = call("<", value, double(edges[middle]));
  return core.when(isBelow, binOf(value, edges, first, middle - 1), binOf(value, edges, middle, last));
}

function equalBins(count: number, [low, high]: readonly number[]): number[] {
  return low === high ? evenlySpaced(low - 0.5, high + 0.5, count + 1) : evenlySpaced(low, high, count + 1);
}

/** As in numpy, a bin holds its lower edge, and the last one its upper edge too. */
export async function countInBins(
  all: Samples,
  bins: number | readonly number[],
  range?: readonly number[],
): Promise<Histogram> {
  const { value } = all;
  const found = await describeSamples(all, [call("min", value), call("max", value)]);
  const bars = (typeof bins === "number" ? bins : bins.length - 1) * found.length;
  if (bars > MOST_BARS)
    throw new LimitError(`A histogram can show ${countText(MOST_BARS)} bars, not ${countText(bars)}. Use fewer bins.`);
  const ends = found.flatMap(({ statistics }) => statistics);
  const edges = typeof bins === "number" ? equalBins(bins, range ?? [Math.min(...ends), Math.max(...ends)]) : bins;

  const [plan, [sample]] = withConstants(all, found);
  const isInside = core.and(call(">=", value, double(edges[0])), call("<=", value, double(edges.at(-1)!)));
  const totals = await fetchTotals(core.filter(plan, isInside), [sample, binOf(value, edges)], [core.countRows()]);
  const samples = found.map((own) => ({ ...own, counts: edges.slice(1).map(() => 0) }));
  for (const [i, bin, count] of totals as number[][]) samples[i].counts[bin] = count;
  return { edges, samples };
}
