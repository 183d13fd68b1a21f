// The kinds of key that pick rows, for reading (`takeRows`) and for assignment (`markRows`).
import * as core from "@koalas-ts/core";
import { type Expr, INNER } from "@koalas-ts/core";
import { isFrame, isIndex } from "../classes/base.js";
import { isDict, isList } from "../classes/operands.js";
import { isArrayLike } from "../construct/labels.js";
import { INT64 } from "../dtypes/dtype.js";
import { KeyError } from "../errors.js";
import { failIf } from "../model/failure.js";
import { type Frame, isMulti, labelled, type Values } from "../model/frame.js";
import { compareLabels, type Label, toLabel } from "../model/label.js";
import { positionOf } from "../model/position.js";
import { filterRows, materialize, reverseRows, sortRows } from "../model/rows.js";
import { Slice } from "../values/slice.js";
import { isTuple, type Tuple } from "../values/tuple.js";
import { surelyHas } from "./known-labels.js";
import { ifAllPresent, matchLabels, wantedLabels } from "./label-lists.js";
import { isBetween, isInLabelSlice, surveyOf } from "./label-slices.js";
import { hasLabel, isLabelled } from "./label-tests.js";
import { isMask, markMask } from "./masks.js";
import { isAmong } from "./membership.js";
import { isAtPosition, isInPositionSlice, sliceByPosition, stepOf, takePositions, toPosition } from "./positions.js";

/** What a key holds. */
export type KeyKind = "labels" | "positions";

const isSeveral = (key: unknown): boolean => key instanceof Slice || isArrayLike(key);

/** A tuple with a slice, a list or a mask for some level. */
export const isLevelwise = (key: unknown): key is Tuple => isTuple(key) && key.some(isSeveral);

/** Whether a key is one label or position. */
export function isSingle(key: unknown): boolean {
  if (key instanceof Set || isDict(key) || isFrame(key) || key === undefined)
    throw new core.DataTypeError("A key must be a label, a position, a list, a slice, a mask or a function.");
  return !isSeveral(key) && !isLevelwise(key);
}

function levelTest(frame: Frame, level: Values, part: unknown): Expr {
  if (part instanceof Slice) {
    if (stepOf(part) !== 1) throw new core.NotImplementedError("A slice of one level takes no step.");
    return isBetween({ ...frame, index: [labelled(null, level)] }, part.start, part.stop);
  }
  if (isList(part)) return core.or(...Array.from(part, (label) => hasLabel(level, label)));
  return isArrayLike(part) ? isAmong(level, part) : hasLabel(level, part);
}

/** A label that is named for a level must be in it. */
function requiringLabels(frame: Frame, key: Tuple, value: Expr): Expr {
  const named = key.flatMap((part, i) => {
    const labels = isMask(part) || (isSeveral(part) && !isList(part)) ? [] : isList(part) ? Array.from(part) : [part];
    return labels.map((label) => core.coalesce(core.call("bool_or", hasLabel(frame.index[i], label)), core.FALSE));
  });
  if (!named.length) return value;
  const hasAll = core.scalarSubquery(core.aggregate(frame.plan, [], [core.and(...named)]));
  return failIf(core.not(hasAll), "KeyError", "A level of the index lacks one of the labels.", value);
}

function markLevels(frame: Frame, key: Tuple): [Frame, Expr] {
  if (key.length > frame.index.length) throw new KeyError(`The index has only ${frame.index.length} levels.`);
  const masks = key.filter(isMask);
  if (masks.length > 1) throw new core.NotImplementedError("Join the masks of several levels into one, with and().");
  const [rows, isKept] = masks.length ? markMask(frame, masks[0]) : [frame, core.TRUE];
  const tests = key.flatMap((part, i) => (isMask(part) ? [] : [levelTest(rows, rows.index[i], part)]));
  return [rows, requiringLabels(rows, key, core.and(isKept, ...tests))];
}

const isRising = (labels: readonly Label[]): boolean =>
  labels.every((label, i) => !i || compareLabels(labels[i - 1], label) <= 0);

/** Lists put the rows in their own order, unless they and the index are all sorted. A slice with an end stops them. */
function inListOrder(frame: Frame, rows: Frame, key: Tuple): Frame {
  const stop = key.findIndex((part) => part instanceof Slice && (part.start !== null || part.stop !== null));
  const lists = key
    .slice(0, stop < 0 ? undefined : stop)
    .flatMap((part, level) =>
      isList(part) && !isMask(part) && part.length > 1 ? [{ level, labels: Array.from(part, toLabel) }] : [],
    );
  if (!lists.length) return rows;
  const survey = lists.every(({ labels }) => isRising(labels)) && surveyOf(frame, frame.index.length);
  const isSorted = survey ? core.scalarSubquery(core.aggregate(survey.rows.plan, [], [survey.isRising])) : core.FALSE;
  const places = lists.map(({ level, labels }) =>
    core.caseWhen([
      [isSorted, core.int(0)],
      ...labels.map((label, place) => [hasLabel(rows.index[level], label), core.int(place)] as const),
    ]),
  );
  const [ranked, keys] = materialize(rows, places);
  return sortRows(
    ranked,
    keys.map((place) => core.ascending(place)),
  );
}

function takeLabels(frame: Frame, key: unknown): Frame {
  const wanted = wantedLabels(frame, key);
  // The check is made before the join, where no later filter can make an engine skip it.
  const isSafe = Array.isArray(key) && surelyHas(frame, key);
  const { rows: found } = matchLabels(
    frame,
    isSafe ? wanted : filterRows(wanted, ifAllPresent(frame, wanted, core.TRUE)),
  );
  const name = isIndex(key) && !isMulti(found.index) ? key[INNER].index[0].label : null;
  return name === null ? found : { ...found, index: [labelled(name, found.index[0])] };
}

/** Whether a key is a list of labels or positions, which may repeat rows and put them in any order. */
export const isListed = (key: unknown): boolean => isArrayLike(key) && !isMask(key);

/** All the rows, and whether the key picks each. It takes any key but a list. */
export function markRows(frame: Frame, key: unknown, kind: KeyKind): [Frame, Expr] {
  if (isMask(key)) return markMask(frame, key);
  if (key instanceof Slice) return [frame, (kind === "labels" ? isInLabelSlice : isInPositionSlice)(frame, key)];
  if (kind === "positions") return [frame, isAtPosition(frame, toPosition(key))];
  return isLevelwise(key) ? markLevels(frame, key) : [frame, isLabelled(frame, toLabel(key))];
}

/** The rows that a key picks, in its order. */
export function takeRows(frame: Frame, key: unknown, kind: KeyKind): Frame {
  if (isListed(key)) return (kind === "labels" ? takeLabels : takePositions)(frame, key);
  if (key instanceof Slice && kind === "positions") return sliceByPosition(frame, key);
  const [rows, isChosen] = markRows(frame, key, kind);
  const chosen = isChosen === core.TRUE ? rows : filterRows(rows, isChosen);
  if (key instanceof Slice) return stepOf(key) > 0 ? chosen : reverseRows(chosen);
  return isLevelwise(key) ? inListOrder(frame, chosen, key) : chosen;
}

/** {@link takeRows} with no columns, and the position that each row had. */
export function takePlaces(frame: Frame, key: unknown, kind: KeyKind): Frame {
  return takeRows({ ...frame, columns: [labelled(null, { expr: positionOf(frame), dtype: INT64 })] }, key, kind);
}
