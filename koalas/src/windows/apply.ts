import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import { isScalar } from "../classes/base.js";
import { scalarValues } from "../classes/operands.js";
import type { Untyped } from "../classes/types.js";
import { asSeries } from "../classes/wrap.js";
import { FLOAT64 } from "../dtypes/dtype.js";
import { type Column, seriesOf, type Values } from "../model/frame.js";
import { traceGroups } from "../model/groups.js";
import { ordinalOf } from "../model/position.js";
import { reductionsByQuery } from "../model/reduce.js";
import { list } from "../reductions/totals.js";
import { type Moving, overWindow } from "./moving.js";
import { observed } from "./source.js";

/** A function of one window: of a lazy Series, or of an array when `raw` is set. */
export type WindowFunction = (window: Untyped, ...args: Untyped[]) => unknown;

const notTraceable = (): Error =>
  new core.NotImplementedError(
    "A window's function may only combine reductions of its Series, such as x.max().sub(x.min()). Pass { raw: true } to be given each window's values instead.",
  );

/** Calls the function once, and takes each reduction that it makes over the window. */
export function applyTraced(moving: Moving, func: WindowFunction, column: Column): Values {
  return overWindow(moving, observed("apply", column), (expr) => {
    const { group, lift } = traceGroups({
      frame: seriesOf(moving.source.frame, { ...column, expr, dtype: FLOAT64 }),
      keys: [],
      sort: false,
      dropna: false,
    });
    const result = func(asSeries(group));
    if (result instanceof Promise) result.catch(() => undefined);
    if (!isScalar(result) && typeof result !== "number") throw notTraceable();
    const inline = (node: Expr): Expr => {
      if (node.kind !== "subquery" || !core.plansOf(node.plan).includes(group.plan)) return node;
      const reduced = reductionsByQuery.get(node.plan);
      if (reduced?.plan !== group.plan || core.hasWindow(reduced.reduction) || core.hasSubquery(reduced.reduction))
        throw notTraceable();
      return lift({ expr: reduced.reduction, dtype: FLOAT64 }).expr;
    };
    const root = isScalar(result) ? result[INNER].expr : scalarValues(result).expr;
    return core.rewriteExprs([root], inline)(root);
  });
}

/** Calls the function on each window's values, where the data is. */
export function applyRaw(moving: Moving, func: WindowFunction, column: Column): Values {
  const context = { ordinal: ordinalOf(moving.source.frame), partition: [] };
  const onValues = (values: (number | null)[] | null): unknown =>
    values && Number(func(values.map((value) => value ?? NaN)) ?? NaN);
  return overWindow(moving, observed("apply", column), (expr) => {
    const isEnough = call(">=", call("count", expr), core.long(moving.minPeriods));
    return core.callJs(onValues, [core.when(isEnough, list({ expr, dtype: FLOAT64 }, context).expr)], core.DOUBLE);
  });
}
