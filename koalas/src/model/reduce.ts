import * as core from "@koalas-ts/core";
import type { Expr, Plan } from "@koalas-ts/core";
import { widenAll } from "../dtypes/convert.js";
import { FLOAT64, INT64 } from "../dtypes/dtype.js";
import { type Column, type Frame, labelsOf, seriesOf, type Values } from "./frame.js";
import type { Label } from "./label.js";
import { levelsOfLabels, localFrame } from "./local.js";
import { knownLength, ordinalOf } from "./position.js";

export interface ReductionContext {
  /** Rises with the rows, for `first`, `idxmax` and the like. */
  readonly ordinal: Expr;
  /** The group keys, for a window that a reduction needs inside its aggregates. */
  readonly partition: readonly Expr[];
  /** The labels of the rows, for `idxmax` and `idxmin`. */
  readonly index?: readonly Values[];
}

/** An expression over aggregate calls. The same one serves a Series, a frame, a groupby and, through `over`, a window. */
export type Reduction = (values: Values, context: ReductionContext) => Values;

export const contextOf = (frame: Frame, partition: readonly Expr[] = []): ReductionContext => ({
  ordinal: ordinalOf(frame),
  partition,
  index: frame.index,
});

/** What a scalar subquery from {@link scalarOver} reduces, so that `withinGroups` can make a window of it. */
export const reductionsByQuery = new WeakMap<Plan, { readonly plan: Plan; readonly reduction: Expr }>();

/** The value of an expression over aggregate calls, as an operand that any plan can use. */
export function scalarOver({ plan }: Frame, { expr, dtype }: Values): Values {
  const query = core.aggregate(plan, [], [expr]);
  reductionsByQuery.set(query, { plan, reduction: expr });
  return { expr: core.scalarSubquery(query), dtype };
}

export function reduceSeries(series: Frame, reduction: Reduction): Values {
  return scalarOver(series, reduction(series.columns[0], contextOf(series)));
}

export function lengthOf(frame: Frame): Values {
  return scalarOver(frame, { expr: core.countRows(), dtype: INT64 });
}

/** The count of rows, with no query where it is known. It stays the whole frame's count within groups. */
export function totalLength(frame: Frame): Expr {
  const known = knownLength(frame);
  return known === undefined ? lengthOf(frame).expr : core.long(known);
}

/** Reduces each column, and gives a Series that is indexed by their labels. */
export function reduceColumns(frame: Frame, reduction: Reduction, name: Label = null): Frame {
  const results = frame.columns.map((column) => reduction(column, contextOf(frame)));
  const row = core.aggregate(
    frame.plan,
    [],
    results.map(({ expr }) => expr),
  );
  const cells = frame.columns.map(({ label }, i): Column => ({ label, expr: row.output[i], dtype: results[i].dtype }));
  return rowToSeries(row, cells, frame.columnNames, name);
}

/** The columns of a plan with one row, as a Series that is indexed by their labels. */
export function rowToSeries(row: Plan, cells: readonly Column[], levelNames: readonly Label[], name: Label): Frame {
  const labels = localFrame([], levelsOfLabels(labelsOf(cells), levelNames));
  if (!cells.length) return seriesOf(labels, { label: name, expr: core.literal(null, core.DOUBLE), dtype: FLOAT64 });
  const values = widenAll(cells);
  const items = core.select(row, [core.call("array", ...values.map(({ expr }) => expr))]);
  const expr = core.call("get", items.output[0], labels.order[0].value);
  const plan = core.join(labels.plan, items, "inner", null);
  labelsByPlan.set(plan, labels);
  return seriesOf({ ...labels, plan }, { label: name, expr, dtype: values[0].dtype });
}

const labelsByPlan = new WeakMap<Plan, Frame>();

/** The labels of a Series that is still as {@link rowToSeries} made it, though its values take a query. */
export function labelsOfRowSeries({ plan, index }: Frame): Frame | undefined {
  const labels = labelsByPlan.get(plan);
  return labels?.index === index ? labels : undefined;
}
