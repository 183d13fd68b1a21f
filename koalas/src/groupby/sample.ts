import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import type { Untyped } from "../classes/types.js";
import { FLOAT64, INT64 } from "../dtypes/dtype.js";
import type { Frame, Values } from "../model/frame.js";
import { aggregateGroups, type Groups, keyExprs, traceGroups } from "../model/groups.js";
import { isMissing } from "../model/label.js";
import { positionOf } from "../model/position.js";
import { isolate } from "../model/rows.js";
import { carrying, unloaded } from "../model/carry.js";
import { chanceOf, countOf, drawOnce, type SampleOptions, seedOf, weighted } from "../selection/sample.js";
import { countFrom } from "../time/conform.js";
import { eachGroupsRows } from "./concatenate.js";
import { type Grouping, likeGrouped, moveGroups, withFrame } from "./grouping.js";

/** The options of `sample` on groups. `n` and `frac` count for each group. */
export type GroupSampleOptions = Omit<SampleOptions, "axis" | "ignore_index">;

const float = (expr: Expr): Values => ({ expr, dtype: FLOAT64 });

/** The groups' rows that can be drawn. Their last two columns are how many to draw from the group, and the row's weight. */
function drawable(grouping: Grouping, options: GroupSampleOptions): Grouping {
  const { group, lift } = traceGroups(grouping);
  const counted = withFrame(
    grouping,
    carrying(grouping.frame, [lift({ expr: countOf(group, options), dtype: INT64 })]),
  );
  if (isMissing(options.weights)) return withFrame(counted, carrying(counted.frame, [float(core.double(1))]));
  return moveGroups(counted, (all) => {
    const [rows, weight] = weighted(all, options.weights);
    return {
      ...rows,
      columns: rows.columns.toSpliced(counted.frame.columns.length, 0, { label: null, ...float(weight) }),
    };
  });
}

/** Each draw is a point along its group's weights, laid end to end. */
function drawAgain(groups: Groups, seed: number): Frame {
  const [frame, [count, weight]] = unloaded(groups.frame, 2);
  const before = {
    partition: keyExprs(groups),
    order: frame.order,
    frame: { unit: "rows", start: null, end: -1 },
  } as const;
  const start = core.coalesce(core.over(call("sum", weight.expr), before), core.double(0));
  const end = core.callOver("lead", [start, core.int(1)], { ...before, frame: null });
  const [rows, [from, to, ...keys]] = isolate(frame, [start, end, ...keyExprs(groups)]);

  const totals = aggregateGroups(groups, [
    { label: null, expr: call("max", count.expr), dtype: INT64 },
    { label: null, ...float(call("sum", weight.expr)) },
  ]);
  const [turns] = countFrom(totals, 1n, totals.columns[0].expr);
  const [draws, [point]] = isolate(turns, [call("*", chanceOf(positionOf(turns), seed), turns.columns[1].expr)]);
  const sameKeys = keys.map((key, i) => call("<=>", key, draws.index[i].expr));
  const isHit = core.and(...sameKeys, call(">=", point, from), core.or(core.isNull(to), call("<", point, to)));
  return { ...rows, plan: core.join(draws.plan, rows.plan, "inner", isHit), order: draws.order };
}

export function sampleGroups(given: Grouping, args: readonly unknown[]): Untyped {
  const named = ["frac", "replace", "weights", "random_state"] as const;
  const options = core.readArguments<GroupSampleOptions>({ name: "sample", positional: ["n"], named }, args);
  const [grouping, seed] = [drawable(withFrame(given, given.whole), options), seedOf(options)];
  if (options.replace) return likeGrouped(grouping, drawAgain(grouping, seed));
  // Chance goes by the position among all the rows, or groups of one size would all give the same places.
  const withChance = withFrame(grouping, carrying(grouping.frame, [float(chanceOf(positionOf(grouping.frame), seed))]));
  const { rows } = eachGroupsRows(withChance, (group) => {
    const [own, [count, weight, chance]] = unloaded(group, 3);
    return drawOnce(own, count.expr, chance.expr, weight.expr);
  });
  return likeGrouped(grouping, rows);
}
