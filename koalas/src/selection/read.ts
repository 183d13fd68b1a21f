// Reads through `loc` and `iloc`.
import { INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { asFrame, asSeries, awaited, like } from "../classes/wrap.js";
import { IndexError, KeyError } from "../errors.js";
import { arrangeLevels } from "../indexes/level-order.js";
import { takeColumns } from "../model/columns.js";
import { type Frame, isMulti } from "../model/frame.js";
import { type Label, partsOf, toLabel } from "../model/label.js";
import { slice, Slice } from "../values/slice.js";
import { tuple } from "../values/tuple.js";
import { resolved } from "./cells.js";
import { columnPlaces, isEverything, settledKey } from "./column-keys.js";
import { columnsUnder } from "./get-columns.js";
import { lookUp } from "./lookup.js";
import { isMask } from "./masks.js";
import { isLevelwise, isSingle, type KeyKind, takeRows } from "./row-keys.js";

/** The key of the rows and that of the columns. Keys beyond the axes are those of the levels of a MultiIndex. */
export function splitKeys(self: NDFrame, given: readonly unknown[], kind: KeyKind): [rows: unknown, columns: unknown] {
  const keys = given.map((key) => resolved(key, self));
  if (keys.length <= self.ndim) return [keys[0], keys.length > 1 ? keys[1] : slice()];
  if (kind === "labels" && keys.length <= self[INNER].index.length) return [tuple(...(keys as Label[])), slice()];
  throw new IndexError(`${keys.length} keys are too many for a ${self.constructor.name} with this index.`);
}

/** Drops the levels that a tuple gives one label for. As in pandas, a mask or a slice prevents that, but for `:` on a Series. */
function withoutFixedLevels(frame: Frame, key: unknown, axis: 0 | 1, isOfSeries = false): Frame {
  if (!isLevelwise(key) || !key.some(isSingle)) return frame;
  const isLookup = isOfSeries && key.every((part) => isSingle(part) || isEverything(part));
  if (!isLookup && key.some((part) => part instanceof Slice || isMask(part))) return frame;
  return arrangeLevels(frame, (names) => [...names.keys()].filter((i) => i >= key.length || !isSingle(key[i])), axis);
}

function readColumns(self: NDFrame, key: unknown, kind: KeyKind): NDFrame {
  if (isEverything(key)) return self;
  if (isSingle(key) && kind === "labels") return columnsUnder(self[INNER], toLabel(key));
  const chosen = takeColumns(self[INNER], columnPlaces(self[INNER], key, kind));
  return isSingle(key) ? asSeries(chosen) : asFrame(withoutFixedLevels(chosen, key, 1));
}

function readRows(self: NDFrame, key: unknown, kind: KeyKind, isOfSeries: boolean): NDFrame {
  return like(self, withoutFixedLevels(takeRows(self[INNER], key, kind), key, 0, isOfSeries));
}

/** Two labels name two levels of the rows if they can, and otherwise a row and a column. */
async function lookUpPair(self: NDFrame, row: unknown, column: unknown): Promise<unknown> {
  try {
    return await lookUp(self, tuple(row as Label, column as Label), "labels");
  } catch (error) {
    if (!(error instanceof KeyError)) throw error;
    return lookUp(readColumns(self, column, "labels"), row, "labels");
  }
}

export function readKeys(self: NDFrame, given: readonly unknown[], kind: KeyKind): unknown {
  const [rows, columns] = splitKeys(self, given, kind);
  // The handle may be changed before an awaited result is worked out.
  const now = like(self, self[INNER]);
  if (isSeries(columns)) return awaited(settledKey(columns).then((key) => readSettled(now, rows, key, kind)));
  return readSettled(now, rows, columns, kind);
}

function readSettled(self: NDFrame, rows: unknown, columns: unknown, kind: KeyKind): unknown {
  if (!isSingle(rows)) return readRows(readColumns(self, columns, kind), rows, kind, !isFrame(self));
  const isPart = (key: unknown): boolean => isSingle(key) && partsOf(key as Label).length === 1;
  const mayBeLevels = kind === "labels" && isMulti(self[INNER].index) && isPart(rows) && isPart(columns);
  return awaited(mayBeLevels ? lookUpPair(self, rows, columns) : lookUp(readColumns(self, columns, kind), rows, kind));
}
