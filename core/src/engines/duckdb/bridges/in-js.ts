import { callJs, type JsFunction, type RowFunction } from "../js-functions.js";
import type { BridgeContext } from "./bridge.js";

/** A bridge that runs a JavaScript function on each row's arguments. */
export const inJs =
  (run: RowFunction, traits: Pick<JsFunction, "takesNulls"> = {}) =>
  (args: readonly string[], context: BridgeContext): string =>
    callJs({ run, parameters: context.args.map(({ type }) => type), result: context.type, ...traits }, args);
