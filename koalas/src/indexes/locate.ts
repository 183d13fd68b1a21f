// Where labels are in an index. Positions are values, so these are awaited.
import * as core from "@koalas-ts/core";
import { countRows } from "../axes/size-methods.js";
import { INT64 } from "../dtypes/dtype.js";
import { KeyError } from "../errors.js";
import { type ConformOptions, reindexRows } from "../labels/reindex.js";
import { collectColumns, collectScalar } from "../model/collect.js";
import { type Frame, isMulti } from "../model/frame.js";
import { isKnownUnique } from "../model/index-facts.js";
import { type JoinHow } from "../model/join-rows.js";
import { describeLabel, type Label, toLabel } from "../model/label.js";
import { scalarOver } from "../model/reduce.js";
import { requiringUnique } from "../model/rows.js";
import { matchLabels, siftRows } from "../selection/label-lists.js";
import { edgeOf, surveyOf } from "../selection/label-slices.js";
import { partsFor, spanOf } from "../selection/label-tests.js";
import { takePlaces } from "../selection/row-keys.js";
import { slice, type Slice } from "../values/slice.js";
import { indexBeside } from "./beside.js";
import { isInOrder, isUniqueIndex } from "./facts.js";
import { orMinusOne, positionsIn } from "./level-values.js";

/** Where a label is: one position, a run of them, a mask, or for a stretch of unsorted times a list of positions. */
export type Location = number | Slice | boolean[] | number[];

/** The index, with each row's position as its column. */
export const numbered = (frame: Frame): Frame => ({ ...frame, columns: [positionsIn(frame)] });

/** The positions that {@link numbered} rows had, or -1 for a row that is new. */
export const placesOf = async (rows: Frame): Promise<number[]> =>
  (await collectColumns(rows, [orMinusOne(rows.columns[0])]))[0] as number[];

const isIdentity = async (places: readonly number[], frame: Frame): Promise<boolean> =>
  places.every((place, i) => place === i) && places.length === (await countRows(frame));

const isUniqueNow = async (frame: Frame): Promise<boolean> =>
  isKnownUnique(frame) || Boolean(await collectScalar(isUniqueIndex(frame)));

const risesAtFirstLevel = async (frame: Frame): Promise<boolean> =>
  Boolean(await collectScalar(isInOrder({ ...frame, index: frame.index.slice(0, 1) }, "increasing")));

export async function placesOfKey(frame: Frame, key: unknown): Promise<number[]> {
  const places = await placesOf(takePlaces(frame, key, "labels"));
  if (!places.length) throw new KeyError(`There is no label ${describeLabel(key)}.`);
  return places;
}

export async function maskOf(frame: Frame, places: readonly number[]): Promise<boolean[]> {
  const mask = Array<boolean>(await countRows(frame)).fill(false);
  for (const place of places) mask[place] = true;
  return mask;
}

export async function locate(frame: Frame, given: unknown): Promise<Location> {
  const label = toLabel(given);
  const places = await placesOfKey(frame, label);
  const [first, last] = [places[0], places.at(-1)!];
  const run = last - first + 1 === places.length ? slice(first, last + 1) : undefined;
  const depth = partsFor(frame, label).length;
  const isFlat = !isMulti(frame.index);
  if (places.length === 1 && depth === frame.index.length && (isFlat || (await isUniqueNow(frame)))) return first;
  if (run && (depth > 1 || (await risesAtFirstLevel(frame)))) return run;
  return isFlat && spanOf(label, frame.index[0]) && (await isUniqueNow(frame)) ? places : maskOf(frame, places);
}

/** The new labels, each with the position of its row. */
export function conformed(frame: Frame, target: unknown, options: ConformOptions): Frame {
  const message = "The index has repeated labels. Use get_indexer_for().";
  const rows = isKnownUnique(frame) ? numbered(frame) : requiringUnique(numbered(frame), frame.index, message);
  return reindexRows(rows, target, options);
}

/** Like {@link placesOf}, or null when the rows are those of `frame` as they were. */
export async function movesOf(rows: Frame, frame: Frame): Promise<number[] | null> {
  const places = await placesOf(rows);
  return (await isIdentity(places, frame)) ? null : places;
}

export const allPlaces = (frame: Frame, target: unknown): Promise<number[]> =>
  placesOf(matchLabels(numbered(frame), indexBeside(frame, target)).rows);

export const absentPlaces = (frame: Frame, target: unknown): Promise<number[]> =>
  placesOf(siftRows(numbered(indexBeside(frame, target)), frame, "anti"));

export async function joinIndexers(
  joined: Frame,
  sides: readonly Frame[],
  how: JoinHow = "left",
): Promise<(number[] | null)[]> {
  const places = (await collectColumns(joined, joined.columns)) as number[][];
  const isKept = await Promise.all(sides.map((side, i) => isIdentity(places[i], side)));
  if (isKept.every(Boolean)) return [null, null];
  const keptSide = ["left", "right"].indexOf(how);
  const isPlainLookup = keptSide >= 0 && isKept[keptSide] && (await Promise.all(sides.map(isUniqueNow))).every(Boolean);
  return places.map((own, i) => (isPlainLookup && i === keptSide ? null : own));
}

export async function sliceBound(frame: Frame, label: Label, side: "left" | "right"): Promise<number> {
  const depth = partsFor(frame, label).length;
  if (depth > frame.index.length) throw new KeyError(`The index has only ${frame.index.length} levels.`);
  const survey = surveyOf(frame, depth);
  const expr = edgeOf(survey, label, core.oneOf("side", side, ["left", "right"]) === "left", isMulti(frame.index));
  return (await collectScalar(scalarOver(survey.rows, { expr, dtype: INT64 }))) as number;
}

export async function sliceBounds(frame: Frame, start: Label, end: Label, step: number): Promise<[number, number]> {
  const [low, high] = step > 0 ? [start, end] : [end, start];
  const [first, after] = await Promise.all([
    low === null ? 0 : sliceBound(frame, low, "left"),
    high === null ? countRows(frame) : sliceBound(frame, high, "right"),
  ]);
  if (step > 0) return [first, after];
  // Going backwards, the place before the first row is not -1, which would mean the last.
  const before = async (place: number): Promise<number> => (place ? place - 1 : -1 - (await countRows(frame)));
  return Promise.all([before(after), before(first)]);
}
