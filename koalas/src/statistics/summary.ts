import * as core from "@koalas-ts/core";
import { missingOf, widenAll } from "../dtypes/convert.js";
import { NOTHING } from "../dtypes/dtype.js";
import type { Column, Frame, Values } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { type LocalColumn, localFrame } from "../model/local.js";

/** One column of a summary. Each cell is an expression over aggregate calls, or one that reads no row. */
export interface SummaryColumn {
  readonly label: Label;
  readonly cells: readonly (Values | undefined)[];
}

/** A small frame of statistics under the labels in `index`, all from one pass over the rows of `frame`. */
export function summarize(frame: Frame, index: readonly LocalColumn[], columns: readonly SummaryColumn[]): Frame {
  const labels = { ...localFrame([], index), columnNames: frame.columnNames };
  if (!columns.length) return labels;
  const widened = columns.map(({ cells }) => widenAll([...cells, undefined].map((cell) => cell ?? missingOf(NOTHING))));
  const arrays = widened.map((cells) => core.call("array", ...cells.map(({ expr }) => expr)));
  const row = arrays.some(core.hasAggregate)
    ? core.aggregate(frame.plan, [], arrays)
    : core.select(core.singleRow(), arrays);
  const columnAt = ({ label }: SummaryColumn, i: number): Column => ({
    label,
    expr: core.call("get", row.output[i], labels.order[0].value),
    dtype: widened[i][0].dtype,
  });
  return { ...labels, plan: core.join(labels.plan, row, "inner", null), columns: columns.map(columnAt) };
}

export const plainIndex = (labels: readonly Label[]): LocalColumn[] => [{ label: null, values: labels }];
