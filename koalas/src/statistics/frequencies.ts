import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { FLOAT64, hasNaT, INT64 } from "../dtypes/dtype.js";
import { identityOf } from "../dtypes/mixed-parts.js";
import { withUnusedCategories } from "../groupby/summary.js";
import { alignAll } from "../model/align.js";
import { collectScalar } from "../model/collect.js";
import { type Column, type Frame, labelled, seriesOf } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { withLevelsAsSeen } from "../model/level-order.js";
import { localFrame } from "../model/local.js";
import { ordinalOf, withDefaultIndex } from "../model/position.js";
import { scalarOver } from "../model/reduce.js";
import { filterRows, sortKeyOf, sortRows } from "../model/rows.js";
import { cellsOfRow } from "../reductions/across.js";

/** How values are counted. */
export interface Counting {
  /** Gives each count as a fraction of their total. */
  normalize?: boolean;
  /** Orders by count, which is the default. Otherwise, and among equal counts, values keep the order in which they appear. */
  sort?: boolean;
  /** Puts the rarest first. */
  ascending?: boolean;
  /** Leaves out missing values, which is the default. */
  dropna?: boolean;
}

const COUNT = { label: "count", expr: core.countRows(), dtype: INT64 };

function countRowsBy(frame: Frame, keys: readonly Column[], sort: boolean, dropna: boolean): Frame {
  if (keys.every(({ dtype }) => dtype.kind !== "mixed")) return aggregateGroups({ frame, keys, sort, dropna }, [COUNT]);
  // Mixed values that are equal go by the first of them.
  const firsts = keys.map((key) => ({ ...key, expr: call("min_by", key.expr, ordinalOf(frame)) }));
  const identities = keys.map((key) => ({ ...key, expr: identityOf(key) }));
  const groups = aggregateGroups({ frame, keys: identities, sort, dropna }, [COUNT, ...firsts]);
  return { ...groups, index: groups.columns.slice(1), columns: groups.columns.slice(0, 1) };
}

/** With categories among the keys, those that no row has are counted too. */
function countCombinations(frame: Frame, keys: readonly Column[], sort: boolean, dropna: boolean): Frame {
  const isCompleted = keys.map(({ dtype }) => dtype.kind === "category");
  return withUnusedCategories({ frame, keys, sort, dropna }, [COUNT], isCompleted);
}

/**
 * A Series of how many rows have each combination of the keys, which are its index. Equal counts of one column of
 * categories go in the categories' order, unless `ndim` says that a DataFrame is counted.
 */
export function valueCounts(frame: Frame, keys: readonly Column[], counting: Counting = {}, ndim: 1 | 2 = 1): Frame {
  const { normalize = false, sort = true, ascending = false, dropna = true } = counting;
  if (!keys.length) throw new core.ValueError("value_counts() needs at least one column.");
  const isCategorical = keys.some(({ dtype }) => dtype.kind === "category");
  const counts = isCategorical
    ? countCombinations(frame, keys, ndim === 1 && keys.length === 1, dropna)
    : countRowsBy(frame, keys, false, dropna);
  const [count] = counts.columns;
  const rows = withLevelsAsSeen(sort ? sortRows(counts, [sortKeyOf(count, ascending)]) : counts, frame, keys);
  if (!normalize) return seriesOf(rows, count);
  const expr = call("try_divide", count.expr, core.callOver("sum", [count.expr], core.ALL_ROWS));
  return seriesOf(rows, { label: "proportion", expr, dtype: FLOAT64 });
}

/** The distinct values of a Series, in the order in which they appear. */
export function distinctValues(series: Frame): Frame {
  const groups = countRowsBy(series, series.columns, false, false);
  return withDefaultIndex(seriesOf(groups, groups.index[0]));
}

/** The commonest values of a column, sorted. As in pandas, a missing time or category comes first. */
export function modesOf(frame: Frame, column: Column, dropna: boolean): Frame {
  const counts = countRowsBy(frame, [column], true, dropna);
  const { expr } = counts.columns[0];
  const commonest = filterRows(counts, call("=", expr, core.callOver("max", [expr], core.ALL_ROWS)));
  const [value] = commonest.index;
  const order = [sortKeyOf(value, true, hasNaT(value.dtype) || value.dtype.kind === "category")];
  return withDefaultIndex(seriesOf({ ...commonest, order }, value));
}

export function modesOfColumns(frame: Frame, dropna: boolean): Frame {
  if (!frame.columns.length) return localFrame([]);
  const modes = alignAll(frame.columns.map((column) => modesOf(frame, column, dropna)));
  return { ...modes, columnNames: frame.columnNames };
}

/** It takes a query to find how many columns the row with the most modes needs. */
export async function modesOfRows(frame: Frame, dropna: boolean): Promise<Frame> {
  if (!frame.columns.length) return frame;
  const cells = cellsOfRow(frame);
  const [{ dtype, expr: first }] = cells;
  const all = call("array", ...cells.map(({ expr }) => expr));
  const items = dropna ? call("array_compact", all) : all;
  const frequency = (item: core.Expr): core.Expr =>
    call(
      "size",
      call(
        "filter",
        items,
        core.lambda([first.type], (other) => call("<=>", item, other)),
      ),
    );
  const most = call("array_max", call("transform", items, core.lambda([first.type], frequency)));
  const isCommonest = core.lambda([first.type], (item) => call("=", frequency(item), most));
  const modes = call("array_sort", call("filter", call("array_distinct", items), isCommonest));
  const width = await collectScalar(scalarOver(frame, { expr: call("max", call("size", modes)), dtype: INT64 }));
  if (width === null) return frame;
  if (width === 0) return localFrame([]);
  const columns = Array.from({ length: Number(width) }, (_, i) =>
    labelled(i, { expr: call("get", modes, core.int(i)), dtype }),
  );
  return { ...frame, columns, columnNames: [null] };
}
