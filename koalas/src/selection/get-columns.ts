import { INNER } from "@koalas-ts/core";
import { type FrameBase, isIndex, isSeries } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import { isList } from "../classes/operands.js";
import type { Series } from "../classes/series.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { columnAxisFrom } from "../construct/labels.js";
import { requireColumns, takeColumns } from "../model/columns.js";
import { type Frame, labelled } from "../model/frame.js";
import { type Label, labelOf, partsOf, toLabel, toLabels } from "../model/label.js";
import { isMask, maskRows } from "./masks.js";

/** The column with this label, or a frame of those that share it or lie under it. */
export function columnsUnder(frame: Frame, label: Label): Series | DataFrame {
  const found = takeColumns(frame, requireColumns(frame, [label]));
  const depth = frame.columnNames.length > 1 ? partsOf(label).length : 1;
  if (depth >= frame.columnNames.length) return found.columns.length === 1 ? asSeries(found) : asFrame(found);
  const columns = found.columns.map((column) => labelled(labelOf(partsOf(column.label).slice(depth)), column));
  const isPadded = columns.length === 1 && partsOf(columns[0].label).every((part) => part === "");
  if (isPadded) return asSeries({ ...found, columns: [labelled(label, columns[0])] });
  return asFrame({ ...found, columns, columnNames: frame.columnNames.slice(depth) });
}

/** Python's `df[key]`. */
export function getItem(self: FrameBase, key: unknown): Series | DataFrame {
  const frame = self[INNER];
  if (typeof key === "function") return getItem(self, key(self));
  if (isMask(key)) return asFrame(maskRows(frame, key));
  if (isIndex(key) || isSeries(key))
    return asFrame(takeColumns(frame, requireColumns(frame, columnAxisFrom(key).labels)));
  if (isList(key)) return asFrame(takeColumns(frame, requireColumns(frame, toLabels(Array.from(key)))));
  return columnsUnder(frame, toLabel(key));
}
