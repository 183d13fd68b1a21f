// Reads what `agg` is asked for.
import * as core from "@koalas-ts/core";
import { entriesOf, isDict } from "../classes/operands.js";
import { requireColumns } from "../model/columns.js";
import type { Frame } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { type Aggregator, NamedAggregation } from "../values/named-agg.js";

/** One cell of the result. */
export interface Task {
  /** The position of the column that is aggregated. */
  readonly column: number;
  /** The label of the result's row. */
  readonly name: Label;
  readonly aggregator: Aggregator;
}

export interface Request {
  readonly tasks: readonly Task[];
  /** Each column has one result, with no name of its own, so the whole is a Series. */
  readonly isOnePerColumn: boolean;
}

export function checkAggregator(given: unknown): Aggregator {
  if (typeof given === "string" || typeof given === "function") return given as Aggregator;
  throw new core.DataTypeError(`agg() takes names and functions, not ${core.describeValue(given)}.`);
}

export const nameOfAggregator = (aggregator: Aggregator): string =>
  typeof aggregator === "string" ? aggregator : aggregator.name || "<lambda>";

/** In a list, a pair is the name of a result and what computes it. */
function taskFor(column: number, item: unknown): Task {
  const isPair = Array.isArray(item) && item.length === 2;
  const aggregator = checkAggregator(isPair ? item[1] : item);
  return { column, name: isPair ? toLabel(item[0]) : nameOfAggregator(aggregator), aggregator };
}

const tasksFor = (column: number, given: unknown): Task[] => [given].flat().map((item) => taskFor(column, item));

function requestByColumn(frame: Frame, entries: readonly [Label, unknown][]): Request {
  const named = entries.filter(([, item]) => item instanceof NamedAggregation) as [Label, NamedAggregation][];
  if (named.length && named.length < entries.length)
    throw new core.ValueError("agg() cannot mix NamedAgg with other entries.");
  const positionsOf = (label: Label): number[] => requireColumns(frame, [toLabel(label)]);
  const tasks = named.length
    ? named.flatMap(([name, { column, aggfunc }]) =>
        positionsOf(column).map((i) => ({ column: i, name, aggregator: aggfunc })),
      )
    : entries.flatMap(([label, item]) => positionsOf(label).flatMap((i) => tasksFor(i, item)));
  return { tasks, isOnePerColumn: !named.length && !entries.some(([, item]) => Array.isArray(item)) };
}

/** The keys of a dict are columns for a frame, and the names of the results for a Series. */
export function readRequest(frame: Frame, func: unknown, isFrame: boolean): Request {
  const entries = isDict(func) ? entriesOf(func) : undefined;
  if ((entries ?? [func].flat()).length === 0) throw new core.ValueError("agg() was given nothing to compute.");
  if (!entries)
    return { tasks: frame.columns.flatMap((_, i) => tasksFor(i, func)), isOnePerColumn: !Array.isArray(func) };
  if (isFrame) return requestByColumn(frame, entries);
  return {
    tasks: entries.map(([name, item]) => ({ column: 0, name, aggregator: checkAggregator(item) })),
    isOnePerColumn: false,
  };
}
