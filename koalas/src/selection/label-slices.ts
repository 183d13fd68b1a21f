// A slice of labels takes in both its ends. Only sorted labels may lack them.
import * as core from "@koalas-ts/core";
import { call, type Expr, long } from "@koalas-ts/core";
import { KeyError } from "../errors.js";
import { failIf } from "../model/failure.js";
import type { Frame, Values } from "../model/frame.js";
import { describeLabel, type Label, toLabel } from "../model/label.js";
import { positionOf, windowOver } from "../model/position.js";
import { totalLength } from "../model/reduce.js";
import { materialize } from "../model/rows.js";
import type { Slice } from "../values/slice.js";
import { isSurelySorted } from "./known-labels.js";
import { isBefore, isLabelled, labelBeside, partsFor, precedes, spanOf } from "./label-tests.js";
import { isInRange, stepOf } from "./positions.js";

const countOf = (condition: Expr): Expr => call("count", core.when(condition, core.TRUE));

function boundOf(frame: Frame, label: Label, end: "first" | "last"): Values[] {
  return partsFor(frame, label).map((part, i) => labelBeside(frame.index[i], part, end));
}

const isBelow = (frame: Frame, label: Label): Expr => precedes(frame.index, boundOf(frame, label, "first"));
const isAbove = (frame: Frame, label: Label): Expr => precedes(boundOf(frame, label, "last"), frame.index);

/** Whether a label's value is between two others, either of which may be null for no end. */
export function isBetween(frame: Frame, low: Label, high: Label): Expr {
  return core.and(
    ...(low === null ? [] : [core.not(isBelow(frame, low))]),
    ...(high === null ? [] : [core.not(isAbove(frame, high))]),
    ...(low === null && high === null ? [] : [core.isNotNull(frame.index[0].expr)]),
  );
}

/** The run of sorted rows from one label to another. Missing labels sort last, so only an open end takes them in. */
function isInRun(frame: Frame, low: Label, high: Label): Expr {
  const sortsBefore = (a: Values, b: Values): Expr => core.or(isBefore(a, b), core.isNull(b.expr));
  return core.and(
    ...(low === null ? [] : [core.not(isBelow(frame, low))]),
    ...(high === null ? [] : [core.not(precedes(boundOf(frame, high, "last"), frame.index, sortsBefore))]),
  );
}

/** The first levels of an index, ready to be aggregated, and aggregates that tell which way they are sorted. */
export interface Survey {
  readonly rows: Frame;
  readonly position: Expr;
  readonly isRising: Expr;
  readonly isFalling: Expr;
}

export function surveyOf(frame: Frame, depth: number): Survey {
  const index = frame.index.slice(0, depth);
  const lags = index.map(({ expr }) => core.callOver("lag", [expr, core.int(1)], windowOver(frame)));
  const [rows, [position, ...earlier]] = materialize({ ...frame, index, columns: [] }, [positionOf(frame), ...lags]);
  if (index.some(({ dtype }) => dtype.kind === "mixed"))
    return { rows, position, isRising: core.FALSE, isFalling: core.FALSE };
  const previous = earlier.map((expr, i) => ({ expr, dtype: index[i].dtype }));
  const isGap = core.or(...rows.index.map(({ expr }) => core.isNull(expr)));
  const never = (condition: Expr): Expr => call("=", countOf(core.or(isGap, condition)), long(0));
  return {
    rows,
    position,
    isRising: never(precedes(rows.index, previous)),
    isFalling: never(precedes(previous, rows.index)),
  };
}

/** The position at which a slice starts, or the one after its end. */
export function edgeOf(
  { rows, position, isRising, isFalling }: Survey,
  label: Label,
  isStart: boolean,
  isDeep: boolean,
): Expr {
  const places = core.when(isLabelled(rows, label), position);
  const [first, after] = [call("min", places), call("+", call("max", places), long(1))];
  const isOneRun = core.coalesce(call("=", call("-", after, first), call("count", places)), core.FALSE);
  const message = isDeep
    ? "A MultiIndex must be sorted to be sliced. Call sort_index() first."
    : `The index is not sorted, so ${describeLabel(label)} can end a slice only if it labels one run of rows.`;
  const exact = failIf(core.not(isOneRun), "KeyError", message, isStart ? first : after);
  if (isRising === core.FALSE) return exact;
  const [below, above] = [isBelow(rows, label), isAbove(rows, label)];
  const rising = countOf(isStart ? below : core.not(above));
  const falling = countOf(isStart ? above : core.not(below));
  return core.when(isRising, rising, isDeep ? exact : core.when(isFalling, falling, exact));
}

/** Dates as text cut an index by value. One that is not sorted must have them. */
function isBetweenDates(frame: Frame, survey: Survey, low: Label, high: Label): Expr {
  const lacks = [low, high].flatMap((label) =>
    label === null ? [] : [call("=", countOf(isLabelled(survey.rows, label)), long(0))],
  );
  const message = "The index is not sorted, so it must have the dates that end a slice. Call sort_index() first.";
  const isRefused = core.aggregate(survey.rows.plan, [], [core.and(core.not(survey.isRising), core.or(...lacks))]);
  return failIf(core.scalarSubquery(isRefused), "KeyError", message, isBetween(frame, low, high));
}

export function isInLabelSlice(frame: Frame, slice: Slice): Expr {
  const step = stepOf(slice);
  const [low, high] = (step > 0 ? [slice.start, slice.stop] : [slice.stop, slice.start]).map(toLabel);
  const bounds = [low, high].filter((label) => label !== null);
  const depth = Math.max(0, ...bounds.map((label) => partsFor(frame, label).length));
  if (depth > frame.index.length) throw new KeyError(`The index has only ${frame.index.length} levels.`);
  const isDeep = frame.index.length > 1;
  const isByDates =
    !isDeep && frame.index[0].dtype.kind === "datetime" && bounds.every((label) => spanOf(label, frame.index[0]));
  if (Math.abs(step) === 1 && (!depth || isSurelySorted(frame, depth)))
    return isByDates && step === 1 ? isBetween(frame, low, high) : isInRun(frame, low, high);
  if (!depth) return isInRange(frame, long(0), totalLength(frame), step);

  const survey = surveyOf(frame, depth);
  if (isByDates && step === 1) return isBetweenDates(frame, survey, low, high);
  const start = low === null ? long(0) : edgeOf(survey, low, true, isDeep);
  const stop = high === null ? core.countRows() : edgeOf(survey, high, false, isDeep);
  const edges = core.scalarSubquery(core.aggregate(survey.rows.plan, [], [call("array", start, stop)]));
  return isInRange(frame, call("get", edges, core.int(0)), call("get", edges, core.int(1)), step);
}
