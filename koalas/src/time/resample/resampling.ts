// A frame whose rows are put in bins of time, perhaps within groups. Unlike groups, bins with no rows count too.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { type GroupResult, overNoRows } from "../../aggregate/group-result.js";
import { INT64 } from "../../dtypes/dtype.js";
import { columnOf, findColumns, levelNumber } from "../../model/columns.js";
import { type Column, type Frame, isMulti, labelled, labelsOf } from "../../model/frame.js";
import { aggregateGroups, type Groups } from "../../model/groups.js";
import { type Label, toLabel } from "../../model/label.js";
import { scalarOver } from "../../model/reduce.js";
import { isolate, moveTo, sortKeyOf, sortRows } from "../../model/rows.js";
import { exprOf } from "../calendar/whole.js";
import { countFrom, endsOf } from "../conform.js";
import { countOf, requireTimes, TIME_KINDS, timesOf } from "../values.js";
import { type Binning, binningOf, type BinOptions, type Bins } from "./bins.js";

/** The options of `resample`. */
export interface ResampleOptions extends BinOptions {
  /** The column that holds the times. The default is the index. */
  on?: Label;
  /** The level of a MultiIndex that holds the times. */
  level?: Label;
  /** Whether `apply` puts each bin's label in front of the rows that its function gives. */
  group_keys?: boolean;
}

export interface Resampling {
  /** The selected columns, and the keys of a `groupby` that the bins lie within. Each group has bins of its own. */
  readonly groups: Groups;
  /** The frame with all of its columns, to select from. */
  readonly source: Frame;
  readonly times: Column;
  readonly binning: Binning;
  /** The times are the frame's one level of labels, as upsampling needs. */
  readonly isOnIndex: boolean;
}

export function resamplingOf(groups: Groups, rule: unknown, { on, level, ...options }: ResampleOptions): Resampling {
  const { frame } = groups;
  if (on !== undefined && level !== undefined)
    throw new core.ValueError("resample() takes 'on' or 'level', but not both.");
  const isOnIndex = on === undefined && !isMulti(frame.index);
  if (!isOnIndex && (on ?? level) === undefined)
    throw new core.DataTypeError("With a MultiIndex, resample() needs the option 'level'.");
  const column =
    on === undefined ? frame.index[levelNumber(labelsOf(frame.index), level ?? 0)] : columnOf(frame, toLabel(on));
  const times = labelled(column.label, requireTimes(column, "resample()", TIME_KINDS));
  const used = on === undefined ? [] : findColumns(frame, toLabel(on));
  const columns = frame.columns.filter((_, i) => !used.includes(i));
  return {
    groups: { ...groups, frame: { ...frame, columns } },
    source: frame,
    times,
    binning: binningOf(times.dtype, rule, options),
    isOnIndex,
  };
}

export const withFrame = (resampling: Resampling, frame: Frame): Resampling => ({
  ...resampling,
  groups: { ...resampling.groups, frame },
});

/** The bins as each row sees them. */
function binsOfRows({ groups: { frame, keys }, times, binning }: Resampling): Bins {
  const [first, last] = ["min", "max"].map((end) => {
    const expr = call(end, countOf(times));
    const window = { partition: keys.map((key) => key.expr), order: [], frame: core.WHOLE_PARTITION };
    return keys.length ? core.over(expr, window) : scalarOver(frame, { expr, dtype: INT64 }).expr;
  });
  return binning.over(first, last);
}

/** The label of each row's bin. This is the key that a Grouper with a frequency stands for. */
export function binLabels(resampling: Resampling): Column {
  const { times, binning } = resampling;
  const { labelAt, numberOf } = binsOfRows(resampling);
  return labelled(times.label, timesOf(labelAt(numberOf(countOf(times))), binning.dtype));
}

/** The bins that have rows, as groups whose last key is the bin's number. Each is in the order of its times. */
export function binGroups(resampling: Resampling): Groups {
  const { groups, times } = resampling;
  const number = { label: null, expr: exprOf(binsOfRows(resampling).numberOf(countOf(times))), dtype: INT64 };
  return { ...groups, frame: sortRows(groups.frame, [sortKeyOf(times)]), keys: [...groups.keys, number] };
}

/** One row for every bin from the first time to the last. Its one column is the bin's number. */
export function allBins({ groups, times, binning }: Resampling, edge: "labelAt" | "closedEdgeAt" = "labelAt"): Frame {
  const binsOf = ({ columns }: Frame): Bins => binning.over(columns[0].expr, columns[1].expr);
  const ends = endsOf(groups, countOf(times));
  const [rows, number] = countFrom(ends, binsOf(ends).firstNumber, binsOf(ends).lastNumber);
  const label = labelled(times.label, timesOf(binsOf(rows)[edge](number), binning.dtype));
  const order = groups.keys.length ? rows.order : [sortKeyOf(label)];
  return { ...rows, index: [...rows.index, label], columns: [{ label: null, expr: number, dtype: INT64 }], order };
}

/** One row a bin, indexed by the groups' keys and the bin's label. `results` are over the rows of `groups`, from {@link binGroups}. */
export function aggregateBins(resampling: Resampling, groups: Groups, results: readonly GroupResult[]): Frame {
  const [filled] = isolate(aggregateGroups({ ...groups, sort: true, dropna: false }, results));
  const [bins] = isolate(allBins(resampling));
  const keys = [...bins.index.slice(0, -1), bins.columns[0]];
  const plan = core.join(
    bins.plan,
    filled.plan,
    "left",
    core.and(...keys.map(({ expr }, i) => call("<=>", expr, filled.index[i].expr))),
  );
  const { index, columns, columnNames } = moveTo(filled, plan);
  const orEmpty = (column: Column, i: number): Column => {
    const empty = results[i].whenEmpty ?? overNoRows(results[i].expr);
    return core.isNullLiteral(empty)
      ? column
      : { ...column, expr: core.when(core.isNull(index.at(-1)!.expr), empty, column.expr) };
  };
  return { ...bins, plan, columns: columns.map(orEmpty), columnNames };
}
