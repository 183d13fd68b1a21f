// Set operations on the labels of two indexes.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { INT64 } from "../dtypes/dtype.js";
import { type Frame, isMulti, labelled } from "../model/frame.js";
import { isKnownUnique } from "../model/index-facts.js";
import { knownLength, positionOf } from "../model/position.js";
import { materialize, sortKeyOf, sortRows } from "../model/rows.js";
import { stackRows } from "../model/stack.js";
import { withoutDuplicates } from "../selection/duplicates.js";
import { siftRows } from "../selection/label-lists.js";
import { haveEqualLabels, inCommonDtypes, withSharedNames } from "./beside.js";
import { isInOrder, isUniqueIndex } from "./facts.js";
import { arePointsOf } from "../intervals/points.js";

/** True sorts the result and false does not. Null sorts it, unless an operand is empty or the two are equal. */
export type SetOrder = boolean | null;

export const uniqueLabels = (frame: Frame): Frame =>
  isKnownUnique(frame) ? frame : withoutDuplicates(frame, frame.index);

function hasRows(frame: Frame): Expr {
  const length = knownLength(frame);
  if (length === undefined) return core.exists(core.select(frame.plan, [core.TRUE]));
  return length ? core.TRUE : core.FALSE;
}

/** Sorts by the labels where all the conditions hold, which only the data may tell. */
function sortedIf(frame: Frame, conditions: readonly Expr[]): Frame {
  if (conditions.includes(core.FALSE)) return frame;
  const open = conditions.filter((condition) => condition !== core.TRUE);
  const keys = frame.index.map((level) => sortKeyOf(level));
  if (!open.length) return sortRows(frame, keys);
  const guarded = keys.map((key) => ({ ...key, value: core.when(core.and(...open), key.value) }));
  return materialize(sortRows(frame, guarded))[0];
}

function ordered(frame: Frame, sort: SetOrder, byDefault: () => Expr[] = () => []): Frame {
  return core.oneOf("sort", sort, [null, true, false]) === false ? frame : sortedIf(frame, sort ? [] : byDefault());
}

const unless = (condition: Expr): Expr =>
  condition === core.TRUE ? core.FALSE : condition === core.FALSE ? core.TRUE : core.not(condition);

/** With one more level, that counts the repeats of each label. */
export function numberingRepeats(frame: Frame): Frame {
  const window = { partition: frame.index.map(({ expr }) => expr), order: frame.order, frame: null };
  const turn = isKnownUnique(frame) ? core.long(1) : core.cast(core.callOver("row_number", [], window), core.LONG);
  return { ...frame, index: [...frame.index, labelled(null, { expr: turn, dtype: INT64 })] };
}

/** Brings the repeats of each label to its first place, where the condition holds. */
function gatheringRepeats(frame: Frame, condition: Expr): Frame {
  const [rows, [position]] = materialize(frame, [positionOf(frame)]);
  const partition = rows.index.map(({ expr }) => expr);
  const first = core.over(call("min", position), { partition, order: [], frame: core.WHOLE_PARTITION });
  return materialize(sortRows(rows, [core.ascending(core.when(condition, first))]))[0];
}

/** Each label as often as the side that has it most. */
export function union(left: Frame, right: Frame, sort: SetOrder): Frame {
  const [a, b] = inCommonDtypes(left, right);
  const added = siftRows(numberingRepeats(b), numberingRepeats(a), "anti");
  const all = stackRows([a, { ...added, index: added.index.slice(0, -1) }]);
  const areBlended = (): Expr[] => [hasRows(left), hasRows(right), unless(haveEqualLabels(left, right))];
  const isGathered = sort === false && !isKnownUnique(right);
  const rows = isGathered ? gatheringRepeats(all, core.and(core.not(isUniqueIndex(right).expr), ...areBlended())) : all;
  // pandas merges two sorted indexes, and leaves them end to end when it cannot compare their labels.
  const areUnlike = !isMulti(a.index) && a.index[0].dtype.kind === "mixed";
  const areSorted = (): Expr => core.and(...[left, right].map((side) => isInOrder(side, "increasing").expr));
  const sorted = ordered(rows, sort, () => [...areBlended(), ...(areUnlike ? [core.not(areSorted())] : [])]);
  return withSharedNames(sorted, left, right);
}

export function intersection(left: Frame, right: Frame, sort: SetOrder): Frame {
  const [a, b] = inCommonDtypes(left, right);
  const shared = ordered(siftRows(uniqueLabels(a), b, "semi"), sort, () => [unless(haveEqualLabels(left, right))]);
  return withSharedNames(shared, left, right);
}

function onlyIn(left: Frame, right: Frame): Frame {
  // A point finds the interval that holds it, but is not the same label.
  const areUnlike = arePointsOf(left.index[0], right.index[0]) || arePointsOf(right.index[0], left.index[0]);
  return areUnlike ? uniqueLabels(left) : siftRows(uniqueLabels(left), right, "anti");
}

export function difference(left: Frame, right: Frame, sort: SetOrder): Frame {
  return withSharedNames(
    ordered(onlyIn(left, right), sort, () => [hasRows(right)]),
    left,
    right,
  );
}

export function symmetricDifference(left: Frame, right: Frame, sort: SetOrder): Frame {
  return withSharedNames(ordered(stackRows([onlyIn(left, right), onlyIn(right, left)]), sort), left, right);
}
