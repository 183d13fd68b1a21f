// The step between the labels of an index.
import * as core from "@koalas-ts/core";
import { call, type Expr, INNER, ValueError } from "@koalas-ts/core";
import { BOOL, type Dtype } from "../dtypes/dtype.js";
import { collectColumns, collectColumnsNow, collectScalar } from "../model/collect.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelled, seriesOf, type Values } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import { readLocal } from "../model/local.js";
import { windowOver } from "../model/position.js";
import { scalarOver } from "../model/reduce.js";
import { limitRows } from "../model/rows.js";
import { allOf, conditionOf, equal, type Truth, type Whole } from "./calendar/whole.js";
import { wallClockOf, type Zone } from "./calendar/zones.js";
import { likelyFrequencies } from "./likely-frequencies.js";
import { toOffset } from "./offsets/aliases.js";
import type { BaseOffset } from "./offsets/base.js";
import { offsetOfUnit, type PeriodUnit, unitOfOffset } from "./periods/units.js";
import { countOf, requireTimes, TIME_KINDS, zoneOf } from "./values.js";

/** Enough labels to suggest every frequency. All of the labels then have to fit it. */
const SAMPLE_SIZE = 64;

function isStep(from: Whole, to: Whole, zone: Zone, offset: BaseOffset): Truth {
  const { rule, count } = offset[INNER];
  const [start, end] = [from, to].map((time) => (rule.isElapsed ? time : wallClockOf(time, zone)));
  return allOf(equal(rule.roll(start, true), start), equal(rule.move(start, count), end));
}

const countsOf = (cells: readonly Cell[]): bigint[] | undefined =>
  cells.includes(null)
    ? undefined
    : cells.map((cell) => (cell instanceof Date ? core.microsOfDate(cell) : (cell as core.Timedelta).micros));

const fits = (counts: readonly bigint[], zone: Zone, offset: BaseOffset): boolean =>
  counts.slice(1).every((count, i) => isStep(counts[i], count, zone, offset));

/** The alias of the labels' step, if the `shown` ones fit it. `skipped` more lie after the first `gap` of them. */
export function shownFrequency(
  shown: readonly Cell[],
  dtype: Dtype,
  gap = shown.length,
  skipped = 0,
): string | undefined {
  if (dtype.kind === "period") return dtype.unit;
  const { freq } = dtype;
  const counts = freq && (dtype.kind === "datetime" || dtype.kind === "timedelta") ? countsOf(shown) : undefined;
  const zone = dtype.kind === "datetime" ? dtype.zone : null;
  const stepTo = (i: number): BaseOffset => (i === gap ? freq!.mul(skipped + 1) : freq!);
  return counts?.every((count, i) => !i || isStep(counts[i - 1], count, zone, stepTo(i))) ? freq!.freqstr : undefined;
}

/** Whether each value is one step after the one before it. */
export function followsSteps(rows: Frame, times: Values, offset: BaseOffset): Expr {
  const previous = core.callOver("lag", [countOf(times)], windowOver(rows));
  const isNext = core.and(
    core.isNotNull(times.expr),
    core.coalesce(conditionOf(isStep(previous, countOf(times), zoneOf(times), offset)), core.TRUE),
  );
  return core.coalesce(scalarOver(rows, { expr: call("bool_and", isNext), dtype: BOOL }).expr, core.TRUE);
}

const holds = async (series: Frame, offset: BaseOffset): Promise<boolean> =>
  (await collectScalar({ expr: followsSteps(series, series.columns[0], offset), dtype: BOOL })) === true;

function candidates(sample: readonly Cell[], { dtype, expr }: Values): BaseOffset[] {
  const [counts, zone] = [countsOf(sample), zoneOf({ dtype, expr })];
  if (!counts || counts.length < 3) return [];
  return likelyFrequencies(counts, zone, dtype.kind === "datetime").filter((offset) => fits(counts, zone, offset));
}

/** The step that all the values of a Series fit, if there is one and at least three values show it. */
export async function inferFrequency(given: Frame): Promise<BaseOffset | null> {
  const series = seriesOf(
    given,
    labelled(null, requireTimes(given.columns[0], "Inferring a frequency", ["datetime", "timedelta"])),
  );
  const head = limitRows(series, SAMPLE_SIZE);
  const [sample] = await collectColumns(head, head.columns);
  for (const offset of candidates(sample, series.columns[0])) {
    if (sample.length < SAMPLE_SIZE || (await holds(series, offset))) return offset;
  }
  return null;
}

/** The step that the values were made with, if they still fit it. */
export async function frequencyOf(series: Frame, mayInfer: boolean): Promise<BaseOffset | null> {
  const { dtype } = requireTimes(series.columns[0], "'freq'", TIME_KINDS);
  if (dtype.kind === "period") return offsetOfUnit(dtype.unit);
  if (dtype.freq && (await holds(series, dtype.freq))) return dtype.freq;
  return mayInfer ? inferFrequency(series) : null;
}

export async function inferredUnit(series: Frame): Promise<PeriodUnit> {
  const offset = await frequencyOf(series, true);
  if (offset) return unitOfOffset(offset);
  throw new ValueError("The times have no regular step, so to_period() needs a 'freq'.");
}

/** The step that the first labels suggest, for a method that is not awaited. {@link checkedLabels} holds the rest to it. */
export function suggestedFrequency(frame: Frame): BaseOffset | undefined {
  const level = requireTimes(frame.index[0], "Inferring a frequency", ["datetime", "timedelta"]);
  const head = limitRows({ ...frame, columns: [] }, SAMPLE_SIZE);
  const [labels] = readLocal(frame, [level]) ?? collectColumnsNow(head, head.index, "Inferring a frequency");
  return candidates(labels, level)[0];
}

/** The labels, which are an error to read unless they fit the step. */
export function checkedLabels(frame: Frame, offset: BaseOffset): Values {
  const [level] = frame.index;
  const message = `The labels do not follow the frequency '${offset.freqstr}'.`;
  const [labels] = readLocal(frame, [level]) ?? [];
  const counts = labels && countsOf(labels);
  if (labels && !(counts && fits(counts, zoneOf(level), offset))) throw new ValueError(message);
  const expr = labels
    ? level.expr
    : failIf(core.not(followsSteps(frame, level, offset)), "ValueError", message, level.expr);
  return { expr, dtype: { ...level.dtype, freq: offset } };
}

/** An index with the `freq` that its constructor was given. */
export function withFrequency(frame: Frame, freq: unknown): Frame {
  if (freq === undefined) return frame;
  const [level] = frame.index;
  const given = freq && freq !== "infer" ? checkedLabels(frame, toOffset(freq)) : undefined;
  const dtype = { ...level.dtype, freq: freq === "infer" ? suggestedFrequency(frame) : undefined };
  return { ...frame, index: [labelled(level.label, given ?? { expr: level.expr, dtype })] };
}
