// Reductions that pick one of the rows.
import * as core from "@koalas-ts/core";
import { call, type Expr, when } from "@koalas-ts/core";
import { asNumbers } from "../arithmetic/operators.js";
import { microsOf } from "../arithmetic/times.js";
import { isNothing, isNumberOrBool } from "../dtypes/dtype.js";
import { MIXED_KIND } from "../dtypes/mixed.js";
import { mixedSortValue } from "../dtypes/mixed-order.js";
import { labelValues } from "../dtypes/tuples.js";
import { failIf } from "../model/failure.js";
import type { Values } from "../model/frame.js";
import type { Reduction, ReductionContext } from "../model/reduce.js";
import { isTime, orderedValue } from "./operands.js";
import { hasMissing } from "./totals.js";

export type End = "min" | "max";

/** Python cannot order text against numbers, though the structs that hold them can be. */
function requireComparable(operation: string, { expr, dtype }: Values, result: Expr): Expr {
  if (dtype.kind !== "mixed") return result;
  const family = when(core.isNotNull(expr), call("greatest", core.fieldAt(expr, "kind"), core.int(MIXED_KIND.number)));
  const differ = call("!=", call("min", family), call("max", family));
  return failIf(differ, "ValueError", `${operation}() cannot compare values of different types.`, result);
}

/** In a mixed column a boolean is compared as the number that it stands for. */
function comparedBy(operation: string, values: Values): Expr {
  const { expr, dtype } = values;
  if (dtype.kind !== "mixed") return orderedValue(operation, values);
  return when(
    core.isNotNull(expr),
    core.struct(["number", "text"].map((name) => [name, core.fieldAt(mixedSortValue(expr), name)])),
  );
}

export function extreme(end: End): Reduction {
  return (given) => {
    const values = isNothing(given.dtype) ? asNumbers(given) : given;
    const key = comparedBy(end, values);
    const picked = key === values.expr ? call(end, key) : call(`${end}_by`, values.expr, key);
    return { expr: requireComparable(end, values, picked), dtype: values.dtype };
  };
}

/** The first or the last value. */
export function atEnd(end: End, skipna: boolean): Reduction {
  return ({ expr, dtype }, { ordinal }) => ({
    expr: call(`${end}_by`, expr, skipna && expr.nullable ? when(core.isNotNull(expr), ordinal) : ordinal),
    dtype,
  });
}

/** A key that falls as the values rise. */
function fallingKey(operation: string, values: Values, { partition }: ReductionContext): Expr {
  if (isTime(values.dtype)) return call("~", microsOf(values).expr);
  if (isNumberOrBool(values.dtype))
    return call(values.dtype.kind === "float" ? "negative" : "~", asNumbers(values).expr);
  const order = [core.reversed(core.ascending(comparedBy(operation, values)))];
  return core.callOver("dense_rank", [], { partition, order, frame: null });
}

/** What `wanted` holds in the first row that has the least or the greatest value. */
export function atExtreme(operation: string, end: End, skipna: boolean, wanted: Values): Reduction {
  return (values, context) => {
    const key = core.struct([
      ["value", end === "min" ? comparedBy(operation, values) : fallingKey(operation, values, context)],
      ["ordinal", context.ordinal],
    ]);
    const picked = call("min_by", wanted.expr, when(core.isNotNull(values.expr), key));
    const found = requireComparable(operation, values, picked);
    const checked = skipna
      ? found
      : failIf(hasMissing(values), "ValueError", `${operation}() met a missing value, with skipna off.`, found);
    const isEmpty = call("=", call("count", values.expr), core.long(0));
    const message = `${operation}() needs at least one value that is not missing.`;
    return { expr: failIf(isEmpty, "ValueError", message, checked), dtype: wanted.dtype };
  };
}

export function labelAtExtreme(end: End, skipna: boolean): Reduction {
  return (values, context) => {
    if (!context.index) throw new core.NotImplementedError(`idx${end}() is not supported here.`);
    return atExtreme(`idx${end}`, end, skipna, labelValues(context.index))(values, context);
  };
}
