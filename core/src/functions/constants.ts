// For the functions whose result type or meaning rests on an argument that must be known before any data is read.
import type { Value } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";

export function requireConstant<T extends Value>(arg: Expr, name: string, what: string): T {
  if (arg.kind === "literal" && arg.value !== null) return arg.value as T;
  throw new AnalysisException("DATATYPE_MISMATCH.NON_FOLDABLE_INPUT", `${name}() needs a constant for its ${what}.`);
}

/** The entries of a constant `map('key', 'value', …)`, with the keys in lower case. */
export function constantOptions(arg: Expr | undefined, name: string): Map<string, string> {
  if (!arg) return new Map();
  if (arg.kind !== "call" || arg.name !== "map") {
    throw new AnalysisException("INVALID_OPTIONS.NON_MAP_FUNCTION", `${name}() takes its options as a call of map().`);
  }
  const texts = arg.args.map((item) => String(requireConstant(item, name, "options")));
  return new Map(texts.flatMap((key, i) => (i % 2 ? [] : [[key.toLowerCase(), texts[i + 1]] as const])));
}
