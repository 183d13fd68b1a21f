import { isNested, isNumeric } from "@koalas-ts/interop";
import { anyNode } from "../../../plan/walk-expr.js";
import { failWith } from "../sql-text.js";
import { type Bridges, infix } from "./bridge.js";
import { bridgesFor, choose, type SqlBridge } from "./fragments.js";
import { extremeItem, orderKey } from "./ordering.js";

const NEVER_FAILING = new Set("= != < <= > >= <=> in and or not isnull isnotnull isnan coalesce".split(" "));

const mayFail = anyNode((expr) =>
  expr.kind === "cast"
    ? !expr.lenient && !(isNumeric(expr.operand.type) && expr.type.kind === "double")
    : expr.kind === "call" && !NEVER_FAILING.has(expr.name),
);

/** Outside a condition DuckDB evaluates both sides, so `b != 0 AND a / b > 1` would fail where Spark's does not. */
const shortCircuit =
  (operator: string, decisive: string): SqlBridge =>
  ([left, right], { args }) => {
    const both = `${left} ${operator} ${right}`;
    return mayFail(args[1]) ? choose(`(${left}) = ${decisive}`, decisive, both) : both;
  };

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
  ...bridgesFor(["=", "!="], infix),
  and: shortCircuit("AND", "FALSE"),
  or: shortCircuit("OR", "TRUE"),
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
