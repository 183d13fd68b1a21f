import * as core from "@koalas-ts/core";
import { INNER, oneOf, type Optional, readArguments, readOptions, wholeNumber } from "@koalas-ts/core";
import { isFrame, isSeries } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { ColumnLabel, Dict, Labels } from "../classes/types.js";
import { asFrame, awaited } from "../classes/wrap.js";
import type { Label } from "../model/label.js";
import { fromDummies, type FromDummiesOptions } from "./from-dummies.js";
import { getDummies, type GetDummiesOptions } from "./get-dummies.js";
import { normalizeObjects, normalizeSeries } from "./json-normalize.js";
import type { JsonNormalizeOptions, RecordPath } from "./json-records.js";
import type { MeltArguments, PivotTableArguments } from "./methods.js";
import type { PivotOptions } from "./pivot.js";
import { crossTabulate, type CrosstabOptions } from "./table/crosstab.js";
import { MARGIN_OPTIONS } from "./table/pivot-table.js";
import { gatherGroups, type LreshapeOptions, wideToLong, type WideToLongOptions } from "./wide-to-long.js";

/** The optional arguments of `json_normalize`. */
export type JsonNormalizeArguments = Optional<
  [record_path: RecordPath | null, meta: string | readonly RecordPath[] | null],
  JsonNormalizeOptions
>;

function requireFrame<Row>(data: DataFrame<Row>, method: string): DataFrame<Row> {
  core.requireAwaited(data, method);
  if (isFrame(data)) return data;
  throw new core.DataTypeError(`${method}() takes a DataFrame, not ${core.describeValue(data)}.`);
}

function jsonOptions(args: readonly unknown[]): JsonNormalizeOptions {
  const named = ["meta_prefix", "record_prefix", "errors", "sep", "max_level"] as const;
  const signature = { name: "json_normalize", positional: ["record_path", "meta"] as const, named };
  const options = readArguments<JsonNormalizeOptions>(signature, args);
  oneOf("errors", options.errors ?? "raise", ["raise", "ignore"]);
  wholeNumber("max_level", options.max_level ?? 0, 0);
  return options;
}

/**
 * Turns each distinct value into a column that is true where the value stood. A frame keeps its other columns.
 * @example
 * ```ts
 * const df = new ks.DataFrame({ city: ["Oslo", "Lima", "Oslo"], rain: [12.5, 0.4, 3] });
 * await (await ks.get_dummies(df, { dtype: "int64" })).print();
 * ```
 */
export function get_dummies(
  data: DataFrame | Labels,
  ...args: Optional<[prefix: string | readonly string[] | null], GetDummiesOptions>
): Promise<DataFrame> {
  const named = ["prefix_sep", "dummy_na", "columns", "sparse", "drop_first", "dtype"] as const;
  const options = readArguments<GetDummiesOptions>({ name: "get_dummies", positional: ["prefix"], named }, args);
  return awaited(getDummies(data, options).then(asFrame));
}

/** The reverse of {@link get_dummies}: each row gets the label of the column that is set in it. */
export function from_dummies(data: DataFrame, ...args: Optional<[sep: string], FromDummiesOptions>): DataFrame {
  const signature = { name: "from_dummies", positional: ["sep"], named: ["default_category"] } as const;
  const options = readArguments<FromDummiesOptions>(signature, args);
  return asFrame(fromDummies(requireFrame(data, "from_dummies")[INNER], options));
}

/** The same as {@link DataFrame.pivot}. */
export function pivot<Row>(data: DataFrame<Row>, options: PivotOptions<ColumnLabel<Row>>): Promise<DataFrame> {
  return requireFrame(data, "pivot").pivot(options);
}

/** The same as {@link DataFrame.pivot_table}. */
export function pivot_table<Row>(
  data: DataFrame<Row>,
  ...args: PivotTableArguments<ColumnLabel<Row>>
): Promise<DataFrame> {
  return requireFrame(data, "pivot_table").pivot_table(...args);
}

/** The same as {@link DataFrame.melt}. */
export function melt<Row>(frame: DataFrame<Row>, ...args: MeltArguments<ColumnLabel<Row>>): DataFrame {
  return requireFrame(frame, "melt").melt(...args);
}

/**
 * Counts how often the values of `index` occur with those of `columns`. Each is one array or a list of arrays.
 * @example
 * ```ts
 * const df = new ks.DataFrame({ city: ["Oslo", "Oslo", "Lima"], wet: [true, false, false] });
 * await (await ks.crosstab(df.get("city"), df.get("wet"), { normalize: "index" })).print();
 * ```
 */
export function crosstab(index: Labels, columns: Labels, options?: CrosstabOptions): Promise<DataFrame> {
  const named = [...MARGIN_OPTIONS, "values", "rownames", "colnames", "aggfunc", "normalize"] as const;
  return awaited(crossTabulate(index, columns, readOptions("crosstab", options, named)).then(asFrame));
}

/**
 * Melts columns whose labels are a stub and a suffix, such as `rain2023`, into one column for each stub.
 * The columns `i` and the suffixes, under the name `j`, become the index.
 * @example
 * ```ts
 * const df = new ks.DataFrame({ city: ["Oslo", "Lima"], rain2023: [760, 12], rain2024: [820, 9] });
 * await ks.wide_to_long(df, "rain", "city", "year").print();
 * ```
 */
export function wide_to_long(
  df: DataFrame,
  stubnames: string | readonly string[],
  i: Label | readonly Label[],
  j: Label,
  options?: WideToLongOptions,
): DataFrame {
  const given = readOptions("wide_to_long", options, ["sep", "suffix"]);
  return asFrame(wideToLong(requireFrame(df, "wide_to_long")[INNER], stubnames, i, j, given));
}

/** Melts each group of columns into one, under the group's key. The groups must be of one size. */
export function lreshape(data: DataFrame, groups: Dict<readonly Label[]>, options?: LreshapeOptions): DataFrame {
  const given = readOptions("lreshape", options, ["dropna"]);
  return asFrame(gatherGroups(requireFrame(data, "lreshape")[INNER], groups, given));
}

/** Flattens a Series of objects, and keeps its index. */
export function json_normalize(data: Series, ...args: JsonNormalizeArguments): Promise<DataFrame>;
/**
 * Flattens nested objects into a frame, with a column for each field at any depth.
 * @example
 * ```ts
 * const cities = [{ name: "Oslo", place: { north: 59.9, east: 10.7 } }, { name: "Lima" }];
 * await ks.json_normalize(cities).print();
 * ```
 */
export function json_normalize(data: object, ...args: JsonNormalizeArguments): DataFrame;
export function json_normalize(data: object, ...args: unknown[]): DataFrame | Promise<DataFrame> {
  core.requireAwaited(data, "json_normalize");
  if (isSeries(data)) return awaited(normalizeSeries(data[INNER], jsonOptions(args)).then(asFrame));
  return asFrame(normalizeObjects(data, jsonOptions(args)));
}
