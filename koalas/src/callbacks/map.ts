import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { listedDtype, listedIfLocal } from "../categories/categories.js";
import { isSeries } from "../classes/base.js";
import { isDict } from "../classes/operands.js";
import type { DtypeLike, Untyped } from "../classes/types.js";
import { asSeries } from "../classes/wrap.js";
import { optionalDtype, withDtype } from "../construct/typed-values.js";
import { constantOf, missingOf, plainValues } from "../dtypes/convert.js";
import { BOOL, type Dtype, isNumber } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { flattened } from "../indexes/multi.js";
import { lookUpLabels } from "../intervals/points.js";
import { pairsOf } from "../labels/rename.js";
import { collectScalar } from "../model/collect.js";
import { type Frame, labelled, mapColumns, seriesOf, type Values } from "../model/frame.js";
import { isKnownUnique } from "../model/index-facts.js";
import { distinctLabels, isMissing, type Label, labelKey } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { scalarOver } from "../model/reduce.js";
import { filterRows, requiringUnique } from "../model/rows.js";
import { isNumpyFunction } from "../numpy/elementwise.js";
import { hasMissing } from "../reductions/totals.js";
import { isKeyOf } from "../selection/label-tests.js";
import { callAs, type RowFunction } from "./call.js";
import { callAndKeep, typedValues } from "./infer-results.js";

/** A function of one plain value. A missing number is NaN, and any other missing value is null. */
export type ValueMapper<Item = Untyped, Result = unknown> = (value: Item, ...args: Untyped[]) => Result;

/** The options of `map`. */
export interface MapOptions {
  /** `"ignore"` leaves a missing value as it is, where the default hands it to the function or looks it up. */
  na_action?: "ignore" | null;
  /** The dtype of the results. With it the call is lazy. Without it a function is run at once, to find the dtype. */
  dtype?: DtypeLike;
}

/** A longer dict is joined, where a shorter one is an expression and so leaves the rows alone. */
const MOST_CASES = 256;

export const skipsMissing = ({ na_action = null }: MapOptions): boolean =>
  core.oneOf("na_action", na_action, ["ignore", null]) === "ignore";

function joined(series: Frame, table: Frame): Frame {
  const [rows, { columns }] = lookUpLabels(
    { ...series, index: [labelled(null, plainValues(series.columns[0]))], columns: series.index },
    flattened(table),
  );
  return seriesOf({ ...rows, index: rows.columns }, labelled(series.columns[0].label, columns[0]));
}

/** Categories that each map to a value of their own stay categories. */
function mappedDtype(own: Dtype, pairs: readonly [Label, Label][]): Dtype {
  const values = inferDtype(pairs.map(([, value]) => value));
  if (own.kind !== "category" || !own.categories) return values;
  const byKey = new Map(pairs.map(([key, value]) => [labelKey(key), value]));
  const categories = own.categories.map((category) => byKey.get(labelKey(category)) ?? null);
  const fillsGaps = (byKey.get(labelKey(null)) ?? null) !== null;
  return fillsGaps || categories.includes(null) || distinctLabels(categories).length < categories.length
    ? values
    : { ...own, values, categories };
}

function lookedUp(series: Frame, dict: unknown, options: MapOptions): Frame {
  const own = plainValues(series.columns[0]);
  const pairs = pairsOf(dict, () => isNumber(own.dtype)).filter(([key]) => key !== null || !skipsMissing(options));
  const dtype = mappedDtype(listedIfLocal(series, series.columns[0]), pairs);
  if (pairs.length > MOST_CASES) {
    return joined(
      series,
      localFrame(
        [{ label: null, values: pairs.map(([, value]) => value), dtype }],
        [{ label: null, values: pairs.map(([key]) => key) }],
      ),
    );
  }
  const cases = pairs.map(([key, value]) => [isKeyOf(own, key), constantOf(value, dtype).expr] as const);
  return mapColumns(series, () => ({ expr: core.caseWhen(cases, missingOf(dtype).expr), dtype }));
}

function bySeries(series: Frame, table: Frame, options: MapOptions): Frame {
  const unique = isKnownUnique(table)
    ? table
    : requiringUnique(table, table.index, "map() cannot look values up in a Series that repeats a label.");
  return joined(series, skipsMissing(options) ? filterRows(unique, core.isNotNull(unique.index[0].expr)) : unique);
}

/** Calls a function on each value of each column. */
export function mapByFunction(
  frame: Frame,
  func: ValueMapper,
  options: MapOptions,
  args: readonly unknown[] = [],
): Frame | Promise<Frame> {
  core.requireFunction(func, "map");
  const [dtype, skips] = [optionalDtype(options.dtype), skipsMissing(options)];
  if (isNumpyFunction(func)) {
    const whole = mapColumns(
      frame,
      (column): Values =>
        (func(asSeries(seriesOf(frame, column)), ...args) as Untyped)[INNER].columns?.[0] ?? notElementwise(func),
    );
    return dtype ? { ...whole, columns: withDtype(whole, whole.columns, dtype) } : Promise.resolve(whole);
  }
  const onRow: RowFunction = ([value]) => (skips && isMissing(value) ? null : func(value, ...args));
  if (dtype) return mapColumns(frame, (column) => callAs(onRow, [column], dtype));
  return callAndKeep(
    frame,
    onRow,
    frame.columns.map((column) => [column]),
  ).then(([rows, results]) => ({
    ...rows,
    columns: frame.columns.map(({ label }, i) => labelled(label, typedValues(results[i]))),
  }));
}

function notElementwise({ name }: ValueMapper): never {
  throw new core.DataTypeError(`np.${name} does not give one result for each value. Use agg().`);
}

/** The function is called once for each category, so that the results can keep the categories' order. */
async function mapCategories(given: Frame, func: (value: unknown) => unknown, options: MapOptions): Promise<Frame> {
  const [column] = given.columns;
  const dtype = await listedDtype(given, column);
  const mapsGaps =
    !skipsMissing(options) && (await collectScalar(scalarOver(given, { expr: hasMissing(column), dtype: BOOL })));
  const keys = [...dtype.categories, ...(mapsGaps ? [null] : [])];
  const results = await Promise.all(keys.map((key) => func(key ?? (isNumber(dtype.values) ? NaN : null))));
  const table = new Map(keys.map((key, i) => [key, isMissing(results[i]) ? null : results[i]]));
  return lookedUp(seriesOf(given, { ...column, dtype }), table, options);
}

/** Calls a function on each value of a Series. */
export function mapValues(
  series: Frame,
  func: ValueMapper,
  options: MapOptions,
  args: readonly unknown[] = [],
): Frame | Promise<Frame> {
  core.requireFunction(func, "map");
  const isByCategory = series.columns[0].dtype.kind === "category" && !options.dtype && !isNumpyFunction(func);
  return isByCategory
    ? mapCategories(series, (value) => func(value, ...args), options)
    : mapByFunction(series, func, options, args);
}

export function mapSeries(series: Frame, mapper: unknown, options: MapOptions): Frame | Promise<Frame> {
  core.requireAwaited(mapper, "map");
  if (!isDict(mapper) && !isSeries(mapper)) return mapValues(series, mapper as ValueMapper, options);
  const mapped = isSeries(mapper) ? bySeries(series, mapper[INNER], options) : lookedUp(series, mapper, options);
  return { ...mapped, columns: withDtype(mapped, mapped.columns, optionalDtype(options.dtype)) };
}
