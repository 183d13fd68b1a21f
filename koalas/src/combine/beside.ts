// Puts the columns of many frames beside each other, with as few and as plain joins as their indexes allow.
import { alignAll, inHalves, joiningColumns } from "../model/align.js";
import { type Frame, haveOneShape } from "../model/frame.js";
import { hasSameIndex, hasSameOrder, isCountingIndex, isStrictlyRising, knownIdentical } from "../model/index-facts.js";
import { onRowsOf, pairByPosition, withCommonLevels } from "../model/join-rows.js";
import { sideBySide } from "./side-by-side.js";

const onSameRows = joiningColumns((left, right) => [left, onRowsOf(left, right)]);
const byPosition = joiningColumns((left, right) => pairByPosition(...withCommonLevels(left, right)));

/** Splits the frames into runs of neighbours, each of which is a twin of the first in its run. */
function runsOf(frames: readonly Frame[], isTwin: (first: Frame, frame: Frame) => boolean | undefined): Frame[][] {
  const runs = [[frames[0]]];
  for (const frame of frames.slice(1)) {
    const run = runs.at(-1)!;
    if (haveOneShape(run[0].index, frame.index) && isTwin(run[0], frame)) run.push(frame);
    else runs.push([frame]);
  }
  return runs;
}

/** Joins the neighbours that are known to have the same labels, which takes no look at those. */
function withTwinsJoined(frames: readonly Frame[], sortsUnlike: boolean): Frame[] {
  const hasSameRows = (a: Frame, b: Frame): boolean => hasSameIndex(a, b) && (!sortsUnlike || hasSameOrder(a, b));
  const apart = runsOf(frames, hasSameRows).map((run) => run.reduce(onSameRows));
  return runsOf(apart, knownIdentical).map((run) => inHalves(run, byPosition));
}

/** Labels keep the order in which they first appear, unless `sortsUnlike` has them sorted where the indexes differ. */
export function beside(given: readonly Frame[], join: "outer" | "inner", sortsUnlike: boolean): Frame {
  const frames = withTwinsJoined(given, sortsUnlike);
  const isEven = frames.every(({ index }) => haveOneShape(index, frames[0].index));
  const isInOrder = frames.every(sortsUnlike ? isStrictlyRising : isCountingIndex);
  return frames.length === 1 || !isEven || isInOrder ? alignAll(frames, join) : sideBySide(frames, join, sortsUnlike);
}
