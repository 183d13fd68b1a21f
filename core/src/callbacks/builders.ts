import { type DataType, describeValue, DataTypeError, INT, type StructMaker, type Value } from "@koalas-ts/interop";
import { bind, newAttribute } from "../plan/attributes.js";
import type { Call, Expr, SortKey } from "../plan/expr.js";
import { literal } from "../plan/expressions.js";
import type { BatchMapper, Mapped, Plan } from "../plan/plan.js";
import { project } from "../plan/relations.js";
import { anyNode } from "../plan/walk-expr.js";

/** A function of one row's values. It is given null for a null, and may give null or undefined for one. */
export type ValueFunction = (...values: never[]) => unknown;

/** All that running a JS function on a column takes. It travels to executors whole. */
export interface Callback {
  readonly id: number;
  readonly apply: (...values: Value[]) => unknown;
  readonly parameterTypes: readonly DataType[];
  readonly resultType: DataType;
  readonly makeStruct: StructMaker | undefined;
}

/** The first argument is the callback's id, which keeps the calls of two functions from comparing equal. */
export interface JsCall extends Call {
  readonly callback: Callback;
}

export const JS_CALL = "js_call";

export const isJsCall = (expr: Expr): expr is JsCall => "callback" in expr;

export const hasJsCall = anyNode(isJsCall);

export function requireFunction(value: unknown, method: string): void {
  if (typeof value !== "function")
    throw new DataTypeError(`${method}() takes a function, not ${describeValue(value)}.`);
}

const callbacks = new WeakMap<ValueFunction, Map<string, Callback>>();
let lastId = 0;

/** One callback for one function under one signature, so that `GROUP BY f(x)` finds the `f(x)` of its select list. */
function callbackOf(
  fn: ValueFunction,
  parameterTypes: readonly DataType[],
  resultType: DataType,
  makeStruct: StructMaker | undefined,
): Callback {
  const signature = JSON.stringify([parameterTypes, resultType]);
  const bySignature = callbacks.get(fn) ?? new Map<string, Callback>();
  const known = bySignature.get(signature);
  if (known && known.makeStruct === makeStruct) return known;
  const callback = { id: ++lastId, apply: fn as Callback["apply"], parameterTypes, resultType, makeStruct };
  callbacks.set(fn, bySignature.set(signature, callback));
  return callback;
}

/**
 * The result of a JS function on each row's `args`, run where the data is. Whatever the function captures goes with
 * it. A struct comes in as a plain object, or as `makeStruct` makes it. A result that does not fit the type is an error.
 */
export function callJs(
  fn: ValueFunction,
  args: readonly Expr[],
  resultType: DataType,
  makeStruct?: StructMaker,
): JsCall {
  const parameterTypes = args.map(({ type }) => type);
  const callback = callbackOf(fn, parameterTypes, resultType, makeStruct);
  return {
    kind: "call",
    name: JS_CALL,
    args: [literal(callback.id, INT), ...args],
    type: resultType,
    nullable: true,
    volatile: true,
    callback,
  };
}

export interface Grouping {
  /** With no keys, all the rows are one group. */
  readonly keys: readonly Expr[];
  /** The order of the rows within a group. */
  readonly order: readonly SortKey[];
}

/**
 * The rows that `mapper` gives for the values of `args`, as columns of `resultTypes`. It is called once for each whole
 * group, or, with no grouping, once for each run of rows that the engine has at hand. See `rowMapper` for plain values.
 */
export function mapBatches(
  input: Plan,
  args: readonly Expr[],
  resultTypes: readonly DataType[],
  mapper: BatchMapper,
  grouping?: Grouping,
): Mapped {
  const [values, keys] = [args.map(bind), (grouping?.keys ?? []).map(bind)];
  const order = (grouping?.order ?? []).map((key) => ({ key, ...bind(key.value) }));
  return {
    kind: "mapped",
    input: project(input, [...values, ...keys, ...order.map(({ attribute, value }) => ({ attribute, value }))]),
    args: values.map(({ attribute }) => attribute),
    groups: grouping && {
      keys: keys.map(({ attribute }) => attribute),
      order: order.map(({ key, attribute }) => ({ ...key, value: attribute })),
    },
    mapper,
    output: resultTypes.map((type) => newAttribute(type)),
  };
}
