import type { ArrayType } from "@koalas-ts/interop";
import { sameType } from "@koalas-ts/interop";
import { elementOf } from "../../../functions/array.js";
import type { Lambda } from "../../../plan/expr.js";
import { failWith, sqlType } from "../sql-text.js";
import { distinctItems } from "./array.js";
import type { Bridge, BridgeContext, Bridges } from "./bridge.js";
import { applyLambda, keepItems, mapItems, unlessNull, withValue } from "./lambdas.js";
import { checkedMap } from "./map.js";
import { sortedItems } from "./ordering.js";

/** DuckDB counts the position from 1, so only a lambda that ignores it can be passed as it is. */
const perItem =
  (name: string, visit: typeof mapItems): Bridge =>
  ([list, lambda], context) =>
    (context.args[1] as Lambda).parameters.length === 1
      ? `${name}(${list}, ${lambda})`
      : visit(list, (item, position) => applyLambda(context, 1, item, `(${position} - 1)::INTEGER`), context);

/** Three-valued: `decisive` if any result is, else null if any is null. */
const quantifier =
  (decisive: boolean): Bridge =>
  ([list, test], context) =>
    withValue(
      `list_transform(${list}, ${test})`,
      (results) =>
        `CASE WHEN list_contains(${results}, ${decisive}) THEN ${decisive} WHEN list_count(${results}) = len(${results}) THEN ${!decisive} END`,
      context,
    );

// DuckDB folds values of one type, so each step is a pair with room for both the total and an item.
function foldPairs(list: string, start: string, context: BridgeContext): string {
  const { type } = context.args[1];
  const step = (total: string, item: string): string => `{total: CAST(${total} AS ${sqlType(type)}), item: ${item}}`;
  const steps = `[${step(start, "NULL")}] || ${mapItems(list, (item) => step("NULL", item), context)}`;
  const [sofar, next] = [context.newVariable(), context.newVariable()];
  const merged = step(applyLambda(context, 2, `${sofar}.total`, `${next}.item`), `${next}.item`);
  return `list_reduce(${steps}, lambda ${sofar}, ${next}: ${merged}).total`;
}

const fold: Bridge = ([list, start, merge, finish], context) => {
  const isOneType = sameType(elementOf(context.args[0]), context.args[1].type);
  const total = isOneType ? `list_reduce([${start}] || ${list}, ${merge})` : foldPairs(list, start, context);
  return unlessNull([list], finish ? applyLambda(context, 3, total) : total);
};

// An item's place is the number of items that the comparator puts before it, with ties kept in order.
const sort: Bridge = ([list, comparator], context) => {
  if (!comparator) return sortedItems(list, (context.type as ArrayType).element, "'ASC', 'NULLS LAST'", context);
  const refusal = failWith("COMPARATOR_RETURNS_NULL", "'The comparator of array_sort() gave null.'");
  const place = (item: string, position: string): string => {
    const precedes = (other: string, otherPosition: string): string =>
      `CASE WHEN ${otherPosition} = ${position} THEN FALSE
        WHEN ${otherPosition} < ${position} THEN coalesce(${applyLambda(context, 1, item, other)}, ${refusal}) >= 0
        ELSE coalesce(${applyLambda(context, 1, other, item)}, ${refusal}) < 0 END`;
    return `len(${keepItems(list, precedes, context)})`;
  };
  return `list_select(${list}, list_grade_up(${mapItems(list, place, context)}))`;
};

const onEntry =
  (context: BridgeContext) =>
  (entry: string): string =>
    applyLambda(context, 1, `${entry}.key`, `${entry}.value`);

const entryResults = (map: string, context: BridgeContext): string =>
  mapItems(`map_entries(${map})`, onEntry(context), context);

export const higherOrderBridges: Bridges = {
  transform: perItem("list_transform", mapItems),
  filter: perItem("list_filter", keepItems),
  exists: quantifier(true),
  forall: quantifier(false),
  aggregate: fold,
  array_sort: sort,
  zip_with: ([a, b], context) =>
    unlessNull(
      [a, b],
      mapItems(
        `range(1, greatest(len(${a}), len(${b})) + 1)`,
        (position) => applyLambda(context, 2, `list_extract(${a}, ${position})`, `list_extract(${b}, ${position})`),
        context,
      ),
    ),
  map_filter: ([map], context) => `map_from_entries(${keepItems(`map_entries(${map})`, onEntry(context), context)})`,
  transform_keys: ([map], context) => checkedMap(entryResults(map, context), `map_values(${map})`, context),
  transform_values: ([map], context) => `map(map_keys(${map}), ${entryResults(map, context)})`,
  map_zip_with([a, b], context) {
    const merge = (key: string): string =>
      applyLambda(context, 2, key, ...[a, b].map((map) => `map_extract_value(${map}, ${key})`));
    const keys = distinctItems(`(map_keys(${a}) || map_keys(${b}))`, context);
    return withValue(keys, (all) => `map(${all}, ${mapItems(all, merge, context)})`, context);
  },
};
