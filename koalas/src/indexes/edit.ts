// Adding, removing and replacing labels by their positions.
import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import { truthOf } from "../arithmetic/operators.js";
import { isIndex, isSeries } from "../classes/base.js";
import { bringAllTo, scalarValues } from "../classes/operands.js";
import { asIndex } from "../classes/wrap.js";
import { concatRows } from "../combine/concat-rows.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { constantOf } from "../dtypes/convert.js";
import { putWhere } from "../missing/put.js";
import { paddingFor } from "../model/columns.js";
import { failIf } from "../model/failure.js";
import { type Frame, isMulti, refilled } from "../model/frame.js";
import { partsOf, sameLabel, toLabel } from "../model/label.js";
import { totalLength } from "../model/reduce.js";
import { filterRows } from "../model/rows.js";
import { stackRows } from "../model/stack.js";
import { matchLabels, siftRows } from "../selection/label-lists.js";
import { sliceByPosition, toPosition } from "../selection/positions.js";
import { isSingle, takePlaces } from "../selection/row-keys.js";
import { conditionOf } from "../selection/where.js";
import { slice } from "../values/slice.js";
import { tuple } from "../values/tuple.js";
import { indexBeside, withSharedNames } from "./beside.js";
import { onlyLevel, positionsIn } from "./level-values.js";

const OUTSIDE = "A position is past the end of the index.";

/** An Index has no labels of its own to align by, so a Series beside it goes by position. */
const byPosition = (value: unknown): unknown => (isSeries(value) ? asIndex(indexFrom(value)) : value);

export function appendIndexes(frame: Frame, given: unknown): Frame {
  const others: unknown[] = Array.isArray(given) ? given : [given];
  if (!others.every(isIndex)) throw new core.DataTypeError("append() takes an Index, or a list of them.");
  const all = [frame, ...others.map((other) => other[INNER])];
  const rows = concatRows(all, "outer", false);
  return all.every(({ index }) => index.length === rows.index.length) ? withSharedNames(rows, ...all) : rows;
}

/** An index of one label. A value that is among a level's categories keeps that level categorical. */
function oneLabel(frame: Frame, item: unknown): Frame {
  const isPadded = isMulti(frame.index) && !Array.isArray(item);
  const label = toLabel(
    isPadded ? tuple(...frame.index.map(({ dtype }, i) => (i ? paddingFor(dtype) : toLabel(item)))) : item,
  );
  const row = indexBeside(frame, [label]);
  const index = row.index.map((level, i) => {
    const [{ dtype }, part] = [frame.index[i], partsOf(label)[i]];
    const isCategory = dtype.kind === "category" && dtype.categories?.some((category) => sameLabel(category, part));
    return isCategory ? refilled(level, constantOf(part, dtype)) : level;
  });
  return { ...row, index };
}

export function insertLabel(frame: Frame, loc: unknown, item: unknown): Frame {
  const place = toPosition(loc);
  const isOutside = call("<", totalLength(frame), core.long(Math.abs(place)));
  const added = filterRows(oneLabel(frame, item), failIf(isOutside, "IndexError", OUTSIDE, core.TRUE));
  return stackRows([sliceByPosition(frame, slice(null, place)), added, sliceByPosition(frame, slice(place, null))]);
}

export function deletePositions(frame: Frame, loc: unknown): Frame {
  const chosen = takePlaces(frame, isSingle(loc) ? [loc] : loc, "positions");
  return siftRows(frame, onlyLevel(chosen, chosen.columns[0]), "anti", [positionsIn(frame)]);
}

/** The labels at some positions, where -1 stands for `fill` and no other counts from the end. */
export function takeFilling(frame: Frame, indices: unknown, fill: unknown): Frame {
  const { rows, labels, isFound } = matchLabels(frame, indexFrom(indices), [positionsIn(frame)]);
  const isOutside = core.and(core.not(isFound), call("!=", labels[0].expr, core.long(-1)));
  const isGap = failIf(isOutside, "IndexError", `${OUTSIDE} When filling, only -1 may be negative.`, core.not(isFound));
  return {
    ...rows,
    index: rows.index.map((level) => refilled(level, putWhere(isGap, scalarValues(fill), level))),
  };
}

/** What goes in each level: one label's parts, or the levels of as many labels as there are rows. */
function replacements(frame: Frame, value: unknown): unknown[] {
  if (!isMulti(frame.index)) return [byPosition(value)];
  if (!isArrayLike(value)) return frame.index.map((_, i) => (Array.isArray(value) ? value[i] : value));
  const labels = indexBeside(frame, value);
  return labels.index.map((level) => asIndex(onlyLevel(labels, level)));
}

/** Replaces the labels for which the mask is `replacedIf`. */
export function putLabels(frame: Frame, mask: unknown, replacedIf: boolean, value: unknown): Frame {
  const [rows, [flags, ...values]] = bringAllTo(frame, [byPosition(mask), ...replacements(frame, value)]);
  const holds = truthOf({ ...flags, expr: conditionOf(flags) });
  const isReplaced: Expr = replacedIf ? holds : core.not(holds);
  return {
    ...rows,
    index: rows.index.map((level, i) => refilled(level, putWhere(isReplaced, values[i], level))),
  };
}
