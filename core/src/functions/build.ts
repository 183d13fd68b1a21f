// Shorthands for the expressions that translations build all the time.
import {
  DOUBLE,
  INT,
  LONG,
  STRING,
  type DataType,
  type StructType,
  tableFromColumns,
  columnsOfTable,
  type Value,
} from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { cast, FALSE, literal, TRUE } from "../plan/expressions.js";
import { call } from "./registry.js";

export const int = (value: number): Expr => literal(value, INT);
export const long = (value: number | bigint): Expr => literal(value, LONG);
export const double = (value: number): Expr => literal(value, DOUBLE);
export const text = (value: string): Expr => literal(value, STRING);

export const not = (value: Expr): Expr => call("not", value);
export const isNull = (value: Expr): Expr => call("isnull", value);
export const isNotNull = (value: Expr): Expr => call("isnotnull", value);
export const coalesce = (...values: readonly Expr[]): Expr =>
  values.length === 1 ? values[0] : call("coalesce", ...values);
export const countRows = (): Expr => call("count", int(1));

/** A balanced tree, so that a thousand operands are ten levels deep. */
export function combine(operator: string, operands: readonly Expr[]): Expr {
  if (operands.length === 1) return operands[0];
  const half = Math.ceil(operands.length / 2);
  return call(operator, combine(operator, operands.slice(0, half)), combine(operator, operands.slice(half)));
}

export const and = (...conditions: readonly Expr[]): Expr => (conditions.length ? combine("and", conditions) : TRUE);
export const or = (...conditions: readonly Expr[]): Expr => (conditions.length ? combine("or", conditions) : FALSE);

export function struct(fields: readonly (readonly [name: string, value: Expr])[]): Expr {
  return call("named_struct", ...fields.flatMap(([name, value]) => [text(name), value]));
}

/** One field of a struct, by its exact name or its position. */
export function fieldAt(value: Expr, field: string | number): Expr {
  const position =
    typeof field === "number" ? field : (value.type as StructType).fields.findIndex(({ name }) => name === field);
  return call("struct_field", value, int(position));
}

/** A constant of any type. A value that does not fit the type is an error. */
export function constant(value: unknown, type: DataType): Expr {
  return checkedConstant(columnsOfTable(tableFromColumns([type], [[value]], 1), (fields) => fields)[0][0], type);
}

function checkedConstant(value: Value, type: DataType): Expr {
  if (value === null) return literal(null, type);
  switch (type.kind) {
    case "array":
      return cast(call("array", ...(value as Value[]).map((item) => checkedConstant(item, type.element))), type);
    case "map": {
      const entries = [...(value as Map<Value, Value>)];
      return cast(
        call(
          "map",
          ...entries.flatMap(([key, item]) => [checkedConstant(key, type.key), checkedConstant(item, type.value)]),
        ),
        type,
      );
    }
    case "struct":
      return struct(type.fields.map((field, i) => [field.name, checkedConstant((value as Value[])[i], field.type)]));
    default:
      return literal(value, type);
  }
}
