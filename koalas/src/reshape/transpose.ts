import { FLOAT64 } from "../dtypes/dtype.js";
import { commonDtype } from "../dtypes/promote.js";
import { collectSmall } from "../model/collect.js";
import { type Frame, labelsOf } from "../model/frame.js";
import { toLabel } from "../model/label.js";
import { levelsOfLabels, localFrame } from "../model/local.js";

/** Every row becomes a column, so the result is local by nature. */
export async function transpose(frame: Frame): Promise<Frame> {
  const { labels, columns } = await collectSmall(frame, "A transpose");
  const dtype = columns.length ? commonDtype(frame.columns.map((column) => column.dtype)) : FLOAT64;
  const turned = labels.map((label, row) => ({
    label: toLabel(label),
    dtype,
    values: columns.map((values) => values[row]),
  }));
  const index = levelsOfLabels(labelsOf(frame.columns), frame.columnNames);
  return { ...localFrame(turned, index), columnNames: labelsOf(frame.index) };
}
