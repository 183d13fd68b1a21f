import { type DataType, typeName } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { callJs, type JsFunction, type RowFunction } from "../js-functions.js";
import type { BridgeContext } from "./bridge.js";

/** What of a call decides the signature of a JavaScript function. */
export type JsCall = Pick<BridgeContext, "type"> & { readonly args: readonly { readonly type: DataType }[] };
export type JsBridge = (args: readonly string[], context: JsCall) => string;
type Traits = Pick<JsFunction, "takesNulls">;

/** A bridge that runs a JavaScript function on each row's arguments. */
export const inJs =
  (run: RowFunction, traits: Traits = {}): JsBridge =>
  (args, context) =>
    callJs({ run, parameters: context.args.map(({ type }) => type), result: context.type, ...traits }, args);

/** The same for a function that must know its types. `make` is called once for each signature. */
export function inJsByType(
  make: (parameters: readonly DataType[], result: DataType) => RowFunction,
  traits?: Traits,
): JsBridge {
  const bridges = new Map<string, JsBridge>();
  return (args, context) => {
    const parameters = context.args.map(({ type }) => type);
    const signature = [context.type, ...parameters].map((type) => typeName(type, JSON.stringify)).join();
    if (!bridges.has(signature)) bridges.set(signature, inJs(make(parameters, context.type), traits));
    return bridges.get(signature)!(args, context);
  };
}

/** The signature of a call that is not the one being lowered. */
export const signature = (parameters: readonly DataType[], type: DataType): JsCall => ({
  args: parameters.map((parameter) => ({ type: parameter })),
  type,
});

/** The `try_` form of a function: null for a value that it refuses. */
export const orNull =
  (run: RowFunction): RowFunction =>
  (...values) => {
    try {
      return run(...values);
    } catch (error) {
      if (error instanceof QueryError) return null;
      throw error;
    }
  };
