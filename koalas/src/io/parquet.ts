import * as core from "@koalas-ts/core";
import { type Expr, oneOf, type PathLike, type ReadSource } from "@koalas-ts/core";
import { constantOf } from "../dtypes/convert.js";
import { columnOf, requireColumns, takeColumns } from "../model/columns.js";
import type { Frame } from "../model/frame.js";
import { type Label, toLabel, toLabels } from "../model/label.js";
import { withDefaultIndex } from "../model/position.js";
import { filterRows } from "../model/rows.js";
import { withoutNulls } from "./arguments.js";
import { labelText } from "./pandas-note.js";
import { restoredFrame } from "./restored-frame.js";
import { tableToStore } from "./stored-frame.js";

/** A test of one column, such as `["year", ">=", 2020]` or `["town", "in", ["Elx", "Oslo"]]`. */
export type ParquetFilter = readonly [column: string, operator: string, value: unknown];

/** The options of `read_feather`. */
export interface ReadFeatherOptions {
  /** The columns to read, in this order. The index is always read. */
  columns?: readonly Label[];
}

/** The options of `read_parquet`. */
export interface ReadParquetOptions extends ReadFeatherOptions {
  /** Keeps the rows that pass all these tests, or all those of any one list. */
  filters?: readonly ParquetFilter[] | readonly (readonly ParquetFilter[])[];
}

/** The options of `to_parquet`. */
export interface ToParquetOptions {
  /** The default is snappy. */
  compression?: "snappy" | "gzip" | "zstd" | "brotli" | "lz4" | null;
  /** Whether to store the index. By default any but the default index is stored. */
  index?: boolean;
  /** Writes a folder `name=value` for each value of these columns. The rows join those that are there, as in pandas. */
  partition_cols?: Label | readonly Label[];
}

/** The options of `to_feather`. */
export interface ToFeatherOptions {
  /** Files are written uncompressed. Those that are read may have lz4 or zstd. */
  compression?: "uncompressed";
}

function conditionOf(frame: Frame, [name, operator, value]: ParquetFilter): Expr {
  const { expr, dtype } = columnOf(frame, name);
  const constant = (item: unknown): Expr => constantOf(item, dtype.kind === "datetime" ? dtype : undefined).expr;
  if (!oneOf("filters", operator, ["=", "==", "!=", "<", "<=", ">", ">=", "in", "not in"]).endsWith("in"))
    return core.call(operator.replace("==", "="), expr, constant(value));
  const items = Array.from(value as Iterable<unknown>, constant);
  const isAmong = items.length ? core.call("in", expr, ...items) : core.FALSE;
  return operator === "in" ? isAmong : core.or(core.isNull(expr), core.not(isAmong));
}

function filtered(frame: Frame, filters: ReadParquetOptions["filters"]): Frame {
  if (!filters?.length) return frame;
  const lists = (Array.isArray(filters[0][0]) ? filters : [filters]) as readonly (readonly ParquetFilter[])[];
  return withDefaultIndex(
    filterRows(frame, core.or(...lists.map((tests) => core.and(...tests.map((test) => conditionOf(frame, test)))))),
  );
}

function chosenColumns(frame: Frame, { columns }: ReadFeatherOptions): Frame {
  const labels = columns?.map(toLabel).filter((label) => !frame.index.some((level) => level.label === label));
  return labels ? takeColumns(frame, requireColumns(frame, labels)) : frame;
}

export async function readParquet(source: ReadSource, given: ReadParquetOptions | undefined): Promise<Frame> {
  const options = core.readOptions("read_parquet", given, ["columns", "filters"]);
  const rows = await core.readParquetTable(core.activeSession(), source);
  return chosenColumns(
    restoredFrame(rows, (fields) => filtered(fields, options.filters)),
    options,
  );
}

export async function writeParquet(frame: Frame, path: PathLike, given: ToParquetOptions | undefined): Promise<void> {
  const {
    compression = "snappy",
    index,
    partition_cols = [],
  } = withoutNulls(core.readOptions("to_parquet", given, ["compression", "index", "partition_cols"]), "compression");
  await core.writeParquetTable(core.activeSession(), await tableToStore(frame, index), {
    path: core.pathText(path),
    compression: oneOf("compression", compression, ["snappy", "gzip", "zstd", "brotli", "lz4", null]) ?? "none",
    partitionBy: toLabels(partition_cols).map(labelText),
  });
}

export async function readFeather(source: ReadSource, given: ReadFeatherOptions | undefined): Promise<Frame> {
  const options = core.readOptions("read_feather", given, ["columns"]);
  return chosenColumns(restoredFrame(await core.readFeatherTable(source)), options);
}

export async function writeFeather(frame: Frame, path: PathLike, given: ToFeatherOptions | undefined): Promise<void> {
  const { compression = "uncompressed" } = core.readOptions("to_feather", given, ["compression"]);
  oneOf("compression", compression, ["uncompressed"]);
  await core.writeFeatherTable(core.activeSession(), await tableToStore(frame, undefined), core.localPath(path));
}
