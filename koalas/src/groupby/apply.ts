import { INNER } from "@koalas-ts/core";
import { scalarResult } from "../aggregate/group-result.js";
import { foldColumns, levelsOfColumns } from "../aggregate/group-table.js";
import { isScalar, isSeries, type NDFrame } from "../classes/base.js";
import type { Untyped } from "../classes/types.js";
import { awaited } from "../classes/wrap.js";
import { labelsOf } from "../model/frame.js";
import { NotGroupable, traceGroups } from "../model/groups.js";
import { hasSameIndex, hasSameOrder } from "../model/index-facts.js";
import { localLabels } from "../model/local.js";
import { scalarsOfSeries } from "../model/scalar-series.js";
import { dictAsSeries, type GroupFunction, traceable, tryTracing } from "./callbacks.js";
import { arrangeTraced, isRows, nameOfResult, showsKeys, withoutUngrouped, wrapLike } from "./concatenate.js";
import { applyToRealGroups } from "./each/apply.js";
import { followRows } from "./follow.js";
import { type Grouping, likeGrouped } from "./grouping.js";
import { present, summarizeGroups } from "./summary.js";

function traceApply(given: Grouping, func: (group: NDFrame) => unknown): Untyped {
  const grouping = withoutUngrouped(given);
  const trace = traceGroups(grouping);
  const result = dictAsSeries(grouping, func(likeGrouped(grouping, trace.group) as NDFrame));
  if (isScalar(result))
    return present(
      grouping,
      summarizeGroups(grouping, [scalarResult(trace, nameOfResult(grouping), result[INNER])]),
      1,
    );
  if (!isRows(result)) throw new NotGroupable("A plain value may differ from group to group.");

  const frame = result[INNER];
  const [scalars, labels] = isSeries(result) ? [scalarsOfSeries(frame), localLabels({ ...frame, columns: [] })] : [];
  if (scalars && labels) {
    const summary = summarizeGroups(
      grouping,
      scalars.map((scalar, i) => scalarResult(trace, labels[i], scalar)),
    );
    const table = { ...summary, columnNames: labelsOf(frame.index) };
    if (grouping.ndim === 2) return present(grouping, table);
    const folded = foldColumns(table, levelsOfColumns(table));
    return wrapLike(
      grouping,
      result,
      showsKeys(grouping) ? folded : { ...folded, index: folded.index.slice(grouping.keys.length) },
    );
  }
  const isUnchanged = hasSameIndex(frame, trace.group) && hasSameOrder(frame, trace.group);
  return wrapLike(grouping, result, arrangeTraced(grouping, followRows(grouping, trace, frame), isUnchanged));
}

export function applyToGroups(grouping: Grouping, func: GroupFunction, options: object): Untyped {
  return (
    tryTracing(() => traceApply(grouping, traceable(func, options, true))) ??
    awaited(applyToRealGroups(grouping, func, options))
  );
}
