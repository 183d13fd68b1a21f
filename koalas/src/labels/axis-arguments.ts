import { OptionError } from "@koalas-ts/core";
import { type NDFrame } from "../classes/base.js";
import { axisOf, isGiven } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";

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
