import { isNested } from "@koalas-ts/interop";
import { failWith } from "../sql-text.js";
import { type Bridges, infix } from "./bridge.js";
import { bridgesFor, type SqlBridge } from "./fragments.js";
import { extremeItem, orderKey } from "./ordering.js";

const inequality =
  (operator: string): SqlBridge =>
  (operands, context) =>
    operands.map((operand) => orderKey(operand, context.args[0].type, context)).join(` ${operator} `);

const extreme =
  (name: string, end: "min" | "max"): SqlBridge =>
  (values, context) =>
    isNested(context.type)
      ? extremeItem(`[${values.join(", ")}]`, context.type, end, context)
      : `${name}(${values.join(", ")})`;

export const logicBridges: Bridges = {
  ...bridgesFor(["=", "!=", "and", "or"], infix),
  ...bridgesFor(["<", "<=", ">", ">="], inequality),
  "<=>": infix("IS NOT DISTINCT FROM"),
  in: ([value, ...choices]) => `(${value} IN (${choices.join(", ")}))`,
  not: ([value]) => `(NOT ${value})`,
  isnull: ([value]) => `(${value} IS NULL)`,
  isnotnull: ([value]) => `(${value} IS NOT NULL)`,
  isnan: ([value]) => `coalesce(isnan(${value}), FALSE)`,
  nanvl: ([value, other]) => `CASE WHEN isnan(${value}) THEN ${other} ELSE ${value} END`,
  coalesce: "coalesce",
  greatest: extreme("greatest", "max"),
  least: extreme("least", "min"),
  raise_error: ([message]) => failWith("USER_RAISED_EXCEPTION", message),
};
