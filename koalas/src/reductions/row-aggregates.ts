// Each aggregate function as an expression over a few values of one row.
import * as core from "@koalas-ts/core";
import { call, double, type Expr, long, when } from "@koalas-ts/core";

/** It gets one list for each argument of the call, with an item for each cell. */
type RowAggregate = (...args: (readonly Expr[])[]) => Expr;

const present = (items: readonly Expr[]): Expr => call("array_compact", call("array", ...items));

const count = (items: readonly Expr[]): Expr =>
  core.combine(
    "+",
    items.map((item) => (item.nullable ? core.cast(core.isNotNull(item), core.LONG) : long(1))),
  );

/** With no values it gives `neutral`, not null. So does each reduction that is built on a sum or a product. */
function fold(operator: string, neutral: Expr, items: readonly Expr[]): Expr {
  return core.combine(
    operator,
    items.map((item) => (item.nullable ? core.coalesce(item, neutral) : item)),
  );
}

const sum = (items: readonly Expr[]): Expr => fold("+", long(0), items);
const average = (items: readonly Expr[]): Expr => call("try_divide", sum(items), count(items));

const pick =
  (name: "least" | "greatest") =>
  (items: readonly Expr[]): Expr =>
    items.length === 1 ? items[0] : call(name, ...items);

const pickBy =
  (name: "least" | "greatest"): RowAggregate =>
  (items, keys) => {
    const best = pick(name)(keys);
    return core.caseWhen(items.map((item, i) => [call("=", keys[i], best), item]));
  };

/** The cells of `xs` and `ys` must be missing in the same places. */
function covariance(xs: readonly Expr[], ys: readonly Expr[], ddof: number): Expr {
  const [meanX, meanY] = [average(xs), average(ys)];
  const products = xs.map((x, i) => call("*", call("-", x, meanX), call("-", ys[i], meanY)));
  const freedom = call("-", count(xs), long(ddof));
  return when(call(">", freedom, long(0)), call("try_divide", sum(products), freedom));
}

const percentile: RowAggregate = (items, [fraction]) => {
  const sorted = call("sort_array", present(items));
  const place = call("*", fraction, call("-", call("size", sorted), double(1)));
  const [low, high] = ["floor", "ceil"].map((name) => call("get", sorted, core.cast(call(name, place), core.INT)));
  const between = call("+", low, call("*", call("-", high, low), call("-", place, call("floor", place))));
  return when(call("=", low, high), low, between);
};

const ROW_AGGREGATES: Readonly<Record<string, RowAggregate>> = {
  count,
  sum,
  avg: average,
  product: (items) => fold("*", double(1), items),
  min: pick("least"),
  max: pick("greatest"),
  bool_and: pick("least"),
  bool_or: pick("greatest"),
  min_by: pickBy("least"),
  max_by: pickBy("greatest"),
  // The pandas layer only calls this one to skip nulls.
  last: (items) => core.coalesce(...items.toReversed()),
  var_pop: (items) => covariance(items, items, 0),
  var_samp: (items) => covariance(items, items, 1),
  covar_pop: (xs, ys) => covariance(xs, ys, 0),
  percentile,
  collect_list: present,
};

export function aggregateCells(name: string, isDistinct: boolean, args: (readonly Expr[])[]): Expr {
  if (isDistinct && name === "count") return call("size", call("array_distinct", present(args[0])));
  if (!isDistinct && Object.hasOwn(ROW_AGGREGATES, name)) return ROW_AGGREGATES[name](...args);
  throw new core.NotImplementedError("This operation is not supported along the columns.");
}
