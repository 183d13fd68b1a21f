// Picks columns by the keys that pick rows.
import { INNER } from "@koalas-ts/core";
import { isSeries } from "../classes/base.js";
import { isList } from "../classes/operands.js";
import { asSeries } from "../classes/wrap.js";
import { columnIndexOf } from "../construct/labels.js";
import { missingOf } from "../dtypes/convert.js";
import { FLOAT64 } from "../dtypes/dtype.js";
import { collectColumnsNow, collectSmall } from "../model/collect.js";
import { columnsAsRows, withColumnsAt } from "../model/columns-as-rows.js";
import { requireColumns } from "../model/columns.js";
import { type Frame, type Values } from "../model/frame.js";
import { type Label, toLabels } from "../model/label.js";
import { localFrame, withCells } from "../model/local.js";
import { Slice } from "../values/slice.js";
import { isMask } from "./masks.js";
import { requireWithin, toPosition } from "./positions.js";
import { isSingle, type KeyKind, takePlaces } from "./row-keys.js";

const PURPOSE = "The labels of columns";

/** Applies a change of rows to the columns. A label that it brings in gets `fill`. */
export function alongColumns(frame: Frame, change: (rows: Frame) => Frame, fill: Values = missingOf(FLOAT64)): Frame {
  return withColumnsAt(frame, change(columnsAsRows(frame)), fill);
}

export const alongAxis = (frame: Frame, axis: 0 | 1, change: (rows: Frame) => Frame): Frame =>
  axis === 0 ? change(frame) : alongColumns(frame, change);

export const isEverything = (key: unknown): boolean =>
  key instanceof Slice && key.start === null && key.stop === null && (key.step ?? 1) === 1;

/** The labels or positions of a key that spells them out. */
export function spelledOut(key: unknown): Label[] | undefined {
  if (isSingle(key)) return toLabels(key);
  return isList(key) && !isMask(key) ? toLabels(Array.from(key)) : undefined;
}

/** The positions of the columns that a key picks. */
export function columnPlaces(frame: Frame, key: unknown, kind: KeyKind): number[] {
  const { length } = frame.columns;
  if (isEverything(key)) return frame.columns.map((_, i) => i);
  const items = spelledOut(key);
  if (items && kind === "labels") return requireColumns(frame, items);
  if (items) {
    const positions = items.map(toPosition);
    for (const position of positions) requireWithin(position, length);
    return positions.map((position) => (position + length) % length);
  }
  const taken = takePlaces(columnIndexOf(frame), key, kind);
  return collectColumnsNow(taken, taken.columns, PURPOSE)[0] as number[];
}

/** A Series that picks columns, with its data in this process. */
export async function settledKey(key: unknown): Promise<unknown> {
  if (!isSeries(key)) return key;
  const { index, columns } = key[INNER];
  const collected = await collectSmall(key[INNER], "Choosing columns by a Series");
  const levels = index.map((level, i) => withCells(level, collected.levels[i]));
  return asSeries(localFrame([{ label: null, values: collected.columns[0], dtype: columns[0].dtype }], levels));
}
