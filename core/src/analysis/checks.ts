import { type DataType, typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { allFunctions } from "../functions/registry.js";
import type { Expr } from "../plan/expr.js";
import { anyNode, nodesOf } from "../plan/walk-expr.js";
import { isCallOf } from "./resolve.js";

const isMisplaced = (expr: Expr): boolean => isCallOf("window", expr) || isCallOf("generator", expr);
const hasMisplacedCall = anyNode(isMisplaced);

/** Refuses a window function that has no window, and a generator that is not a whole selected column. */
export function checkPlacement(values: readonly Expr[]): void {
  const found = nodesOf(values.filter(hasMisplacedCall)).find(isMisplaced);
  if (found?.kind !== "call") return;
  if (allFunctions().get(found.name)?.kind === "window") {
    throw new AnalysisException("WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE", `${found.name}() needs a window: add over().`);
  }
  throw new AnalysisException(
    "UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS",
    `${found.name}() gives rows, so it must be a whole column of a select.`,
  );
}

export function hasMap(type: DataType): boolean {
  if (type.kind === "array") return hasMap(type.element);
  return type.kind === "struct" ? type.fields.some((field) => hasMap(field.type)) : type.kind === "map";
}

/** Maps have no order, so they cannot be sorted, nor compared by a set operation. */
export function checkComparable(values: readonly Expr[], errorClass: string, operation: string): void {
  const map = values.find(({ type }) => hasMap(type));
  if (map) throw new AnalysisException(errorClass, `${operation} cannot compare values of type ${typeName(map.type)}.`);
}
