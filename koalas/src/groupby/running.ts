// The operations that keep their rows, each run within the groups.
import { INNER, not, readArguments, readOptions } from "@koalas-ts/core";
import type { NDFrame } from "../classes/base.js";
import { scalarValues } from "../classes/operands.js";
import type { Untyped } from "../classes/types.js";
import { type CarryLimits, carryValues } from "../missing/carry.js";
import { putWhere } from "../missing/put.js";
import { type Frame, mapColumns } from "../model/frame.js";
import { isGrouped, withinGroups } from "../model/groups.js";
import { isMissing } from "../model/label.js";
import { cumulative, type CumulativeName } from "../running/cumulative.js";
import type { CumulativeOptions } from "../running/methods.js";
import { changeBy, type PercentChangeOptions, shiftBy, type ShiftOptions } from "../running/shift-arguments.js";
import { rankColumns, type Ranking } from "../statistics/rank.js";
import { type Grouping, likeGrouped, numericOnly } from "./grouping.js";
import { groupedRows } from "./numbering.js";

const within = (grouping: Grouping, operation: (group: Frame) => Frame): Untyped =>
  likeGrouped(grouping, withinGroups(grouping, operation));

export function accumulateGroups(grouping: Grouping, name: CumulativeName, options?: CumulativeOptions): Untyped {
  const { skipna, numeric_only } = readOptions(name, options, ["skipna", "numeric_only"]);
  return within(numericOnly(grouping, numeric_only), (group) => cumulative(group, name, skipna));
}

export function shiftInGroups(grouping: Grouping, args: readonly unknown[]): Untyped {
  const options = readArguments<ShiftOptions>(
    { name: "shift", positional: ["periods", "freq"], named: ["fill_value", "suffix"] },
    args,
  );
  const shift = (group: Frame): Frame => shiftBy(likeGrouped(grouping, group) as NDFrame, [options])[INNER];
  const shape = Array.isArray(options.periods) ? ({ ...grouping, ndim: 2 } as const) : grouping;
  // Moving the labels by a length of time gives the same in any group.
  if (options.freq) return likeGrouped(shape, groupedRows(grouping, shift(grouping.frame)));
  const shifted = withinGroups(grouping, shift);
  if (isMissing(options.fill_value)) return likeGrouped(shape, shifted);
  const [isOutside, fill] = [not(isGrouped(grouping)), scalarValues(options.fill_value)];
  return likeGrouped(
    shape,
    mapColumns(shifted, (column) => putWhere(isOutside, fill, column)),
  );
}

export function changeInGroups(grouping: Grouping, name: "diff" | "pct_change", args: readonly unknown[]): Untyped {
  const named = name === "diff" ? [] : (["fill_method", "freq"] as const);
  const options = readArguments<PercentChangeOptions>({ name, positional: ["periods"], named }, args);
  return within(grouping, (group) => changeBy(likeGrouped(grouping, group) as NDFrame, name, [options]));
}

export function rankInGroups(grouping: Grouping, args: readonly unknown[]): Untyped {
  const ranking = readArguments<Ranking>(
    { name: "rank", positional: ["method"], named: ["ascending", "na_option", "pct"] },
    args,
  );
  return within(grouping, (group) => rankColumns(group, ranking));
}

export function carryInGroups(grouping: Grouping, name: "ffill" | "bfill", args: readonly unknown[]): Untyped {
  const limits = readArguments<CarryLimits>({ name, positional: ["limit"] }, args);
  return within(grouping, (group) => carryValues(group, name, limits));
}
