// The other operand of an operation on two indexes.
import * as core from "@koalas-ts/core";
import { categoriesOf } from "../categories/categories.js";
import { isList } from "../classes/operands.js";
import { withNames } from "../construct/labels.js";
import { widenAll } from "../dtypes/convert.js";
import { type Frame, haveOneShape, isMulti, labelsOf, refilled } from "../model/frame.js";
import { knownIdentical } from "../model/index-facts.js";
import { areIdentical } from "../model/join-rows.js";
import { sharedNames } from "../model/label.js";
import { knownLength } from "../model/position.js";
import { headRows, sortKeyOf, sortRows } from "../model/rows.js";
import { fewLabels } from "../selection/known-labels.js";
import { wantedLabels } from "../selection/label-lists.js";

/** Labels as an index with the levels of this one. A plain list takes its names. */
export function indexBeside(frame: Frame, given: unknown): Frame {
  const labels = given instanceof Set ? [...given] : given;
  const read = wantedLabels(frame, labels);
  if (isList(labels) && !labels.length) return headRows(frame, 0);
  const tuples = read.index.length < frame.index.length && fewLabels(read);
  const other = !tuples ? read : knownLength(read) === 0 ? headRows(frame, 0) : wantedLabels(frame, tuples);
  if (other.index.length !== frame.index.length)
    throw new core.DataTypeError(`The other labels must be tuples of ${frame.index.length} values, as these are.`);
  return isList(labels) ? { ...other, index: withNames(other.index, labelsOf(frame.index)) } : other;
}

/** Two indexes of one depth, in their common dtypes. */
export function inCommonDtypes(left: Frame, right: Frame): [Frame, Frame] {
  const pairs = left.index.map((level, i) => widenAll([level, right.index[i]]));
  const converted = (frame: Frame, side: number): Frame => ({
    ...frame,
    index: frame.index.map((level, i) => refilled(level, pairs[i][side])),
  });
  return [converted(left, 0), converted(right, 1)];
}

export const withSharedNames = (result: Frame, ...operands: readonly Frame[]): Frame => ({
  ...result,
  index: withNames(result.index, sharedNames(operands.map(({ index }) => labelsOf(index)))),
});

/** Whether two indexes have the same labels in the same order. */
export function haveEqualLabels(left: Frame, right: Frame): core.Expr {
  if (!haveOneShape(left.index, right.index)) return core.FALSE;
  const known = knownIdentical(left, right);
  return known === undefined ? areIdentical(...inCommonDtypes(left, right)) : known ? core.TRUE : core.FALSE;
}

/** Two indexes of categories must also allow the same values, and in the same order if that has a meaning. */
export function areEqualIndexes(left: Frame, right: Frame): core.Expr {
  const [a, b] = [left, right].map(({ index }) => (!isMulti(index) ? index[0].dtype : undefined));
  if (a?.kind !== "category" || b?.kind !== "category") return haveEqualLabels(left, right);
  if (a.ordered !== b.ordered) return core.FALSE;
  const [own, others] = [left, right]
    .map((frame) => categoriesOf(frame, frame.index[0]))
    .map((categories) => (a.ordered ? categories : sortRows(categories, [sortKeyOf(categories.index[0])])));
  return core.and(haveEqualLabels(left, right), haveEqualLabels(own, others));
}
