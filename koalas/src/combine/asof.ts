// No join: the rows of both sides are put in one sequence, and each left row looks along it for a right one.
import * as core from "@koalas-ts/core";
import { isGiven } from "../classes/operands.js";
import { call, type Expr } from "@koalas-ts/core";
import { compare } from "../arithmetic/compare.js";
import { arithmetic, signed } from "../arithmetic/operators.js";
import { constantOf, missingOf } from "../dtypes/convert.js";
import { BOOL, isNumber, NOTHING } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { type Column, type Frame, labelled, type Values } from "../model/frame.js";
import { type Label, toLabels } from "../model/label.js";
import { filterRows } from "../model/rows.js";
import { stackRows } from "../model/stack.js";
import { commonKeys, KEY_OPTIONS, type KeyOptions, readSides, type Side } from "./keys.js";
import { mergedFrame, type Suffixes } from "./merged-frame.js";
import { movedSide } from "./pair-rows.js";

/** The options of {@link merge_asof}. */
export interface AsofOptions extends KeyOptions {
  /** Columns of both sides that must be equal too. */
  by?: Label | readonly Label[];
  /** The left side's columns that must equal `right_by`. */
  left_by?: Label | readonly Label[];
  /** The right side's columns that must equal `left_by`. */
  right_by?: Label | readonly Label[];
  /** Added to the labels that both sides have. The default is `["_x", "_y"]`. */
  suffixes?: Suffixes;
  /** The farthest that a match may be: a number, or a Timedelta. */
  tolerance?: number | core.Timedelta;
  /** False leaves out a right row whose key is equal. */
  allow_exact_matches?: boolean;
  /** Whether the match is the last row before, the default, the first after, or the nearer of those. */
  direction?: "backward" | "forward" | "nearest";
}

export const ASOF_OPTIONS = [
  ...KEY_OPTIONS,
  "by",
  "left_by",
  "right_by",
  "suffixes",
  "tolerance",
  "allow_exact_matches",
  "direction",
] as const;

/** The ordered key of each side comes first, and then its `by` columns. */
function readAsofSides(left: Frame, right: Frame, options: AsofOptions): Side[] {
  const { by, left_by = by, right_by = by } = options;
  const sides = readSides(left, right, options);
  if (sides[0].keys.length !== 1) throw new core.ValueError("merge_asof() takes one ordered key on each side.");
  const { dtype } = commonKeys(sides[0].keys[0], sides[1].keys[0])[0];
  if (!isNumber(dtype) && dtype.kind !== "datetime" && dtype.kind !== "timedelta") {
    throw new core.DataTypeError(`merge_asof() needs a key of numbers or times, not ${dtypeName(dtype)}.`);
  }
  if (!isGiven(left_by) && !isGiven(right_by)) return sides;
  const groups = readSides(sides[0].frame, sides[1].frame, {
    left_on: left_by && toLabels(left_by),
    right_on: right_by && toLabels(right_by),
  });
  return sides.map((side, i) => ({ ...side, keys: [...side.keys, ...groups[i].keys] }));
}

/** A right row travels as one struct: its key, its levels and its columns. */
const cargoOf = ({ frame, keys }: Side): Column[] => [keys[0], ...frame.index, ...frame.columns];

function inOneSequence(left: Side, right: Side): Frame {
  const keys = left.keys.map((key, i) => commonKeys(key, right.keys[i]));
  const packed = core.when(
    core.isNotNull(right.keys[0].expr),
    core.struct(cargoOf(right).map(({ expr }, i) => [`field${i}`, expr])),
  );
  const cargo: Values = { expr: packed, dtype: { kind: "native", type: packed.type } };
  const own = [...left.frame.index, ...left.frame.columns];
  const rowsOf = ({ frame }: Side, columns: readonly Values[]): Frame => ({
    ...frame,
    index: [],
    columns: columns.map((values) => labelled(null, values)),
  });
  return stackRows([
    rowsOf(left, [{ expr: core.TRUE, dtype: BOOL }, missingOf(NOTHING), ...keys.map(([key]) => key), ...own]),
    rowsOf(right, [
      { expr: core.FALSE, dtype: BOOL },
      cargo,
      ...keys.map(([, key]) => key),
      ...own.map(() => missingOf(NOTHING)),
    ]),
  ]);
}

function matchOf(sequence: Frame, keyCount: number, rightKey: Values, options: AsofOptions): Expr {
  const { tolerance, allow_exact_matches = true } = options;
  const [isLeft, cargo, key, ...by] = sequence.columns.slice(0, 2 + keyCount);
  const look = (isForward: boolean): Expr => {
    const along = (sortKey: core.SortKey): core.SortKey => (isForward ? core.reversed(sortKey) : sortKey);
    const amongEqual = { ...core.ascending(isLeft.expr), descending: !allow_exact_matches };
    const order = [along(core.ascending(key.expr)), amongEqual, ...sequence.order.map(along)];
    return core.callOver("last", [cargo.expr, core.TRUE], {
      partition: by.map(({ expr }) => expr),
      order,
      frame: core.UP_TO_CURRENT_ROW,
    });
  };
  const distanceTo = (match: Expr): Values =>
    signed("abs", arithmetic("sub", key, { ...rightKey, expr: core.fieldAt(match, 0) }));
  const [before, after] = [look(false), look(true)];
  const nearest = (): Expr =>
    core.when(compare("lt", distanceTo(after), distanceTo(before)).expr, after, core.coalesce(before, after));
  const direction = core.oneOf("direction", options.direction ?? "backward", ["backward", "forward", "nearest"]);
  const match = direction === "nearest" ? nearest() : direction === "forward" ? after : before;
  return core.when(
    isGiven(tolerance) ? compare("le", distanceTo(match), constantOf(tolerance)).expr : call("isnotnull", key.expr),
    match,
  );
}

export function mergeAsof(leftFrame: Frame, rightFrame: Frame, options: AsofOptions): Frame {
  const [left, right] = readAsofSides(leftFrame, rightFrame, options);
  const sequence = inOneSequence(left, right);
  const found = { ...sequence.columns[1], expr: matchOf(sequence, left.keys.length, right.keys[0], options) };
  const rows = filterRows({ ...sequence, columns: sequence.columns.with(1, found) }, sequence.columns[0].expr);
  const [, match, ...rest] = rows.columns;
  const keys = rest.slice(0, left.keys.length);
  const over = ({ frame }: Side, values: readonly Values[]): Frame => {
    const all = [...frame.index, ...frame.columns].map(({ label }, i) => labelled(label, values[i]));
    return {
      ...rows,
      index: all.slice(0, frame.index.length),
      columns: all.slice(frame.index.length),
      columnNames: frame.columnNames,
    };
  };
  const matched = cargoOf(right).map(({ dtype }, i) => ({ expr: core.fieldAt(match.expr, i), dtype }));
  const a = movedSide(left, over(left, rest.slice(keys.length)), keys, core.TRUE);
  const b = movedSide(right, over(right, matched.slice(1)), keys, core.isNotNull(match.expr));
  // A key that only the right side has as a column keeps the values that were matched.
  const merging = left.isByIndex ? [b.keys[0], ...keys.slice(1)] : keys;
  const merged = mergedFrame({ left: a, right: b, keys: merging }, options.suffixes ?? ["_x", "_y"]);
  return left.isByIndex ? { ...merged, index: a.frame.index } : merged;
}
