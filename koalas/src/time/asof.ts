// The last row at or before each of some labels.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { indexFrom } from "../construct/labels.js";
import { castValues } from "../dtypes/cast.js";
import { widenAll } from "../dtypes/convert.js";
import { INT64 } from "../dtypes/dtype.js";
import { requireColumns, takeColumns } from "../model/columns.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelled, type Values } from "../model/frame.js";
import { toLabel, toLabels } from "../model/label.js";
import { lookUpRows } from "../model/nearest.js";
import { positionOf, windowOver } from "../model/position.js";
import { rowToSeries } from "../model/reduce.js";
import { filterRows, materialize } from "../model/rows.js";
import { localFrame, localLabels, readLocal } from "../model/local.js";
import { TIME_KINDS, type TimeKind, zoneOf } from "./values.js";
import { INDEX } from "./zone-changes.js";

/** The wanted labels, with text read as the index's kind of time, and a plain Date beside a zone as an instant. */
function labelsLike(where: unknown, labels: Values): Frame {
  const wanted = indexFrom(where);
  const { expr, dtype } = INDEX.get(wanted);
  if (dtype.kind === "datetime" && zoneOf(labels)) return INDEX.set(wanted, { expr, dtype: labels.dtype });
  if (dtype.kind !== "str" || !TIME_KINDS.includes(labels.dtype.kind as TimeKind)) return wanted;
  const [values] = readLocal(wanted, wanted.index) ?? [];
  return values
    ? localFrame([], [{ label: wanted.index[0].label, values, dtype: labels.dtype }])
    : INDEX.set(wanted, castValues({ expr, dtype }, labels.dtype));
}

/** The frame's columns at each label of `where`, from the last row up to it that is `usable`. */
export function rowsAsOf(frame: Frame, where: unknown, usable: Expr): Frame {
  const wanted = labelsLike(where, INDEX.get(frame));
  const [own, theirs] = widenAll([INDEX.get(frame), INDEX.get(wanted)]);
  if (own.dtype.kind === "mixed")
    throw new core.DataTypeError("asof() needs labels of the same type as those of the index.");
  const stepsBack = call("<", own.expr, core.callOver("lag", [own.expr], windowOver(frame)));
  const sorted = failIf(stepsBack, "ValueError", "asof() needs an index that is sorted.", core.TRUE);
  const isLast = core.isNull(
    core.callOver("lead", [core.TRUE], { ...windowOver(frame), partition: [own.expr, usable] }),
  );
  const source = filterRows(INDEX.set(frame, own), core.when(sorted, core.and(usable, isLast)));
  const searched = { ...INDEX.set(wanted, theirs), columns: [] };
  const [rows] = lookUpRows(source, searched, { method: "ffill" });
  return own.dtype.kind === wanted.index[0].dtype.kind
    ? rows
    : INDEX.set(rows, castValues(rows.index[0], wanted.index[0].dtype));
}

/** For each label of `where`, the position of the last usable row up to it, or -1. */
export function positionsAsOf(frame: Frame, where: unknown, usable: Expr): Frame {
  const rows = rowsAsOf(
    { ...frame, columns: [labelled(null, { expr: positionOf(frame), dtype: INT64 })] },
    where,
    usable,
  );
  return { ...rows, columns: [{ ...rows.columns[0], expr: core.coalesce(rows.columns[0].expr, core.long(-1)) }] };
}

/** {@link rowsAsOf}, among the rows that have no missing value in the columns of `subset`. */
export function completeAsOf(frame: Frame, where: unknown, subset?: unknown): Frame {
  const { columns } = subset === undefined ? frame : takeColumns(frame, requireColumns(frame, toLabels(subset)));
  return rowsAsOf(frame, where, core.and(...columns.map(({ expr }) => core.isNotNull(expr))));
}

export function valueAsOf(series: Frame, label: unknown): Values {
  const { plan, columns } = completeAsOf(series, [label]);
  return { expr: core.scalarSubquery(core.select(plan, [columns[0].expr])), dtype: columns[0].dtype };
}

export function rowAsOf(frame: Frame, label: unknown, subset?: unknown): Frame {
  const [row] = materialize(completeAsOf(frame, [label], subset));
  const wanted = labelsLike([label], INDEX.get(frame));
  return rowToSeries(row.plan, row.columns, frame.columnNames, localLabels(wanted)?.[0] ?? toLabel(label));
}
