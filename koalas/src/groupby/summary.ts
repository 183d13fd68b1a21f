// Results that have a row for each group.
import * as core from "@koalas-ts/core";
import { type GroupResult, overNoRows } from "../aggregate/group-result.js";
import type { Untyped } from "../classes/types.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { INT64 } from "../dtypes/dtype.js";
import { levelLabels, resetIndex, seriesToFrame } from "../labels/reset-index.js";
import { findColumns } from "../model/columns.js";
import { withEveryCombination } from "../model/combinations.js";
import { type Frame, labelled } from "../model/frame.js";
import { aggregateGroups, type Groups } from "../model/groups.js";
import { withLevelsAsSeen } from "../model/level-order.js";
import { ordinalOf, withDefaultIndex } from "../model/position.js";
import { filterRows, sortKeyOf, sortRows } from "../model/rows.js";
import { unloaded } from "../model/carry.js";
import { aggregateBins, binGroups } from "../time/resample/resampling.js";
import type { Grouping } from "./grouping.js";

/** A row for each group, indexed by the keys. Empty bins, and unused categories if they are wanted, get one too. */
export function summarizeGroups(grouping: Grouping, results: readonly GroupResult[]): Frame {
  const { bins, keys, observed, frame } = grouping;
  if (bins) return { ...aggregateBins(bins, binGroups(bins), results), columnNames: frame.columnNames };
  const isCompleted = keys.map(({ dtype }) => !observed && dtype.kind === "category");
  const summary = isCompleted.includes(true)
    ? withUnusedCategories(grouping, results, isCompleted)
    : aggregateGroups(grouping, results);
  return grouping.sort ? summary : withLevelsAsSeen(summary, frame, keys);
}

/**
 * Every value of each key that `isCompleted`, beside each combination of the other keys that the rows have. Unless
 * they are sorted, here or later, the groups that have rows come first. As in pandas, a full product has no such rule.
 */
export function withUnusedCategories(
  groups: Groups,
  results: readonly GroupResult[],
  isCompleted: readonly boolean[],
  isSortedLater = false,
): Frame {
  const summary = aggregateGroups({ ...groups, dropna: false }, [
    ...results,
    { label: null, expr: core.call("min", ordinalOf(groups.frame)), dtype: INT64 },
  ]);
  const fills = results.map(({ expr, whenEmpty }) => whenEmpty ?? overNoRows(expr));
  const [completed, [firstRow]] = unloaded(
    withEveryCombination(summary, { sort: groups.sort, observed: false, fills }),
    1,
  );
  const others = completed.index.filter((_, i) => !isCompleted[i]);
  const partition = others.map(({ expr }) => expr);
  const firstOfOthers = core.callOver("min", [firstRow.expr], { partition, order: [], frame: core.WHOLE_PARTITION });
  const appearance = [...(isSortedLater ? [] : [firstRow]), { expr: firstOfOthers, dtype: INT64 }].map((values) =>
    sortKeyOf(values),
  );
  const hasUnseen = others.length > 1 || others.some(({ dtype }) => dtype.kind === "category");
  const required = [
    ...(hasUnseen ? [firstOfOthers] : []),
    ...(groups.dropna ? completed.index.map(({ expr }) => expr) : []),
  ];
  const all = groups.sort || !partition.length ? completed : sortRows(completed, appearance);
  return required.length ? filterRows(all, core.and(...required.map((expr) => core.isNotNull(expr)))) : all;
}

/** The first levels of the index become columns, apart from those whose label a column already has. */
export function keysAsColumns(frame: Frame, depth: number): Frame {
  const keyed = { ...frame, index: frame.index.slice(0, depth) };
  const labels = levelLabels(keyed);
  const index = keyed.index
    .map((key, i) => labelled(labels[i], key))
    .filter(({ label }) => !findColumns(frame, label).length);
  return index.length ? resetIndex({ ...frame, index }) : withDefaultIndex(frame);
}

/** A result that is indexed by the keys, in the shape that `as_index` asks for. */
export function present(grouping: Grouping, frame: Frame, ndim = grouping.ndim): Untyped {
  if (grouping.asIndex) return ndim === 1 ? asSeries(frame) : asFrame(frame);
  const isUnnamed = ndim === 1 && frame.columns[0].label === null;
  return asFrame(keysAsColumns(isUnnamed ? seriesToFrame(frame, null) : frame, grouping.keys.length));
}

export function groupSizes(grouping: Grouping): Frame {
  const label = !grouping.asIndex ? "size" : grouping.ndim === 1 ? grouping.frame.columns[0].label : null;
  return { ...summarizeGroups(grouping, [{ label, expr: core.countRows(), dtype: INT64 }]), columnNames: [null] };
}
