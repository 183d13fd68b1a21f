// Python's square brackets.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { type FrameBase, isFrame, isIndex, isSeries, type NDFrame } from "../classes/base.js";
import { asFrame, asIndex } from "../classes/wrap.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { BOOL } from "../dtypes/dtype.js";
import { KeyError } from "../errors.js";
import { reindexColumns } from "../model/align-columns.js";
import { alignTo } from "../model/align.js";
import { findColumns, requireColumns, takeColumns, withColumn } from "../model/columns.js";
import { type Frame, labelled, labelsOf, mapColumns } from "../model/frame.js";
import { type Label, labelOf, partsOf, toLabel } from "../model/label.js";
import { Slice } from "../values/slice.js";
import { assignKeys } from "./assign.js";
import { cellsFor, requireWidth, resolved } from "./cells.js";
import { labelList } from "./duplicates.js";
import { columnsUnder } from "./get-columns.js";
import { isMask } from "./masks.js";
import { readKeys } from "./read.js";
import { isListed, type KeyKind } from "./row-keys.js";
import { setColumn } from "./set-columns.js";
import { conditionOf, replaceUnless } from "./where.js";
import { columnPlaces } from "./column-keys.js";

/** In square brackets, a slice of whole numbers goes by position, and all else by label. */
function kindOf(key: unknown): KeyKind {
  const isCounted = key instanceof Slice && [key.start, key.stop].every((end) => end === null || Number.isInteger(end));
  return isCounted ? "positions" : "labels";
}

const picksRows = (self: NDFrame, key: unknown): boolean => !isFrame(self) || key instanceof Slice || isMask(key);

/** Python's `self[key]`. */
export function getItem(self: NDFrame, given: unknown): unknown {
  const key = resolved(given, self);
  if (picksRows(self, key)) return readKeys(self, [key], kindOf(key));
  const frame = self[INNER];
  if (isFrame(key)) return asFrame(replaceUnless(self, key, true, {}));
  return isArrayLike(key)
    ? asFrame(takeColumns(frame, requireColumns(frame, labelList(key))))
    : columnsUnder(frame, toLabel(key));
}

/** {@link getItem}, with a default in place of a KeyError. */
export function getItemOr(self: NDFrame, key: unknown, options: unknown): unknown {
  const isByPosition = options !== undefined && !core.isPlainObject(options);
  const given = isByPosition
    ? { default: options }
    : core.readOptions<{ default?: unknown }>("get", options, ["default"]);
  if (!("default" in given)) return getItem(self, key);
  const recover = (error: unknown): unknown => {
    if (error instanceof KeyError) return given.default;
    throw error;
  };
  try {
    const item = getItem(self, key);
    return item instanceof Promise ? item.catch(recover) : item;
  } catch (error) {
    return recover(error);
  }
}

/** The columns of a frame go to the labels in turn, and its rows by label. */
function setColumns(frame: Frame, labels: readonly Label[], value: unknown): Frame {
  if (isFrame(value)) requireWidth(labels.length, value[INNER].columns.length);
  const spread = (): ReturnType<typeof cellsFor> => {
    if (!isFrame(value))
      return cellsFor(
        frame,
        labels.map((label) => ({ label })),
        value,
        1,
      );
    const [rows, { columns }] = alignTo(frame, value[INNER]);
    return [rows, columns];
  };
  if (isSeries(value) || isIndex(value))
    throw new core.ValueError("Several columns take a frame, rows of values, a value each, or one value for all.");
  const [rows, cells] = spread();
  return labels.reduce<Frame>((result, label, i) => withColumn(result, label, cells[i]), rows);
}

/** Only the cells that the mask has, and is true for, are changed. */
function setMasked(self: NDFrame, mask: FrameBase, value: unknown): Frame {
  const [rows, flags] = cellsFor(self[INNER], self[INNER].columns, mask, 0);
  const filled = mapColumns(rows, (_, i) => ({ expr: core.coalesce(conditionOf(flags[i]), core.FALSE), dtype: BOOL }));
  return replaceUnless(asFrame(rows), asFrame(filled), false, { other: value });
}

/** The frame with new values in the columns at these positions, whose labels may be repeated. */
export function setPositions(self: NDFrame, loc: unknown, value: unknown): Frame {
  const frame = self[INNER];
  const places = columnPlaces(frame, loc, "positions");
  const numbered = { ...frame, columnNames: [null], columns: frame.columns.map((column, i) => labelled(i, column)) };
  const isOne = !isArrayLike(loc) && !isFrame(value);
  const changed = isOne ? setColumn(numbered, places[0], value) : setColumns(numbered, places, value);
  const columns = changed.columns.map((column, i) => labelled(frame.columns[i].label, column));
  return { ...changed, columns, columnNames: frame.columnNames };
}

/** The frame after `self[key] = value`. */
export function setItem(self: NDFrame, given: unknown, value: unknown): Frame {
  const [frame, key] = [self[INNER], resolved(given, self)];
  // Unlike `loc`, pandas' square brackets do not align a Series with a list or a slice.
  if (!isFrame(self) && (isListed(key) || key instanceof Slice) && isSeries(value))
    return assignKeys(self, [key], asIndex(indexFrom(value)), kindOf(key));
  if (picksRows(self, key)) return assignKeys(self, [key], value, kindOf(key));
  if (isFrame(key)) return setMasked(self, key, value);
  if (isArrayLike(key)) return setColumns(frame, labelList(key), value);
  const label = toLabel(key);
  const isGroup =
    isFrame(value) && partsOf(label).length < frame.columnNames.length && findColumns(frame, label).length > 1;
  if (!isGroup) return setColumn(frame, label, resolved(value, self));
  const group = labelsOf(takeColumns(frame, findColumns(frame, label)).columns);
  const inner = group.map((own) => labelOf(partsOf(own).slice(partsOf(label).length)));
  return setColumns(frame, group, asFrame(reindexColumns(value[INNER], inner)));
}
