// A statistic of each pair of a frame's columns.
import * as core from "@koalas-ts/core";
import { call, type Expr, long } from "@koalas-ts/core";
import { FLOAT64, INT64 } from "../dtypes/dtype.js";
import { type Frame, labelsOf, type Values } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { levelsOfLabels, localFrame } from "../model/local.js";
import { contextOf, scalarOver } from "../model/reduce.js";
import { materialize } from "../model/rows.js";
import { list } from "../reductions/totals.js";
import { summarize } from "./summary.js";

/** An expression over aggregate calls. Any window inside them is to be split by `partition`. */
export type CellOfPair = (a: Values, b: Values, partition: readonly Expr[]) => Values;

/** Each cell has aggregates of its own, which is fastest for a few columns. */
export function matrixByCells(frame: Frame, cellOf: CellOfPair): Frame {
  const { columns, columnNames } = frame;
  const lower = columns.map((a, i) => columns.slice(0, i + 1).map((b) => cellOf(a, b, [])));
  const matrix = columns.map(({ label }, i) => ({ label, cells: columns.map((_, j) => lower[i][j] ?? lower[j][i]) }));
  return summarize(frame, levelsOfLabels(labelsOf(columns), columnNames), matrix);
}

/** The place of a cell in the lower triangle, read row after row. */
function pairNumber(row: Expr, column: Expr): Expr {
  const [high, low] = ["greatest", "least"].map((name) => call(name, row, column));
  return call("+", call("div", call("*", high, call("+", high, long(1))), long(2)), low);
}

/** Each row is repeated for each pair, and the pairs are groups, so the plan stays small. The columns must be floats. */
export function matrixByGroups(frame: Frame, cellOf: CellOfPair): Frame {
  const { columns, columnNames } = frame;
  const labels = localFrame([], levelsOfLabels(labelsOf(columns), columnNames));
  if (!columns.length) return labels;
  const places = columns.flatMap((_, i) => columns.slice(0, i + 1).map((_, j) => [i, j]));
  const pairs = localFrame([0, 1].map((side) => ({ label: null, values: places.map((place) => place[side]) })));
  const [rows, [cells]] = materialize({ ...frame, index: [], columns: [], order: [] }, [
    call("array", ...columns.map(({ expr }) => expr)),
  ]);
  const [a, b] = pairs.columns.map(({ expr }) => ({ expr: call("get", cells, expr), dtype: FLOAT64 }));
  const key = { label: null, expr: pairs.order[0].value, dtype: INT64 };
  const repeated = { ...rows, plan: core.join(rows.plan, pairs.plan, "inner", null) };
  const results = aggregateGroups({ frame: repeated, keys: [key], sort: true, dropna: false }, [
    { label: null, ...cellOf(a, b, [key.expr]) },
  ]);
  const triangle = scalarOver(results, list(results.columns[0], contextOf(results))).expr;
  const columnAt = (i: number): Expr => call("get", triangle, pairNumber(labels.order[0].value, long(i)));
  return {
    ...labels,
    columns: columns.map(({ label }, i) => ({ label, expr: columnAt(i), dtype: FLOAT64 })),
    columnNames,
  };
}

/** Past this, an engine takes longer to plan an aggregate for each cell than to run them as groups. */
const MAX_COLUMNS_BY_CELLS = 8;

export const pairMatrix = (frame: Frame, cellOf: CellOfPair): Frame =>
  (frame.columns.length > MAX_COLUMNS_BY_CELLS ? matrixByGroups : matrixByCells)(frame, cellOf);
