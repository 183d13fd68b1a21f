import { OptionError, ValueError } from "@koalas-ts/core";
import { isFrame, type NDFrame } from "../classes/base.js";
import { axisNumber } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** An axis that the Series or the frame has. */
export function axisOf(self: NDFrame, axis: unknown, fallback: 0 | 1 = 0): 0 | 1 {
  const chosen = axisNumber(axis, isFrame(self) ? fallback : 0);
  if (chosen === 1 && !isFrame(self)) throw new ValueError("A Series has no columns, so 'axis' must be 0.");
  return chosen;
}

interface AxisArguments {
  readonly axis?: Axis | null;
  readonly index?: unknown;
  readonly columns?: unknown;
}

/** What is meant for each axis, when it comes either as one argument with `axis`, or as `index` and `columns`. */
export function byAxis(
  self: NDFrame,
  first: unknown,
  { axis, index, columns }: AxisArguments,
): [rows: unknown, columns: unknown] {
  if (isGiven(columns)) axisOf(self, 1);
  if (first === undefined) return [index ?? undefined, columns ?? undefined];
  if (isGiven(index) || isGiven(columns))
    throw new OptionError("Give either the first argument, or 'index' and 'columns'.");
  return axisOf(self, axis) === 0 ? [first, undefined] : [undefined, first];
}
