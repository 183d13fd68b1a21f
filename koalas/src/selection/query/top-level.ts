import { DataTypeError, INNER, readOptions, ValueError } from "@koalas-ts/core";
import { isFrame } from "../../classes/base.js";
import type { DataFrame } from "../../classes/data-frame.js";
import type { Untyped } from "../../classes/types.js";
import { localFrame } from "../../model/local.js";
import { assignsColumns, type EvalOptions, evaluateText } from "./evaluate.js";

/** The options of the function `eval`. */
export interface TopLevelEvalOptions extends EvalOptions {
  /** The frame that lines such as `c = a + b` add their columns to. It is not changed: the result has them. */
  target?: DataFrame;
}

/**
 * The value of a Python expression over the names in `local_dict`, since JavaScript's own variables cannot be seen.
 * @example
 * ```ts
 * const trip = new ks.DataFrame({ km: [90, 30], hours: [1.5, 0.25] });
 * await ks.eval("speed = trip.km / trip.hours", { local_dict: { trip }, target: trip }).print();
 * ```
 */
function evaluate(expr: string, options?: TopLevelEvalOptions): Untyped {
  const { target, ...given } = readOptions("eval", options, [
    "local_dict",
    "global_dict",
    "resolvers",
    "engine",
    "parser",
    "target",
  ]);
  if (target && !isFrame(target)) throw new DataTypeError("'target' must be a DataFrame.");
  if (!target && assignsColumns(expr, given)) throw new ValueError("An expression that assigns needs a 'target'.");
  const resolvers = [...(given.resolvers ?? []), given.local_dict ?? {}, given.global_dict ?? {}];
  return evaluateText(target?.[INNER] ?? localFrame([]), expr, { ...given, resolvers });
}

export { evaluate as eval };
