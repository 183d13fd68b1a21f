import * as core from "@koalas-ts/core";
import { type Json, JsonNumber, oneOf, type ReadSource } from "@koalas-ts/core";
import type { DtypeLike } from "../../classes/types.js";
import { castValues } from "../../dtypes/cast.js";
import { type Dtype, FLOAT64, STR } from "../../dtypes/dtype.js";
import { parseDtype } from "../../dtypes/names.js";
import { type Frame, mapColumns } from "../../model/frame.js";
import { type Label, sameLabel, toLabel } from "../../model/label.js";
import { levelsOfLabels, type LocalColumn, localFrame } from "../../model/local.js";
import { forColumn, optionalCount, withoutNulls } from "../arguments.js";
import { asNumbers, dtypeOfCells } from "../cell-values.js";
import { withLevels } from "../from-rows.js";
import type { PerColumn } from "../table-options.js";
import { arrayAt, frameTable, type JsonTable, member, plainValue, seriesTable, tableOfRows } from "./shapes.js";
import { dtypeOfField, type SchemaField, unnamedLevel } from "./table-schema.js";
import { asDates, isDateLabel, timedeltaOfIso, type TimeUnit, type TypedCells } from "./times.js";
import { type JsonOrient, ORIENTS } from "./write.js";

/** The options of `read_json`. */
export interface ReadJsonOptions {
  /** The shape, as `to_json` names it. Records, columns and values need none. */
  orient?: JsonOrient;
  /** `series` gives a Series. */
  typ?: "frame" | "series";
  /** The file has a record on each line. By default that is taken to be so when it has several values. */
  lines?: boolean;
  /** With `lines`, the most rows to read. */
  nrows?: number;
  /** The dtype of every column, or of some. False keeps JSON's own types, where the default reads `"1"` and `1.0` as 1. */
  dtype?: boolean | PerColumn<DtypeLike>;
  /** False keeps labels as the texts that they are. */
  convert_axes?: boolean;
  /** More columns to read as dates. False reads none. */
  convert_dates?: boolean | readonly Label[];
  /** False takes no column for dates by its label, such as `date`, `timestamp` or `created_at`. */
  keep_default_dates?: boolean;
  /** The unit of dates that are counts. By default it is worked out. */
  date_unit?: "s" | "ms" | "us" | "ns";
  /** By default it is worked out, among UTF-8, UTF-16 and Windows-1252. */
  encoding?: string;
  /** gzip, zstd and zip are told from the content, whatever the file's name. */
  compression?: "infer" | "gzip" | "zstd" | "zip";
  /** Floats are always read exactly, which is what true asks for. */
  precise_float?: true;
}

const OPTIONS = [
  "orient",
  "typ",
  "lines",
  "nrows",
  "dtype",
  "convert_axes",
  "convert_dates",
  "keep_default_dates",
  "date_unit",
  "encoding",
  "compression",
  "precise_float",
] as const;

const typed = (values: readonly unknown[]): TypedCells => ({ values, dtype: dtypeOfCells(values) });

function axisCells(labels: readonly Json[], { convert_axes = true, date_unit }: ReadJsonOptions): TypedCells {
  const values = labels.map(plainValue);
  return (convert_axes && asDates(values, date_unit)) || typed((convert_axes && asNumbers(values)) || values);
}

const textOf = (json: Json): unknown =>
  json instanceof JsonNumber ? json.text : typeof json === "boolean" ? (json ? "True" : "False") : plainValue(json);

function columnCells(
  jsons: readonly Json[],
  label: Label,
  wanted: Dtype | undefined,
  options: ReadJsonOptions,
): TypedCells {
  const { convert_dates = true, keep_default_dates = true, typ, dtype } = options;
  if (wanted?.kind === "str")
    return { ...typed(jsons.map(textOf)), ...(jsons.every((json) => json === null) && { dtype: STR }) };
  const values = jsons.map(plainValue);
  const isListed = Array.isArray(convert_dates) && convert_dates.some((key) => sameLabel(key, label));
  const mayBeDates = wanted
    ? wanted.kind === "datetime"
    : isListed || (convert_dates !== false && (typ === "series" || (keep_default_dates && isDateLabel(label))));
  const dates = mayBeDates && asDates(values, options.date_unit);
  if (dates) return dates;
  if (isListed)
    throw new core.ValueError(
      `The column '${String(label)}' does not hold ISO dates or counts since 1970. Read it as it is, and use to_datetime().`,
    );
  if (dtype !== false && !wanted) return typed(asNumbers(values) ?? values);
  const cells = typed(values);
  return cells.dtype.kind === "int" && jsons.some((json) => json instanceof JsonNumber && !json.isWhole)
    ? { values, dtype: FLOAT64 }
    : cells;
}

function levelsOf(cells: TypedCells): LocalColumn[] {
  const [first] = cells.values;
  const isTuples =
    Array.isArray(first) && cells.values.every((label) => Array.isArray(label) && label.length === first.length);
  return isTuples
    ? levelsOfLabels(
        cells.values.map(toLabel),
        first.map(() => null),
      )
    : [{ label: null, ...cells }];
}

function frameOfTable({ columns, index, values }: JsonTable, options: ReadJsonOptions): Frame {
  const labels = (options.typ === "series" ? columns.map(plainValue) : axisCells(columns, options).values).map(toLabel);
  const dtypes = labels
    .map((label) => forColumn(options.dtype, label))
    .map((name) => (name === undefined || typeof name === "boolean" ? undefined : parseDtype(name)));
  const cells = labels.map((label, i) => ({ label, ...columnCells(values[i], label, dtypes[i], options) }));
  const frame = localFrame(cells, index ? levelsOf(axisCells(index, options)) : []);
  const columnNames = labels.length && labels.every(Array.isArray) ? (labels[0] as Label[]).map(() => null) : [null];
  return mapColumns({ ...frame, columnNames }, (column, i) => (dtypes[i] ? castValues(column, dtypes[i]) : column));
}

function frameOfSchema(json: Json, name: string): Frame {
  const schema = member(json, "schema") ?? null;
  const fields = arrayAt(schema, "fields", name).map(plainValue) as SchemaField[];
  const keys = [plainValue(member(schema, "primaryKey") ?? [])].flat();
  const rows = arrayAt(json, "data", name);
  const columns = fields.map((field): LocalColumn => {
    const [values, dtype] = [
      rows.map((row) => plainValue(member(row, String(field.name)) ?? null)),
      dtypeOfField(field),
    ];
    const converted =
      dtype?.kind === "timedelta"
        ? values.map(timedeltaOfIso)
        : (dtype?.kind === "datetime" && asDates(values, undefined)?.values) || values;
    return { label: field.name, values: converted, dtype };
  });
  const places = keys.map((key) => fields.findIndex((field) => field.name === key));
  return withLevels(
    localFrame(columns),
    places,
    keys.map((key, i) => (key === unnamedLevel(i, keys.length) ? null : toLabel(key))),
  );
}

export async function readJson(source: ReadSource, given: ReadJsonOptions | undefined): Promise<Frame> {
  const options = withoutNulls(core.readOptions("read_json", given, OPTIONS));
  const { orient, lines, encoding } = options;
  const isSeries = oneOf("typ", options.typ ?? "frame", ["frame", "series"]) === "series";
  oneOf("orient", orient ?? "columns", ORIENTS);
  oneOf<TimeUnit>("date_unit", options.date_unit ?? "s", ["s", "ms", "us", "ns"]);
  oneOf("compression", options.compression ?? "infer", ["infer", "gzip", "zstd", "zip"]);
  oneOf("precise_float", options.precise_float ?? true, [true]);
  const maxValues = optionalCount("nrows", options.nrows);
  if (maxValues !== undefined && !lines) throw new core.OptionError("'nrows' needs 'lines'.");

  const files = await core.readJsonValues(source, { encoding, isLines: lines, maxValues });
  const [{ name }] = files;
  const values = files.flatMap((file) => file.values).slice(0, maxValues);
  const isLines = lines ?? files.some((file) => file.values.length > 1);
  if (!isLines && values.length > 1 && ((lines === false && files.length === 1) || !values.every(Array.isArray)))
    throw new core.ParserError(
      `${name} is followed by more JSON. Only records, in lines or in arrays, can be read together.`,
    );
  const json = isLines ? values : values.length > 1 ? (values as Json[][]).flat() : values[0];
  if (orient === "table") return frameOfSchema(json, name);
  return frameOfTable(
    isSeries ? seriesTable(json, orient, name) : isLines ? tableOfRows(values) : frameTable(json, orient, name),
    options,
  );
}
