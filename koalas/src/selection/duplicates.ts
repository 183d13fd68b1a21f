import * as core from "@koalas-ts/core";
import { isIndex, isSeries } from "../classes/base.js";
import { columnAxisFrom } from "../construct/labels.js";
import { identityOf } from "../dtypes/mixed-parts.js";
import { requireColumns } from "../model/columns.js";
import { isRepeated } from "../model/failure.js";
import type { Frame, Values } from "../model/frame.js";
import { type Label, toLabels } from "../model/label.js";
import { filterRows } from "../model/rows.js";

/** Which of the rows that are alike does not count as a duplicate. False makes them all duplicates. */
export type Keep = "first" | "last" | false;

/** One label, or a list, a Set, an Index or a Series of them, as a list. */
export function labelList(given: unknown): readonly Label[] {
  if (isIndex(given) || isSeries(given)) return columnAxisFrom(given).labels;
  return toLabels(given instanceof Set || ArrayBuffer.isView(given) ? [...(given as Iterable<unknown>)] : given);
}

export function subsetOf(frame: Frame, subset: unknown): readonly Values[] {
  if (subset === undefined || subset === null) return frame.columns;
  return requireColumns(frame, labelList(subset)).map((place) => frame.columns[place]);
}

export function isDuplicate(frame: Frame, keys: readonly Values[], keep: Keep = "first"): core.Expr {
  core.oneOf("keep", keep, ["first", "last", false]);
  if (!keys.length) return core.FALSE;
  if (keep === false) return isRepeated(keys.map((key) => ({ ...key, expr: identityOf(key) })));
  const order = keep === "first" ? frame.order : frame.order.map(core.reversed);
  const turn = core.callOver("row_number", [], { partition: keys.map(identityOf), order, frame: null });
  return core.call(">", turn, core.int(1));
}

export const withoutDuplicates = (frame: Frame, keys: readonly Values[], keep?: Keep): Frame =>
  filterRows(frame, core.not(isDuplicate(frame, keys, keep)));
