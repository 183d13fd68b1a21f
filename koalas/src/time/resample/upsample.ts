// Values at the bins' edges, taken from the rows at or near them.
import * as core from "@koalas-ts/core";
import { BOOL } from "../../dtypes/dtype.js";
import { checkLimit } from "../../missing/carry.js";
import { interpolateColumns, type InterpolateOptions } from "../../missing/interpolate.js";
import { collectColumnsNow } from "../../model/collect.js";
import { type Frame, labelled } from "../../model/frame.js";
import { aggregateGroups, withinGroups } from "../../model/groups.js";
import type { Neighbour } from "../../model/nearest.js";
import { filterRows, sortKeyOf } from "../../model/rows.js";
import { hasMissing } from "../../reductions/totals.js";
import { fewLabels } from "../../selection/known-labels.js";
import { conformTo } from "../conform.js";
import { countOf, timesOf } from "../values.js";
import { allBins, type Resampling } from "./resampling.js";

/** The frame, labelled as the bins are. */
function knownRows({ groups: { frame, keys }, times, binning, isOnIndex }: Resampling): Frame {
  if (!isOnIndex)
    throw new core.ValueError("Upsampling needs the times as the index, not 'on' or 'level'. Call set_index() first.");
  const labels = binning.convert
    ? labelled(times.label, timesOf(binning.convert(countOf(times)), binning.dtype))
    : times;
  return { ...frame, index: [...keys, labels] };
}

export function upsample(resampling: Resampling, method: Neighbour, limit?: unknown, fillValue?: unknown): Frame {
  return conformTo(
    knownRows(resampling),
    allBins(resampling, "closedEdgeAt"),
    { method, limit: checkLimit(limit) },
    fillValue,
  );
}

/** Whether each column may have something to fill, which makes integers floats. A few local rows tell that at once. */
function gapsAmong(source: Frame, spaced: Frame): boolean[] {
  const gaps = spaced.columns.map((column) => labelled(null, { expr: hasMissing(column), dtype: BOOL }));
  const summary = aggregateGroups({ frame: spaced, keys: [], sort: true, dropna: false }, gaps);
  const hasIntegers = spaced.columns.some(({ dtype }) => dtype.kind === "int");
  if (!hasIntegers || !fewLabels(source) || !core.canCollectNow(summary.plan)) return gaps.map(() => true);
  return collectColumnsNow(summary, summary.columns, "The dtypes").map(([hasGap]) => hasGap === true);
}

/** The rows that lie between the edges count as known values too, and are then dropped. */
export function interpolateBins(resampling: Resampling, options: InterpolateOptions): Frame {
  const { groups } = resampling;
  const [known, edges] = [knownRows(resampling), allBins(resampling, "closedEdgeAt")];
  const labelsOf = ({ plan, index }: Frame, isEdge: core.Expr): core.Plan =>
    core.select(plan, [...index.map(({ expr }) => expr), isEdge]);
  const both = core.unionAll([labelsOf(edges, core.TRUE), labelsOf(known, core.FALSE)]);
  const plan = core.aggregate(both, both.output.slice(0, -1).map(core.bindNew), [
    core.call("bool_or", both.output.at(-1)!),
  ]);
  const index = edges.index.map((level, i) => ({ ...level, expr: plan.output[i] }));
  const order = index.map((level) => sortKeyOf(level));
  // The flag rides as the last sort key, where it breaks no tie and outlives the look-up.
  const labels = {
    ...edges,
    plan,
    index,
    columns: [],
    order: [...order, sortKeyOf({ expr: plan.output.at(-1)!, dtype: BOOL })],
  };
  const rows = conformTo(known, filterRows(labels, core.isNotNull(index.at(-1)!.expr)), { method: null });
  const hasGaps = gapsAmong(groups.frame, rows);
  const fill = (spaced: Frame): Frame => interpolateColumns(spaced, options, hasGaps);
  const atEdges = (filled: Frame): Frame =>
    filterRows({ ...filled, order: filled.order.slice(0, -1) }, filled.order.at(-1)!.value);
  if (!groups.keys.length) return atEdges(fill(rows));
  const byTime = { ...rows, index: rows.index.slice(-1) };
  const { columns } = withinGroups({ ...groups, frame: byTime, keys: rows.index.slice(0, -1) }, fill);
  return atEdges({ ...rows, columns });
}
