import { alignAll } from "../model/align.js";
import { type Frame, haveOneShape, isMulti, labelled } from "../model/frame.js";
import { hasSameIndex, isCountingIndex, knownIdentical } from "../model/index-facts.js";
import { type Label, labelOf, partsOf, sharedNames } from "../model/label.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { isBlank } from "./concat-rows.js";
import { sideBySide } from "./side-by-side.js";

/** Joins the neighbours that are known to have the same labels, which takes no look at those. */
function withTwinsJoined(frames: readonly Frame[]): Frame[] {
  const joined = frames.slice(0, 1);
  for (const frame of frames.slice(1)) {
    const last = joined.at(-1)!;
    const isTwin = haveOneShape(last.index, frame.index) && (hasSameIndex(last, frame) || knownIdentical(last, frame));
    if (isTwin)
      joined[joined.length - 1] = alignAll([last, hasSameIndex(last, frame) ? { ...frame, order: last.order } : frame]);
    else joined.push(frame);
  }
  return joined;
}

/** The columns of all the frames, over the labels of their rows in the order in which those first appear. */
export function beside(given: readonly Frame[], join: "outer" | "inner", sortsUnlike: boolean): Frame {
  const frames = withTwinsJoined(given);
  const isEven = frames.every(({ index }) => haveOneShape(index, frames[0].index));
  if (frames.length === 1 || !isEven || frames.every(isCountingIndex)) return alignAll(frames, join);
  return sideBySide(frames, join, sortsUnlike);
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
  const all = beside(used, join, sort === undefined && areDated);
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
