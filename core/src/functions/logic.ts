import { BOOLEAN, DOUBLE, NULL, STRING } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { alike, ANY, type FunctionDefinition, scalar, typeOfFirst } from "./define.js";

const allNullable = { nullable: (args: readonly Expr[]): boolean => args.every((arg) => arg.nullable) };

export const logicFunctions: readonly FunctionDefinition[] = [
  ...["=", "!=", "<", "<=", ">", ">="].map((operator) => scalar(operator, alike(2), BOOLEAN)),
  scalar("<=>", alike(2), BOOLEAN, { nullable: false }),
  scalar("in", alike(2, Infinity), BOOLEAN),
  scalar("and", [BOOLEAN, BOOLEAN], BOOLEAN),
  scalar("or", [BOOLEAN, BOOLEAN], BOOLEAN),
  scalar("not", [BOOLEAN], BOOLEAN),
  scalar("isnull", [ANY], BOOLEAN, { nullable: false }),
  scalar("isnotnull", [ANY], BOOLEAN, { nullable: false }),
  scalar("isnan", [DOUBLE], BOOLEAN, { nullable: false }),
  scalar("nanvl", [DOUBLE, DOUBLE], DOUBLE),
  scalar("coalesce", alike(1, Infinity), typeOfFirst, allNullable),
  scalar("greatest", alike(2, Infinity), typeOfFirst, allNullable),
  scalar("least", alike(2, Infinity), typeOfFirst, allNullable),
  scalar("raise_error", [STRING], NULL, { nullable: true }),
];
