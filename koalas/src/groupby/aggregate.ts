import * as core from "@koalas-ts/core";
import { type GroupResult, groupResult } from "../aggregate/group-result.js";
import { foldQuantiles, readTableRequest, type TableRequest } from "../aggregate/group-table.js";
import type { Task } from "../aggregate/tasks.js";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { isDict } from "../classes/operands.js";
import type { Untyped } from "../classes/types.js";
import { awaited } from "../classes/wrap.js";
import { alignByPosition } from "../model/align.js";
import { type Frame, seriesOf } from "../model/frame.js";
import { localFrame } from "../model/local.js";
import { parametersOfReduction, type ReductionName, type ReductionParameters } from "../reductions/named.js";
import { callOnEach, type GroupFunction, traceable, tryTracing, withOptions } from "./callbacks.js";
import { type Grouping, numericOnly, withFrame } from "./grouping.js";
import { listGroups } from "./members.js";
import { present, summarizeGroups } from "./summary.js";

/** The options of a reduction over groups. */
export type GroupReductionOptions<Parameter extends keyof ReductionParameters = never> = Pick<
  ReductionParameters,
  Parameter
> & {
  /** Leaves out the columns that are not numbers or booleans. */
  numeric_only?: boolean;
};

type AnyOptions = GroupReductionOptions<keyof ReductionParameters>;

export function reduceGroups(given: Grouping, name: ReductionName, options?: AnyOptions): Untyped {
  const { numeric_only, ...parameters } = core.readOptions(name, options, [
    "numeric_only",
    ...parametersOfReduction(name),
  ]);
  const grouping = numericOnly(given, numeric_only);
  const results = grouping.frame.columns.map((column) => groupResult(grouping, column.label, column, name, parameters));
  return present(grouping, summarizeGroups(grouping, results));
}

/** The options of `quantile` on groups. */
export interface GroupQuantileOptions extends GroupReductionOptions<"interpolation"> {
  /** A fraction from 0 to 1, or a list of them. The default is 0.5. */
  q?: number | readonly number[];
}

export function groupQuantiles(given: Grouping, args: readonly unknown[]): Untyped {
  const signature = { name: "quantile", positional: ["q", "interpolation"], named: ["numeric_only"] } as const;
  const { q = 0.5, numeric_only, interpolation } = core.readArguments<GroupQuantileOptions>(signature, args);
  if (typeof q === "number") return reduceGroups(given, "quantile", { q, numeric_only, interpolation });
  const [grouping, quantiles] = [numericOnly(given, numeric_only), Array.from(q)];
  const results = grouping.frame.columns.flatMap((column) =>
    quantiles.map((each) => groupResult(grouping, column.label, column, "quantile", { q: each, interpolation })),
  );
  const folded = foldQuantiles(summarizeGroups(grouping, results), quantiles);
  return present({ ...grouping, keys: folded.index }, folded);
}

/** Reading into a promise, as in `group.shape[0]`, gives undefined, which must not pass for a missing value. */
function requireResult(result: unknown): unknown {
  if (result !== undefined) return result;
  throw new core.DataTypeError(
    "A function of agg() gave undefined. Did you forget `return` or `await`? For a missing value, give null.",
  );
}

/** Undefined for a function that needs real groups. */
function resultOfTask(
  grouping: Grouping,
  { name, column, aggregator }: Task,
  options: object,
): GroupResult | undefined {
  const values = grouping.frame.columns[column];
  if (typeof aggregator === "string") return groupResult(grouping, name, values, aggregator, options);
  const traced = traceable(aggregator, options, false);
  return tryTracing(() => groupResult(grouping, name, values, (group: NDFrame) => requireResult(traced(group)), {}));
}

/** A column for each task, from calling its function on every group. */
async function runTasks(grouping: Grouping, tasks: readonly Task[], options: object): Promise<Frame> {
  const members = await listGroups(grouping, "agg");
  const columns = [];
  for (const { name, column, aggregator } of tasks) {
    const series = seriesOf(grouping.frame, grouping.frame.columns[column]);
    const values = await callOnEach(
      { ...grouping, ndim: 1, frame: series },
      members,
      withOptions(aggregator as GroupFunction, options),
      false,
    );
    if (values.some((value) => isSeries(value) || isFrame(value)))
      throw new core.ValueError("A function of agg() must give one value for each group. For more, use apply().");
    columns.push({ label: name, values: values.map(requireResult) });
  }
  return localFrame(columns);
}

function tabulate(grouping: Grouping, { tasks, columnNames }: TableRequest, options: object, ndim: 1 | 2): Untyped {
  const traced = tasks.map((task) => resultOfTask(grouping, task, options));
  const summary = {
    ...summarizeGroups(
      grouping,
      traced.filter((result) => result !== undefined),
    ),
    columnNames,
  };
  const untraced = tasks.filter((_, i) => !traced[i]);
  if (!untraced.length) return present(grouping, summary, ndim);
  const withCalled = (called: Frame): Untyped => {
    const [rows, beside] = alignByPosition(summary, called);
    const [fromPlan, fromCalls] = [[...rows.columns], [...beside.columns]];
    return present(
      grouping,
      { ...rows, columns: traced.map((result) => (result ? fromPlan : fromCalls).shift()!) },
      ndim,
    );
  };
  return awaited(runTasks(grouping, untraced, options).then(withCalled));
}

/** `agg` with anything but the name of a method. */
export function aggregateBy(given: Grouping, func: unknown, options: object = {}): Untyped {
  // A dict may name the keys' own columns.
  const grouping = isDict(func) ? withFrame(given, given.whole) : given;
  const isOnePerColumn = !Array.isArray(func) && !isDict(func) && func !== "ohlc";
  const request = readTableRequest(grouping.frame, func, grouping.ndim === 2 || isOnePerColumn);
  return tabulate(grouping, request, options, isOnePerColumn ? grouping.ndim : 2);
}

/** The groupby's method with this name, if it has one. */
export function methodNamed(self: object, name: unknown): ((options: object) => Untyped) | undefined {
  if (typeof name !== "string" || name in Object.prototype || !(name in self)) return undefined;
  const method: unknown = Reflect.get(self, name);
  if (typeof method !== "function") return () => method;
  return (options) => method.apply(self, Object.keys(options).length ? [options] : []);
}
