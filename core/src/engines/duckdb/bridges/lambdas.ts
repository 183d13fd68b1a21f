// DuckDB's lambdas, written from bridges. Each parameter gets a name of its own, so that they nest safely.
import type { Lambda } from "../../../plan/expr.js";
import type { BridgeContext } from "./bridge.js";

export type Naming = Pick<BridgeContext, "newVariable">;

/** SQL for an item of a list and its position, which counts from 1. */
type PerItem = (item: string, position: string) => string;

function overItems(name: string, list: string, body: PerItem, context: Naming): string {
  const [item, position] = [context.newVariable(), context.newVariable()];
  return `${name}(${list}, lambda ${body.length > 1 ? `${item}, ${position}` : item}: ${body(item, position)})`;
}

export const mapItems = (list: string, body: PerItem, context: Naming): string =>
  overItems("list_transform", list, body, context);

export const keepItems = (list: string, test: PerItem, context: Naming): string =>
  overItems("list_filter", list, test, context);

/** Evaluates `value` once, however often `body` reads it. */
export function withValue(value: string, body: (name: string) => string, context: Naming): string {
  return /^\w+$/.test(value) ? body(value) : `${mapItems(`[${value}]`, (name) => body(name), context)}[1]`;
}

/** The user's lambda at this position among the arguments, applied to values. Values that it does not take are dropped. */
export function applyLambda(context: BridgeContext, position: number, ...values: readonly string[]): string {
  const { parameters, body } = context.args[position] as Lambda;
  return parameters.reduceRight(
    (inner, parameter, i) => `list_transform([${values[i]}], lambda ${context.lower(parameter)}: ${inner})[1]`,
    context.lower(body),
  );
}

/** Null when any of `args` is, as most of Spark's functions are. */
export const unlessNull = (args: readonly string[], result: string): string =>
  args.length ? `CASE WHEN ${args.map((arg) => `${arg} IS NOT NULL`).join(" AND ")} THEN ${result} END` : result;
