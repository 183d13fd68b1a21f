import * as core from "@koalas-ts/core";
import { call, double, INNER } from "@koalas-ts/core";
import { isFrame, isSeries } from "../classes/base.js";
import { axisNumber } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";
import { FLOAT64, INT64 } from "../dtypes/dtype.js";
import { alignColumns, alignFrames, joinLabels, reindexColumns } from "../model/align-columns.js";
import { alignRows } from "../model/align.js";
import { type Frame, labelled, labelsOf, mapColumns, seriesOf, type Values } from "../model/frame.js";
import { type Aligned } from "../model/join-rows.js";
import { compareLabels, type Label, sameLabel } from "../model/label.js";
import { levelsOfLabels } from "../model/local.js";
import { positionOf } from "../model/position.js";
import { scalarOver } from "../model/reduce.js";
import { sortRows } from "../model/rows.js";
import { fixedLabels, seriesAsRow } from "../model/series-as-row.js";
import { traceRow } from "../reductions/across.js";
import { doublesFor, numericColumns } from "../reductions/operands.js";
import { hasMissing } from "../reductions/totals.js";
import { shifted } from "../running/shift.js";
import {
  associate,
  correlationBy,
  type CorrelationMethod,
  covariance,
  type PairStatistic,
  pearson,
  spearman,
} from "./association.js";
import { matrixByCells, matrixByGroups, pairMatrix } from "./matrix.js";
import { summarize } from "./summary.js";

/** The options of `corr`. */
export interface CorrOptions {
  /** `pearson` by default. `kendall` takes time in proportion to the square of the count of rows. */
  method?: CorrelationMethod;
  /** With fewer rows than this where both have a value, the result is missing. */
  min_periods?: number | null;
}

/** The options of `cov`. */
export interface CovOptions extends Pick<CorrOptions, "min_periods"> {
  /** The divisor is the count of rows less this, which is 1 by default. As in pandas, a frame with gaps always uses 1. */
  ddof?: number;
}

/** The option that limits a frame to its numbers. */
export interface NumericOnly {
  /** Leaves out the columns that are not numbers or booleans. */
  numeric_only?: boolean;
}

/** The options of `corrwith`. */
export interface CorrWithOptions extends CorrOptions, NumericOnly {
  /** 0 (the default) pairs the columns, and 1 the rows. */
  axis?: Axis;
  /** Leaves out the labels that only one side has, which otherwise get a missing value. */
  drop?: boolean;
}

function alignedPair(operation: string, series: Frame, other: unknown): [Frame, Values, Values] {
  if (!isSeries(other))
    throw new core.DataTypeError(`${operation}() takes a Series, not ${core.describeValue(other)}.`);
  const [rows, beside] = alignRows(series, other[INNER], "inner");
  return [rows, rows.columns[0], beside.columns[0]];
}

export function seriesCorrelation(series: Frame, other: unknown, { method, min_periods }: CorrOptions): Values {
  const [rows, a, b] = alignedPair("corr", series, other);
  return scalarOver(rows, associate("corr", correlationBy(rows, method), a, b, min_periods));
}

export function seriesCovariance(series: Frame, other: unknown, { min_periods, ddof = 1 }: CovOptions): Values {
  const [rows, a, b] = alignedPair("cov", series, other);
  return scalarOver(
    rows,
    associate("cov", (x, y) => covariance(x, y, double(ddof)), a, b, min_periods),
  );
}

export function autocorrelation(series: Frame, lag: number): Values {
  const [column] = series.columns;
  return scalarOver(series, associate("autocorr", pearson, column, shifted(series, column, lag)));
}

/** A frame's correlations pass over infinities as they do over gaps. */
export function finiteColumns(frame: Frame): Frame {
  return mapColumns(frame, (column) => {
    const x = doublesFor("corr", column);
    const isFinite = call("<", call("abs", x), double(Infinity));
    return { expr: column.dtype.kind === "float" ? core.when(isFinite, x) : x, dtype: FLOAT64 };
  });
}

export function correlationMatrix(frame: Frame, { method = "pearson", min_periods }: CorrOptions): Frame {
  const finite = finiteColumns(frame);
  const cellBy = (statistic: PairStatistic, a: Values, b: Values): Values =>
    associate("corr", statistic, a, b, min_periods);
  if (method === "pearson") return pairMatrix(finite, (a, b) => cellBy(pearson, a, b));
  if (method === "spearman")
    return matrixByGroups(finite, (a, b, partition) => cellBy(spearman(frame, partition), a, b));
  const statistic = correlationBy(frame, method);
  return matrixByCells(finite, (a, b) => cellBy(a === b ? () => double(1) : statistic, a, b));
}

export function covarianceMatrix(frame: Frame, { min_periods, ddof = 1 }: CovOptions): Frame {
  const hasGaps = core.or(...frame.columns.map(hasMissing));
  const used =
    ddof === 1
      ? double(1)
      : scalarOver(frame, { expr: core.when(hasGaps, double(1), double(ddof)), dtype: FLOAT64 }).expr;
  const floats = mapColumns(frame, (column) => ({ expr: doublesFor("cov", column), dtype: FLOAT64 }));
  return pairMatrix(floats, (a, b) => associate("cov", (x, y) => covariance(x, y, used), a, b, min_periods));
}

function correlateRows(left: Frame, right: Frame, { method, min_periods }: CorrOptions): Frame {
  if (!left.columns.length)
    return seriesOf(left, labelled(null, { expr: core.literal(null, core.DOUBLE), dtype: FLOAT64 }));
  const { row, at } = traceRow(left, right);
  const [a, b] = row.columns;
  return seriesOf(left, labelled(null, at(associate("corrwith", correlationBy(row, method), a, b, min_periods), 0)));
}

function correlateColumns(left: Frame, right: Frame, unmatched: readonly Label[], options: CorrOptions): Frame {
  const statistic = correlationBy(left, options.method);
  const cells = left.columns.map((column, i) =>
    associate("corrwith", statistic, column, right.columns[i], options.min_periods),
  );
  const index = levelsOfLabels([...labelsOf(left.columns), ...unmatched], left.columnNames);
  return summarize(left, index, [{ label: null, cells: [...cells, ...unmatched.map(() => undefined)] }]);
}

export function correlateWith(given: Frame, other: unknown, options: CorrWithOptions): Frame {
  const { axis, drop = false, numeric_only = false } = options;
  const frame = numericColumns(given, numeric_only);
  const labels = labelsOf(frame.columns);
  const isAlongRows = axisNumber(axis) === 1;
  if (isSeries(other) && isAlongRows) {
    const shared = reindexColumns(frame, joinLabels(labels, fixedLabels(other[INNER]) ?? labels, "inner"));
    return correlateRows(shared, { ...shared, columns: seriesAsRow(other[INNER], labelsOf(shared.columns)) }, options);
  }
  if (isSeries(other)) {
    const [rows, beside] = alignRows(frame, other[INNER], "inner");
    return correlateColumns(
      rows,
      mapColumns(rows, () => beside.columns[0]),
      [],
      options,
    );
  }
  if (!isFrame(other))
    throw new core.DataTypeError(`corrwith() takes a Series or a frame, not ${core.describeValue(other)}.`);
  const second = numericColumns(other[INNER], numeric_only);
  if (isAlongRows) {
    const [left, right] = alignColumns(frame, second, "inner");
    return correlateRows(...(drop ? alignRows(left, right, "inner") : sharedRowsFirst(left, right)), options);
  }
  const [left, right] = alignFrames(frame, second, "inner");
  const isUnmatched = (label: Label): boolean => !left.columns.some((column) => sameLabel(column.label, label));
  const unmatched = drop ? [] : [...labels, ...labelsOf(second.columns)].filter(isUnmatched).sort(compareLabels);
  return correlateColumns(left, right, unmatched, options);
}

/** The rows of both frames: those that they share in the first one's order, and then the others, sorted. */
function sharedRowsFirst(left: Frame, right: Frame): Aligned {
  const marked = (frame: Frame): Frame => ({
    ...frame,
    columns: [labelled(null, { expr: positionOf(frame), dtype: INT64 }), ...frame.columns],
  });
  const [a, b] = alignRows(marked(left), marked(right));
  const sharedPosition = core.when(core.isNotNull(b.columns[0].expr), a.columns[0].expr);
  const rows = sortRows(a, [core.ascending(sharedPosition)]);
  return [
    { ...rows, columns: a.columns.slice(1) },
    { ...rows, columns: b.columns.slice(1) },
  ];
}
