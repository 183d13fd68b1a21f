import { type ArrayType, type Field, fieldOf, INT, structOf } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { type FunctionDefinition, generator, ofKind } from "./define.js";

function itemFields({ type }: Expr): Field[] {
  return [fieldOf("col", (type as ArrayType).element, (type as ArrayType).containsNull)];
}

export const generatorFunctions: readonly FunctionDefinition[] = [
  generator("explode", [ofKind("array")], ([items]) => structOf(itemFields(items))),
  generator("posexplode", [ofKind("array")], ([items]) => structOf([fieldOf("pos", INT, false), ...itemFields(items)])),
];
