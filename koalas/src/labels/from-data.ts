import { oneOf, readOptions, ValueError, wholeNumber } from "@koalas-ts/core";
import { entriesOf, isDict, isGiven, isList } from "../classes/operands.js";
import type { DtypeLike, Labels, Untyped } from "../classes/types.js";
import { buildFrame } from "../construct/frame.js";
import { indexFrom, withIndex, withNames } from "../construct/labels.js";
import { asNumbers } from "../arithmetic/operators.js";
import { findColumns } from "../model/columns.js";
import { type Frame, mapColumns } from "../model/frame.js";
import { type Label, toLabel, toLabels } from "../model/label.js";
import { dropColumns } from "./drop.js";
import { setIndex } from "./set-index.js";

/** The options of `DataFrame.from_dict`. */
export interface FromDictOptions {
  /** Whether the keys label the columns (the default) or the rows, or the dict is one from `to_dict("tight")`. */
  orient?: "columns" | "index" | "tight";
  /** The dtype of all the columns. */
  dtype?: DtypeLike;
  /** The labels of the columns, when the keys label the rows. */
  columns?: Labels;
}

/** The options of `DataFrame.from_records`. */
export interface FromRecordsOptions {
  /** The field or fields that become the index, or else its labels. */
  index?: Label | Labels;
  /** The fields to leave out. */
  exclude?: readonly Label[];
  /** The names of the fields, or those to keep. */
  columns?: Labels;
  /** Turns decimals into floats. */
  coerce_float?: boolean;
  /** The most records to read from an iterator. */
  nrows?: number;
}

function fromTight({ data, index, columns, index_names, column_names }: Untyped, dtype: DtypeLike | undefined): Frame {
  const frame = buildFrame(data, { index: index.map(toLabel), columns: columns.map(toLabel), dtype });
  return { ...frame, index: withNames(frame.index, index_names), columnNames: column_names };
}

export function frameFromDict(data: unknown, options: FromDictOptions): Frame {
  const { orient = "columns", dtype, columns } = options;
  if (oneOf("orient", orient, ["columns", "index", "tight"]) !== "index") {
    if (columns) throw new ValueError("'columns' can be given only when 'orient' is \"index\".");
    return orient === "tight" ? fromTight(data, dtype) : buildFrame(data, { dtype });
  }
  const entries = entriesOf(data);
  return buildFrame(
    entries.map(([, row]) => row),
    { index: entries.map(([label]) => label), columns, dtype },
  );
}

function recordsOf(data: unknown, most: number): unknown {
  if (isList(data) || isDict(data) || !(Symbol.iterator in Object(data))) return data;
  const records: unknown[] = [];
  if (most > 0) for (const record of data as Iterable<unknown>) if (records.push(record) >= most) break;
  return records;
}

export function frameFromRecords(data: unknown, options: FromRecordsOptions | undefined): Frame {
  const {
    index,
    exclude = [],
    columns,
    coerce_float,
    nrows,
  } = readOptions("from_records", options, ["index", "exclude", "columns", "coerce_float", "nrows"]);
  const built = buildFrame(recordsOf(data, isGiven(nrows) ? wholeNumber("nrows", nrows, 0) : Infinity), { columns });
  const frame = coerce_float
    ? mapColumns(built, (column) => (column.expr.type.kind === "decimal" ? asNumbers(column) : column))
    : built;
  if (!isGiven(index)) return dropColumns(frame, exclude);
  const isFields =
    typeof index !== "object" ||
    (Array.isArray(index) && toLabels(index).every((label) => findColumns(frame, label).length));
  return dropColumns(isFields ? setIndex(frame, index, {}) : withIndex(frame, indexFrom(index)), exclude);
}
