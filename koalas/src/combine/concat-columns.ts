import * as core from "@koalas-ts/core";
import type { Expr } from "@koalas-ts/core";
import { isUniqueIndex } from "../indexes/facts.js";
import { alignOnUnion, withOrdinal } from "../model/align-union.js";
import { alignLevelByLevel, refusingRepeats, withAgreedNames } from "../model/align.js";
import { type Frame, haveOneShape, isMulti, labelled } from "../model/frame.js";
import { hasSameIndex, isCountingIndex, knownIdentical } from "../model/index-facts.js";
import { type Label, labelOf, partsOf } from "../model/label.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { siftRows } from "../selection/label-lists.js";
import { isBlank, sharedNames } from "./concat-rows.js";

/** Whether `other` repeats no label and has none that `frame` lacks, so that its rows can be spread over the frame's. */
function fitsInto(other: Frame, frame: Frame): Expr {
  const strangers = siftRows(other, frame, "anti");
  return core.and(isUniqueIndex(other).expr, core.not(core.exists(core.select(strangers.plan, [core.TRUE]))));
}

/** The labels keep the order in which they first appear, unless `likeArithmetic` has them sorted where the indexes differ. */
function beside(left: Frame, right: Frame, join: "outer" | "inner", likeArithmetic: boolean): Frame {
  if (hasSameIndex(left, right)) return { ...left, columns: [...left.columns, ...right.columns] };
  const keepsRepeats = join === "outer" && haveOneShape(left.index, right.index);
  const checked = (frame: Frame, other: Frame): Frame =>
    refusingRepeats(withOrdinal(frame), other, keepsRepeats ? () => fitsInto(other, frame) : undefined);
  const sides = [checked(left, right), checked(right, left)] as const;
  const [a, b] = likeArithmetic && join === "outer" ? alignOnUnion(...sides) : alignLevelByLevel(...sides, join);
  const isSettled =
    likeArithmetic || join === "inner" || knownIdentical(left, right) || [left, right].every(isCountingIndex);
  const order = isSettled
    ? a.order
    : [a, b].map(({ columns }) => ({ ...core.ascending(columns.at(-1)!.expr), nullsFirst: false }));
  return { ...a, order, columns: [...a.columns.slice(0, -1), ...b.columns.slice(0, -1)] };
}

/** `keys` has, for each frame, the values of the levels that go in front of its column labels. */
export function concatColumns(
  frames: readonly Frame[],
  join: "outer" | "inner",
  sort: boolean | undefined,
  keys: readonly (readonly Label[])[] = [],
): Frame {
  const keyed = frames.map((frame, i): Frame => ({
    ...frame,
    columns: frame.columns.map((column) =>
      keys[i] ? labelled(labelOf([...keys[i], ...partsOf(column.label)]), column) : column,
    ),
  }));
  const used = keyed.every(isBlank) ? keyed.slice(0, 1) : keyed.filter((frame) => !isBlank(frame));
  const areDated = used.every(({ index }) => !isMulti(index) && index[0].dtype.kind === "datetime");
  const all = used.reduce((left, right) =>
    withAgreedNames(beside(left, right, join, sort === undefined && areDated), left, right),
  );
  const isEven = used.every(({ columnNames }) => columnNames.length === used[0].columnNames.length);
  const ownNames = isEven ? sharedNames(used.map(({ columnNames }) => columnNames)) : [null];
  const named = { ...all, columnNames: [...(keys[0] ?? []).map(() => null), ...ownNames] };
  return sort
    ? sortRows(
        named,
        named.index.map((level) => sortKeyOf(level)),
      )
    : named;
}
