import { DataTypeError, INNER } from "@koalas-ts/core";
import { applyBinary } from "../../arithmetic/broadcast.js";
import { OPERATIONS, type OperatorName } from "../../arithmetic/by-name.js";
import { invert, signed } from "../../arithmetic/operators.js";
import { isSeries } from "../../classes/base.js";
import { isList, scalarValues } from "../../classes/operands.js";
import { asScalar, asSeries, withValues } from "../../classes/wrap.js";
import { BOOL } from "../../dtypes/dtype.js";
import type { Values } from "../../model/frame.js";
import { isAmong } from "../membership.js";

const NAMES: Readonly<Record<string, OperatorName>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "//": "floordiv",
  "%": "mod",
  "**": "pow",
  "==": "eq",
  "!=": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
  "&": "and",
  and: "and",
  "|": "or",
  or: "or",
};

const isCollection = (value: unknown): boolean => isList(value) || value instanceof Set;

function mapped(operand: unknown, map: (values: Values) => Values): unknown {
  return isSeries(operand) ? withValues(operand, map(operand[INNER].columns[0])) : asScalar(map(scalarValues(operand)));
}

export function applyUnary(operator: string, operand: unknown): unknown {
  if (operator === "+") return operand;
  if (operator === "-" && (typeof operand === "number" || typeof operand === "bigint")) return -operand;
  return mapped(operand, (values) => (operator === "-" ? signed("neg", values) : invert(values)));
}

/** As in pandas, the column is what is tested, on whichever side it stands. */
function membership(left: unknown, right: unknown): unknown {
  const [item, items] = isSeries(right) && !isSeries(left) ? [right, left] : [left, right];
  if (isCollection(item)) throw new DataTypeError("A list can be compared only with a column.");
  const candidates = typeof items === "object" && items !== null && !(items instanceof Date) ? items : [items];
  return mapped(item, (values) => ({ expr: isAmong(values, candidates), dtype: BOOL }));
}

export function applyOperator(operator: string, left: unknown, right: unknown): unknown {
  const hasList = isCollection(left) || isCollection(right);
  if (operator === "in" || (operator === "==" && hasList)) return membership(left, right);
  if (operator === "not in" || (operator === "!=" && hasList)) return applyUnary("~", membership(left, right));
  const operation = OPERATIONS[NAMES[operator]];
  if (isSeries(left)) return asSeries(applyBinary(left, right, operation, {}));
  if (isSeries(right)) return asSeries(applyBinary(right, left, (a, b) => operation(b, a), {}));
  return asScalar(operation(scalarValues(left), scalarValues(right)));
}
