// What tells of a value's type or of the engine, and the casts that are named after their types.
import * as types from "@koalas-ts/interop";
import { LONG, STRING } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { cast } from "../plan/expressions.js";
import { requireConstant } from "./constants.js";
import { ANY, derived, type FunctionDefinition, rest, scalar, withAliases } from "./define.js";
import { NEVER_NULL, NULLABLE } from "./signatures.js";

const CASTS: Readonly<Record<string, types.DataType>> = {
  boolean: types.BOOLEAN,
  tinyint: types.BYTE,
  smallint: types.SHORT,
  int: types.INT,
  bigint: LONG,
  float: types.FLOAT,
  double: types.DOUBLE,
  decimal: types.decimalOf(10, 0),
  string: STRING,
  binary: types.BINARY,
  date: types.DATE,
  timestamp: types.TIMESTAMP,
};

const VOLATILE = { nullable: false, volatile: true };

function underCollation(value: Expr, collation: Expr): Expr {
  const name = requireConstant<string>(collation, "collate", "collation");
  if (name.toUpperCase() === "UTF8_BINARY") return value;
  throw new types.NotImplementedError(
    `collate() supports only UTF8_BINARY, not ${name}. To ignore case, compare lower().`,
  );
}

export const environmentFunctions: readonly FunctionDefinition[] = [
  ...Object.entries(CASTS).map(([name, type]) => derived(name, [ANY], (value) => cast(value, type))),
  scalar("typeof", [ANY], STRING, NEVER_NULL),
  scalar("collation", [STRING], STRING, NEVER_NULL),
  derived("collate", [STRING, STRING], underCollation),
  scalar("version", [], STRING),
  ...withAliases(scalar("current_user", [], STRING), "user", "session_user"),
  scalar("input_file_name", [], STRING, VOLATILE),
  ...["input_file_block_start", "input_file_block_length"].map((name) => scalar(name, [], LONG, VOLATILE)),
  ...["reflect", "java_method", "try_reflect"].map((name) =>
    scalar(name, [STRING, STRING, rest(ANY)], STRING, { ...NULLABLE, volatile: true }),
  ),
];
