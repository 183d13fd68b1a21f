import {
  type DataType,
  arrayOf,
  BOOLEAN,
  fieldOf,
  mapOf,
  type MapType,
  NULL,
  STRING,
  structOf,
  type StructType,
} from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";
import { cast, unify } from "../plan/expressions.js";
import { ARRAY, comparedType, elementOf, holdsNulls } from "./array.js";
import {
  alike,
  ANY,
  checkArguments,
  type Coercer,
  type FunctionDefinition,
  ofKind,
  optional,
  type Parameters,
  scalar,
  typeOfAll,
  wrongTypes,
} from "./define.js";

export const MAP = ofKind("map");
export const mapTypeOf = ({ type }: Expr): MapType => type as MapType;

const KEYS_AND_VALUES: Parameters = (args, name) => {
  if (args.length % 2) {
    throw new AnalysisException("WRONG_NUM_ARGS.WITHOUT_SUGGESTION", `${name}() needs a value for each key.`);
  }
  const [keys, values] = [0, 1].map((side) =>
    unify(
      args.filter((_, i) => i % 2 === side),
      `${name}()`,
    ),
  );
  return keys.flatMap((key, i) => [key, values[i]]);
};

const MAP_AND_KEY: Parameters = (args, name) => {
  const [map, key] = checkArguments(name, [MAP, ANY], args);
  const type = comparedType(mapTypeOf(map).key, key.type);
  if (!type) throw wrongTypes(name, args);
  return [cast(map, { ...mapTypeOf(map), key: type }), cast(key, type)];
};

const PAIRS: Coercer = (arg) => {
  const entry = arg.type.kind === "array" ? arg.type.element : NULL;
  return entry.kind === "struct" && entry.fields.length === 2 ? arg : undefined;
};

function typeOfPairs(args: readonly Expr[]): MapType {
  const [keys, values] = [0, 1].map((side) => args.filter((_, i) => i % 2 === side));
  return mapOf(
    typeOfAll(keys),
    typeOfAll(values),
    values.some((value) => value.nullable),
  );
}

function typeOfEntries([entries]: readonly Expr[]): MapType {
  const [key, value] = (elementOf(entries) as StructType).fields;
  return mapOf(key.type, value.type, value.nullable);
}

const typeOfJoined = (maps: readonly Expr[]): DataType => (maps.length ? typeOfAll(maps) : mapOf(STRING, STRING));

export const mapFunctions: readonly FunctionDefinition[] = [
  scalar("map", KEYS_AND_VALUES, typeOfPairs, { nullable: false }),
  scalar("map_from_arrays", [ARRAY, ARRAY], ([keys, values]) =>
    mapOf(elementOf(keys), elementOf(values), holdsNulls(values)),
  ),
  scalar("map_from_entries", [PAIRS], typeOfEntries, { nullable: ([pairs]) => pairs.nullable || holdsNulls(pairs) }),
  scalar("map_concat", alike(0, Infinity, MAP), typeOfJoined),
  scalar("str_to_map", [STRING, optional(STRING), optional(STRING)], mapOf(STRING, STRING)),
  scalar("map_keys", [MAP], ([map]) => arrayOf(mapTypeOf(map).key)),
  scalar("map_values", [MAP], ([map]) => arrayOf(mapTypeOf(map).value)),
  scalar("map_entries", [MAP], ([map]) => {
    const { key, value, valueContainsNull } = mapTypeOf(map);
    return arrayOf(structOf([fieldOf("key", key, false), fieldOf("value", value, valueContainsNull)]), false);
  }),
  scalar("map_contains_key", MAP_AND_KEY, BOOLEAN),
];
