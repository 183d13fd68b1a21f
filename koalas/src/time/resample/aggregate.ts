// Reductions and functions, applied to each bin.
import * as core from "@koalas-ts/core";
import { groupResult, traceAggregator } from "../../aggregate/group-result.js";
import { foldQuantiles, readTableRequest } from "../../aggregate/group-table.js";
import { checkAggregator } from "../../aggregate/tasks.js";
import { type Frame, mapColumns } from "../../model/frame.js";
import { isGrouped } from "../../model/groups.js";
import type { ReductionParameters } from "../../reductions/named.js";
import type { Aggregator } from "../../values/named-agg.js";
import { aggregateBins, binGroups, type Resampling } from "./resampling.js";

export function reduceBins(
  resampling: Resampling,
  aggregator: Aggregator,
  parameters: ReductionParameters = {},
): Frame {
  const groups = binGroups(resampling);
  return aggregateBins(
    resampling,
    groups,
    groups.frame.columns.map((column) => groupResult(groups, column.label, column, aggregator, parameters)),
  );
}

/** Each column's results under its own label, as `agg` gives them for a list or a dict. */
export function tabulateBins(
  resampling: Resampling,
  func: unknown,
  isOfFrame: boolean,
  parameters: ReductionParameters = {},
): Frame {
  const groups = binGroups(resampling);
  const { tasks, columnNames } = readTableRequest(groups.frame, func, isOfFrame);
  const results = tasks.map(({ name, column, aggregator }) =>
    groupResult(groups, name, groups.frame.columns[column], aggregator, parameters),
  );
  return { ...aggregateBins(resampling, groups, results), columnNames };
}

/** Whether a function gives one value for a bin, and not one for each row. */
export function isReducing(resampling: Resampling, aggregator: Aggregator, parameters: object): boolean {
  const groups = binGroups(resampling);
  return !groups.frame.columns.length || traceAggregator(groups, groups.frame.columns[0], aggregator, parameters)[2];
}

/** A value for each row, from the rows of its bin. The rows come in the order of their times. */
export function transformBins(resampling: Resampling, func: unknown, parameters: object = {}): Frame {
  const groups = binGroups(resampling);
  const isInBin = core.and(isGrouped(resampling.groups), core.isNotNull(resampling.times.expr));
  return mapColumns(groups.frame, (column) => {
    const [result, { lift }] = traceAggregator(groups, column, checkAggregator(func), parameters);
    const { expr, dtype } = lift(result);
    return { expr: core.when(isInBin, expr), dtype };
  });
}

/** A row for each bin and each quantile. */
export function quantilesOfBins(
  resampling: Resampling,
  quantiles: readonly number[],
  parameters: ReductionParameters,
): Frame {
  const groups = binGroups(resampling);
  const { columns } = groups.frame;
  const results = columns.flatMap((column) =>
    quantiles.map((q) => groupResult(groups, column.label, column, "quantile", { ...parameters, q })),
  );
  return foldQuantiles(aggregateBins(resampling, groups, results), quantiles);
}
