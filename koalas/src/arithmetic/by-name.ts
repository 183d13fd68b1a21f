import { compare, type Comparison } from "./compare.js";
import { arithmetic, type ArithmeticOperator, type BinaryOperation, logical } from "./operators.js";

export type OperatorName = ArithmeticOperator | `r${ArithmeticOperator}` | Comparison | "and" | "or" | "xor";

type Entry = [OperatorName, BinaryOperation];

/** Each binary operator's method, as an operation on values. */
export const OPERATIONS = Object.fromEntries([
  ...(["add", "sub", "mul", "div", "floordiv", "mod", "pow"] as const).flatMap((name): Entry[] => [
    [name, (a, b) => arithmetic(name, a, b)],
    [`r${name}`, (a, b) => arithmetic(name, b, a)],
  ]),
  ...(["eq", "ne", "lt", "le", "gt", "ge"] as const).map((name): Entry => [name, (a, b) => compare(name, a, b)]),
  ...(["and", "or", "xor"] as const).map((name): Entry => [name, (a, b) => logical(name, a, b)]),
]) as Readonly<Record<OperatorName, BinaryOperation>>;
