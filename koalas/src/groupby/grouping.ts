import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import type { NDFrame } from "../classes/base.js";
import type { Untyped } from "../classes/types.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { numericColumns } from "../reductions/operands.js";
import { type Frame, labelled } from "../model/frame.js";
import type { Groups } from "../model/groups.js";
import { carrying, unloaded } from "../model/carry.js";
import { findColumns } from "../model/columns.js";
import { toLabel } from "../model/label.js";
import { getItem } from "../selection/items.js";
import { isSingle } from "../selection/row-keys.js";
import type { Resampling } from "../time/resample/resampling.js";
import { isTuple } from "../values/tuple.js";

/** Groups as `groupby` was asked for them. Until columns are selected, `frame` has all those that are not keys. */
export interface Grouping extends Groups {
  /** The same rows with all their columns, to select from. */
  readonly source: Frame;
  /** The same rows with the columns that `head`, `filter` and the like give: the keys too, until some are selected. */
  readonly whole: Frame;
  readonly ndim: 1 | 2;
  readonly asIndex: boolean;
  readonly observed: boolean;
  readonly groupKeys: boolean;
  /** The keys came as a list, so even one key names its groups with tuples. */
  readonly hasKeyList: boolean;
  /** The only key is a frequency, so a bin with no rows is a group too. */
  readonly bins?: Resampling;
}

/** The base of both kinds of groupby, and of their families of methods. */
export abstract class GroupByBase {
  /** @internal */
  declare [INNER]: Grouping;
}

export const withFrame = (grouping: Grouping, frame: Frame): Grouping => ({ ...grouping, frame });

/** The same groups after a step that moves their rows to another plan, such as a filter or a join. */
export function moveGroups<Moved extends Groups & Pick<Grouping, "bins">>(
  groups: Moved,
  step: (rows: Frame) => Frame,
): Moved {
  const { keys, bins } = groups;
  const extra = bins ? [...keys, bins.times] : keys;
  const [frame, carried] = unloaded(step(carrying(groups.frame, extra)), extra.length);
  const moved = extra.map(({ label }, i) => labelled(label, carried[i]));
  const movedBins = bins && { ...bins, groups: { ...bins.groups, frame }, source: frame, times: moved.at(-1)! };
  return { ...groups, frame, source: frame, whole: frame, keys: moved.slice(0, keys.length), bins: movedBins };
}

export function selectColumns(grouping: Grouping, key: unknown): Grouping {
  // As in pandas, a tuple of one is a list here, and an outer label keeps its level.
  const isOuter = isSingle(key) && findColumns(grouping.source, toLabel(key)).length > 1;
  const listed = isTuple(key) && key.length === 1 ? [...key] : isOuter ? [key] : key;
  const selected = getItem(asFrame(grouping.source), listed) as NDFrame;
  if (selected[INNER]?.plan !== grouping.source.plan)
    throw new core.DataTypeError("On groups, get() takes a column's label or a list of them.");
  return { ...grouping, frame: selected[INNER], whole: selected[INNER], ndim: selected.ndim };
}

export function numericOnly(grouping: Grouping, isOnly = false): Grouping {
  const frame = numericColumns(grouping.frame, isOnly);
  if (grouping.ndim === 1 && !frame.columns.length)
    throw new core.DataTypeError("'numeric_only' cannot be used on a Series that does not hold numbers.");
  return withFrame(grouping, frame);
}

/** A Series or a frame, like what is grouped. */
export const likeGrouped = ({ ndim }: Pick<Grouping, "ndim">, frame: Frame): Untyped =>
  ndim === 1 ? asSeries(frame) : asFrame(frame);
