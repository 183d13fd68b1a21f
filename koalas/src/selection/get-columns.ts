import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { hasColumnLevels, requireColumns, takeColumns } from "../model/columns.js";
import { type Frame, labelled } from "../model/frame.js";
import { type Label, labelOf, partsOf } from "../model/label.js";

/** The column with this label, or a frame of those that share it or lie under it. */
export function columnsUnder(frame: Frame, label: Label): Series | DataFrame {
  const found = takeColumns(frame, requireColumns(frame, [label]));
  const depth = frame.columnNames.length > 1 ? partsOf(label).length : 1;
  const isWhole = !hasColumnLevels(frame) || Array.isArray(label);
  if (depth >= frame.columnNames.length)
    return found.columns.length === 1 && isWhole ? asSeries(found) : asFrame(found);
  const columns = found.columns.map((column) => labelled(labelOf(partsOf(column.label).slice(depth)), column));
  const isPadded = columns.length === 1 && partsOf(columns[0].label).every((part) => part === "");
  if (isPadded) return asSeries({ ...found, columns: [labelled(label, columns[0])] });
  return asFrame({ ...found, columns, columnNames: frame.columnNames.slice(depth) });
}
