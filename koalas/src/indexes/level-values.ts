// The rows hold their labels, not codes. What pandas calls a level's values and codes is worked out when it is read.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { withDomainsOf, withNames, zipIndexes } from "../construct/labels.js";
import { INT64, isNothing } from "../dtypes/dtype.js";
import { failIf } from "../model/failure.js";
import {
  type Column,
  domainOf,
  type Frame,
  isMulti,
  labelled,
  labelsOf,
  type Values,
  withDomain,
} from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { isKnownUnique } from "../model/index-facts.js";
import { localFrame } from "../model/local.js";
import { positionOf } from "../model/position.js";
import { filterRows, requiringUnique } from "../model/rows.js";
import { listLabels } from "../output/arrays.js";
import { matchLabels, siftRows } from "../selection/label-lists.js";
import { levelFrom, oneEachLevel } from "./multi.js";

export const positionsIn = (frame: Frame): Column => labelled(null, { expr: positionOf(frame), dtype: INT64 });

/** A position, where a missing one is -1. */
export const orMinusOne = ({ expr }: Values): Column =>
  labelled(null, { expr: core.coalesce(expr, core.long(-1)), dtype: INT64 });

export const onlyLevel = (frame: Frame, level: Column): Frame => ({
  ...frame,
  index: [labelled(level.label, level)],
  columns: [],
});

const usedValues = (frame: Frame, level: Column): Frame =>
  aggregateGroups({ frame, keys: [labelled(level.label, level)], sort: true, dropna: true }, []);

function allValues(frame: Frame, level: Column): Frame {
  const { dtype } = level;
  if (dtype.kind !== "category" || !dtype.categories) return usedValues(frame, level);
  return localFrame([], [{ label: level.label, values: dtype.categories, dtype }]);
}

/** Has each level remember the values that it has now, as pandas does when rows are dropped later. */
export const rememberingLevels = (frame: Frame): Frame =>
  !isMulti(frame.index)
    ? frame
    : { ...frame, index: frame.index.map((level) => withDomain(level, () => allValues(frame, level))) };

/** The values of a level: those that it remembers, or else those in use. */
export function valuesOfLevel(frame: Frame, level: Column): Frame {
  const values = domainOf(level)?.() ?? allValues(frame, level);
  return onlyLevel(values, labelled(level.label, values.index[0]));
}

/** An index of each row's place among the level's values. */
function codesOfLevel(frame: Frame, level: Column): Frame {
  const values = valuesOfLevel(frame, level);
  const { rows } = matchLabels({ ...values, columns: [positionsIn(values)] }, onlyLevel(frame, level));
  return onlyLevel(rows, orMinusOne(rows.columns[0]));
}

export const listCodes = (frame: Frame): Promise<unknown[][]> =>
  Promise.all(frame.index.map((level) => listLabels(codesOfLevel(frame, level))));

function decoded(values: Frame, codes: Frame, verify: boolean): Frame {
  const { dtype } = codes.index[0];
  if (dtype.kind !== "int" && !isNothing(dtype)) throw new core.DataTypeError("Codes must be whole numbers.");
  const isSafe = !verify || isKnownUnique(values);
  const checked = isSafe ? values : requiringUnique(values, values.index, "The values of a level must be unique.");
  const { rows, labels, isFound } = matchLabels(checked, codes, [positionsIn(checked)]);
  const isOutside = core.and(core.not(isFound), call("!=", labels[0].expr, core.long(-1)));
  return filterRows(rows, failIf(isOutside, "ValueError", "A code is past the end of its level.", core.TRUE));
}

/** The index with these values and codes for each level. */
export function fromCodes(levels: readonly Frame[], codes: readonly Frame[], verify: boolean): Frame {
  if (levels.length !== codes.length) throw new core.ValueError("'levels' and 'codes' must be of one length.");
  const rows = zipIndexes(levels.map((values, i) => decoded(values, codes[i], verify)));
  return { ...rows, index: rows.index.map((level, i) => withDomain(level, () => levels[i])) };
}

/** Replaces the values or the codes of the levels at `places`. */
export function recoded(
  frame: Frame,
  part: "levels" | "codes",
  given: unknown,
  places: readonly number[],
  verify: boolean,
): Frame {
  const lists = oneEachLevel(part, given).map(levelFrom);
  if (lists.length !== places.length)
    throw new core.ValueError(`'${part}' has ${lists.length} lists for ${places.length} levels.`);
  const levels = frame.index.map((level, i) => {
    const list: Frame | undefined = lists[places.indexOf(i)];
    if (!list) return { ...frame, index: [level] };
    return part === "levels"
      ? fromCodes([list], [codesOfLevel(frame, level)], verify)
      : fromCodes([valuesOfLevel(frame, level)], [list], false);
  });
  const rows = zipIndexes(levels);
  const { index } = withDomainsOf({ ...rows, index: levels.flatMap((level) => level.index) }, rows);
  return { ...rows, index: withNames(index, labelsOf(frame.index)) };
}

export function withoutUnusedValues(frame: Frame): Frame {
  const stillUsed = (level: Column): Frame => siftRows(valuesOfLevel(frame, level), onlyLevel(frame, level), "semi");
  return { ...frame, index: frame.index.map((level) => withDomain(level, () => stillUsed(level))) };
}
