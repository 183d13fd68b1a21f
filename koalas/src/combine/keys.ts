// What the two sides of a merge are matched by.
import { DataTypeError, describeValue, INNER, requireAwaited, ValueError } from "@koalas-ts/core";
import { isFrame, isSeries } from "../classes/base.js";
import { bringAllTo, isGiven, isList } from "../classes/operands.js";
import { asIndex } from "../classes/wrap.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { castValues } from "../dtypes/cast.js";
import { plainValues, widenAll } from "../dtypes/convert.js";
import { INT64, isNumber } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { seriesToFrame } from "../labels/reset-index.js";
import { columnOrLevel, findColumns } from "../model/columns.js";
import { type Column, type Frame, labelled, labelsOf, type Values } from "../model/frame.js";
import { describeLabel, type Label, sameLabel, toLabel } from "../model/label.js";

/** The options that name the keys of a merge. */
export interface KeyOptions {
  /** The columns, or levels of the index, that both sides have. The default is all the columns that they share. */
  on?: Label | readonly Label[];
  /** The keys of the left side: labels, or arrays of its length. */
  left_on?: Label | readonly Label[];
  /** The keys of the right side: labels, or arrays of its length. */
  right_on?: Label | readonly Label[];
  /** Takes the left side's index as its keys. */
  left_index?: boolean;
  /** Takes the right side's index as its keys. */
  right_index?: boolean;
}

export const KEY_OPTIONS = ["on", "left_on", "right_on", "left_index", "right_index"] as const;

export interface Side {
  readonly frame: Frame;
  /** Each is one of the frame's own columns or levels, or else stands for an array. */
  readonly keys: readonly Column[];
  readonly isByIndex: boolean;
}

export function frameToMerge(value: unknown, method: string): Frame {
  requireAwaited(value, method);
  if (isFrame(value)) return value[INNER];
  if (!isSeries(value))
    throw new DataTypeError(`${method}() takes a DataFrame or a Series, not ${describeValue(value)}.`);
  if (value[INNER].columns[0].label === null) throw new ValueError(`${method}() needs a Series to have a name.`);
  return seriesToFrame(value[INNER]);
}

function sideOn(source: Frame, on: unknown): Side {
  const keys = isList(on) ? Array.from(on) : [on];
  const arrays = keys.filter(isArrayLike);
  const [frame, brought] = bringAllTo(
    source,
    arrays.map((array) => asIndex(indexFrom(array))),
  );
  const keyOf = (key: unknown): Column =>
    isArrayLike(key) ? labelled(null, brought[arrays.indexOf(key)]) : columnOrLevel(frame, toLabel(key));
  return { frame, keys: keys.map(keyOf), isByIndex: false };
}

function sideOf(frame: Frame, on: unknown, isByIndex: boolean | undefined, name: string): Side {
  if (isGiven(on) === Boolean(isByIndex))
    throw new ValueError(`A merge needs exactly one of '${name}_on' and '${name}_index'.`);
  return isByIndex ? { frame, keys: frame.index, isByIndex } : sideOn(frame, on);
}

/** Two MultiIndexes are matched on the levels whose names they share. */
function onSharedLevels(left: Side, right: Side): [Side, Side] {
  // As in pandas, a plain index with no name meets the first level that has none.
  const hasPlainSide = left.keys.length === 1 || right.keys.length === 1;
  const twinOf = ({ label }: Column): Column | undefined =>
    right.keys.find((level) => (hasPlainSide || label !== null) && sameLabel(level.label, label));
  const keys = left.keys.filter(twinOf).slice(0, right.keys.length);
  if (!keys.length) throw new ValueError("The two indexes have no level's name in common.");
  return [
    { ...left, keys },
    { ...right, keys: keys.map((key) => twinOf(key)!) },
  ];
}

export function readSides(left: Frame, right: Frame, options: KeyOptions): [Side, Side] {
  const { on, left_on, right_on, left_index, right_index } = options;
  if (!isGiven(left_on) && !isGiven(right_on) && !left_index && !right_index) {
    const shared = on ?? labelsOf(left.columns).filter((label) => findColumns(right, label).length);
    if (isList(shared) && !shared.length)
      throw new ValueError("The frames have no column in common. Name the keys with 'left_on' and 'right_on'.");
    return [sideOn(left, shared), sideOn(right, shared)];
  }
  if (isGiven(on)) throw new ValueError("A merge takes 'on' alone, or the keys of each side.");
  const [a, b] = [sideOf(left, left_on, left_index, "left"), sideOf(right, right_on, right_index, "right")];
  const hasLevels = a.isByIndex && b.isByIndex && Math.max(a.keys.length, b.keys.length) > 1;
  if (hasLevels && !sameLabel(labelsOf(a.keys), labelsOf(b.keys))) return onSharedLevels(a, b);
  if (a.keys.length !== b.keys.length)
    throw new ValueError(`The left side has ${a.keys.length} keys, and the right side ${b.keys.length}.`);
  return [a, b];
}

/** As in pandas, a boolean key matches the numbers 0 and 1, though the merged key keeps both kinds of value. */
export function keysAsNumbers(left: Column, right: Column): Values[] | undefined {
  const pair = [left, right].map(plainValues);
  if (!pair.some(({ dtype }) => dtype.kind === "bool") || !pair.some(({ dtype }) => isNumber(dtype))) return undefined;
  return widenAll(pair.map((key) => (isNumber(key.dtype) ? key : castValues(key, INT64))));
}

/** pandas matches these as objects, whatever they hold: categories beside all but times, and text beside booleans. */
function areMatchedAsObjects(left: Column, right: Column): boolean {
  const has = (...kinds: string[]): boolean => [left, right].some(({ dtype }) => kinds.includes(dtype.kind));
  return (has("category") && !has("datetime", "timedelta", "period")) || (has("str") && has("bool"));
}

/** A pair of keys in one dtype. As in pandas, keys that could never be equal are an error, unless both are indexes. */
export function commonKeys(left: Column, right: Column, areIndexes = false): Values[] {
  const pair = widenAll([left, right]);
  if (areIndexes) return pair;
  const isMixed = (key: Values): boolean => plainValues(key).dtype.kind === "mixed";
  if (!isMixed(pair[0]) || isMixed(left) || isMixed(right) || areMatchedAsObjects(left, right)) return pair;
  const dtypes = `${dtypeName(left.dtype)} on the left and ${dtypeName(right.dtype)} on the right`;
  throw new ValueError(`The key ${describeLabel(left.label)} is ${dtypes}. Convert one of them with astype().`);
}
