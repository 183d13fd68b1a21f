import * as core from "@koalas-ts/core";
import { call, type Expr, ValueError } from "@koalas-ts/core";
import { entriesOf, isDict, isList } from "../classes/operands.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { castValues } from "../dtypes/cast.js";
import { constantOf, missingOf, sortValue } from "../dtypes/convert.js";
import { type Dtype, INT64, isNothing } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { collectColumns, collectColumnsNow } from "../model/collect.js";
import { failIf } from "../model/failure.js";
import type { Frame, Values } from "../model/frame.js";
import { type Cell, describeLabel, distinctLabels, isMissing, labelKey } from "../model/label.js";
import { scalarOver } from "../model/reduce.js";
import { categoriesOf, distinctIndex, type ListedDtype, requireCategories } from "./categories.js";

/** A list, an Index or a Series that needs no `await`, or one value. */
export function cellsFrom(given: unknown, purpose = "Categories"): Cell[] {
  if (isList(given)) return Array.from(given) as Cell[];
  if (!isArrayLike(given)) return [given as Cell];
  const frame = indexFrom(given);
  return collectColumnsNow(frame, frame.index, purpose)[0];
}

/** `like` is the dtype that the values keep if they are of its kind, as whole floats do. */
export function listing(categories: readonly Cell[], ordered: boolean, like?: Dtype): ListedDtype {
  if (categories.some(isMissing)) throw new ValueError("A category cannot be a missing value.");
  if (distinctLabels(categories).length < categories.length) throw new ValueError("The categories must be unique.");
  const own = inferDtype(categories);
  const keepsDtype = like && (isNothing(own) || (like.kind === "float" && own.kind === "int"));
  return { kind: "category", values: keepsDtype ? like : own, categories, ordered };
}

/** The category at each code, and a missing value for a code that has none. */
export function fromCodes(code: Expr, dtype: ListedDtype): Values {
  if (!dtype.categories.length) return missingOf(dtype);
  const all = call("array", ...dtype.categories.map((value) => constantOf(value, dtype.values).expr));
  return { expr: call("get", all, core.cast(code, core.INT)), dtype };
}

function among(cells: readonly Cell[]): (cell: Cell) => boolean {
  const keys = new Set(cells.map(labelKey));
  return (cell) => keys.has(labelKey(cell));
}

/** A change to categories that are listed. */
export type Edit = (values: Values, dtype: ListedDtype) => Values;

export function setCategories(values: Values, categories: readonly Cell[], ordered?: boolean | null): Values {
  const dtype = requireCategories(values);
  return castValues(values, listing(categories, ordered ?? dtype.ordered, dtype.values));
}

export const adding =
  (added: readonly Cell[]): Edit =>
  (values, { categories }) => {
    const known = added.find(among(categories));
    if (known !== undefined) throw new ValueError(`${describeLabel(known)} is a category already.`);
    return setCategories(values, [...categories, ...added]);
  };

export const removing =
  (removed: readonly Cell[]): Edit =>
  (values, { categories }) => {
    const [isKnown, isRemoved] = [among(categories), among(removed)];
    const unknown = removed.find((cell) => !isMissing(cell) && !isKnown(cell));
    if (unknown !== undefined) throw new ValueError(`${describeLabel(unknown)} is not one of the categories.`);
    return setCategories(
      values,
      categories.filter((cell) => !isRemoved(cell)),
    );
  };

/** Puts the names in the places of the old categories. A value past their end becomes missing. */
export const substituting =
  (names: readonly Cell[], ordered?: boolean | null): Edit =>
  ({ expr }, dtype) => {
    const renamed = listing(names, ordered ?? dtype.ordered);
    return dtype.categories.length
      ? fromCodes(call("-", sortValue({ expr, dtype }), core.long(1)), renamed)
      : missingOf(renamed);
  };

function newNames(given: unknown, categories: readonly Cell[]): Cell[] {
  if (typeof given === "function") return categories.map((cell) => given(cell) as Cell);
  if (!isDict(given)) return cellsFrom(given);
  const names = new Map(entriesOf<Cell>(given).map(([old, name]) => [labelKey(old), name]));
  // The keys of an object are always text.
  const keyOf = (cell: Cell): string => labelKey(given instanceof Map ? cell : String(cell));
  return categories.map((cell) => (names.has(keyOf(cell)) ? names.get(keyOf(cell))! : cell));
}

export const renaming =
  (given: unknown): Edit =>
  (values, dtype) => {
    const names = newNames(given, dtype.categories);
    if (names.length === dtype.categories.length) return substituting(names)(values, dtype);
    throw new ValueError(`There are ${dtype.categories.length} categories, so they cannot take ${names.length} names.`);
  };

export function reorder(frame: Frame, values: Values, order: readonly Cell[], ordered?: boolean | null): Values {
  const complaint = "The new order must have just the categories that there are.";
  const { categories } = requireCategories(values);
  const result = setCategories(values, order, ordered);
  if (categories && (categories.length !== order.length || !order.every(among(categories))))
    throw new ValueError(complaint);
  if (categories) return result;
  const index = categoriesOf(frame, values);
  const counts = [core.countRows(), call("count", castValues(index.index[0], result.dtype).expr)];
  const differs = core.or(...counts.map((count) => call("!=", count, core.long(order.length))));
  return {
    ...result,
    expr: failIf(scalarOver(index, { expr: differs, dtype: INT64 }).expr, "ValueError", complaint, result.expr),
  };
}

export async function withoutUnused(frame: Frame, { expr, dtype }: Values): Promise<Values> {
  const used = distinctIndex([core.select(frame.plan, [expr])], dtype);
  const [categories] = await collectColumns(used, used.index);
  return { expr, dtype: { ...requireCategories({ expr, dtype }), categories, origin: undefined } };
}
