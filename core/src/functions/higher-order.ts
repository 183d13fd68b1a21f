import { arrayOf, BOOLEAN, type DataType, INT, mapOf, sameType, typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { widerType } from "../plan/coercion.js";
import type { Expr, Lambda } from "../plan/expr.js";
import { cast } from "../plan/expressions.js";
import { ARRAY, elementOf } from "./array.js";
import {
  ANY,
  checkArguments,
  type Coercer,
  type FunctionDefinition,
  optional,
  type Parameters,
  type ResultType,
  scalar,
  type Traits,
  typeOfFirst,
  withAliases,
  wrongTypes,
} from "./define.js";
import { MAP, mapTypeOf } from "./map.js";

/** A lambda with one of these numbers of parameters, whose body fits `result` if that is given. */
const lambdaOf =
  (arities: readonly number[], result?: DataType): Coercer =>
  (arg) => {
    if (arg.kind !== "lambda" || !arities.includes(arg.parameters.length)) return undefined;
    if (!result) return arg;
    const wider = widerType(arg.type, result);
    const fits = wider && sameType(wider, result) && (arg.type.kind !== "string" || result.kind === "string");
    return fits ? ({ ...arg, body: cast(arg.body, result), type: result } satisfies Lambda) : undefined;
  };

const dataNullable = (args: readonly Expr[]): boolean => args.some((arg) => arg.kind !== "lambda" && arg.nullable);

/** `collections` come first, and `parametersOf` gives the types that the lambda after them takes. */
function higherOrder(
  name: string,
  collections: readonly Coercer[],
  parametersOf: (...before: Expr[]) => readonly DataType[],
  lambda: Coercer | { readonly optional: Coercer },
  result: ResultType,
  nullable: Traits["nullable"] = dataNullable,
): FunctionDefinition {
  return scalar(name, [...collections, lambda], result, {
    nullable,
    lambdaParameters: (before) => parametersOf(...checkArguments(name, collections, before)),
  });
}

const itemAndPosition = (array: Expr): DataType[] => [elementOf(array), INT];
const keyAndValue = (map: Expr): DataType[] => [mapTypeOf(map).key, mapTypeOf(map).value];
const arrayOfResults = (args: readonly Expr[]): DataType => arrayOf(args.at(-1)!.type, args.at(-1)!.nullable);
const mapOfResults = (args: readonly Expr[]): DataType =>
  mapOf(mapTypeOf(args[0]).key, args.at(-1)!.type, args.at(-1)!.nullable);

function commonKey(left: Expr, right: Expr): DataType {
  const key = widerType(mapTypeOf(left).key, mapTypeOf(right).key);
  if (!key) throw wrongTypes("map_zip_with", [left, right]);
  return key;
}

const TWO_MAPS_AND_MERGE: Parameters = (args, name) => {
  const [left, right, merge] = checkArguments(name, [MAP, MAP, lambdaOf([3])], args);
  const key = commonKey(left, right);
  return [...[left, right].map((map) => cast(map, { ...mapTypeOf(map), key })), merge];
};

const FOLD: Parameters = (args, name) => {
  const [, start, merge] = checkArguments(name, [ARRAY, ANY, lambdaOf([2]), optional(lambdaOf([1]))], args);
  if (!lambdaOf([2], start.type)(merge)) {
    throw new AnalysisException(
      "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
      `${name}() starts from ${typeName(start.type)} but its function gives ${typeName(merge.type)}. Cast the start.`,
    );
  }
  return checkArguments(name, [ARRAY, ANY, lambdaOf([2], start.type), optional(ANY)], args);
};

const fold = scalar("aggregate", FOLD, (args) => args.at(-1)!.type, {
  nullable: true,
  lambdaParameters(before) {
    const [array, start] = checkArguments("aggregate", [ARRAY, ANY, optional(ANY)], before);
    return before.length === 2 ? [start.type, elementOf(array)] : [start.type];
  },
});

export const higherOrderFunctions: readonly FunctionDefinition[] = [
  higherOrder("transform", [ARRAY], itemAndPosition, lambdaOf([1, 2]), arrayOfResults),
  higherOrder("filter", [ARRAY], itemAndPosition, lambdaOf([1, 2], BOOLEAN), typeOfFirst),
  ...["exists", "forall"].map((name) =>
    higherOrder(name, [ARRAY], itemAndPosition, lambdaOf([1], BOOLEAN), BOOLEAN, (args) =>
      args.some((arg) => arg.nullable),
    ),
  ),
  higherOrder("zip_with", [ARRAY, ARRAY], (...arrays) => arrays.map(elementOf), lambdaOf([2]), arrayOfResults),
  higherOrder(
    "array_sort",
    [ARRAY],
    (array) => [array, array].map(elementOf),
    { optional: lambdaOf([2], INT) },
    typeOfFirst,
  ),
  ...withAliases(fold, "reduce"),
  higherOrder("map_filter", [MAP], keyAndValue, lambdaOf([2], BOOLEAN), typeOfFirst),
  higherOrder("transform_keys", [MAP], keyAndValue, lambdaOf([2]), ([map, key]) => ({
    ...mapTypeOf(map),
    key: key.type,
  })),
  higherOrder("transform_values", [MAP], keyAndValue, lambdaOf([2]), mapOfResults),
  scalar("map_zip_with", TWO_MAPS_AND_MERGE, mapOfResults, {
    nullable: dataNullable,
    lambdaParameters(before) {
      const [left, right] = checkArguments("map_zip_with", [MAP, MAP], before);
      return [commonKey(left, right), mapTypeOf(left).value, mapTypeOf(right).value];
    },
  }),
];
