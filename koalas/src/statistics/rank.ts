import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { FLOAT64 } from "../dtypes/dtype.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import { sortKeyOf } from "../model/rows.js";

/** How values are ranked. */
export interface Ranking {
  /** What equal values get: the mean (the default), least or greatest of their ranks, ranks in order of appearance, or the least with no gaps after it. */
  method?: "average" | "min" | "max" | "first" | "dense";
  /** Whether missing values get no rank (the default), the first ranks or the last. */
  na_option?: "keep" | "top" | "bottom";
  /** False gives the greatest value rank 1. */
  ascending?: boolean;
  /** Divides each rank by the greatest that it could be. */
  pct?: boolean;
}

export function rankValues(
  frame: Frame,
  values: Values,
  ranking: Ranking = {},
  partition: readonly Expr[] = [],
): Values {
  const method = core.oneOf("method", ranking.method ?? "average", ["average", "min", "max", "first", "dense"]);
  const missing = core.oneOf("na_option", ranking.na_option ?? "keep", ["keep", "top", "bottom"]);
  const order = [sortKeyOf(values, ranking.ascending ?? true, missing === "top")];
  const numbered = (name: string, keys = order): Expr =>
    core.callOver(name, [], { partition, order: keys, frame: null });
  const upToPeers = core.over(core.countRows(), {
    partition,
    order,
    frame: { unit: "range", start: null, end: 0 },
  });
  const ranks = {
    average: call("/", call("+", numbered("rank"), upToPeers), core.double(2)),
    min: numbered("rank"),
    max: upToPeers,
    first: numbered("row_number", [...order, ...frame.order]),
    dense: numbered("dense_rank"),
  };
  const all = core.cast(ranks[method], core.DOUBLE);
  const rank = missing === "keep" ? core.when(core.isNotNull(values.expr), all) : all;
  if (!ranking.pct) return { expr: rank, dtype: FLOAT64 };
  const whole = { partition, order: [], frame: core.WHOLE_PARTITION };
  const greatest = core.callOver(method === "dense" ? "max" : "count", [rank], whole);
  return { expr: call("try_divide", rank, greatest), dtype: FLOAT64 };
}

export const rankColumns = (frame: Frame, ranking: Ranking = {}): Frame =>
  mapColumns(frame, (column) => rankValues(frame, column, ranking));
