// A named reduction or a traced function, as an expression over the aggregate calls of a grouping.
import * as core from "@koalas-ts/core";
import { type Expr, INNER } from "@koalas-ts/core";
import { isFrame, isScalar, isSeries } from "../classes/base.js";
import { scalarValues } from "../classes/operands.js";
import { asSeries } from "../classes/wrap.js";
import { type Column, labelled, seriesOf, type Values } from "../model/frame.js";
import { type Groups, type GroupTrace, keyExprs, NotGroupable, readsStandIn, traceGroups } from "../model/groups.js";
import type { Label } from "../model/label.js";
import { contextOf, reductionsByQuery } from "../model/reduce.js";
import { isReductionName, type ReductionParameters, reductionNamed } from "../reductions/named.js";
import type { Aggregator } from "../values/named-agg.js";

/** What an expression over aggregate calls gives when there are no rows. */
export function overNoRows(reduction: Expr): Expr {
  const ofNothing = (expr: Expr): Expr => {
    if (expr.kind !== "aggregate") return expr;
    if (expr.type.kind === "array" && !expr.nullable) return core.constant([], expr.type);
    return core.literal(expr.name.startsWith("count") ? 0 : null, expr.type);
  };
  return core.rewriteExprs([reduction], ofNothing, (expr) => expr.kind === "aggregate")(reduction);
}

/** An expression over aggregate calls, and what a group with no rows gets where that cannot be told from it. */
export type GroupResult = Column & { readonly whenEmpty?: Values["expr"] };

/** Calls a function once, with a lazy Series that stands for any one group. */
export function traceAggregator(
  groups: Groups,
  column: Column,
  aggregator: Aggregator,
  parameters: object,
): [result: Values, trace: GroupTrace, isReduced: boolean] {
  const trace = traceGroups({ ...groups, frame: seriesOf(groups.frame, column) });
  const { group } = trace;
  const series = asSeries(group);
  const args = Object.keys(parameters).length ? [parameters] : [];
  const result: unknown =
    typeof aggregator === "function"
      ? (aggregator as (...args: unknown[]) => unknown)(series, ...args)
      : isReductionName(aggregator) || typeof Reflect.get(series, aggregator) !== "function"
        ? series.agg(aggregator, { ...parameters })
        : Reflect.apply(Reflect.get(series, aggregator), series, args);
  if (result instanceof Promise) result.catch(() => undefined);
  if (result instanceof Promise || isFrame(result) || (isSeries(result) && result[INNER].plan !== group.plan))
    throw new NotGroupable(
      "A function on groups must not be async, and must give a scalar or a Series with the group's rows.",
    );
  const values = isSeries(result) ? result[INNER].columns[0] : isScalar(result) ? result[INNER] : scalarValues(result);
  return [values, trace, !isSeries(result)];
}

function withNoRows(root: Expr): Expr {
  const emptied = (expr: Expr): Expr => {
    if (expr.kind !== "subquery") return expr;
    const reduced = reductionsByQuery.get(expr.plan);
    return reduced && readsStandIn(reduced.plan) ? withNoRows(overNoRows(reduced.reduction)) : expr;
  };
  return core.rewriteExprs([root], emptied)(root);
}

export const scalarResult = ({ reduce }: GroupTrace, label: Label, scalar: Values): GroupResult => ({
  ...labelled(label, reduce(scalar)),
  whenEmpty: withNoRows(scalar.expr),
});

/** What a named reduction or a function gives for each group of a column. */
export function groupResult(
  groups: Groups,
  label: Label,
  column: Column,
  aggregator: Aggregator,
  parameters: ReductionParameters,
): GroupResult {
  if (typeof aggregator === "string")
    return labelled(label, reductionNamed(aggregator, parameters)(column, contextOf(groups.frame, keyExprs(groups))));
  const [result, trace, isReduced] = traceAggregator(groups, column, aggregator, parameters);
  if (!isReduced)
    throw new core.ValueError(
      "A function of agg() must give one value for each group. Use transform() to keep the rows.",
    );
  return scalarResult(trace, label, result);
}
