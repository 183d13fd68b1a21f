import { BOOLEAN, INT, STRING } from "@koalas-ts/interop";
import { type FunctionDefinition, rest, scalar } from "./define.js";

export const textFunctions: readonly FunctionDefinition[] = [
  ...["lower", "upper", "trim"].map((name) => scalar(name, [STRING], STRING)),
  ...["contains", "startswith", "endswith", "rlike"].map((name) => scalar(name, [STRING, STRING], BOOLEAN)),
  scalar("length", [STRING], INT),
  scalar("repeat", [STRING, INT], STRING),
  scalar("concat", [rest(STRING)], STRING),
];
