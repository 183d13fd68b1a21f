// Sums, products, counts and lists.
import * as core from "@koalas-ts/core";
import { call, cast, type Expr, long, when } from "@koalas-ts/core";
import { microsOf, timedeltaOf } from "../arithmetic/times.js";
import { exportValues, floatOf } from "../dtypes/convert.js";
import { BOOL, INT64, STR } from "../dtypes/dtype.js";
import type { Values } from "../model/frame.js";
import type { Reduction } from "../model/reduce.js";
import { numbersFor, truthiness } from "./operands.js";
import { identityOf } from "../dtypes/mixed-parts.js";

export const countWhere = (condition: Expr): Expr => call("count", when(condition, core.TRUE));

export const count: Reduction = ({ expr }) => ({ expr: call("count", expr), dtype: INT64 });

export const size: Reduction = () => ({ expr: core.countRows(), dtype: INT64 });

export const hasMissing = ({ expr }: Values): Expr => call("<", call("count", expr), core.countRows());

export function distinctCount(values: Values, dropna: boolean): Values {
  const present = core.callDistinct("count", identityOf(values));
  return { expr: dropna ? present : call("+", present, cast(hasMissing(values), core.LONG)), dtype: INT64 };
}

/** An array of the values in the order of their rows, missing ones included. */
function inOrder(value: Expr, ordinal: Expr): Expr {
  const pair = core.struct([
    ["ordinal", ordinal],
    ["value", value],
  ]);
  const valueOfPair = core.lambda([pair.type], (item) => core.fieldAt(item, "value"));
  return call("transform", call("sort_array", call("collect_list", pair)), valueOfPair);
}

const nativeValues = (expr: Expr): Values => ({ expr, dtype: { kind: "native", type: expr.type } });

export const list: Reduction = (values, { ordinal }) =>
  nativeValues(inOrder(values.dtype.kind === "datetime" ? values.expr : exportValues(values), ordinal));

export const distinctList: Reduction = (values, context) =>
  nativeValues(call("array_distinct", list(values, context).expr));

/** Text and lists are joined in order. An integer overflow is an error, where pandas would wrap around. */
export const sum: Reduction = (values, { ordinal }) => {
  const total = (expr: Expr): Expr => core.coalesce(call("sum", expr), long(0));
  if (values.dtype.kind === "str")
    return { expr: call("array_join", inOrder(values.expr, ordinal), core.text("")), dtype: STR };
  if (values.dtype.kind === "timedelta") return timedeltaOf(total(microsOf(values).expr));
  if (values.expr.type.kind === "array")
    return nativeValues(call("flatten", call("array_compact", inOrder(values.expr, ordinal))));
  if (values.expr.type.kind === "decimal") return nativeValues(core.coalesce(call("sum", values.expr), core.int(0)));
  const { expr, dtype } = numbersFor("sum", values);
  return dtype.kind === "int" ? { expr: total(expr), dtype: INT64 } : floatOf(total(expr));
};

/** So many factors of 2 or more always overflow, so no more need be multiplied. */
export const FACTORS_TO_OVERFLOW = 64;

export const isLargeFactor = (whole: Expr): Expr => core.or(call(">", whole, long(1)), call("<", whole, long(-1)));

export const product: Reduction = (values) => {
  const { expr, dtype } = numbersFor("prod", values);
  if (dtype.kind === "float") return floatOf(core.coalesce(call("product", expr), core.double(1)));
  // The engines multiply doubles, which lose digits. Only the few factors that can change the size are multiplied here.
  const sign = call("-", long(1), call("*", long(2), call("%", countWhere(call("=", expr, long(-1))), long(2))));
  const start = when(call(">", countWhere(call("=", expr, long(0))), long(0)), long(0), sign);
  const multiply = core.lambda([core.LONG, core.LONG], (a, b) => call("*", a, b));
  const factors = call(
    "slice",
    call("collect_list", when(isLargeFactor(expr), expr)),
    core.int(1),
    core.int(FACTORS_TO_OVERFLOW),
  );
  return { expr: call("aggregate", factors, start, multiply), dtype: INT64 };
};

/** `any` or `all`. A missing value that is not skipped is true, as NaN is. */
export function quantifier(name: "any" | "all", skipna: boolean): Reduction {
  return (values) => {
    const truth = skipna ? truthiness(name, values) : core.coalesce(truthiness(name, values), core.TRUE);
    const [aggregate, ofNothing] = name === "any" ? ["bool_or", core.FALSE] : ["bool_and", core.TRUE];
    return { expr: core.coalesce(call(aggregate, truth), ofNothing), dtype: BOOL };
  };
}
