// What can be told about an index without a query. Each fact saves alignment a pass over the data.
import { effectiveKeys, sameExpr, startsWithKeys } from "@koalas-ts/core";
import { type Frame, isMulti } from "./frame.js";
import { distinctLabels, sameLabel } from "./label.js";
import { localLabels } from "./local.js";
import { freePosition, knownLength, positionOf } from "./position.js";
import { sortKeyOf } from "./rows.js";

const MAX_COMPARED_LABELS = 10_000;

const fewLocalLabels = (frame: Frame): ReturnType<typeof localLabels> =>
  (knownLength(frame) ?? Infinity) <= MAX_COMPARED_LABELS ? localLabels(frame) : undefined;

export function hasSameIndex(a: Frame, b: Frame): boolean {
  return (
    a.plan === b.plan &&
    a.index.length === b.index.length &&
    a.index.every(({ expr }, i) => sameExpr(expr, b.index[i].expr))
  );
}

export const hasSameOrder = (a: Frame, b: Frame): boolean =>
  a.order.length === b.order.length && startsWithKeys(a.order, b.order);

export function isCountingIndex(frame: Frame): boolean {
  return !isMulti(frame.index) && sameExpr(frame.index[0].expr, freePosition(frame) ?? positionOf(frame));
}

/** The order is total, so an index that the rows are ordered by is unique too. */
export function isStrictlyRising(frame: Frame): boolean {
  return (
    isCountingIndex(frame) ||
    startsWithKeys(
      frame.index.map((level) => sortKeyOf(level)),
      effectiveKeys(frame.order),
    )
  );
}

export function isKnownUnique(frame: Frame): boolean {
  if (isCountingIndex(frame) || frame.order.every(({ value }) => frame.index.some(({ expr }) => sameExpr(expr, value))))
    return true;
  const labels = fewLocalLabels(frame);
  return labels !== undefined && distinctLabels(labels).length === labels.length;
}

/** Whether two frames have the same labels in the same order, or undefined when only the data can tell. */
export function knownIdentical(a: Frame, b: Frame): boolean | undefined {
  if (hasSameIndex(a, b) && hasSameOrder(a, b)) return true;
  const [lengthA, lengthB] = [a, b].map(knownLength);
  if (lengthA === undefined || lengthB === undefined) return undefined;
  if (lengthA !== lengthB) return false;
  if (isCountingIndex(a) && isCountingIndex(b)) return true;
  const [labelsA, labelsB] = [a, b].map(fewLocalLabels);
  return labelsA && labelsB && labelsA.every((label, i) => sameLabel(label, labelsB[i]));
}
