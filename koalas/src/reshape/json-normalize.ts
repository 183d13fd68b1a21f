import * as core from "@koalas-ts/core";
import type { Expr } from "@koalas-ts/core";
import { importValues } from "../dtypes/convert.js";
import { inferDtype } from "../dtypes/infer.js";
import { collectSmall } from "../model/collect.js";
import { type Frame, labelled } from "../model/frame.js";
import { type LocalColumn, localFrame } from "../model/local.js";
import { type FlatRow, flatRows, flatten, type JsonNormalizeOptions, metaPaths } from "./json-records.js";

const hasRecordPath = ({ record_path }: JsonNormalizeOptions): boolean =>
  record_path !== undefined && record_path !== null;

function metaColumn(label: string, values: readonly unknown[]): LocalColumn {
  const dtype = inferDtype(values);
  return { label, values, dtype: dtype.kind === "str" ? dtype : { ...dtype, asObject: true } };
}

function frameOfRows(rows: readonly FlatRow[], options: JsonNormalizeOptions, index?: readonly LocalColumn[]): Frame {
  const { sep = ".", record_prefix, meta_prefix } = options;
  const keys = new Set(rows.flatMap(({ fields }) => [...fields.keys()]));
  const fields = [...keys].map((key) => ({
    label: record_prefix ? `${record_prefix}${key}` : key,
    values: rows.map((row) => row.fields.get(key)),
  }));
  const metas = (hasRecordPath(options) ? metaPaths(options) : []).map((path, i) =>
    metaColumn(
      (meta_prefix ?? "") + path.join(sep),
      rows.map(({ meta }) => meta[i]),
    ),
  );
  const clash = metas.find(({ label }) => fields.some((field) => field.label === label));
  if (clash)
    throw new core.ValueError(
      `${core.describeValue(clash.label)} is both a field of the records and in 'meta'. Give one of them a prefix.`,
    );
  return localFrame([...fields, ...metas], index, rows.length);
}

export function normalizeObjects(data: unknown, options: JsonNormalizeOptions): Frame {
  const isMany = Array.isArray(data) || (data instanceof Object && !(data instanceof Map) && Symbol.iterator in data);
  return frameOfRows(flatRows(isMany ? [...(data as Iterable<unknown>)] : [data], options), options);
}

const fieldsOfStruct = (expr: Expr): [string, Expr][] | undefined =>
  expr.type.kind === "struct" ? expr.type.fields.map(({ name }, i) => [name, core.fieldAt(expr, i)]) : undefined;

/** Structs are taken apart in the plan. Only the data can tell the keys of other objects, so those are collected. */
export async function normalizeSeries(series: Frame, options: JsonNormalizeOptions): Promise<Frame> {
  const [{ expr, dtype }] = series.columns;
  const fields = dtype.kind === "native" && !hasRecordPath(options) ? fieldsOfStruct(expr) : undefined;
  if (fields) {
    const columns = flatten(fields, fieldsOfStruct, options).map(([key, field]) =>
      labelled((options.record_prefix ?? "") + key, importValues(field)),
    );
    return { ...series, columns };
  }
  const { levels, columns } = await collectSmall(series, "json_normalize()");
  const rows = flatRows(columns[0], options);
  const index = series.index.map((level, i) => ({ ...level, values: rows.map(({ source }) => levels[i][source]) }));
  return frameOfRows(rows, options, index);
}
