// Changes to the times that label a frame.
import { INNER, ValueError } from "@koalas-ts/core";
import { axisNumber } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";
import { columnIndexOf, withColumnAxis } from "../construct/labels.js";
import { collectColumnsNow, labelsNow } from "../model/collect.js";
import { levelNumber } from "../model/columns.js";
import { type Frame, labelsOf, type Values } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { filterRows } from "../model/rows.js";
import { parseClock } from "../values/timestamp.js";
import { addOffset } from "./arithmetic.js";
import { clockOf } from "./calendar/days.js";
import { allOf, anyOf, atMost, less, minus, pick, type Whole } from "./calendar/whole.js";
import { onWallClock } from "./calendar/zones.js";
import { checkedLabels, suggestedFrequency } from "./frequency.js";
import { toOffset } from "./offsets/aliases.js";
import { offsetOfUnit, toPeriodUnit } from "./periods/units.js";
import { countOf, datetimesOf, flagsOf, requireTimes, shownTime, TIME_KINDS, zoneOf } from "./values.js";
import { INDEX, levelAt, type Place } from "./zone-changes.js";

/** Which labels hold the times. */
export interface TimeAxisOptions {
  /** The rows' labels (0, the default), or the columns' (1). */
  axis?: Axis;
  /** The level of a MultiIndex. */
  level?: Label;
}

/** Applies a change to the labels of either axis. */
export function changeLabels(
  frame: Frame,
  { axis, level }: TimeAxisOptions,
  change: (rows: Frame, place: Place) => Frame,
): Frame {
  const changed = (rows: Frame): Frame =>
    change(rows, level === undefined || level === null ? INDEX : levelAt(levelNumber(labelsOf(rows.index), level)));
  if (axisNumber(axis) === 0) return changed(frame);
  const keys = changed(columnIndexOf(frame));
  const labels = labelsNow(keys, "The labels of columns");
  return withColumnAxis(frame, { labels, names: frame.columnNames });
}

/** Moves the labels by steps of `freq`, which is their own when it is `"infer"` or left out. */
export function shiftIndex(frame: Frame, periods: number, freq: unknown): Frame {
  const labels = requireTimes(INDEX.get(frame), "Shifting by a frequency", TIME_KINDS);
  const moved = (times: Values, step: unknown): Frame =>
    INDEX.set(frame, addOffset(times, toOffset(step), BigInt(periods)));
  if (freq && freq !== "infer")
    return moved(
      labels,
      labels.dtype.kind === "period" && typeof freq === "string" ? offsetOfUnit(toPeriodUnit(freq)) : freq,
    );
  if (labels.dtype.kind === "period") return moved(labels, offsetOfUnit(labels.dtype.unit));
  const step = freq ? (suggestedFrequency(frame) ?? labels.dtype.freq) : labels.dtype.freq;
  if (!step) throw new ValueError("The index has no frequency of its own to shift by. Give the option 'freq'.");
  return moved(checkedLabels(frame, step), step);
}

/** Whether each time of day is between two others. When the end is before the start, the stretch spans midnight. */
export function isBetweenClocks(times: Values, start: unknown, end: unknown, hasStart = true, hasEnd = true): Values {
  const clock = clockOf(shownTime(requireTimes(times, "Selecting by the time of day")));
  const [from, to] = [start, end].map(parseClock);
  return flagsOf(
    (from <= to ? allOf : anyOf)((hasStart ? atMost : less)(from, clock), (hasEnd ? atMost : less)(clock, to)),
  );
}

/** Each time at the nearest one that an offset lands on, or the later of two. */
export function snapTimes(given: Values, freq: unknown): Values {
  const [times, { rule }] = [requireTimes(given, "snap()"), toOffset(freq)[INNER]];
  const snap = (time: Whole): Whole => {
    const [before, after] = [false, true].map((isForward) => rule.roll(time, isForward));
    return pick(less(minus(time, before), minus(after, time)), before, after);
  };
  return datetimesOf(onWallClock(countOf(times), zoneOf(times), snap), zoneOf(times));
}

/** The rows, or the columns, whose label passes a test. */
export function selectByLabels(frame: Frame, axis: Axis | undefined, test: (labels: Values) => Values): Frame {
  if (axisNumber(axis) === 0) return filterRows(frame, test(INDEX.get(frame)).expr);
  const keys = columnIndexOf(frame);
  const [flags] = collectColumnsNow(keys, [test(INDEX.get(keys))], "The labels of columns");
  return { ...frame, columns: frame.columns.filter((_, i) => flags[i]) };
}
