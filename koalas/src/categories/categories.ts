// The categories of a column, whether its dtype lists them or only the data can tell.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { sortValue } from "../dtypes/convert.js";
import { type CategoryDtype, type Dtype, INT64 } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { collectColumns, collectColumnsNow } from "../model/collect.js";
import type { Frame, Values } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { scalarOver } from "../model/reduce.js";
import { sortKeyOf } from "../model/rows.js";

export function requireCategories({ dtype }: Values): CategoryDtype {
  if (dtype.kind === "category") return dtype;
  throw new core.DataTypeError(
    `This needs categories, not ${dtypeName(dtype)}. Convert them first with astype("category").`,
  );
}

/** The Series that made the categories, unless it is this one. */
function otherOrigin(frame: Frame, values: Values): Frame | undefined {
  const { origin } = requireCategories(values);
  return origin?.plan === frame.plan && origin.columns[0].expr === values.expr ? undefined : origin;
}

/** An index of the distinct values that these plans of one column have, in sorted order. */
export function distinctIndex(plans: readonly core.Plan[], dtype: Dtype): Frame {
  const all = plans.length > 1 ? core.unionAll(plans) : plans[0];
  const plan = core.aggregate(core.filter(all, core.isNotNull(all.output[0])), [core.bindNew(all.output[0])], []);
  const level = { label: null, expr: plan.output[0], dtype };
  return { plan, index: [level], columns: [], columnNames: [null], order: [sortKeyOf(level)] };
}

/** The categories as an index. */
export function categoriesOf(frame: Frame, values: Values): Frame {
  const { categories, values: dtype } = requireCategories(values);
  if (categories) return localFrame([], [{ label: null, values: categories, dtype }]);
  const origin = otherOrigin(frame, values);
  const earlier = origin ? [core.select(origin.plan, [core.cast(origin.columns[0].expr, values.expr.type)])] : [];
  return distinctIndex([core.select(frame.plan, [values.expr]), ...earlier], dtype);
}

export type ListedDtype = CategoryDtype & { readonly categories: readonly Cell[] };

export async function listedDtype(frame: Frame, values: Values): Promise<ListedDtype> {
  const dtype = requireCategories(values);
  if (dtype.categories) return dtype as ListedDtype;
  const index = categoriesOf(frame, values);
  return { ...dtype, categories: (await collectColumns(index, index.index))[0] };
}

/** The dtype, with its categories listed if they were inferred from values that are in this process. */
export function listedIfLocal(frame: Frame, values: Values): Dtype {
  const { dtype } = values;
  if (dtype.kind !== "category" || dtype.categories) return dtype;
  const index = categoriesOf(frame, values);
  if (!core.canCollectNow(index.plan)) return dtype;
  return { ...dtype, categories: collectColumnsNow(index, index.index, "The categories")[0] };
}

/** A Series, or an Index, whose dtype lists its categories if it has any. */
export async function withKnownCategories(frame: Frame, isIndex: boolean): Promise<Frame> {
  const part = isIndex ? "index" : "columns";
  const [column, ...others] = frame[part];
  if (column.dtype.kind !== "category" || others.length) return frame;
  return { ...frame, [part]: [{ ...column, dtype: await listedDtype(frame, column) }] };
}

/** Each value's place among the distinct ones in the order of `key`, from 1. Null keys come last. */
export const denseRank = (key: Expr): Expr =>
  core.callOver("dense_rank", [], {
    partition: [],
    order: [{ value: key, descending: false, nullsFirst: false }],
    frame: null,
  });

/** The categories as one sorted array. */
function sortedCategories(frame: Frame, values: Values): Expr {
  const index = categoriesOf(frame, values);
  return scalarOver(index, { ...values, expr: call("sort_array", call("collect_list", index.index[0].expr)) }).expr;
}

/** Whether two columns, whose dtypes do not tell them apart, have the same categories in their data. */
export function haveSameCategories(a: [Frame, Values], b: [Frame, Values]): Expr {
  const isListed = [a, b].every(([, values]) => requireCategories(values).categories);
  return isListed ? core.TRUE : call("=", sortedCategories(...a), sortedCategories(...b));
}

function placeAmongCategories(frame: Frame, values: Values): Expr {
  const { categories } = requireCategories(values);
  if (categories) return categories.length ? sortValue(values) : core.long(0);
  if (!otherOrigin(frame, values)) return denseRank(values.expr);
  return call("array_position", sortedCategories(frame, values), values.expr);
}

/** A place from 1 as pandas' code: from 0, and -1 for a missing value. */
export const codeOf = (value: Expr, place: Expr): Values => ({
  expr: core.when(core.isNull(value), core.long(-1), call("-", place, core.long(1))),
  dtype: INT64,
});

export const codesOf = (frame: Frame, values: Values): Values =>
  codeOf(values.expr, placeAmongCategories(frame, values));
