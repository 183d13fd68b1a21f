import { isPlainObject, OptionError } from "@koalas-ts/core";
import type { Untyped } from "../classes/types.js";
import { type Label, toLabel } from "../model/label.js";

/** The name of a reduction or another method, or a function of a lazy Series. */
export type Aggregator = string | ((values: Untyped) => unknown);

/** A column and how to aggregate it, as {@link NamedAgg} gives them. */
export class NamedAggregation {
  /** @internal */
  constructor(
    /** The label of the column. */
    readonly column: Label,
    /** What reduces it. */
    readonly aggfunc: Aggregator,
  ) {}
}

/**
 * One named result of `agg`: Python's `total=("rain", "sum")`.
 * @example
 * ```ts
 * const df = new ks.DataFrame({ rain: [12.5, 0.4, 3] });
 * await df.agg({ total: ks.NamedAgg("rain", "sum"), most: ks.NamedAgg("rain", "max") }).print();
 * ```
 */
export function NamedAgg(column: Label, aggfunc: Aggregator): NamedAggregation;
/** The same, by the names of the parameters. */
export function NamedAgg(options: { column: Label; aggfunc: Aggregator }): NamedAggregation;
export function NamedAgg(first: unknown, second?: Aggregator): NamedAggregation {
  const { column, aggfunc } = isPlainObject(first) ? first : { column: first, aggfunc: second };
  if (column === undefined || (typeof aggfunc !== "string" && typeof aggfunc !== "function"))
    throw new OptionError("NamedAgg() takes a column, and the name of a reduction or a function.");
  return new NamedAggregation(toLabel(column), aggfunc as Aggregator);
}

/** {@link NamedAgg} under the name that pandas gives it for `transform`. */
export const NamedFunc = NamedAgg;
