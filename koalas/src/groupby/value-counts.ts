import * as core from "@koalas-ts/core";
import { call, INNER } from "@koalas-ts/core";
import type { NDFrame } from "../classes/base.js";
import type { Untyped } from "../classes/types.js";
import { asSeries, awaited } from "../classes/wrap.js";
import { FLOAT64, INT64 } from "../dtypes/dtype.js";
import { countInBins } from "../intervals/count-bins.js";
import { requireColumns } from "../model/columns.js";
import { type Column, labelled, seriesOf } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { type Label, sameLabel, toLabels } from "../model/label.js";
import { withLevelsAsSeen } from "../model/level-order.js";
import { filterRows, sortKeyOf, sortRows } from "../model/rows.js";
import type { Counting } from "../statistics/frequencies.js";
import { applyInTurn } from "./in-turn.js";
import type { Grouping } from "./grouping.js";
import { wholeGroup } from "./numbering.js";
import { present, withUnusedCategories } from "./summary.js";

/** The options of `value_counts` on groups. */
export interface GroupCountingOptions extends Counting {
  /** For a frame, the columns whose values are counted. The default is all but the keys. */
  subset?: Label | readonly Label[] | null;
}

function countedColumns({ frame, keys, ndim }: Grouping, subset: GroupCountingOptions["subset"]): Column[] {
  if (ndim === 1) return [...frame.columns];
  const isAmong = (others: readonly Column[], column: Column): boolean =>
    others.some(({ label, expr }) => sameLabel(label, column.label) && core.sameExpr(expr, column.expr));
  // A column that is a level too, after `set_index` kept it, is counted even though that level is a key.
  const isKey = (column: Column): boolean => isAmong(keys, column) && !isAmong(frame.index, column);
  const chosen = subset === undefined || subset === null ? undefined : requireColumns(frame, toLabels(subset));
  return frame.columns.filter((column, i) => !isKey(column) && (chosen?.includes(i) ?? true));
}

/** The options of `value_counts` on the groups of a Series, by intervals. */
export interface GroupBinCountingOptions extends Counting {
  /** How many intervals to cut each group's own range into, or the edges for all the groups. */
  bins: number | readonly number[];
}

/** Each group may have intervals of its own, so each is cut in turn. */
function countBinsInGroups(
  grouping: Grouping,
  { bins, normalize, ...counting }: GroupBinCountingOptions,
): Promise<Untyped> {
  const countBins = async (group: NDFrame): Promise<NDFrame> => {
    const counts = await countInBins(group[INNER], bins, { ...counting, normalize });
    return asSeries({ ...counts, index: [labelled(grouping.frame.columns[0].label, counts.index[0])] });
  };
  const named = (counts: NDFrame): Untyped => {
    const frame = counts[INNER];
    const series = seriesOf(frame, labelled(normalize ? "proportion" : "count", frame.columns[0]));
    return present({ ...grouping, keys: frame.index }, series);
  };
  return awaited(applyInTurn({ ...grouping, asIndex: true, groupKeys: true }, countBins).then(named));
}

export function countInGroups(
  grouping: Grouping,
  options?: GroupCountingOptions & Partial<GroupBinCountingOptions>,
): Untyped {
  const named = ["normalize", "sort", "ascending", "dropna", grouping.ndim === 2 ? "subset" : "bins"] as const;
  const { bins, subset, ...counting } = core.readOptions("value_counts", options, named);
  if (bins !== undefined && bins !== null) return countBinsInGroups(grouping, { ...counting, bins });
  const { normalize = false, sort = true, ascending = false, dropna = true } = counting;
  const depth = grouping.keys.length;
  const values = countedColumns(grouping, subset);
  const groups = { frame: grouping.frame, keys: [...grouping.keys, ...values], sort: false, dropna: false };
  const isCompleted = groups.keys.map(
    ({ dtype }, i) => dtype.kind === "category" && (i >= depth || !grouping.observed),
  );
  const size = [{ label: "count", expr: core.countRows(), dtype: INT64 }];
  const all = isCompleted.includes(true)
    ? withUnusedCategories(groups, size, isCompleted, grouping.sort)
    : aggregateGroups(groups, size);

  // Rows in no group go only now, since their values are among those that an unused group counts as zero.
  const required = all.index.filter((_, i) => (i < depth ? grouping.dropna : dropna));
  const counts = required.length ? filterRows(all, core.and(...required.map(({ expr }) => core.isNotNull(expr)))) : all;
  const [[count], keys] = [counts.columns, counts.index.slice(0, depth)];
  const rows = sortRows(counts, [
    ...(grouping.sort ? keys.map((key) => sortKeyOf(key)) : []),
    ...(sort ? [sortKeyOf(count, ascending)] : []),
  ]);
  const total = core.callOver("sum", [count.expr], wholeGroup({ ...groups, keys }));
  const share = {
    label: "proportion",
    expr: core.coalesce(call("try_divide", count.expr, total), core.double(0)),
    dtype: FLOAT64,
  };
  const keyed = grouping.sort ? rows : withLevelsAsSeen(rows, groups.frame, groups.keys);
  return present({ ...grouping, keys: groups.keys }, seriesOf(keyed, normalize ? share : count), 1);
}
