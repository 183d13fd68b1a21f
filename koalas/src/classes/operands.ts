// Reads the many forms in which users give values.
import { INNER, isPlainObject, oneOf, requireAwaited, ValueError } from "@koalas-ts/core";
import { constantOf } from "../dtypes/convert.js";
import { labelValues } from "../dtypes/tuples.js";
import { alignByPosition, alignTo } from "../model/align.js";
import { carrying, unloaded } from "../model/carry.js";
import { type Frame, isMulti, labelled, seriesOf, type Values } from "../model/frame.js";
import { type Aligned } from "../model/join-rows.js";
import { type Label, labelKey, toLabel } from "../model/label.js";
import { levelsOfLabels, localFrame } from "../model/local.js";
import { seriesOfScalars } from "../model/scalar-series.js";
import { isTuple } from "../values/tuple.js";
import { isFrame, isIndex, isScalar, isSeries, type NDFrame } from "./base.js";

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  (Array.isArray(value) && !isTuple(value)) || (ArrayBuffer.isView(value) && !(value instanceof Uint8Array));

export const isGiven = (option: unknown): boolean => option !== undefined && option !== null;

export const isDict = (value: unknown): boolean => value instanceof Map || isPlainObject(value);

export function entriesOf<Item = unknown>(dict: unknown): [Label, Item][] {
  if (!(dict instanceof Map)) return Object.entries(dict as object);
  // A Map tells equal dates and tuples apart. As in a dict, the last value wins.
  return [
    ...new Map([...dict].map(([key, item]): [string, [Label, Item]] => [labelKey(key), [toLabel(key), item]])).values(),
  ];
}

export function axisNumber(axis: unknown, fallback: 0 | 1 = 0): 0 | 1 {
  const chosen = oneOf("axis", axis ?? fallback, [0, 1, "index", "columns", "rows"]);
  return chosen === 1 || chosen === "columns" ? 1 : 0;
}

/** An axis that the Series or the frame has. */
export function axisOf(self: NDFrame, axis: unknown, fallback: 0 | 1 = 0): 0 | 1 {
  const chosen = axisNumber(axis, isFrame(self) ? fallback : 0);
  if (chosen === 1 && !isFrame(self)) throw new ValueError("A Series has no columns, so 'axis' must be 0.");
  return chosen;
}

/** A single value, local or lazy. */
export function scalarValues(value: unknown): Values {
  requireAwaited(value, "An operation");
  return isScalar(value) ? value[INNER] : constantOf(value);
}

/** One name a level for labels that are all tuples, else one name. */
export function levelNamesFor(labels: readonly Label[]): null[] {
  const depth =
    labels.length && labels.every(Array.isArray) ? Math.max(...new Set(labels.map((label) => label.length))) : 1;
  return Array<null>(depth).fill(null);
}

export function seriesFromDict(dict: unknown): Frame {
  const entries = entriesOf(dict);
  const [labels, values] = [entries.map(([label]) => label), entries.map(([, value]) => value)];
  const index = levelsOfLabels(labels, levelNamesFor(labels));
  if (values.some(isScalar)) return seriesOfScalars(index, values.map(scalarValues));
  return localFrame([{ label: null, values }], index);
}

/** A list or an Index as a Series whose values go by position. Undefined for anything else. */
export function positionalSeries(value: unknown): Frame | undefined {
  if (isList(value)) return localFrame([{ label: null, values: value }]);
  if (!isIndex(value)) return undefined;
  const { index } = value[INNER];
  return seriesOf(value[INNER], isMulti(index) ? labelled(null, labelValues(index)) : index[0]);
}

/**
 * The values that assignment would give each row: a Series or a dict by label, a list or an Index by position, or
 * one value for all. They are expressions over the frame that comes back, which has the rows of the one given.
 */
export function bringTo(frame: Frame, value: unknown): [Frame, Values] {
  const onlyColumn = ([rows, other]: Aligned): [Frame, Values] => {
    if (other.columns.length !== 1)
      throw new ValueError(`One column cannot take a frame of ${other.columns.length} columns.`);
    return [rows, other.columns[0]];
  };
  if (isSeries(value) || isFrame(value)) return onlyColumn(alignTo(frame, value[INNER]));
  if (isDict(value)) return onlyColumn(alignTo(frame, seriesFromDict(value)));
  const list = positionalSeries(value);
  return list ? onlyColumn(alignByPosition(frame, list)) : [frame, scalarValues(value)];
}

/** {@link bringTo} for several values at once. */
export function bringAllTo(frame: Frame, values: readonly unknown[]): [Frame, Values[]] {
  // Those that already fit go first, since a join moves the frame to another plan.
  const fits = (value: unknown): boolean => (isSeries(value) || isIndex(value)) && value[INNER].plan === frame.plan;
  const steps = values.map((value, i) => ({ value, i })).sort((a, b) => Number(fits(b.value)) - Number(fits(a.value)));
  let rows = frame;
  for (const { value } of steps) {
    const [next, column] = bringTo(rows, value);
    rows = carrying(next, [column]);
  }
  const [own, brought] = unloaded(rows, steps.length);
  return [own, values.map((_, i) => brought[steps.findIndex((step) => step.i === i)])];
}
