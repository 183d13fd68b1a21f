import { isNull, oneOf, ValueError } from "@koalas-ts/core";
import { isGiven } from "../classes/operands.js";
import { carrying, unloaded } from "../model/carry.js";
import { findColumns, fullLabel } from "../model/columns.js";
import { type Frame, labelled } from "../model/frame.js";
import { describeLabel } from "../model/label.js";
import { filterRows, requiringUnique } from "../model/rows.js";
import { KEY_OPTIONS, type KeyOptions, readSides, type Side } from "./keys.js";
import { indicatorColumn, mergedFrame, type Suffixes } from "./merged-frame.js";
import { MERGE_KINDS, type MergeHow, pairAtLevel, pairRows, type Pairs } from "./pair-rows.js";

/** How many rows of each side may have one key. */
export type Cardinality = "one_to_one" | "1:1" | "one_to_many" | "1:m" | "many_to_one" | "m:1" | "many_to_many" | "m:m";

/** The options of a merge that do not change its columns. */
export interface MatchOptions {
  /** Which rows to keep. The default of `merge` is `"inner"`, and that of `join` is `"left"`. */
  how?: MergeHow;
  /** Orders the rows by their keys, as an outer merge always does. Otherwise they keep the left side's order. */
  sort?: boolean;
  /** Makes a repeated key on a side that should have none an error, when the frame is computed. */
  validate?: Cardinality;
}

/** The options of `merge`. */
export interface MergeOptions extends MatchOptions, KeyOptions {
  /** Added to the labels that both sides have. The default is `["_x", "_y"]`. */
  suffixes?: Suffixes;
  /** Adds a column, `_merge` or one of this name, that says which sides each row came from. */
  indicator?: boolean | string;
}

export const MERGE_OPTIONS = [...KEY_OPTIONS, "sort", "validate", "suffixes", "indicator"] as const;

const CARDINALITIES = ["one_to_one", "1:1", "one_to_many", "1:m", "many_to_one", "m:1", "many_to_many", "m:m"] as const;

function validated(side: Side, name: "left" | "right", validate: Cardinality): Side {
  const count = oneOf("validate", validate, CARDINALITIES).split(/_to_|:/)[name === "left" ? 0 : 1];
  if (count.startsWith("m")) return side;
  const message = `The keys of the ${name} side repeat, so the merge is not ${validate}.`;
  const [frame, carried] = unloaded(
    requiringUnique(carrying(side.frame, side.keys), side.keys, message),
    side.keys.length,
  );
  // A key that is one of the frame's columns or levels stays that very column.
  const [before, after] = [side.frame, frame].map(({ index, columns }) => [...index, ...columns]);
  const keys = side.keys.map((key, i) => after[before.indexOf(key)] ?? labelled(key.label, carried[i]));
  return { ...side, frame, keys };
}

function sidesFor(left: Frame, right: Frame, options: MergeOptions): Side[] {
  if (options.how !== "cross") return readSides(left, right, options);
  if (KEY_OPTIONS.some((name) => isGiven(options[name]) && options[name] !== false))
    throw new ValueError("A cross merge takes no keys.");
  return [left, right].map((frame) => ({ frame, keys: [], isByIndex: false }));
}

function withIndicator(frame: Frame, pairs: Pairs, indicator: boolean | string): Frame {
  if (!indicator) return frame;
  const label = indicator === true ? "_merge" : indicator;
  if (findColumns(frame, label).length)
    throw new ValueError(`The indicator cannot be ${describeLabel(label)}, which is already a column.`);
  return { ...frame, columns: [...frame.columns, indicatorColumn(pairs, fullLabel(frame, label))] };
}

/** Whether a plain index meets one level of the other side's. */
const isAtLevel = (...sides: readonly Side[]): boolean =>
  sides.every(({ isByIndex }) => isByIndex) && sides.filter(({ frame }) => frame.index.length === 1).length === 1;

export function mergeFrames(left: Frame, right: Frame, options: MergeOptions): Frame {
  const { sort = false, validate = "m:m", suffixes = ["_x", "_y"], indicator = false } = options;
  const how = oneOf("how", options.how ?? "inner", MERGE_KINDS);
  const sides = sidesFor(left, right, options);
  const [a, b] = [validated(sides[0], "left", validate), validated(sides[1], "right", validate)];
  const pairs = isAtLevel(a, b) ? pairAtLevel(a, b, how) : pairRows(a, b, how, sort);
  const frame = withIndicator(mergedFrame(pairs, suffixes, how.startsWith("right")), pairs, indicator);
  return how.endsWith("anti")
    ? filterRows(frame, isNull((how === "left_anti" ? pairs.right : pairs.left).isPresent))
    : frame;
}

/** The options of `join`. */
export interface JoinOptions extends MatchOptions {
  /** The columns of this frame that match the other's index. The default is this frame's index. */
  on?: KeyOptions["on"];
  /** Added to the labels that both sides have. */
  suffixes?: Suffixes;
  /** The first of `suffixes`, on its own. */
  lsuffix?: string;
  /** The second of `suffixes`, on its own. */
  rsuffix?: string;
}

export function joinFrames(frame: Frame, others: readonly Frame[], options: JoinOptions): Frame {
  const { on, how = "left", sort, validate, lsuffix = "", rsuffix = "", suffixes = [lsuffix, rsuffix] } = options;
  if (options.suffixes && (lsuffix || rsuffix))
    throw new ValueError("join() takes 'suffixes', or 'lsuffix' and 'rsuffix'.");
  if (others.length > 1 && isGiven(on)) throw new ValueError("Several frames can only be joined by their indexes.");
  const keys = how === "cross" ? { on } : { left_on: on, left_index: !isGiven(on), right_index: true };
  return others.reduce((left, right) => mergeFrames(left, right, { ...keys, how, sort, validate, suffixes }), frame);
}
