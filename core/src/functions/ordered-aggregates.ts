// Aggregates with WITHIN GROUP, which Spark Connect has no message for. They sort the group's values as an array.
import { BOOLEAN, DOUBLE, INT, STRING } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";
import { cast, lambda, when } from "../plan/expressions.js";
import { coalesce, fieldAt, int, struct, text } from "./build.js";
import { ANY, type Coercer, derived, type FunctionDefinition, rest } from "./define.js";
import { call } from "./registry.js";
import { constantNumber } from "./signatures.js";

const TEXT: Coercer = (arg) => (arg.type.kind === "binary" ? undefined : cast(arg, STRING));

function joinInOrder(value: Expr, separator: Expr, rising: Expr, ...keys: Expr[]): Expr {
  const entry = struct([...keys, value].map((field, i) => [`field${i}`, field]));
  const sorted = call("sort_array", call("collect_list", entry), rising);
  const values = call(
    "transform",
    sorted,
    lambda([entry.type], (item) => fieldAt(item, keys.length)),
  );
  return when(call(">", call("count", value), int(0)), call("array_join", values, coalesce(separator, text(""))));
}

/** The first value that has at least this fraction of the values at or before it. */
function discretePercentile(value: Expr, fraction: Expr, rising: Expr): Expr {
  const share = constantNumber(fraction);
  if (typeof share !== "number" || !(share >= 0 && share <= 1)) {
    const message = "The percentage of percentile_disc() must be a constant from 0 to 1.";
    throw new AnalysisException("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", message);
  }
  const rank = call("greatest", call("ceil", call("*", call("count", value), fraction)), int(1));
  return call("get", call("sort_array", call("collect_list", value), rising), cast(call("-", rank, int(1)), INT));
}

export const orderedAggregateFunctions: readonly FunctionDefinition[] = [
  derived("listagg_within_group", [TEXT, STRING, BOOLEAN, rest(ANY)], joinInOrder, "aggregate"),
  derived("percentile_disc_within_group", [DOUBLE, DOUBLE, BOOLEAN], discretePercentile, "aggregate"),
];
