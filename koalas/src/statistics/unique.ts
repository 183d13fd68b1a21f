import { DataTypeError, describeValue, INNER, requireAwaited } from "@koalas-ts/core";
import { isIndex } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import type { Series } from "../classes/series.js";
import { asIndex } from "../classes/wrap.js";
import { isArrayLike } from "../construct/labels.js";
import { buildSeries } from "../construct/series.js";
import { uniqueLabels } from "../indexes/sets.js";
import { listValues } from "../output/arrays.js";
import { distinctValues } from "./frequencies.js";

/** The distinct labels, in the order in which they appear. */
export function unique(values: Index): Index;
/** The distinct values, in the order in which they appear. */
export function unique<Item>(values: Series<Item> | ArrayLike<Item>): Promise<Item[]>;
export function unique(values: unknown): unknown {
  if (isIndex(values)) return asIndex(uniqueLabels(values[INNER]));
  requireAwaited(values, "unique");
  if (!isArrayLike(values))
    throw new DataTypeError(`unique() takes a list, a Series or an Index, not ${describeValue(values)}.`);
  return listValues(distinctValues(buildSeries(values, undefined)));
}
