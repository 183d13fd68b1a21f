// Users' JS functions on the embedded engine.
import { type ArrowData, type Batch, INT } from "@koalas-ts/interop";
import type { Callback, JsCall } from "../../callbacks/builders.js";
import { describeFailure, evaluateCallback, FUNCTION_FAILED } from "../../callbacks/evaluate.js";
import { QueryError } from "../../errors.js";
import { callOnBatches } from "./js-functions.js";

// DuckDB never drops a function, so it gets one for each signature, which finds the callback by its id.
const callbacks = new Map<number, WeakRef<Callback>>();
const forgetter = new FinalizationRegistry<number>((id) => callbacks.delete(id));

export const functionFailure = (cause: unknown): QueryError =>
  new QueryError(FUNCTION_FAILED, describeFailure(cause), { cause });

function dispatch({ length, columns: [ids, ...columns] }: Batch): ArrowData {
  return evaluateCallback(callbacks.get(ids.values[0])!.deref()!, { length, columns }, (thrown) => {
    throw functionFailure(thrown);
  });
}

export function lowerJsCall({ callback }: JsCall, args: readonly string[]): string {
  if (!callbacks.has(callback.id)) {
    callbacks.set(callback.id, new WeakRef(callback));
    forgetter.register(callback, callback.id);
  }
  return callOnBatches(
    { run: dispatch, parameters: [INT, ...callback.parameterTypes], result: callback.resultType },
    args,
  );
}
