// Puts together the rows that each group gives.
import * as core from "@koalas-ts/core";
import { concatRows } from "../combine/concat-rows.js";
import { alignByPosition, areIdentical } from "../model/align.js";
import type { Column, Frame } from "../model/frame.js";
import { traceGroups } from "../model/groups.js";
import { collectScalar } from "../model/collect.js";
import { BOOL, INT64 } from "../dtypes/dtype.js";
import { sortRows } from "../model/rows.js";
import { type Followed, followRows } from "./follow.js";
import { type Grouping, moveGroups } from "./grouping.js";
import type { Member } from "./members.js";
import { groupedRows, keepRows } from "./numbering.js";

export const withoutUngrouped = (grouping: Grouping): Grouping =>
  grouping.dropna ? moveGroups(grouping, (rows) => keepRows(grouping, rows)) : grouping;

export const showsKeys = ({ groupKeys, asIndex }: Grouping): boolean => groupKeys && asIndex;

export const underKeys = ({ rows, keys }: Followed): Frame => ({ ...rows, index: [...keys, ...rows.index] });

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
  const isSame = !grouping.groupKeys && (await collectScalar({ expr: keepsLabels(grouping, rows), dtype: BOOL }));
  return isSame ? inFormerOrder(grouping, rows) : rows;
}

/** A key's values lose its name and its exact dtype on their way through this process. */
const asKey = (key: Column, { expr, dtype }: Column): Column =>
  core.sameType(key.expr.type, expr.type) ? { ...key, expr } : { label: key.label, expr, dtype };
