// Applies an operation on columns to a window's source: to each column, to those that `agg` names, or to pairs.
import { ascending, DataTypeError, describeValue, INNER, NotImplementedError } from "@koalas-ts/core";
import { readRequest } from "../aggregate/tasks.js";
import { isFrame, isSeries } from "../classes/base.js";
import { isDict } from "../classes/operands.js";
import type { Untyped } from "../classes/types.js";
import { asFrame } from "../classes/wrap.js";
import { constantOf } from "../dtypes/convert.js";
import { INT64 } from "../dtypes/dtype.js";
import { alignColumns } from "../model/align-columns.js";
import { alignRows, alignTo } from "../model/align.js";
import { type Column, type Frame, labelled, mapColumns, type Values } from "../model/frame.js";
import { labelOf, partsOf, sameLabel } from "../model/label.js";
import { positionOf } from "../model/position.js";
import { stackRows } from "../model/stack.js";
import { numericColumns } from "../reductions/operands.js";
import type { Aggregator } from "../values/named-agg.js";
import { asOneFrame, labelledByTimes, resultFrame, type WindowSource, wrapResult } from "./source.js";

/** The option that every statistic of a window has. */
export interface WindowStatisticOptions {
  /** Leaves out the columns that are not numbers, which are otherwise an error. */
  numeric_only?: boolean;
}

/** The options of a window's `cov` and `corr`. */
export interface WindowPairOptions extends WindowStatisticOptions {
  /** The other Series or frame. The default is this one. */
  other?: unknown;
  /** Takes every pair of columns of two frames, not only those with one label. It is the default with no `other`. */
  pairwise?: boolean;
}

const isTimes = ({ on }: WindowSource, column: Column): boolean =>
  column.expr === on?.expr && sameLabel(column.label, on.label);

/** The column of times passes through as it is. */
export function eachColumn(
  source: WindowSource,
  { numeric_only = false }: WindowStatisticOptions,
  operation: (column: Column) => Values,
): Untyped {
  const numeric = numericColumns(source.frame, numeric_only).columns;
  const columns = source.frame.columns.filter((column) => numeric.includes(column) || isTimes(source, column));
  return wrapResult(
    source,
    mapColumns({ ...source.frame, columns }, (column) => (isTimes(source, column) ? column : operation(column))),
  );
}

export function aggregateColumns(
  source: WindowSource,
  func: unknown,
  operation: (aggregator: Aggregator, column: Column) => Values,
): Untyped {
  if (typeof func === "string" || typeof func === "function")
    return eachColumn(source, {}, (column) => operation(func as Aggregator, column));
  const frame = { ...source.frame, columns: source.frame.columns.filter((column) => !isTimes(source, column)) };
  const { tasks, isOnePerColumn } = readRequest(frame, func, source.ndim === 2);
  const isNamed = source.ndim === 1 || Object.values(func as object).some((item) => item?.aggfunc);
  const columns = tasks.map(({ column, name, aggregator }) => {
    const { label } = frame.columns[column];
    return labelled(
      isNamed ? name : isOnePerColumn ? label : labelOf([...partsOf(label), name]),
      operation(aggregator, frame.columns[column]),
    );
  });
  const columnNames = isNamed ? [null] : isOnePerColumn ? frame.columnNames : [...frame.columnNames, null];
  const rows = isDict(func) ? labelledByTimes(source) : source;
  return wrapResult(rows, { ...rows.frame, columns, columnNames }, 2);
}

type PairOperation = (source: WindowSource) => (a: Values, b: Values) => Values;

/** One row for each row and each column of `other`. */
function everyPair(source: WindowSource, other: Frame, operation: PairOperation): Frame {
  const parts = other.columns.map((column) => {
    const result = resultFrame(
      source,
      mapColumns(source.frame, (own) => operation(source)(own, column)),
    );
    const levels = other.columnNames.map((name, i) => labelled(name, constantOf(partsOf(column.label)[i])));
    return {
      ...result,
      index: [...result.index, ...levels],
      columns: [...result.columns, { label: null, expr: positionOf(result), dtype: INT64 }],
    };
  });
  const stacked = stackRows(parts);
  return {
    ...stacked,
    columns: stacked.columns.slice(0, -1),
    order: [ascending(stacked.columns.at(-1)!.expr), ...stacked.order],
  };
}

export function pairedColumns(
  given: WindowSource,
  { other = null, pairwise = other === null, numeric_only = false }: WindowPairOptions,
  operation: PairOperation,
): Untyped {
  if (other !== null && !isSeries(other) && !isFrame(other))
    throw new DataTypeError(`'other' must be a Series or a frame, not ${describeValue(other)}.`);
  const numeric = numericColumns(given.frame, numeric_only);
  const [own, restore] = asOneFrame({
    ...given,
    frame: { ...numeric, columns: numeric.columns.filter((column) => !isTimes(given, column)) },
  });
  const theirs = other ? numericColumns(other[INNER], numeric_only) : restore(own).frame;
  const [rows, beside] = (given.split ? alignTo : alignRows)(own, theirs);
  const source = restore(rows);
  const combine = operation(source);
  if (source.ndim === 1 && isFrame(other))
    return wrapResult(
      source,
      mapColumns(beside, (column) => combine(source.frame.columns[0], column)),
      2,
    );
  if (source.ndim === 1 || isSeries(other)) {
    const result = mapColumns(source.frame, (column) => combine(column, beside.columns[0]));
    const isUnnamed = source.ndim === 1 && !sameLabel(result.columns[0].label, beside.columns[0].label);
    return wrapResult(source, isUnnamed ? { ...result, columns: [labelled(null, result.columns[0])] } : result);
  }
  if (pairwise && source.step) throw new NotImplementedError("Pairs of columns cannot go with 'step'.");
  if (pairwise) return asFrame(everyPair(source, beside, operation));
  const [a, b] = alignColumns(source.frame, beside);
  return wrapResult(
    source,
    mapColumns(a, (column, i) => combine(column, b.columns[i])),
  );
}
