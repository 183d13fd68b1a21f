import * as core from "@koalas-ts/core";
import { INNER, readArguments } from "@koalas-ts/core";
import { isFrame, type NDFrame } from "../classes/base.js";
import { axisOf, scalarValues } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";
import { asFrame, like } from "../classes/wrap.js";
import { beside } from "../combine/beside.js";
import { missingOf } from "../dtypes/convert.js";
import { withAffixes } from "../labels/axis-names.js";
import { seriesToFrame } from "../labels/reset-index.js";
import { alignTo } from "../model/align.js";
import { type Frame, mapColumns } from "../model/frame.js";
import { isMissing } from "../model/label.js";
import { shiftIndex } from "../time/labels.js";
import { difference, relativeChange, shiftRows } from "./shift.js";

/** The options of `diff`. */
export interface DiffOptions<Periods = number> {
  /** How many rows back to look, 1 by default. A negative count looks ahead. */
  periods?: Periods;
  /** 0 (the default) works down each column, and 1 along each row. */
  axis?: Axis;
}

/** The options of `pct_change`. */
export interface PercentChangeOptions extends DiffOptions {
  /** Looks back by this much time in the index for each period, and not by rows. */
  freq?: string | object | null;
  /** Only null, as in pandas 3. Call `ffill` first to fill the gaps. */
  fill_method?: null;
}

/** The options of `shift`. */
export interface ShiftOptions<Periods = number | readonly number[]> extends DiffOptions<Periods> {
  /** Moves the index by this much time for each period, and leaves the values as they are. */
  freq?: string | object | null;
  /** What the rows that are left open get. They are missing by default. */
  fill_value?: unknown;
  /** For a list of periods, goes between each column's label and its period. */
  suffix?: string | null;
}

function shiftOnce(self: NDFrame, periods: number, { axis, freq, fill_value }: ShiftOptions): Frame {
  const frame = self[INNER];
  core.wholeNumber("periods", periods);
  if (!isMissing(freq)) {
    if (fill_value !== undefined) throw new core.ValueError("shift() takes 'freq' or 'fill_value', but not both.");
    if (axisOf(self, axis) === 1) throw new core.NotImplementedError("shift() takes 'freq' only along the index.");
    return periods ? shiftIndex(frame, periods, freq) : frame;
  }
  if (axisOf(self, axis) === 0) return shiftRows(frame, periods, fill_value);
  const edge = frame.columns.at(periods > 0 ? 0 : -1)!;
  return mapColumns(
    frame,
    (_, i) => frame.columns[i - periods] ?? (isMissing(fill_value) ? missingOf(edge.dtype) : scalarValues(fill_value)),
  );
}

export function shiftBy(self: NDFrame, args: readonly unknown[]): NDFrame {
  const named = ["axis", "fill_value", "suffix"] as const;
  const options = readArguments<ShiftOptions>({ name: "shift", positional: ["periods", "freq"], named }, args);
  const { periods = 1, suffix, axis } = options;
  if (!Array.isArray(periods)) {
    if (suffix) throw new core.ValueError("shift() takes 'suffix' only with a list of periods.");
    return like(self, shiftOnce(self, periods as number, options));
  }
  if (!periods.length) throw new core.ValueError("shift() needs at least one period.");
  if (axisOf(self, axis) === 1) throw new core.ValueError("shift() takes a list of periods only along the index.");
  const suffixed = (period: number): Frame => {
    const shifted = shiftOnce(self, period, options);
    return withAffixes(isFrame(self) ? shifted : seriesToFrame(shifted), "", `${suffix ?? ""}_${period}`, 1);
  };
  return asFrame(beside(periods.map(suffixed), "outer", false));
}

export function changeBy(self: NDFrame, name: "diff" | "pct_change", args: readonly unknown[]): Frame {
  const named = name === "diff" ? (["axis"] as const) : (["axis", "freq", "fill_method"] as const);
  const options = readArguments<PercentChangeOptions>({ name, positional: ["periods"], named }, args);
  core.oneOf("fill_method", options.fill_method ?? null, [null]);
  const [rows, earlier] = alignTo(self[INNER], shiftOnce(self, options.periods ?? 1, options));
  const change = name === "diff" ? difference : relativeChange;
  return mapColumns(rows, (column, i) => change(column, earlier.columns[i]));
}
