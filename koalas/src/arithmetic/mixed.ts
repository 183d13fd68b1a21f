import * as core from "@koalas-ts/core";
import { call, fieldAt } from "@koalas-ts/core";
import { FLOAT64 } from "../dtypes/dtype.js";
import { isOfKind, mixedParts } from "../dtypes/mixed-parts.js";
import { failIf } from "../model/failure.js";
import type { Values } from "../model/frame.js";

/**
 * A mixed operand as text when the other side is text, and otherwise as numbers. A value of another kind is an error.
 * Mixed columns often hold just one kind, as after `replace({ yes: 1, no: 0 })`.
 */
export function unmixed(operation: string, values: Values, beside: Values): Values {
  if (values.dtype.kind !== "mixed") return values;
  const isText = beside.dtype.kind === "str";
  const number = fieldAt(values.expr, "number");
  const isInexact = core.and(
    call(">", call("abs", number), core.double(2 ** 53)),
    call("!=", fieldAt(values.expr, "text"), core.text("")),
  );
  const fits = isText
    ? isOfKind(values.expr, "str")
    : core.and(isOfKind(values.expr, "bool", "number"), core.not(isInexact));
  const { expr, dtype } = isText ? mixedParts(values.expr).str : { expr: number, dtype: FLOAT64 };
  const message = `${operation}() met a value that is not ${isText ? "text" : "a number that a float can hold"}. Convert the column with astype().`;
  return { expr: failIf(core.not(fits), "ValueError", message, expr), dtype };
}
