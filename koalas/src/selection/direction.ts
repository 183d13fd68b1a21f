import * as core from "@koalas-ts/core";
import type { Expr } from "@koalas-ts/core";
import { failIf } from "../model/failure.js";
import type { Frame } from "../model/frame.js";
import { filterRows } from "../model/rows.js";
import { isSurelySorted } from "./known-labels.js";
import { type Survey, surveyOf } from "./label-slices.js";

function ask(frame: Frame, question: (survey: Survey) => Expr): Expr {
  const survey = surveyOf(frame, frame.index.length);
  return core.scalarSubquery(core.aggregate(survey.rows.plan, [], [question(survey)]));
}

/** The rows that pass `keep`. It is an error, with the message `problem`, if the labels neither rise nor fall. */
export function filterSorted(frame: Frame, keep: Expr, problem: string): Frame {
  if (isSurelySorted(frame, frame.index.length)) return filterRows(frame, keep);
  const isSorted = ask(frame, ({ isRising, isFalling }) => core.or(isRising, isFalling));
  return filterRows(frame, failIf(core.not(isSorted), "ValueError", problem, keep));
}

/** The frame, checked to have labels that can have neighbours, and whether those fall. */
export function withDirection(frame: Frame): [Frame, isFalling?: Expr] {
  if (isSurelySorted(frame, frame.index.length)) return [frame];
  const problem = "To fill from a neighbour, the labels must be sorted. Call sort_index() first.";
  return [filterSorted(frame, core.TRUE, problem), ask(frame, ({ isRising }) => core.not(isRising))];
}
