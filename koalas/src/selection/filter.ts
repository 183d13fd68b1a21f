import * as core from "@koalas-ts/core";
import { call, INNER } from "@koalas-ts/core";
import { isIndex, type NDFrame } from "../classes/base.js";
import { axisOf, bringTo, isGiven } from "../classes/operands.js";
import type { Axis, Labels } from "../classes/types.js";
import { isArrayLike } from "../construct/labels.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelled } from "../model/frame.js";
import { compareLabels, type Label, sameLabel } from "../model/label.js";
import { filterRows, limitRows } from "../model/rows.js";
import { pythonRegex } from "../text/python-regex.js";
import { resolved } from "./cells.js";
import { alongAxis } from "./column-keys.js";
import { filterSorted } from "./direction.js";
import { withoutDuplicates } from "./duplicates.js";
import { matchLabels, wantedLabels } from "./label-lists.js";
import { spanOf } from "./label-tests.js";
import { labelText } from "./label-text.js";
import { isBetween } from "./label-slices.js";
import { conditionOf } from "./where.js";

/** The options of `filter`. It takes one of `items`, `like`, `regex` and `cond`. */
export interface FilterOptions {
  /** Keeps these labels, in this order. One that is not there is passed over. */
  items?: Labels;
  /** Keeps the labels that contain this text. */
  like?: string;
  /** Keeps the labels in which this pattern is found. */
  regex?: string | RegExp;
  /** Keeps what a mask, or a function that gives one, is true for. */
  cond?: unknown;
  /** The default is the rows for `cond`, and a frame's columns for the others. */
  axis?: Axis | null;
  /** What a missing value of the mask counts as, or `"raise"`. The default is false. */
  na?: boolean | "raise";
}

function keepMasked(frame: Frame, mask: unknown, na: FilterOptions["na"] = false): Frame {
  if (!isArrayLike(mask)) throw new core.DataTypeError("'cond' must be a mask with one boolean for each label.");
  const [rows, values] = bringTo(frame, mask);
  const keep = conditionOf(values);
  if (core.oneOf("na", na, [true, false, "raise"]) === "raise")
    return filterRows(rows, failIf(core.isNull(keep), "ValueError", "The mask has a missing value.", keep));
  return filterRows(rows, core.coalesce(keep, na ? core.TRUE : core.FALSE));
}

function keepLabels(frame: Frame, { items, like, regex }: FilterOptions): Frame {
  if (isGiven(like)) return filterRows(frame, call("contains", labelText(frame.index), core.text(like!)));
  if (isGiven(regex))
    return filterRows(frame, call("rlike", labelText(frame.index), core.text(pythonRegex(regex).pattern)));
  const wanted = wantedLabels(frame, items);
  const { rows, isFound } = matchLabels(frame, withoutDuplicates(wanted, wanted.index));
  // As in pandas, the result has only the names that the items share, unless none of them could be one of its labels.
  if (wanted.index.length < frame.index.length) return limitRows(frame, 0);
  const index = rows.index.map((level, i) =>
    labelled(isIndex(items) && sameLabel(items.names[i], level.label) ? level.label : null, level),
  );
  return filterRows({ ...rows, index }, isFound);
}

export function filterAxis(self: NDFrame, args: readonly unknown[]): Frame {
  const positional = [typeof args[0] === "function" ? "cond" : "items"] as const;
  const options = core.readArguments<FilterOptions>(
    { name: "filter", positional, named: ["items", "like", "regex", "cond", "axis", "na"] },
    args,
  );
  const { items, like, regex, cond, axis, na } = options;
  if ([items, like, regex, cond].filter(isGiven).length !== 1)
    throw new core.OptionError("filter() takes exactly one of 'items', 'like', 'regex' and 'cond'.");
  if (isGiven(cond))
    return alongAxis(self[INNER], axisOf(self, axis), (rows) => keepMasked(rows, resolved(cond, self), na));
  return alongAxis(self[INNER], axisOf(self, axis, 1), (rows) => keepLabels(rows, options));
}

/** The rows from one label to another. The labels must be sorted, either way. */
export function truncateRows(frame: Frame, before: Label, after: Label): Frame {
  // Unlike in a slice, a date as text is the moment at which it starts.
  const [low, high] = [before, after].map((label) =>
    typeof label === "string" ? (spanOf(label, frame.index[0])?.first ?? label) : label,
  );
  if (low !== null && high !== null && compareLabels(low, high) > 0)
    throw new core.ValueError("'before' must not come after 'after'.");
  return filterSorted(frame, isBetween(frame, low, high), "truncate() needs sorted labels.");
}
