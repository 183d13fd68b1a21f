// Assignment to a label that an axis lacks adds it.
import * as core from "@koalas-ts/core";
import { isScalar } from "../classes/base.js";
import { fromStored } from "../dtypes/codec.js";
import { missingOf, plainValues, widen } from "../dtypes/convert.js";
import { BOOL, type Dtype, isNothing, NOTHING } from "../dtypes/dtype.js";
import { sameDtype } from "../dtypes/names.js";
import { arePointsOf } from "../intervals/points.js";
import { readBeside } from "../missing/put.js";
import { collectColumnsNow, orderedPlan } from "../model/collect.js";
import { findColumns, withColumn } from "../model/columns.js";
import { isRepeated } from "../model/failure.js";
import { expressionsOfFrame, type Frame, isMulti, labelled, refilled, type Values } from "../model/frame.js";
import { type Cell, type Label, sameLabel } from "../model/label.js";
import { localFrame, readLocal, withCells } from "../model/local.js";
import { knownLength } from "../model/position.js";
import { filterRows, materialize } from "../model/rows.js";
import { stackRows } from "../model/stack.js";
import { carrying, unloaded } from "../model/carry.js";
import { surelyLacks } from "./known-labels.js";
import { isLabelled, labelBeside, partsFor } from "./label-tests.js";

export function withLabelledColumns(frame: Frame, labels: readonly Label[]): Frame {
  return labels.reduce<Frame>(
    (wider, label) => (findColumns(wider, label).length ? wider : withColumn(wider, label, missingOf(NOTHING))),
    frame,
  );
}

/** A label in the level's own dtype, where that holds it. */
function newLabel(level: Values, part: Label): Values {
  const value = readBeside(labelBeside(level, part), level);
  const { dtype } = level;
  const isCategory =
    dtype.kind === "category" && !isScalar(part) && (dtype.categories?.some((own) => sameLabel(own, part)) ?? true);
  return isCategory && plainValues(level).dtype.kind === value.dtype.kind ? widen(value, dtype) : value;
}

/** One row of missing values with this label. */
export function blankRow(frame: Frame, label: Label): Frame {
  const parts = partsFor(frame, label);
  return {
    ...localFrame([], [], 1),
    index: frame.index.map((level, i) => refilled(level, newLabel(level, i < parts.length ? parts[i] : ""))),
    columns: frame.columns.map((column) => labelled(column.label, missingOf(NOTHING))),
    columnNames: frame.columnNames,
  };
}

/** Planning time doubles with every few nested unions, so past this many the rows are computed once and kept. */
const MOST_UNIONS = 8;

function shallow(frame: Frame): Frame {
  if (core.plansOf(frame.plan).filter(({ kind }) => kind === "setOperation").length < MOST_UNIONS) return frame;
  const [rows] = materialize(frame);
  return { ...rows, plan: core.checkpoint(rows.plan) };
}

export const isPointAmongIntervals = (frame: Frame, label: Label): boolean =>
  !isMulti(frame.index) && arePointsOf(frame.index[0], labelBeside(frame.index[0], label));

/** The frame with a last row for this label, unless it has one. The frame is read once, so a loop stays linear. */
export function withLabelledRow(frame: Frame, label: Label): Frame {
  const row = blankRow(frame, label);
  if (knownLength(frame) === 0) return row;
  if (surelyLacks(frame, label)) return stackRows([frame, row]);
  const marked = (rows: Frame, flags: core.Expr[]): Frame =>
    carrying(
      rows,
      flags.map((expr) => ({ expr, dtype: BOOL })),
    );
  const own = shallow(frame);
  // Intervals that share a level with a point no longer hold points, so they are asked first.
  const holdsLabel = isPointAmongIntervals(own, label) ? isLabelled(own, label) : core.FALSE;
  const stacked = stackRows([marked(own, [core.FALSE, holdsLabel]), marked(row, [core.TRUE, core.FALSE])]);
  const [both, [isNew, isHolder]] = unloaded(stacked, 2);
  const isMatch = core.or(isNew.expr, isHolder.expr, isLabelled(both, label));
  const [first] = both.index;
  const group = [
    { expr: isMatch, dtype: BOOL },
    { ...first, expr: core.when(core.not(isMatch), first.expr) },
  ];
  return filterRows(both, core.not(core.and(isNew.expr, isRepeated(group))));
}

/** Whether values go into a column of this dtype as they are. */
function needsNoConversion({ dtype: own }: Values, dtype: Dtype): boolean {
  if (isNothing(own) || (own.kind === "int" && dtype.kind === "float")) return true;
  return dtype.kind !== "category" && dtype.kind !== "native" && sameDtype(own, dtype);
}

/** Local data and one more row of constants are local data, under the dtypes that the assignment `planned`. */
export function withConstantRow(frame: Frame, row: readonly Values[], planned: Frame): Frame | undefined {
  const [before, after] = [frame, planned].map(({ index, columns }) => [...index, ...columns]);
  const fits = after.every(({ dtype }, i) => needsNoConversion(before[i], dtype) && needsNoConversion(row[i], dtype));
  const added = row.flatMap(({ expr, dtype }) => (expr.kind === "literal" ? fromStored([expr.value], dtype) : []));
  const values = fits && added.length === row.length ? readLocal(frame, before) : undefined;
  return (
    values &&
    withLocalValues(
      planned,
      values.map((column, i) => [...column, added[i]]),
    )
  );
}

function withLocalValues(frame: Frame, values: readonly Cell[][]): Frame {
  const depth = frame.index.length;
  const parts = [...frame.index, ...frame.columns].map((column, i) => withCells(column, values[i]));
  return { ...frame, ...localFrame(parts.slice(depth), parts.slice(0, depth)), columnNames: frame.columnNames };
}

/** Small local data is computed as soon as it gains a row, so that a loop of additions does not deepen its plan. */
export function flattened(frame: Frame): Frame {
  if (!core.canCollectNow(orderedPlan(frame, expressionsOfFrame(frame)))) return frame;
  return withLocalValues(frame, collectColumnsNow(frame, [...frame.index, ...frame.columns], "The new row"));
}
