// The labels, the columns and the index that a merge gives its paired rows.
import * as core from "@koalas-ts/core";
import { STR } from "../dtypes/dtype.js";
import { hasColumnLevels } from "../model/columns.js";
import { type Column, type Frame, labelled, labelsOf, refilled, type Values } from "../model/frame.js";
import { describeLabel, isMissing, type Label, labelKey, partsOf, sameLabel, sharedNames } from "../model/label.js";
import { defaultIndex } from "../model/position.js";
import { tupleRepr } from "../values/label-repr.js";
import { valueText } from "../values/python-text.js";
import { isTuple, tuple } from "../values/tuple.js";
import type { Side } from "./keys.js";
import type { Pairs } from "./pair-rows.js";

/** What the labels that both sides have get on the left and on the right. Null or empty text leaves a side's as they are. */
export type Suffixes = readonly [left: string | null, right: string | null];

const isColumnOf = ({ frame }: Side, key: Column): boolean => frame.columns.includes(key);
const isLevelOf = ({ frame }: Side, key: Column): boolean => frame.index.includes(key);

type Relabel = (label: Label) => Label;

/** Even an empty suffix makes text of a label, as in pandas. */
function withSuffix(part: Label, suffix: string): string {
  return (isTuple(part) ? tupleRepr(part) : typeof part === "string" ? part : valueText(part ?? NaN)) + suffix;
}

/** How each side's labels change. As in pandas, the outer part of a shared label takes the suffix wherever it stands. */
function suffixing(sides: readonly Frame[], suffixes: Suffixes): Relabel[] {
  if (!Array.isArray(suffixes) || suffixes.length !== 2)
    throw new core.OptionError("'suffixes' must be a list of two.");
  const inRight = new Set(labelsOf(sides[1].columns).map(labelKey));
  const shared = labelsOf(sides[0].columns).filter((label) => inRight.has(labelKey(label)));
  if (shared.length && !suffixes.some(Boolean)) {
    throw new core.ValueError(`Both sides have ${shared.map(describeLabel).join(", ")}, and no suffix was given.`);
  }
  const hasLevels = hasColumnLevels(sides[0]);
  const marked = new Set(shared.map((label) => labelKey(hasLevels ? partsOf(label)[0] : label)));
  return suffixes.map((suffix) => {
    const change: Relabel = (part) =>
      !isMissing(suffix) && marked.has(labelKey(part)) ? withSuffix(part, suffix!) : part;
    return hasLevels ? (label) => tuple(...partsOf(label).map(change)) : change;
  });
}

function withSuffixes(sides: readonly (readonly Column[])[], relabels: readonly Relabel[]): Column[] {
  const renamed = sides.map((side, i) => side.map((column) => ({ ...column, label: relabels[i](column.label) })));
  const keys = (columns: readonly Column[]): Set<string> => new Set(labelsOf(columns).map(labelKey));
  const [left, right] = sides.map(keys);
  // As in pandas, a new label may meet one that both sides had, but no other.
  const isUnshared = (label: Label): boolean => left.has(labelKey(label)) !== right.has(labelKey(label));
  const clashes = (side: readonly Column[], i: number): boolean =>
    keys(renamed[i]).size < keys(side).size ||
    renamed[i].some(({ label }, j) => !sameLabel(label, side[j].label) && isUnshared(label));
  if (sides.some(clashes)) throw new core.ValueError("The suffixes would give two columns one label.");
  return renamed.flat();
}

/** A side's index, where a level that is a key has the values of either side. */
const keyedLevels = (side: Side, keys: Pairs["keys"]): Column[] =>
  side.frame.index.map((level) =>
    side.keys.includes(level) ? refilled(level, keys[side.keys.indexOf(level)]) : level,
  );

/** The levels of both indexes, with each key once. */
function joinedIndex({ left, right, keys }: Pairs, isRightFirst: boolean): Column[] {
  const [first, second] = isRightFirst ? [right, left] : [left, right];
  const [outer, inner] =
    second.frame.index.length > first.frame.index.length && first.frame.index.length === 1
      ? [second, first]
      : [first, second];
  return [...keyedLevels(outer, keys), ...inner.frame.index.filter((level) => !inner.keys.includes(level))];
}

function indexOf(pairs: Pairs, isRightFirst: boolean): readonly Column[] {
  const { left, right, keys } = pairs;
  if (left.isByIndex && right.isByIndex) return joinedIndex(pairs, isRightFirst);
  if (left.isByIndex || right.isByIndex) return keyedLevels(left.isByIndex ? right : left, keys);
  const isSharedLevel = (key: Column, i: number): boolean =>
    isLevelOf(left, key) && isLevelOf(right, right.keys[i]) && sameLabel(key.label, right.keys[i].label);
  const levels = left.keys.flatMap((key, i) => (isSharedLevel(key, i) ? [labelled(key.label, keys[i])] : []));
  return levels.length ? levels : defaultIndex(left.frame);
}

/** The column that takes a key's value from both sides, where the key has no column of its own on each. */
function homeOfKey({ left, right }: Pairs, i: number): Column | undefined {
  const [a, b] = [left.keys[i], right.keys[i]];
  const isNameless = (side: Side, key: Column): boolean =>
    side.isByIndex || (!isColumnOf(side, key) && !isLevelOf(side, key));
  // pandas keeps two keys apart only if their labels are different texts.
  const areApart = typeof a.label === "string" && typeof b.label === "string" && a.label !== b.label;
  if (isColumnOf(left, a)) return !areApart || isNameless(right, b) ? a : undefined;
  return isColumnOf(right, b) && isNameless(left, a) ? b : undefined;
}

export function mergedFrame(pairs: Pairs, suffixes: Suffixes, isRightFirst = false): Frame {
  const { left, right, keys } = pairs;
  if (left.frame.columnNames.length !== right.frame.columnNames.length)
    throw new core.ValueError("The columns of the two sides have different counts of levels.");
  const index = indexOf(pairs, isRightFirst);
  const isInIndex = (key: Values): boolean => index.some(({ expr }) => expr === key.expr);
  const twins = (left.isByIndex ? [] : right.keys).filter((key, i) => sameLabel(key.label, left.keys[i].label));
  const sides = [
    left.frame,
    { ...right.frame, columns: right.frame.columns.filter((column) => !twins.includes(column)) },
  ];
  const relabels = suffixing(sides, suffixes);
  const takesSuffix = (column: Column): boolean =>
    !sameLabel(relabels[isColumnOf(left, column) ? 0 : 1](column.label), column.label);
  const added = new Map<number, Column>();
  const merged = new Map<Column, Column>();
  keys.forEach((key, i) => {
    const [a, b] = [left.keys[i], right.keys[i]];
    const home = homeOfKey(pairs, i);
    const isTwin = sameLabel(a.label, b.label);
    // A key whose own column takes a suffix gets a new one under its plain label.
    if (home && takesSuffix(home)) added.set(i, labelled(home.label || `key_${i}`, key));
    else if (home) merged.set(home, labelled(home.label, key));
    const isShown = left.isByIndex || right.isByIndex || isInIndex(key);
    if (!home && !isShown && isTwin) added.set(i, labelled(a.label || `key_${i}`, key));
  });
  const columns = withSuffixes(
    sides.map((side) => side.columns.map((column) => merged.get(column) ?? column)),
    relabels,
  );
  for (const [place, column] of added) columns.splice(place - keys.slice(0, place).filter(isInIndex).length, 0, column);
  return { ...left.frame, index, columns, columnNames: sharedNames([left.frame.columnNames, right.frame.columnNames]) };
}

/** The column that says which sides each row came from. */
export function indicatorColumn({ left, right }: Pairs, label: Label): Column {
  const categories = ["left_only", "right_only", "both"];
  const [leftOnly, rightOnly, both] = categories.map(core.text);
  const expr = core.caseWhen(
    [
      [core.isNull(right.isPresent), leftOnly],
      [core.isNull(left.isPresent), rightOnly],
    ],
    both,
  );
  return { label, expr, dtype: { kind: "category", values: STR, categories, ordered: false } };
}
