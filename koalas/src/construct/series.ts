import { DataTypeError, INNER, readOptions, requireAwaited } from "@koalas-ts/core";
import { isFrame, isIndex, isScalar, isSeries } from "../classes/base.js";
import { entriesOf, isDict, scalarValues, seriesFromDict } from "../classes/operands.js";
import { asSeries } from "../classes/wrap.js";
import type { DtypeLike, Labels } from "../classes/types.js";
import { type Frame, labelled, seriesOf } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { asLocalColumns, localFrame } from "../model/local.js";
import { seriesOfScalars } from "../model/scalar-series.js";
import { frameFromColumns } from "./from-columns.js";
import { indexFrom, isArrayLike } from "./labels.js";
import { optionalDtype } from "./typed-values.js";

/** The options of `new Series`. */
export interface SeriesOptions {
  /** The labels of the values. The default counts from 0. */
  index?: Labels;
  /** The dtype. The default is inferred from all the values. */
  dtype?: DtypeLike;
  /** The name, which becomes the label when the Series becomes a column. */
  name?: Label;
}

function ownName(data: unknown): Label {
  if (isSeries(data)) return data[INNER].columns[0].label;
  return isIndex(data) ? data[INNER].index[0].label : null;
}

/** With no index, one value makes one row, and no data makes none. */
function valuesFrom(data: unknown, hasIndex: boolean): unknown {
  if (data instanceof Uint8Array || (Array.isArray(data) && !isArrayLike(data))) return [...data];
  if (hasIndex || isArrayLike(data) || isDict(data) || isScalar(data)) return data;
  return data === undefined || data === null ? [] : [data];
}

/** A dict or a list that holds lazy scalars, as a Series. */
function withScalars(data: unknown, rows: Frame | undefined): unknown {
  if (isDict(data))
    return entriesOf(data).some(([, item]) => isScalar(item)) ? asSeries(seriesFromDict(data)) : undefined;
  if (!Array.isArray(data) || !data.some(isScalar)) return undefined;
  const index = rows ? asLocalColumns(rows, rows.index) : [{ label: null, values: [...data.keys()] }];
  return index?.[0].values.length === data.length
    ? asSeries(seriesOfScalars(index, data.map(scalarValues)))
    : undefined;
}

export function buildSeries(data: unknown, options: SeriesOptions | undefined): Frame {
  requireAwaited(data, "Series");
  if (isFrame(data) || data instanceof Set)
    throw new DataTypeError("A Series takes a list, a dict, a Series, an Index or one value.");
  const { index, dtype, name = ownName(data) } = readOptions("Series", options, ["index", "dtype", "name"]);
  const rows = index ? indexFrom(index) : isScalar(data) ? localFrame([], [], 1) : undefined;
  const lazy = withScalars(data, rows);
  const frame = frameFromColumns(
    [[null, lazy ?? valuesFrom(data, rows !== undefined)]],
    lazy && Array.isArray(data) ? undefined : rows,
    optionalDtype(dtype),
  );
  return seriesOf(frame, labelled(toLabel(name), frame.columns[0]));
}
