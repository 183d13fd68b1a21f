import { arrayOf, type ArrayType, BOOLEAN, INT, LONG, NULL } from "@koalas-ts/interop";
import { alike, ANY, type FunctionDefinition, ofKind, optional, scalar, typeOfFirst } from "./define.js";

const ARRAY = ofKind("array");

export const arrayFunctions: readonly FunctionDefinition[] = [
  scalar(
    "array",
    alike(0, Infinity),
    (items) =>
      arrayOf(
        items[0]?.type ?? NULL,
        items.some((item) => item.nullable),
      ),
    { nullable: false },
  ),
  scalar("size", [ARRAY], INT),
  scalar("get", [ARRAY, INT], ([array]) => (array.type as ArrayType).element, { nullable: true }),
  scalar("array_position", [ARRAY, ANY], LONG),
  scalar("sort_array", [ARRAY, optional(BOOLEAN)], typeOfFirst),
];
