import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, type NDFrame } from "../classes/base.js";
import { axisOf } from "../classes/operands.js";
import type { Axis, Untyped } from "../classes/types.js";
import { asScalar, asSeries } from "../classes/wrap.js";
import { BOOL } from "../dtypes/dtype.js";
import { type Frame, labelled, mapColumns } from "../model/frame.js";
import { localFrame } from "../model/local.js";
import { reduceColumns, reduceSeries, type Reduction } from "../model/reduce.js";
import { materialize } from "../model/rows.js";
import { alongRows, cellsOfRow, reduceRows } from "./across.js";
import { parametersOfReduction, reductionNamed, type ReductionName, type ReductionParameters } from "./named.js";
import { numericColumns } from "./operands.js";

/** Runs an operation that keeps its rows down each column, or along each row. */
export function alongAxis(
  self: NDFrame,
  axis: unknown,
  operation: (frame: Frame) => Frame,
  frame = self[INNER],
): Frame {
  return axisOf(self, axis) === 1 ? alongRows(frame, operation) : operation(frame);
}

/** All the cells of a frame as one Series, row after row. */
export function allCells(frame: Frame): Frame {
  if (!frame.columns.length) return localFrame([{ label: null, values: new Float64Array() }]);
  const cells = cellsOfRow(frame);
  const [rows, [array]] = materialize({ ...frame, columns: [] }, [
    core.call("array", ...cells.map(({ expr }) => expr)),
  ]);
  const plan = core.generate(rows.plan, core.call("posexplode", array) as core.Call);
  const [position, expr] = plan.generated;
  const columns = [labelled(null, { expr, dtype: cells[0].dtype })];
  return { plan, index: rows.index, columns, columnNames: [null], order: [...rows.order, core.ascending(position)] };
}

/** A lazy scalar for a Series or a null axis, else a Series. */
export function reduceOnAxis(self: NDFrame, frame: Frame, reduction: Reduction, axis: unknown): Untyped {
  const isAlongRows = axisOf(self, axis) === 1;
  if (!isFrame(self)) return asScalar(reduceSeries(frame, reduction));
  if (axis === null) return asScalar(reduceSeries(allCells(frame), reduction));
  return asSeries(isAlongRows ? reduceRows(frame, reduction) : reduceColumns(frame, reduction));
}

interface Choices extends ReductionParameters {
  axis?: Axis | null;
  numeric_only?: boolean;
  bool_only?: boolean;
}

/** Only whether each value is there, so that columns of any dtypes can be counted together. */
const presenceOf = (frame: Frame): Frame =>
  mapColumns(frame, ({ expr }) => ({ expr: core.when(core.isNotNull(expr), core.TRUE), dtype: BOOL }));

/** The method of a named reduction. */
export function reduceByName(self: NDFrame, name: ReductionName, args: readonly unknown[]): Untyped {
  const filter = name === "any" || name === "all" ? "bool_only" : "numeric_only";
  const named = [filter, ...parametersOfReduction(name)] as const;
  const options = core.readArguments<Choices>({ name, positional: ["axis"], named }, args);
  const { axis, numeric_only = false, bool_only = false, ...parameters } = options;
  let frame = self[INNER];
  if (isFrame(self)) frame = numericColumns(frame, numeric_only);
  if (isFrame(self) && bool_only)
    frame = { ...frame, columns: frame.columns.filter(({ dtype }) => dtype.kind === "bool") };
  const isCountAcross = name === "count" && axisOf(self, axis) === 1;
  return reduceOnAxis(self, isCountAcross ? presenceOf(frame) : frame, reductionNamed(name, parameters), axis);
}
