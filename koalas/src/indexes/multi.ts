// The ways to make an index of several levels.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isIndex } from "../classes/base.js";
import { levelNamesFor } from "../classes/operands.js";
import { indexFrom, indexOfLabels, isArrayLike, withNames, zipIndexes } from "../construct/labels.js";
import { labelValues } from "../dtypes/tuples.js";
import { asMulti, type Frame, isMulti, labelled } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { asLocalColumns, levelsOfLabels, localFrame } from "../model/local.js";
import { isolate } from "../model/rows.js";
import { isTuple } from "../values/tuple.js";

/** Past this, the engine makes the rows of a product as they are read. */
const MOST_LISTED_ROWS = 10_000;

/** An index as one level, where the labels of a MultiIndex become tuples. */
export const flattened = (frame: Frame): Frame =>
  isMulti(frame.index) ? { ...frame, index: [labelled(null, labelValues(frame.index))] } : frame;

/** The values for one level. */
export function levelFrom(values: unknown): Frame {
  const isListed = Array.isArray(values) || values instanceof Set;
  return flattened(isListed ? indexOfLabels([...values]) : indexFrom(values));
}

export function oneEachLevel(name: string, given: unknown): unknown[] {
  if (!Array.isArray(given) || !given.every((level) => isArrayLike(level) || isTuple(level) || level instanceof Set))
    throw new core.DataTypeError(`'${name}' must be a list with a list, a Series or an Index for each level.`);
  if (!given.length) throw new core.ValueError("A MultiIndex needs at least one level.");
  return given;
}

export function named(frame: Frame, names: unknown): Frame {
  if (names === undefined) return frame;
  if (names !== null && !Array.isArray(names))
    throw new core.DataTypeError("'names' must be a list with a name for each level.");
  return { ...frame, index: withNames(frame.index, names ?? frame.index.map(() => null)) };
}

export const fromArrays = (arrays: unknown): Frame => zipIndexes(oneEachLevel("arrays", arrays).map(levelFrom));

export function fromTuples(tuples: unknown, names: readonly Label[] | null | undefined): Frame {
  if (isIndex(tuples) && isMulti(tuples[INNER].index)) return named(tuples[INNER], null);
  if (!Array.isArray(tuples) || !tuples.every(Array.isArray))
    throw new core.DataTypeError("from_tuples() takes a list of tuples. Await to_list() on a Series or an Index.");
  if (!tuples.length && !names) throw new core.DataTypeError("With no tuples, give 'names' to tell the levels.");
  const labels = tuples.map(toLabel);
  const levelNames = labels.length ? levelNamesFor(labels) : names!;
  return asMulti(localFrame([], levelsOfLabels(labels, levelNames)));
}

export function fromFrame(frame: unknown): Frame {
  if (!isFrame(frame)) throw new core.DataTypeError("from_frame() takes a DataFrame.");
  if (!frame[INNER].columns.length) throw new core.ValueError("A MultiIndex needs at least one level.");
  return { ...frame[INNER], index: frame[INNER].columns, columns: [] };
}

function crossed(outer: Frame, inner: Frame): Frame {
  const [[a], [b]] = [isolate(outer), isolate(inner)];
  const plan = core.join(a.plan, b.plan, "inner", null);
  return { ...a, plan, index: [...a.index, ...b.index], order: [...a.order, ...b.order] };
}

export function fromProduct(iterables: unknown): Frame {
  const factors = oneEachLevel("iterables", iterables).map(levelFrom);
  const listed = factors.flatMap((factor) => asLocalColumns(factor, factor.index) ?? []);
  const countFrom = (level: number): number => listed.slice(level).reduce((n, { values }) => n * values.length, 1);
  if (listed.length < factors.length || countFrom(0) > MOST_LISTED_ROWS) return factors.reduce(crossed);
  const levels = listed.map(({ values, ...level }, i) => {
    const run = countFrom(i + 1);
    const valueAt = (_: unknown, row: number): unknown => values[Math.floor(row / run) % values.length];
    return { ...level, values: Array.from({ length: countFrom(0) }, valueAt) };
  });
  return localFrame([], levels);
}
