import type { ArrayType } from "@koalas-ts/interop";
import { failWith, sqlType } from "../sql-text.js";
import { type Bridge, type BridgeContext, type Bridges, constantArgument, unsupported } from "./bridge.js";
import { keepItems, mapItems, unlessNull, withValue } from "./lambdas.js";
import { extremeItem, sortedItems } from "./ordering.js";
import { sequence } from "./sequence.js";

const hasNull = (list: string): string => `(list_count(${list}) < len(${list}))`;
const holds = (list: string, item: string): string => `(list_position(${list}, ${item}) IS NOT NULL)`;

/** The first of each value in its order, one null included. DuckDB's own function keeps neither. */
export const distinctItems = (list: string, context: BridgeContext): string =>
  withValue(
    list,
    (all) => keepItems(all, (item, position) => `list_position(${all}, ${item}) = ${position}`, context),
    context,
  );

const zeroPosition = failWith(
  "INVALID_INDEX_OF_ZERO",
  "'Positions count from 1, or from -1 at the end, and never from 0.'",
);

const outOfRange = (errorClass: string, list: string, position: string): string =>
  failWith(errorClass, `'There is no position ' || ${position} || ' in an array of length ' || len(${list}) || '.'`);

/** A lookup by key in a map, or as `inArray` says in an array. */
const lookUp =
  (inArray: (list: string, position: string) => string): Bridge =>
  ([collection, key], { args }) =>
    args[0].type.kind === "map"
      ? `map_extract_value(${collection}, ${key})`
      : unlessNull([collection, key], inArray(collection, `${key}::BIGINT`));

const insert: Bridge = ([list, position, item], context) => {
  const nulls = (count: string): string => `list_resize(CAST([] AS ${sqlType(context.type)}), ${count})`;
  const length = `len(${list})`;
  const before = `CASE WHEN ${position} > 0 THEN ${position} - 1 ELSE ${length} + ${position} + 1 END`;
  return unlessNull(
    [list, position],
    `CASE WHEN ${position} = 0 THEN ${zeroPosition}
      WHEN ${before} < 0 THEN list_concat([${item}], ${nulls(`-(${before})`)}, ${list})
      ELSE list_concat(list_resize(${list}, ${before}), [${item}], list_slice(${list}, ${before} + 1, ${length})) END`,
  );
};

const slice: Bridge = ([list, start, length]) => {
  const first = `CASE WHEN ${start} < 0 THEN len(${list}) + ${start} + 1 ELSE ${start} END`;
  return unlessNull(
    [list, start, length],
    `CASE WHEN ${start} = 0 THEN ${failWith("INVALID_PARAMETER_VALUE.START", "'slice() counts positions from 1.'")}
      WHEN ${length} < 0 THEN ${failWith("INVALID_PARAMETER_VALUE.LENGTH", "'slice() cannot take a negative length.'")}
      WHEN ${first} < 1 THEN [] ELSE list_slice(${list}, ${first}, ${first} + ${length} - 1) END`,
  );
};

const join: Bridge = ([list, separator, forNull], context) => {
  const texts = forNull ? mapItems(list, (item) => `coalesce(${item}, ${forNull})`, context) : list;
  // The separator may differ from row to row, which DuckDB's own join does not allow.
  const joined = `list_aggregate(${mapItems(texts, (item) => `${separator} || ${item}`, context)}, 'string_agg', '')`;
  return unlessNull(
    [list, separator, ...(forNull ? [forNull] : [])],
    `coalesce(substr(${joined}, length(${separator}) + 1), '')`,
  );
};

export const arrayBridges: Bridges = {
  array: (items) => `[${items.join(", ")}]`,
  array_repeat: ([item, count], context) => mapItems(`range(${count})`, () => item, context),
  sequence,

  size: ([collection], { args }) => `${args[0].type.kind === "map" ? "cardinality" : "len"}(${collection})`,
  get: ([list, position]) => `CASE WHEN ${position} >= 0 THEN list_extract(${list}, ${position}::BIGINT + 1) END`,
  get_item: lookUp(
    (list, position) =>
      `CASE WHEN ${position} < 0 OR ${position} >= len(${list}) THEN ${outOfRange("INVALID_ARRAY_INDEX", list, position)}
        ELSE list_extract(${list}, ${position} + 1) END`,
  ),
  element_at: lookUp(
    (list, position) =>
      `CASE WHEN ${position} = 0 THEN ${zeroPosition}
        WHEN abs(${position}) > len(${list}) THEN ${outOfRange("INVALID_ARRAY_INDEX_IN_ELEMENT_AT", list, position)}
        ELSE list_extract(${list}, ${position}) END`,
  ),
  try_element_at: lookUp(
    (list, position) => `CASE WHEN ${position} = 0 THEN ${zeroPosition} ELSE list_extract(${list}, ${position}) END`,
  ),
  array_min: ([list], context) => extremeItem(list, context.type, "min", context),
  array_max: ([list], context) => extremeItem(list, context.type, "max", context),
  array_position: ([list, item]) => unlessNull([list, item], `coalesce(list_position(${list}, ${item}), 0)`),
  array_contains: ([list, item]) =>
    unlessNull([list, item], `CASE WHEN ${holds(list, item)} THEN TRUE WHEN NOT ${hasNull(list)} THEN FALSE END`),
  arrays_overlap: ([a, b]) =>
    unlessNull(
      [a, b],
      `CASE WHEN list_has_any(${a}, ${b}) THEN TRUE
        WHEN len(${a}) = 0 OR len(${b}) = 0 OR NOT (${hasNull(a)} OR ${hasNull(b)}) THEN FALSE END`,
    ),
  array_join: join,

  array_append: ([list, item]) => `(${list} || [${item}])`,
  array_prepend: ([list, item]) => `([${item}] || ${list})`,
  array_insert: insert,
  array_remove: ([list, unwanted], context) =>
    unlessNull(
      [unwanted],
      keepItems(list, (item) => `${item} IS DISTINCT FROM ${unwanted}`, context),
    ),
  array_compact: ([list], context) => keepItems(list, (item) => `${item} IS NOT NULL`, context),
  array_distinct: ([list], context) => distinctItems(list, context),
  slice,
  sort_array: ([list], context) =>
    sortedItems(
      list,
      (context.type as ArrayType).element,
      constantArgument(context, 1) === false ? "'DESC', 'NULLS LAST'" : "'ASC', 'NULLS FIRST'",
      context,
    ),
  shuffle([list, seed], context) {
    if (seed) throw unsupported("shuffle() with a seed");
    return `list_select(${list}, list_grade_up(${mapItems(list, () => "random()", context)}))`;
  },

  array_reverse: "list_reverse",

  array_concat: (lists) => `(${lists.join(" || ")})`,
  array_union: ([a, b], context) => distinctItems(`(${a} || ${b})`, context),
  array_intersect: ([a, b], context) =>
    unlessNull(
      [b],
      keepItems(distinctItems(a, context), (item) => holds(b, item), context),
    ),
  array_except: ([a, b], context) =>
    unlessNull(
      [b],
      keepItems(distinctItems(a, context), (item) => `NOT ${holds(b, item)}`, context),
    ),
  flatten: ([lists]) => `CASE WHEN NOT ${hasNull(lists)} THEN flatten(${lists}) END`,
  arrays_zip: (lists, context) =>
    unlessNull(
      lists,
      mapItems(
        `range(1, greatest(${lists.map((list) => `len(${list})`).join(", ")}) + 1)`,
        (position) => `row(${lists.map((list) => `list_extract(${list}, ${position})`).join(", ")})`,
        context,
      ),
    ),
};
