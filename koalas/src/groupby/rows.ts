// Picks rows from each group.
import * as core from "@koalas-ts/core";
import { call, type Expr, long } from "@koalas-ts/core";
import { isList } from "../classes/operands.js";
import type { Untyped } from "../classes/types.js";
import { asSeries } from "../classes/wrap.js";
import { INT64 } from "../dtypes/dtype.js";
import { failIf } from "../model/failure.js";
import { traceGroups } from "../model/groups.js";
import { filterRows } from "../model/rows.js";
import { carrying, unloaded } from "../model/carry.js";
import { type ExtremeOptions, extremeRows } from "../selection/extremes.js";
import { isInPositionSlice, toPosition } from "../selection/positions.js";
import { countFrom } from "../time/conform.js";
import { Slice } from "../values/slice.js";
import { eachGroupsRows, showsKeys, underKeys, withoutUngrouped } from "./concatenate.js";
import { type Grouping, likeGrouped, moveGroups, withFrame } from "./grouping.js";
import { groupOrder, keepNumbered, keepRows, numberInGroup, positionInGroup, wholeGroup } from "./numbering.js";

/** The options of `head` and `tail` on groups. */
export interface GroupEndOptions {
  /** How many rows each group gives, 5 by default. A negative count leaves out that many at the other end. */
  n?: number;
}

export function endsOfGroups(given: Grouping, name: "head" | "tail", args: readonly unknown[]): Untyped {
  const n = core.wholeNumber("n", core.readArguments<GroupEndOptions>({ name, positional: ["n"] }, args).n ?? 5);
  const grouping = withoutUngrouped(withFrame(given, given.whole));
  const number = numberInGroup(grouping, (name === "head") === n >= 0);
  return likeGrouped(grouping, keepNumbered(grouping.frame, number, n >= 0 ? "<=" : ">", Math.abs(n)));
}

/** The options of `nth`. */
export interface NthOptions {
  /** Does not count the rows in which any value is missing, or those in which all are. */
  dropna?: "any" | "all" | null;
}

function isAt(grouping: Grouping, place: unknown): Expr {
  if (place instanceof Slice) {
    if ((place.step ?? 1) < 0) throw new core.ValueError("On groups, a slice cannot go backwards.");
    const { group, lift } = traceGroups(grouping);
    return lift({ expr: isInPositionSlice(group, place), dtype: INT64 }).expr;
  }
  const position = toPosition(place);
  return call("=", numberInGroup(grouping, position >= 0), long(position >= 0 ? position + 1 : -position));
}

function withoutGaps(grouping: Grouping, how: "any" | "all"): Grouping {
  const arePresent = grouping.frame.columns.map(({ expr }) => core.isNotNull(expr));
  return moveGroups(grouping, (rows) => filterRows(rows, (how === "any" ? core.and : core.or)(...arePresent)));
}

export function nthRows(given: Grouping, n: unknown, options?: NthOptions): Untyped {
  const how = core.oneOf("dropna", core.readOptions("nth", options, ["dropna"]).dropna ?? null, ["any", "all", null]);
  const whole = withFrame(given, given.whole);
  const grouping = how ? withoutGaps(whole, how) : whole;
  const places: unknown[] = isList(n) ? Array.from(n) : [n];
  return likeGrouped(
    grouping,
    keepRows(grouping, grouping.frame, core.or(...places.map((place) => isAt(grouping, place)))),
  );
}

export function takeFromGroups(given: Grouping, indices: ArrayLike<unknown>): Untyped {
  const wanted = Array.from(indices, toPosition);
  const facts = [positionInGroup(given), core.over(core.countRows(), wholeGroup(given))].map((expr) => ({
    expr,
    dtype: INT64,
  }));
  const keyed = showsKeys(given) ? { ...given.frame, index: [...given.keys, ...given.frame.index] } : given.frame;
  const all = keepRows(given, { ...carrying(keyed, facts), order: groupOrder(given) });
  const [repeated, turn] = countFrom(all, 0n, BigInt(wanted.length - 1));
  const [rows, [position, size]] = unloaded(repeated, facts.length);
  const place = call("get", core.constant(wanted, core.arrayOf(core.LONG)), core.cast(turn, core.INT));
  const sought = core.when(call("<", place, long(0)), call("+", place, size.expr), place);
  const isOutside = core.or(call("<", sought, long(0)), call(">=", sought, size.expr));
  const isTaken = failIf(
    isOutside,
    "IndexError",
    "A position is past the end of a group.",
    call("=", position.expr, sought),
  );
  return likeGrouped(given, filterRows(rows, isTaken));
}

/** The options of `nlargest` and `nsmallest` on groups. */
export interface GroupExtremeOptions extends ExtremeOptions {
  /** How many values each group gives, 5 by default. */
  n?: number;
}

export function extremesOfGroups(
  grouping: Grouping,
  name: "nlargest" | "nsmallest",
  args: readonly unknown[],
): Untyped {
  const { n = 5, ...options } = core.readArguments<GroupExtremeOptions>(
    { name, positional: ["n"], named: ["keep"] },
    args,
  );
  const followed = eachGroupsRows(grouping, (group) => extremeRows(group, name, group.columns, n, options));
  return asSeries(showsKeys(grouping) ? underKeys(followed) : followed.rows);
}
