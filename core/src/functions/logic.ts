import { BOOLEAN, DOUBLE, isFloating, NULL, STRING } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { literal, when } from "../plan/expressions.js";
import { int, isNotNull, text } from "./build.js";
import {
  alike,
  ANY,
  type Coercer,
  derived,
  either,
  type FunctionDefinition,
  optional,
  scalar,
  typeOfAll,
  typeOfFirst,
  withAliases,
} from "./define.js";
import { call } from "./registry.js";
import { COMPARABLE, NEVER_NULL, NULLABLE } from "./signatures.js";

const allNullable = { nullable: (args: readonly Expr[]): boolean => args.every((arg) => arg.nullable) };

const OPERANDS = alike(2, 2, COMPARABLE);
const FLOATING: Coercer = either((arg) => (isFloating(arg.type) ? arg : undefined), DOUBLE);
const NOTHING = literal(null, NULL);

const nullIf = (value: Expr, other: Expr): Expr => when(call("=", value, other), NOTHING, value);

export const logicFunctions: readonly FunctionDefinition[] = [
  ...["<", "<=", ">", ">="].map((operator) => scalar(operator, OPERANDS, BOOLEAN)),
  ...withAliases(scalar("=", OPERANDS, BOOLEAN), "=="),
  ...withAliases(scalar("!=", OPERANDS, BOOLEAN), "<>"),
  ...withAliases(scalar("<=>", OPERANDS, BOOLEAN, NEVER_NULL), "equal_null"),
  scalar("in", alike(2, Infinity, COMPARABLE), BOOLEAN),
  derived("between", [ANY, ANY, ANY], (value, low, high) =>
    call("and", call(">=", value, low), call("<=", value, high)),
  ),

  scalar("and", [BOOLEAN, BOOLEAN], BOOLEAN),
  scalar("or", [BOOLEAN, BOOLEAN], BOOLEAN),
  ...withAliases(scalar("not", [BOOLEAN], BOOLEAN), "!"),

  scalar("isnull", [ANY], BOOLEAN, NEVER_NULL),
  scalar("isnotnull", [ANY], BOOLEAN, NEVER_NULL),
  scalar("isnan", [DOUBLE], BOOLEAN, NEVER_NULL),
  scalar("nanvl", alike(2, 2, FLOATING), typeOfFirst),
  scalar("coalesce", alike(1, Infinity), typeOfAll, allNullable),
  ...["greatest", "least"].map((name) => scalar(name, alike(2, Infinity, COMPARABLE), typeOfAll, allNullable)),

  derived("if", [ANY, ANY, ANY], when),
  derived("nullif", [ANY, ANY], nullIf),
  derived("nullifzero", [ANY], (value) => nullIf(value, int(0))),
  derived("zeroifnull", [ANY], (value) => call("coalesce", value, int(0))),
  ...["nvl", "ifnull"].map((name) => derived(name, [ANY, ANY], (value, other) => call("coalesce", value, other))),
  derived("nvl2", [ANY, ANY, ANY], (value, ifPresent, ifNull) => when(isNotNull(value), ifPresent, ifNull)),

  scalar("raise_error", [STRING], NULL, NULLABLE),
  derived(
    "assert_true",
    [BOOLEAN, optional(STRING)],
    (condition, message = text("The condition of assert_true() is not true!")) =>
      when(condition, NOTHING, call("raise_error", message)),
  ),
];
