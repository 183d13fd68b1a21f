import * as core from "@koalas-ts/core";
import { isGiven } from "../classes/operands.js";
import { columnOf, findColumns } from "../model/columns.js";
import { type Column, type Frame, labelsOf } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { type Label, sameLabel, toLabels } from "../model/label.js";
import { ordinalOf, withDefaultIndex } from "../model/position.js";
import { type KeyOptions, readSides, type Side } from "./keys.js";
import { mergedFrame, type Suffixes } from "./merged-frame.js";
import { movedSide, type PairedSide, pairRows, type Pairs } from "./pair-rows.js";

/** The options of {@link merge_ordered}. */
export interface OrderedOptions extends Pick<KeyOptions, "on" | "left_on" | "right_on"> {
  /** Merges each group of the left side, by these columns, with the right side on its own. */
  left_by?: Label | readonly Label[];
  /** Merges each group of the right side, by these columns, with the left side on its own. */
  right_by?: Label | readonly Label[];
  /** `"ffill"` gives a row that one side lacks that side's row before it. */
  fill_method?: "ffill" | null;
  /** Added to the labels that both sides have. The default is `["_x", "_y"]`. */
  suffixes?: Suffixes;
  /** Which rows to keep. The default is `"outer"`. */
  how?: "outer" | "inner" | "left" | "right";
}

export const ORDERED_OPTIONS = [
  "on",
  "left_on",
  "right_on",
  "left_by",
  "right_by",
  "fill_method",
  "suffixes",
  "how",
] as const;

/** The other side once for each group of the grouped one, or its own matching group if it has those columns. */
function forEachGroup(grouped: Frame, other: Side, by: readonly Label[]): Side {
  const keys = by.map((label) => columnOf(grouped, label));
  const groups = aggregateGroups({ frame: grouped, keys, sort: false, dropna: true }, []);
  const hasGroups = by.every((label) => findColumns(other.frame, label).length);
  if (hasGroups && !by.every((label) => other.keys.some((key) => sameLabel(key.label, label)))) {
    throw new core.NotImplementedError("Where both sides have the columns to group by, they must be among the keys.");
  }
  const [own, theirs] = hasGroups ? [by.map((label) => columnOf(other.frame, label)), groups.index] : [[], []];
  const sides = [
    { ...other, keys: own },
    { frame: groups, keys: theirs, isByIndex: false },
  ] as const;
  const { left, right } = pairRows(...sides, hasGroups ? "inner" : "cross", false);
  const frame = hasGroups ? left.frame : { ...left.frame, columns: [...left.frame.columns, ...right.frame.index] };
  return { ...other, frame, keys: labelsOf(other.keys).map((label) => columnOf(frame, label)) };
}

function withGroupKeys(side: Side, by: readonly Label[]): Side {
  const own = side.keys.filter(({ label }) => !by.some((name) => sameLabel(name, label)));
  return { ...side, keys: [...by.map((label) => columnOf(side.frame, label)), ...own] };
}

function carriedForward(side: PairedSide, { keys }: Pairs, partition: readonly core.Expr[]): PairedSide {
  const window = { partition, order: side.frame.order, frame: core.UP_TO_CURRENT_ROW };
  // A struct is never null, so a missing value in a row that is there stays missing.
  const carried = (column: Column): Column => {
    const boxed = core.when(side.isPresent, core.struct([["value", column.expr]]));
    return { ...column, expr: core.fieldAt(core.callOver("last", [boxed, core.TRUE], window), 0) };
  };
  return movedSide(side, { ...side.frame, columns: side.frame.columns.map(carried) }, keys, side.isPresent);
}

export function mergeOrdered(leftFrame: Frame, rightFrame: Frame, options: OrderedOptions): Frame {
  const { left_by, right_by, suffixes = ["_x", "_y"] } = options;
  if (isGiven(left_by) && isGiven(right_by))
    throw new core.ValueError("merge_ordered() takes 'left_by' or 'right_by', not both.");
  const by = toLabels(left_by ?? right_by ?? []);
  let [left, right] = readSides(leftFrame, rightFrame, options);
  if (isGiven(left_by)) right = forEachGroup(leftFrame, right, by);
  if (isGiven(right_by)) left = forEachGroup(rightFrame, left, by);

  // Groups come in the order of their first rows.
  const grouped = isGiven(right_by) ? 1 : 0;
  const sides = [left, right].map((side, i) => {
    const frame =
      i === grouped ? { ...side.frame, index: [{ ...side.frame.index[0], expr: ordinalOf(side.frame) }] } : side.frame;
    return by.length ? withGroupKeys({ ...side, frame }, by) : side;
  });
  let pairs = pairRows(
    sides[0],
    sides[1],
    core.oneOf("how", options.how ?? "outer", ["outer", "inner", "left", "right"]),
    true,
  );
  const partition = pairs.keys.slice(0, by.length).map(({ expr }) => expr);
  const ordinal = [pairs.left, pairs.right][grouped].frame.index[0].expr;
  if (core.oneOf("fill_method", options.fill_method ?? null, ["ffill", null])) {
    pairs = {
      ...pairs,
      left: carriedForward(pairs.left, pairs, partition),
      right: carriedForward(pairs.right, pairs, partition),
    };
  }
  const merged = mergedFrame(pairs, suffixes);
  if (!by.length) return merged;
  const firstRow = core.callOver("min", [ordinal], { partition, order: [], frame: core.WHOLE_PARTITION });
  return withDefaultIndex({ ...merged, order: [core.ascending(firstRow), ...merged.order] });
}
