import { DataTypeError, describeValue, INNER, readOptions, requireAwaited, ValueError } from "@koalas-ts/core";
import { isFrame, isIndex, isSeries } from "../classes/base.js";
import { entriesOf, isDict, isList } from "../classes/operands.js";
import type { DtypeLike, Labels } from "../classes/types.js";
import { reindexColumns } from "../model/align-columns.js";
import { alignTo } from "../model/align.js";
import { entriesNow } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import { type Label, labelKey } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { type Entry, frameFromColumns } from "./from-columns.js";
import { columnAxisFrom, indexFrom, indexOfLabels, withColumnAxis } from "./labels.js";
import { optionalDtype, withDtype } from "./typed-values.js";

/** The options of `new DataFrame`. */
export interface FrameOptions {
  /** The labels of the rows. The default counts from 0. */
  index?: Labels;
  /** The labels of the columns. They name data that has none, and choose from data that has its own. */
  columns?: Labels;
  /** The dtype of every column. The default is inferred for each. */
  dtype?: DtypeLike;
}

type Wanted = readonly Label[] | undefined;

function choose(entries: readonly Entry[], wanted: Wanted, absent: unknown): readonly Entry[] {
  const byLabel = new Map(entries.map(([label, data]) => [labelKey(label), data]));
  return (
    wanted?.map((label) => [label, byLabel.has(labelKey(label)) ? byLabel.get(labelKey(label)) : absent]) ?? entries
  );
}

function fromRecords(records: readonly unknown[], wanted: Wanted): readonly Entry[] {
  const columns = new Map<unknown, [Label, unknown[]]>();
  records.forEach((record, row) => {
    for (const [label, value] of entriesOf(record)) {
      const key = typeof label === "object" ? labelKey(label) : label;
      if (!columns.has(key)) columns.set(key, [label, Array<unknown>(records.length).fill(null)]);
      columns.get(key)![1][row] = value;
    }
  });
  return choose(
    [...columns.values()],
    wanted,
    records.map(() => null),
  );
}

function fromRows(rows: readonly ArrayLike<unknown>[], wanted: Wanted): Entry[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (wanted && rows.length && wanted.length !== width)
    throw new ValueError(`${wanted.length} columns were named, and the rows have ${width} values.`);
  return Array.from({ length: wanted?.length ?? width }, (_, i) => [wanted ? wanted[i] : i, rows.map((row) => row[i])]);
}

function seriesAsRecord(series: Frame): Map<Label, unknown> {
  return new Map(entriesNow(series, "A Series that stands for a row"));
}

function entriesFrom(data: unknown, wanted: Wanted, hasIndex: boolean): readonly Entry[] {
  if (data === undefined || data === null) return entriesFrom({}, wanted, hasIndex);
  if (isDict(data)) return choose(entriesOf(data), wanted, hasIndex || entriesOf(data).length ? null : []);
  if (isSeries(data) && data[INNER].columns[0].label !== null)
    return choose([[data[INNER].columns[0].label, data]], wanted, null);
  if (isSeries(data) || isIndex(data))
    return [[wanted?.[0] ?? (isIndex(data) ? data[INNER].index[0].label : null) ?? 0, data]];
  if (Array.isArray(data)) {
    if (!data.length && hasIndex) return entriesFrom({}, wanted, hasIndex);
    if (data.every((row) => isList(row) || Array.isArray(row))) return fromRows(data, wanted);
    if (data.every((row) => isDict(row) || isSeries(row))) {
      return fromRecords(
        data.map((row) => (isSeries(row) ? seriesAsRecord(row[INNER]) : row)),
        wanted,
      );
    }
  }
  if (isList(data)) {
    if (wanted && wanted.length !== 1)
      throw new ValueError(`${wanted.length} columns were named, and a flat list makes one.`);
    return [[wanted ? wanted[0] : 0, data]];
  }
  if (wanted && hasIndex) return wanted.map((label) => [label, data]);
  throw new DataTypeError(`A DataFrame cannot be made from ${describeValue(data)}. Give it columns, rows or records.`);
}

/** Rows that are named Series are labelled by those names. */
function namesOfRows(data: unknown): Frame | undefined {
  if (!Array.isArray(data) || !data.every(isSeries)) return undefined;
  const names = data.map((row) => row[INNER].columns[0].label);
  let unnamed = 0;
  return names.some((name) => name !== null)
    ? indexOfLabels(names.map((name) => name ?? `Unnamed ${unnamed++}`))
    : undefined;
}

export function buildFrame(data: unknown, options: FrameOptions | undefined): Frame {
  requireAwaited(data, "DataFrame");
  const given = readOptions("DataFrame", options, ["index", "columns", "dtype"]);
  const index = given.index ? indexFrom(given.index) : namesOfRows(data);
  const axis = given.columns && columnAxisFrom(given.columns);
  const dtype = optionalDtype(given.dtype);

  let frame: Frame;
  if (isFrame(data)) {
    frame = index ? alignTo(index, data[INNER])[1] : data[INNER];
    frame = axis ? reindexColumns(frame, axis.labels) : frame;
    frame = { ...frame, columns: withDtype(frame, frame.columns, dtype) };
  } else {
    const entries = entriesFrom(data, axis?.labels, index !== undefined);
    for (const [, column] of entries) requireAwaited(column, "DataFrame");
    const blankRows = !entries.length && Array.isArray(data) ? localFrame([], [], data.length) : undefined;
    frame = frameFromColumns(entries, index ?? blankRows, dtype);
  }
  return axis ? withColumnAxis(frame, axis) : frame;
}
