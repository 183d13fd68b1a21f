// Puts together the rows that each group gives.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import type { Untyped } from "../classes/types.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { concatRows } from "../combine/concat-rows.js";
import { alignByPosition } from "../model/align.js";
import { type Column, type Frame, labelled, seriesOf } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { traceGroups } from "../model/groups.js";
import { collectScalar } from "../model/collect.js";
import { BOOL, INT64 } from "../dtypes/dtype.js";
import { areIdentical } from "../model/join-rows.js";
import { sortRows } from "../model/rows.js";
import { type Followed, followRows } from "./follow.js";
import { type Grouping, moveGroups } from "./grouping.js";
import type { Member } from "./members.js";
import { groupedRows, keepRows } from "./numbering.js";

export const isRows = (result: unknown): result is NDFrame => isSeries(result) || isFrame(result);

export const mixedResults = (): Error =>
  new core.ValueError("A function of apply() must give the same kind of result for every group.");

export const nameOfResult = ({ ndim, frame }: Grouping): Label => (ndim === 1 ? frame.columns[0].label : null);

/** `ndim` and `name` are those of the first group's result. */
export function wrapRows(grouping: Grouping, ndim: 1 | 2, name: Label, rows: Frame): Untyped {
  if (ndim === 2) return asFrame(rows);
  return asSeries(seriesOf(rows, labelled(grouping.ndim === 1 ? nameOfResult(grouping) : name, rows.columns[0])));
}

export const wrapLike = (grouping: Grouping, model: NDFrame, rows: Frame): Untyped =>
  wrapRows(grouping, model.ndim, model[INNER].columns[0]?.label, rows);

export const withoutUngrouped = (grouping: Grouping): Grouping =>
  grouping.dropna ? moveGroups(grouping, (rows) => keepRows(grouping, rows)) : grouping;

export const showsKeys = ({ groupKeys, asIndex }: Grouping): boolean => groupKeys && asIndex;

export const underKeys = ({ rows, keys }: Pick<Followed, "rows" | "keys">): Frame => ({
  ...rows,
  index: [...keys, ...rows.index],
});

/** Runs an operation that may filter, sort and limit the rows within each group. */
export function eachGroupsRows(given: Grouping, operation: (group: Frame) => Frame): Followed {
  const grouping = withoutUngrouped(given);
  const trace = traceGroups(grouping);
  return followRows(grouping, trace, operation(trace.group));
}

/** Whether the groups' results, one after the other, have just the labels of the groups' own rows. */
function keepsLabels(grouping: Grouping, rows: Frame): core.Expr {
  const own = groupedRows(grouping, grouping.frame);
  const isComparable =
    own.index.length === rows.index.length &&
    own.index.every(({ expr }, i) => core.sameType(expr.type, rows.index[i].expr.type));
  return isComparable ? areIdentical(own, rows) : core.FALSE;
}

/** Without their keys, rows that all kept their labels go back to their former order. */
export function arrangeTraced(grouping: Grouping, followed: Followed, isUnchanged: boolean): Frame {
  const { rows, formerOrder } = followed;
  if (grouping.groupKeys) return showsKeys(grouping) ? underKeys(followed) : rows;
  if (isUnchanged) return { ...rows, order: formerOrder };
  const isSame = keepsLabels(grouping, rows);
  return sortRows(
    rows,
    formerOrder.map((key) => ({ ...key, value: core.when(isSame, key.value) })),
  );
}

/** The results for the groups' own rows, back in the order that those had. */
export function inFormerOrder(grouping: Grouping, rows: Frame): Frame {
  const { order } = grouping.frame;
  const places = order.map(({ value }) => ({ label: null, expr: value, dtype: INT64 }));
  const [own, beside] = alignByPosition(groupedRows(grouping, { ...grouping.frame, columns: places }), rows);
  return { ...beside, order: order.map((key, i) => ({ ...key, value: own.columns[i].expr })) };
}

/** One frame for each of the `members`, as `apply` joins them. */
export async function concatenate(
  grouping: Grouping,
  members: readonly Member[],
  frames: readonly Frame[],
): Promise<Frame> {
  const rows = concatRows(frames, "outer", false, showsKeys(grouping) ? members.map(({ parts }) => parts) : []);
  if (showsKeys(grouping)) {
    const keyed = rows.index.map((level, i) => (grouping.keys[i] ? asKey(grouping.keys[i], level) : level));
    return { ...rows, index: keyed };
  }
  return inBestOrder(grouping, rows);
}

/** Results without their keys: in the rows' former order if they kept their labels, and else group after group. */
export async function inBestOrder(grouping: Grouping, rows: Frame): Promise<Frame> {
  const isSame = !grouping.groupKeys && (await collectScalar({ expr: keepsLabels(grouping, rows), dtype: BOOL }));
  return isSame ? inFormerOrder(grouping, rows) : rows;
}

/** A key's values lose its name and its exact dtype on their way through this process. */
const asKey = (key: Column, { expr, dtype }: Column): Column =>
  core.sameType(key.expr.type, expr.type) ? { ...key, expr } : { label: key.label, expr, dtype };
