import * as core from "@koalas-ts/core";
import { exportValues, importValues } from "../dtypes/convert.js";
import { setIndex } from "../labels/set-index.js";
import { type Frame, labelled, type Values } from "../model/frame.js";
import { defaultIndex } from "../model/position.js";
import { orderedPlan } from "../model/collect.js";
import { valueText } from "../values/python-text.js";

/** The options of `to_spark` and `to_koalas`. */
export interface IndexColOptions {
  /** The Spark columns that hold the index, one a level. With none, `to_spark` drops it and `to_koalas` counts from 0. */
  index_col?: string | readonly string[];
}

export function readIndexCol(name: string, args: readonly unknown[]): readonly string[] {
  return [core.readArguments<IndexColOptions>({ name, positional: ["index_col"] }, args).index_col ?? []].flat();
}

/** The rows in their order, as a relation of the PySpark API. */
export function frameToRelation(
  frame: Frame,
  indexNames: readonly string[],
  convert: (values: Values) => core.Expr = exportValues,
): core.Relation {
  if (indexNames.length && indexNames.length !== frame.index.length) {
    throw new core.ValueError(`'index_col' needs one name for each of the index's ${frame.index.length} levels.`);
  }
  const names = frame.columns.map(({ label }) => (typeof label === "string" ? label : valueText(label)));
  const taken = indexNames.find((name) => names.includes(name));
  if (taken !== undefined)
    throw new core.ValueError(`'index_col' names ${core.describeValue(taken)}, which is already a column.`);
  const columns = [...(indexNames.length ? frame.index : []), ...frame.columns];
  return core.relationOf(orderedPlan(frame, columns.map(convert)), [...indexNames, ...names]);
}

export function relationToFrame(relation: core.Relation, indexNames: readonly string[]): Frame {
  const rows = core.withTotalOrder(
    core.usingCache(core.project(relation.plan, core.valuesOf(relation.columns).map(core.bind))),
  );
  const columns = relation.columns.map(({ name, value }) => labelled(name, importValues(value)));
  const frame = { ...rows, index: defaultIndex(rows), columns, columnNames: [null] };
  return indexNames.length ? setIndex(frame, indexNames, {}) : frame;
}
