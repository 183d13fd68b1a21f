// The generated names that rest on the types of the operands.
import type { DataType } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { plainCall } from "./spellings.js";

const OPERATORS = ["+", "-"];

export const hasTypedSpelling = (name: string): boolean => OPERATORS.includes(name) || name === "from_json";

const isInterval = ({ kind }: DataType): boolean => kind === "duration" || kind === "months";

/** Undefined when the usual spelling holds. `operands` are the arguments before any cast. */
export function typedSpelling(
  name: string,
  built: Expr,
  operands: readonly Expr[],
  texts: readonly string[],
): string | undefined {
  if (name === "from_json") return built.type.kind === "map" ? "entries" : undefined;
  const sum = built.kind === "cast" ? built.operand : built;
  if (sum.kind !== "call" || isInterval(sum.type) || !/^(temporal|calendar|date)_/.test(sum.name)) return undefined;
  const startsWithStep = !["date", "timestamp", "timestamp_ntz", "string"].includes(operands[0].type.kind);
  const [moment, step] = startsWithStep ? texts.toReversed() : texts;
  if (sum.name.startsWith("date_")) return plainCall([moment, step], sum.name);
  if (sum.type.kind !== "date" || sum.args[1].type.kind !== "duration") return `${moment} ${name} ${step}`;
  const days = `extractansiintervaldays(${step})`;
  return plainCall([moment, name === "+" ? days : `(- ${days})`], "date_add");
}
