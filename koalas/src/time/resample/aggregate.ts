// Reductions and functions, applied to each bin.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { groupResult, traceAggregator } from "../../aggregate/group-result.js";
import { checkAggregator, readRequest, type Task } from "../../aggregate/tasks.js";
import { entriesOf, isDict } from "../../classes/operands.js";
import { constantOf, widenAll } from "../../dtypes/convert.js";
import { FLOAT64 } from "../../dtypes/dtype.js";
import { type Frame, labelled, mapColumns, type Values } from "../../model/frame.js";
import { isGrouped } from "../../model/groups.js";
import { type Label, labelOf, partsOf } from "../../model/label.js";
import { type ReductionParameters } from "../../reductions/named.js";
import { type Aggregator, NamedAggregation } from "../../values/named-agg.js";
import { countFrom } from "../conform.js";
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

const OHLC = { open: "first", high: "max", low: "min", close: "last" };

/** Each column's results under its own label, as `agg` gives them for a list or a dict. */
export function tabulateBins(
  resampling: Resampling,
  func: unknown,
  isOfFrame: boolean,
  parameters: ReductionParameters = {},
): Frame {
  const groups = binGroups(resampling);
  const { columns, columnNames } = groups.frame;
  const request = readRequest(groups.frame, func, isOfFrame);
  const isNamed =
    !isOfFrame ||
    (isDict(func) && !request.isOnePerColumn && entriesOf(func).every(([, item]) => item instanceof NamedAggregation));
  const tasks = request.tasks.flatMap((task): Task[] =>
    task.aggregator === "ohlc"
      ? Object.entries(OHLC).map(([name, aggregator]) => ({ ...task, name, aggregator }))
      : [task],
  );
  const isFlat = request.isOnePerColumn && tasks.length === request.tasks.length;
  const labelFor = ({ column, name }: Task): Label =>
    isNamed ? name : isFlat ? columns[column].label : labelOf([...partsOf(columns[column].label), name]);
  const results = tasks.map((task) =>
    groupResult(groups, labelFor(task), columns[task.column], task.aggregator, parameters),
  );
  return {
    ...aggregateBins(resampling, groups, results),
    columnNames: isNamed ? [null] : isFlat ? columnNames : [...columnNames, null],
  };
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
    const [, { expr, dtype }] = traceAggregator(groups, column, checkAggregator(func), parameters);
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
  const [rows, place] = countFrom(aggregateBins(resampling, groups, results), 0n, BigInt(quantiles.length - 1));
  const chosen = (options: readonly Values[]): Values => {
    const all = widenAll(options);
    return {
      expr: call("get", call("array", ...all.map(({ expr }) => expr)), core.cast(place, core.INT)),
      dtype: all[0].dtype,
    };
  };
  return {
    ...rows,
    index: [...rows.index, labelled(null, chosen(quantiles.map((q) => constantOf(q, FLOAT64))))],
    columns: columns.map(({ label }, i) =>
      labelled(label, chosen(rows.columns.slice(i * quantiles.length, (i + 1) * quantiles.length))),
    ),
  };
}
