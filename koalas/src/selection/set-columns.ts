import { DataTypeError, describeValue, INNER, ValueError } from "@koalas-ts/core";
import { bringTo, entriesOf, isDict } from "../classes/operands.js";
import { asFrame } from "../classes/wrap.js";
import { frameFromColumns } from "../construct/from-columns.js";
import { isArrayLike } from "../construct/labels.js";
import { missingOf } from "../dtypes/convert.js";
import { findColumns, fullLabel, requireColumns, withColumn } from "../model/columns.js";
import { type Frame, labelled, mapColumns } from "../model/frame.js";
import { describeLabel, type Label } from "../model/label.js";
import { knownLength, sourceOf } from "../model/position.js";

/** As in pandas, a frame that was made with no rows takes those of the first column that it is given. */
function rowsFor(frame: Frame, value: unknown): Frame {
  if (knownLength(frame) !== 0 || !isArrayLike(value)) return frame;
  const rows = frameFromColumns([[null, value]], undefined, undefined);
  if (frame.columns.length && sourceOf(rows.plan) === sourceOf(frame.plan)) return frame;
  const [own] = frame.index;
  const index =
    frame.index.length === 1 && rows.index.length === 1 && own.label !== null
      ? [labelled(own.label, rows.index[0])]
      : rows.index;
  return {
    ...mapColumns({ ...rows, columns: frame.columns }, ({ dtype }) => missingOf(dtype)),
    index,
    columnNames: frame.columnNames,
  };
}

export function setColumn(frame: Frame, label: Label, value: unknown): Frame {
  const [rows, values] = bringTo(rowsFor(frame, value), value);
  return withColumn(rows, label, values);
}

/** A function is given the frame with the columns before it already set. */
export function assignColumns(self: { readonly [INNER]: Frame }, columns: unknown): Frame {
  if (!isDict(columns)) throw new DataTypeError(`assign() takes a dict of columns, not ${describeValue(columns)}.`);
  return entriesOf(columns).reduce(
    (frame, [label, value]) => setColumn(frame, label, typeof value === "function" ? value(asFrame(frame)) : value),
    self[INNER],
  );
}

export function insertColumn(frame: Frame, position: number, label: Label, value: unknown, mayRepeat: boolean): Frame {
  if (!mayRepeat && findColumns(frame, label).length)
    throw new ValueError(`There is already a column ${describeLabel(label)}.`);
  if (position > frame.columns.length)
    throw new ValueError(`A frame of ${frame.columns.length} columns has no place ${position}.`);
  const [rows, values] = bringTo(rowsFor(frame, value), value);
  return { ...rows, columns: rows.columns.toSpliced(position, 0, labelled(fullLabel(frame, label), values)) };
}

export function withoutColumns(frame: Frame, labels: readonly Label[]): Frame {
  const dropped = new Set(requireColumns(frame, labels));
  return { ...frame, columns: frame.columns.filter((_, i) => !dropped.has(i)) };
}
