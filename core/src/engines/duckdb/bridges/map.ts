import { STRING } from "@koalas-ts/interop";
import { int, text } from "../../../functions/build.js";
import { call } from "../../../functions/registry.js";
import { lambda } from "../../../plan/expressions.js";
import { failWith } from "../sql-text.js";
import { distinctItems } from "./array.js";
import type { Bridge, BridgeContext, Bridges } from "./bridge.js";
import { mapItems, unlessNull, withValue } from "./lambdas.js";

/** A map from two lists of one length, with Spark's errors for a null key and a repeated one. */
export function checkedMap(keyList: string, values: string, context: BridgeContext): string {
  const withRepeats = (keys: string): string => {
    if (!context.keepsLastKey)
      return failWith("DUPLICATED_MAP_KEY", `'A key is repeated among ' || ${keys}::VARCHAR || '.'`);
    const distinct = distinctItems(keys, context);
    const lastValue = (key: string): string => `list_extract(${values}, -list_position(list_reverse(${keys}), ${key}))`;
    return `map(${distinct}, ${mapItems(distinct, lastValue, context)})`;
  };
  const build = (keys: string): string =>
    `CASE WHEN list_count(${keys}) < len(${keys}) THEN ${failWith("NULL_MAP_KEY", "'A key of a map cannot be null.'")}
      WHEN list_unique(${keys}) < len(${keys}) THEN ${withRepeats(keys)} ELSE map(${keys}, ${values}) END`;
  return withValue(keyList, build, context);
}

const fromPairs: Bridge = (args, context) => {
  const [keys, values] = [0, 1].map((side) => `[${args.filter((_, i) => i % 2 === side).join(", ")}]`);
  const constants = context.args.flatMap((key, i) =>
    i % 2 || key.kind !== "literal" || key.value === null ? [] : [args[i]],
  );
  return new Set(constants).size * 2 === args.length ? `map(${keys}, ${values})` : checkedMap(keys, values, context);
};

const fromText: Bridge = (_, context) => {
  const [source, betweenPairs = text(","), inPair = text(":")] = context.args;
  const split = lambda([STRING], (pair) => call("split", pair, inPair, int(2)));
  const pairs = context.lower(call("transform", call("split", source, betweenPairs), split));
  const side = (list: string, position: number): string => mapItems(list, (pair) => `${pair}[${position}]`, context);
  return withValue(pairs, (list) => checkedMap(side(list, 1), side(list, 2), context), context);
};

export const mapBridges: Bridges = {
  map: fromPairs,
  map_from_arrays: ([keys, values], context) =>
    unlessNull(
      [keys, values],
      `CASE WHEN len(${keys}) = len(${values}) THEN ${checkedMap(keys, values, context)}
        ELSE ${failWith("MAP_KEY_VALUE_DIFF_SIZES", "'map_from_arrays() needs as many values as keys.'")} END`,
    ),
  map_from_entries([entries], context) {
    const [keys, values] = [1, 2].map((side) =>
      mapItems(entries, (entry) => `struct_extract_at(${entry}, ${side})`, context),
    );
    return `CASE WHEN list_count(${entries}) = len(${entries}) THEN ${checkedMap(keys, values, context)} END`;
  },
  map_concat(maps, context) {
    const [keys, values] = ["map_keys", "map_values"].map((side) => maps.map((map) => `${side}(${map})`).join(" || "));
    return maps.length ? unlessNull(maps, checkedMap(keys, values, context)) : "map()";
  },
  str_to_map: fromText,
  map_keys: "map_keys",
  map_values: "map_values",
  map_entries: "map_entries",
  map_contains_key: "map_contains",
};
