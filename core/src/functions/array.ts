import {
  arrayOf,
  type ArrayType,
  BOOLEAN,
  type DataType,
  fieldOf,
  INT,
  isIntegral,
  LONG,
  type MapType,
  NULL,
  STRING,
  structOf,
} from "@koalas-ts/interop";
import { widerType } from "../plan/coercion.js";
import type { Expr } from "../plan/expr.js";
import { cast, unify } from "../plan/expressions.js";
import {
  alike,
  ANY,
  checkArguments,
  checkCount,
  type Coercer,
  derived,
  type FunctionDefinition,
  ofKind,
  optional,
  type Parameter,
  type Parameters,
  rest,
  scalar,
  typeOfAll,
  typeOfFirst,
  withAliases,
  wrongTypes,
} from "./define.js";
import { call } from "./registry.js";

/** Any array. A bare NULL is a null array. */
export const ARRAY: Coercer = (arg) => (arg.type.kind === "null" ? cast(arg, arrayOf(NULL)) : ofKind("array")(arg));

export const elementOf = ({ type }: Expr): DataType => (type as ArrayType).element;
export const holdsNulls = ({ type }: Expr): boolean => (type as ArrayType).containsNull;

/** The type in which an item is compared with those of a collection. Text never stands for another type here. */
export function comparedType(held: DataType, item: DataType): DataType | undefined {
  const kinds = [held.kind, item.kind];
  const mixesText = kinds.includes("string") && kinds.some((kind) => kind !== "string" && kind !== "null");
  return mixesText ? undefined : widerType(held, item);
}

/** An array, any `between`, and an item. The item and the array's elements get one type. */
const arrayAndItem =
  (...between: readonly Parameter[]): Parameters =>
  (given, name) => {
    const [array, ...others] = checkArguments(name, [ARRAY, ...between, ANY], given);
    const type = comparedType(elementOf(array), others.at(-1)!.type);
    if (!type) throw wrongTypes(name, given);
    return [cast(array, arrayOf(type, holdsNulls(array))), ...others.with(-1, cast(others.at(-1)!, type))];
  };

/** An array and a position, or a map and a key. */
const COLLECTION_AND_KEY: Parameters = (args, name) => {
  checkCount(name, args, 2);
  const [{ type }, key] = args;
  if (type.kind !== "map") return checkArguments(name, [ARRAY, INT], args);
  const keyType = widerType(type.key, key.type);
  if (!keyType) throw wrongTypes(name, args);
  const common = key.type.kind === "string" ? type.key : keyType;
  if (type.key.kind === "string") return [args[0], cast(key, STRING)];
  return [cast(args[0], { ...type, key: common }), cast(key, common)];
};

const SEQUENCE_BOUNDS: Parameters = (args, name) => {
  checkCount(name, args, 2, 3);
  const bounds = unify(args.slice(0, 2), "sequence()");
  if (isIntegral(bounds[0].type))
    return checkArguments(name, alike(2, 3, ofKind("byte", "short", "int", "long")), args);
  const moment = ofKind("date", "timestamp", "timestamp_ntz");
  return checkArguments(name, [moment, moment, optional(ofKind("duration", "months"))], [...bounds, ...args.slice(2)]);
};

const TWO_ARRAYS = alike(2, 2, ARRAY);
const ARRAY_OR_MAP: Coercer = (arg) => (arg.type.kind === "map" ? arg : ARRAY(arg));
const ARRAY_OF_ARRAYS: Coercer = (arg) =>
  arg.type.kind === "array" && elementOf(arg).kind === "array" ? arg : undefined;

const itemOfFirst = ([first]: readonly Expr[]): DataType =>
  first.type.kind === "map" ? (first.type as MapType).value : elementOf(first);
const firstWithNulls = ([first]: readonly Expr[]): DataType => arrayOf(elementOf(first));
const anyNullable = (args: readonly Expr[]): boolean => args.some((arg) => arg.nullable);
const nullOrHoldsNulls = (args: readonly Expr[]): boolean => anyNullable(args) || args.some(holdsNulls);
const NULLABLE = { nullable: true };
const LIKE_FIRST = { nullable: ([first]: readonly Expr[]): boolean => first.nullable };

export const typeOfZipped = (arrays: readonly Expr[]): DataType =>
  arrayOf(structOf(arrays.map((array, i) => fieldOf(String(i), elementOf(array)))), false);

/** `arrays_zip` with names for the fields. */
export function zipArrays(arrays: readonly Expr[], names: readonly string[]): Expr {
  const zipped = call("arrays_zip", ...arrays);
  const { fields } = elementOf(zipped) as DataType & { kind: "struct" };
  return cast(zipped, arrayOf(structOf(fields.map((field, i) => ({ ...field, name: names[i] }))), false));
}

/** A function on text that Spark also has for arrays, where ours is `array_` and the name. */
export function orOnArrays(onText: FunctionDefinition): FunctionDefinition {
  const hasArray = (args: readonly Expr[]): boolean => args.some(({ type }) => type.kind === "array");
  return { ...onText, build: (args) => (hasArray(args) ? call(`array_${onText.name}`, ...args) : onText.build(args)) };
}

export const arrayFunctions: readonly FunctionDefinition[] = [
  scalar("array", alike(0, Infinity), (items) => arrayOf(typeOfAll(items), anyNullable(items)), {
    nullable: false,
  }),
  scalar("array_repeat", [ANY, INT], ([item]) => arrayOf(item.type, item.nullable), {
    nullable: ([, count]) => count.nullable,
  }),
  scalar("sequence", SEQUENCE_BOUNDS, ([start]) => arrayOf(start.type, false)),

  ...withAliases(scalar("size", [ARRAY_OR_MAP], INT), "cardinality"),
  derived("array_size", [ARRAY], (array) => call("size", array)),
  scalar("get", [ARRAY, INT], itemOfFirst, NULLABLE),
  ...["get_item", "element_at", "try_element_at"].map((name) =>
    scalar(name, COLLECTION_AND_KEY, itemOfFirst, NULLABLE),
  ),
  ...["array_min", "array_max"].map((name) => scalar(name, [ARRAY], itemOfFirst, NULLABLE)),
  scalar("array_position", arrayAndItem(), LONG),
  scalar("array_contains", arrayAndItem(), BOOLEAN, { nullable: nullOrHoldsNulls }),
  scalar("arrays_overlap", TWO_ARRAYS, BOOLEAN, { nullable: nullOrHoldsNulls }),
  scalar("array_join", [arrayOf(STRING), STRING, optional(STRING)], STRING),

  scalar("array_append", arrayAndItem(), firstWithNulls, LIKE_FIRST),
  scalar("array_prepend", arrayAndItem(), firstWithNulls, LIKE_FIRST),
  scalar("array_insert", arrayAndItem(INT), firstWithNulls, { nullable: (args) => anyNullable(args.slice(0, 2)) }),
  scalar("array_remove", arrayAndItem(), typeOfFirst),
  scalar("array_compact", [ARRAY], ([array]) => arrayOf(elementOf(array), false)),
  scalar("array_distinct", [ARRAY], typeOfFirst),
  scalar("slice", [ARRAY, INT, INT], typeOfFirst),
  scalar("sort_array", [ARRAY, optional(BOOLEAN)], typeOfFirst),
  scalar("shuffle", [ARRAY, optional(LONG)], typeOfFirst, { volatile: true }),

  scalar("array_reverse", [ARRAY], typeOfFirst),

  scalar("array_concat", alike(1, Infinity, ARRAY), typeOfAll),
  scalar("array_union", TWO_ARRAYS, (arrays) => arrayOf(elementOf(arrays[0]), arrays.some(holdsNulls))),
  scalar("array_intersect", TWO_ARRAYS, (arrays) => arrayOf(elementOf(arrays[0]), arrays.every(holdsNulls))),
  scalar("array_except", TWO_ARRAYS, typeOfFirst),
  scalar("flatten", [ARRAY_OF_ARRAYS], itemOfFirst, { nullable: nullOrHoldsNulls }),
  scalar("arrays_zip", [ARRAY, rest(ARRAY)], typeOfZipped),
];
