import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { readTableRequest } from "../aggregate/group-table.js";
import { isFrame, isScalar, isSeries, type NDFrame } from "../classes/base.js";
import { bringTo, isDict } from "../classes/operands.js";
import type { Untyped } from "../classes/types.js";
import { asSeries, awaited } from "../classes/wrap.js";
import { concatRows } from "../combine/concat-rows.js";
import { missingOf } from "../dtypes/convert.js";
import { INT64, NOTHING } from "../dtypes/dtype.js";
import { alignByPosition } from "../model/align.js";
import { type Frame, labelled, mapColumns, seriesOf } from "../model/frame.js";
import { isGrouped, NotGroupable, withinGroups } from "../model/groups.js";
import { hasSameIndex } from "../model/index-facts.js";
import { positionOf } from "../model/position.js";
import { reduceSeries } from "../model/reduce.js";
import { filterRows } from "../model/rows.js";
import { reductionNamed, type ReductionName } from "../reductions/named.js";
import type { GroupReductionOptions } from "./aggregate.js";
import { callOnEach, traceable, tryTracing, withOptions } from "./callbacks.js";
import { type Grouping, likeGrouped, numericOnly, withFrame } from "./grouping.js";
import { listGroups, rowsOfGroup } from "./members.js";

/** Each row gets its group's reduction. */
export function spreadReduction(given: Grouping, name: ReductionName, options: GroupReductionOptions): Untyped {
  const { numeric_only, ...parameters } = options;
  const grouping = numericOnly(given, numeric_only);
  const reduction = reductionNamed(name, parameters);
  const spread = (group: Frame): Frame =>
    mapColumns(group, (column) => reduceSeries(seriesOf(group, column), reduction));
  if (name !== "size" || grouping.ndim === 1) return likeGrouped(grouping, withinGroups(grouping, spread));
  return asSeries(
    withinGroups(withFrame(grouping, seriesOf(grouping.frame, labelled(null, grouping.keys[0]))), spread),
  );
}

function traceColumn(grouping: Grouping, func: (group: NDFrame) => unknown): Frame {
  return withinGroups(grouping, (group) => {
    const result = func(asSeries(group));
    if (isScalar(result)) return mapColumns(group, () => result[INNER]);
    if (isSeries(result) && hasSameIndex(result[INNER], group))
      return mapColumns(group, () => result[INNER].columns[0]);
    throw new NotGroupable("This result is not made from the group's own rows.");
  });
}

/** A Series over the same rows, from calling a function on each group of one. A Series that it gives goes by label. */
async function transformEach(grouping: Grouping, func: (group: NDFrame) => unknown, isNamed: boolean): Promise<Frame> {
  const { frame } = grouping;
  const members = (await listGroups(grouping, "transform")).filter(({ size }) => size);
  const results = await callOnEach(grouping, members, func, isNamed);
  const places = seriesOf(frame, { label: "place", expr: positionOf(frame), dtype: INT64 });
  const parts = results.map((result, i): Frame => {
    if (isFrame(result))
      throw new core.ValueError("A function of transform() must give a Series, a list or one value.");
    const own = rowsOfGroup(grouping, places, members[i].parts);

    const [rows, values] = bringTo(own, result);
    return { ...rows, columns: [labelled("value", values), ...rows.columns] };
  });
  const ungrouped = filterRows(places, core.not(isGrouped(grouping)));
  const all = concatRows(
    [...parts, { ...ungrouped, columns: [labelled("value", missingOf(NOTHING)), ...ungrouped.columns] }],
    "outer",
    false,
  );
  const [value, place] = all.columns;
  return seriesOf({ ...all, order: [core.ascending(place.expr)] }, value);
}

/** Series that have the same rows, side by side. */
function sideBySide(parts: readonly Frame[]): Frame {
  return parts.reduce((all, part) => {
    const [left, right] = alignByPosition(all, part);
    return { ...left, columns: [...left.columns, ...right.columns] };
  });
}

/** `byName` runs a method of the groups of one column. A function too gets one column at a time. */
export function transformGroups(
  given: Grouping,
  func: unknown,
  options: object,
  byName: (column: Grouping, name: string) => NDFrame,
): Untyped {
  const grouping = isDict(func) ? withFrame(given, given.whole) : given;
  const { frame } = grouping;
  const isSingle = typeof func === "function";
  const { tasks, columnNames } = readTableRequest(frame, func, grouping.ndim === 2 || isSingle);
  const parts = tasks.map(({ name, column, aggregator }) => {
    const own = { ...grouping, ndim: 1, frame: seriesOf(frame, frame.columns[column]) } as const;
    const renamed = (part: Frame): Frame => seriesOf(part, labelled(name, part.columns[0]));
    if (typeof aggregator === "string") return renamed(byName(own, aggregator)[INNER]);
    const traced = tryTracing(() => traceColumn(own, traceable(aggregator, options, grouping.ndim === 1)));
    return traced
      ? renamed(traced)
      : transformEach(own, withOptions(aggregator, options), grouping.ndim === 1).then(renamed);
  });
  const wrap = (frames: readonly Frame[]): Untyped =>
    likeGrouped(
      { ndim: isSingle ? grouping.ndim : 2 },
      { ...(frames.length ? sideBySide(frames) : frame), columnNames },
    );
  return parts.some((part) => part instanceof Promise)
    ? awaited(Promise.all(parts).then(wrap))
    : wrap(parts as Frame[]);
}
