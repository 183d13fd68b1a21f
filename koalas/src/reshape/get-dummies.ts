import * as core from "@koalas-ts/core";
import { INNER, oneOf, ValueError } from "@koalas-ts/core";
import { isFrame, isSeries } from "../classes/base.js";
import { entriesOf, isDict, isList, positionalSeries } from "../classes/operands.js";
import type { Dict, DtypeLike } from "../classes/types.js";
import { optionalDtype } from "../construct/typed-values.js";
import { castValues } from "../dtypes/cast.js";
import { plainValues } from "../dtypes/convert.js";
import { BOOL, type Dtype, FLOAT64 } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { requireColumns, unknownLabel } from "../model/columns.js";
import { type Column, type Frame, labelled, labelsOf } from "../model/frame.js";
import { type Label, sameLabel, toLabels } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { withDefaultIndex } from "../model/position.js";
import { tupleRepr } from "../values/label-repr.js";
import { floatText, valueText } from "../values/python-text.js";
import { isTuple } from "../values/tuple.js";
import { distinctValues, hasLabel } from "./headings.js";
import { itemsApartFrom, itemsAt } from "./levels.js";

/** The options of `get_dummies`. */
export interface GetDummiesOptions {
  /** What each new label starts with: one text, or one for each encoded column. The default is the column's label. */
  prefix?: string | readonly string[] | Dict<string> | null;
  /** What stands between the prefix and the value, `_` by default. */
  prefix_sep?: string | readonly string[] | Dict<string>;
  /** Adds a column that marks the missing values. */
  dummy_na?: boolean;
  /** The columns to encode. The default is those of text, categories and objects. */
  columns?: readonly Label[] | null;
  /** There are no sparse columns, so this can only be false. */
  sparse?: false;
  /** Leaves out the first value's column, which the others imply. */
  drop_first?: boolean;
  /** The dtype of the new columns, `bool` by default. */
  dtype?: DtypeLike | null;
}

const isEncodedByDefault = ({ dtype }: Column): boolean => ["str", "category", "object"].includes(dtypeName(dtype));

/** An option that is one value, a list or a dict, as one value for each column. */
function forEachColumn(option: string, given: unknown, columns: readonly Column[]): unknown[] {
  if (isDict(given)) {
    const entries = entriesOf(given);
    return columns.map(({ label }) => {
      const entry = entries.find(([key]) => sameLabel(key, label));
      if (entry) return entry[1];
      throw unknownLabel(
        label,
        entries.map(([key]) => key),
        `'${option}' key`,
      );
    });
  }
  if (!isList(given)) return columns.map(() => given);
  if (given.length === columns.length) return Array.from(given);
  throw new ValueError(`'${option}' has ${given.length} items, but ${columns.length} columns are encoded.`);
}

function labelText(value: unknown, { kind }: Dtype): string {
  if (value === null) return kind === "datetime" || kind === "timedelta" ? "NaT" : "nan";
  if (typeof value === "string") return value;
  if (isTuple(value)) return tupleRepr(value);
  return kind === "float" ? floatText(Number(value)) : valueText(value, true);
}

/** A column for each value of `column`, labelled by the value. */
async function indicators(frame: Frame, column: Column, options: GetDummiesOptions): Promise<Column[]> {
  const dtype = optionalDtype(options.dtype) ?? BOOL;
  if (dtypeName(dtype) === "object") throw new ValueError("get_dummies() cannot make columns of dtype object.");
  const values = [...(await distinctValues(frame, column, "get_dummies()")), ...(options.dummy_na ? [null] : [])];
  return values
    .slice(options.drop_first ? 1 : 0)
    .map((value) =>
      labelled(value, castValues({ expr: core.coalesce(hasLabel(column, value), core.FALSE), dtype: BOOL }, dtype)),
    );
}

async function encode(frame: Frame, encoded: readonly Column[], options: GetDummiesOptions): Promise<Column[]> {
  const prefixes = forEachColumn("prefix", options.prefix, encoded);
  const separators = forEachColumn("prefix_sep", options.prefix_sep ?? "_", encoded);
  const all = await Promise.all(encoded.map((column) => indicators(frame, column, options)));
  return all.flatMap((columns, i) => {
    if (prefixes[i] === undefined || prefixes[i] === null) return columns;
    const start = labelText(prefixes[i], BOOL) + String(separators[i]);
    const { dtype } = plainValues(encoded[i]);
    // pandas puts NaN among the values, which makes floats of whole numbers.
    const shown = options.dummy_na && dtype.kind === "int" ? FLOAT64 : dtype;
    return columns.map((column) => labelled(start + labelText(column.label, shown), column));
  });
}

function seriesFrom(data: unknown): Frame {
  if (isSeries(data)) return data[INNER];
  const list = positionalSeries(data);
  return list ? withDefaultIndex(list) : localFrame([{ label: null, values: [data] }]);
}

export async function getDummies(data: unknown, options: GetDummiesOptions): Promise<Frame> {
  core.requireAwaited(data, "get_dummies");
  oneOf("sparse", options.sparse ?? false, [false]);
  if (!isFrame(data)) {
    const series = seriesFrom(data);
    return { ...series, columns: await encode(series, series.columns, options) };
  }
  const frame = data[INNER];
  const places = options.columns
    ? requireColumns(frame, toLabels(options.columns))
    : frame.columns.flatMap((column, i) => (isEncodedByDefault(column) ? [i] : []));
  const encoded = itemsAt(frame.columns, places);
  if (!encoded.length) return frame;
  const added = await encode(frame, encoded, {
    ...options,
    prefix: options.prefix ?? labelsOf(encoded).map((label) => labelText(label, BOOL)),
  });
  return { ...frame, columns: [...itemsApartFrom(frame.columns, places), ...added], columnNames: [null] };
}
