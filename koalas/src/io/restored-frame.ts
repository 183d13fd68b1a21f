// The frame that a Parquet or Arrow file stands for.
import * as core from "@koalas-ts/core";
import type { StoredRows } from "@koalas-ts/core";
import { castValues } from "../dtypes/cast.js";
import { INT64 } from "../dtypes/dtype.js";
import { parseDtype } from "../dtypes/names.js";
import { type Column, type Frame, labelled, type Values } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import { positionOf } from "../model/position.js";
import { totalLength } from "../model/reduce.js";
import { frameOfRows, withLevels } from "./from-rows.js";
import {
  isLevelField,
  labelOfText,
  type NotedColumn,
  type NotedRange,
  type PandasNote,
  parseNote,
} from "./pandas-note.js";

function restoredValues(values: Values, name: string, noted: NotedColumn | undefined, rows: StoredRows): Values {
  const { expr, dtype } = values;
  const notes = rows.fieldNotes.get(name);
  if (
    notes?.isDictionary ||
    rows.partitions.includes(name) ||
    (noted?.pandas_type === "categorical" && !noted.metadata?.ordered)
  ) {
    const categories =
      dtype.kind === "str"
        ? (rows.dictionaries.get(name) as Cell[] | undefined)
        : rows.dictionaries.get(name)?.map((value) => (typeof value === "bigint" ? Number(value) : value));
    // Without the categories their order is unknown, and comparing by another would mislead.
    const ordered = !!categories && !!notes?.isOrdered;
    return {
      expr,
      dtype: {
        kind: "category",
        values: dtype,
        categories: (dtype.kind === "datetime" ? null : (categories as Cell[])) ?? null,
        ordered,
      },
    };
  }
  if (dtype.kind === "datetime" && dtype.zone)
    return { expr, dtype: { ...dtype, zone: noted?.metadata?.timezone ?? notes?.zone ?? dtype.zone } };
  if (!noted || !/^uint\d+$/i.test(noted.numpy_type) || !core.isNumeric(expr.type)) return values;
  return castValues({ expr: core.cast(expr, core.LONG), dtype: INT64 }, parseDtype(noted.numpy_type));
}

/** A range that does not count these rows belongs to one file among several, and pandas drops it too. */
function rangeIndex(frame: Frame, { name, start, stop, step }: NotedRange): readonly Column[] {
  if (start === 0 && step === 1) return [labelled(name, frame.index[0])];
  const countsTheseRows = core.call("=", totalLength(frame), core.long(Math.ceil((stop - start) / step)));
  const label = core.call("+", core.long(start), core.call("*", positionOf(frame), core.long(step)));
  return [{ label: name, expr: core.when(countsTheseRows, label, positionOf(frame)), dtype: INT64 }];
}

/** `narrow` may drop rows, and sees every field under its name in the file. */
export function restoredFrame(rows: StoredRows, narrow: (fields: Frame) => Frame = (frame) => frame): Frame {
  const note: PandasNote = rows.pandas
    ? parseNote(rows.pandas)
    : { index_columns: rows.names.filter(isLevelField), columns: [] };
  const noted = new Map(note.columns.map((column) => [String(column.field_name ?? column.name), column]));
  const labelLevels = note.column_indexes ?? [];
  const fields = narrow(frameOfRows(rows));
  const columns = fields.columns.map((column, i) => {
    const name = rows.names[i];
    const label = noted.has(name) ? noted.get(name)!.name : isLevelField(name) ? null : name;
    const isLevel = note.index_columns.includes(name);
    return labelled(
      isLevel || label === null ? label : labelOfText(String(label), labelLevels),
      restoredValues(column, name, noted.get(name), rows),
    );
  });
  const frame = {
    ...fields,
    columns,
    columnNames: labelLevels.length ? labelLevels.map(({ name }) => name ?? null) : [null],
  };
  const [first] = note.index_columns;
  if (typeof first === "object") return { ...frame, index: rangeIndex(frame, first) };
  return withLevels(
    frame,
    note.index_columns.map((name) => rows.names.indexOf(name as string)).filter((place) => place >= 0),
  );
}
