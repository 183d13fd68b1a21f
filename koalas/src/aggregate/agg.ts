import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isScalar, isSeries, type NDFrame } from "../classes/base.js";
import { axisOf, isDict, scalarValues } from "../classes/operands.js";
import { asFrame, asScalar, asSeries, awaited, like } from "../classes/wrap.js";
import { alignAll } from "../model/align.js";
import { type Frame, labelled, seriesOf, type Values } from "../model/frame.js";
import { type Label, labelKey, labelOf, partsOf } from "../model/label.js";
import { levelsOfLabels } from "../model/local.js";
import { reduceSeries, reductionsByQuery } from "../model/reduce.js";
import { isNumpyFunction } from "../numpy/elementwise.js";
import * as ufuncs from "../numpy/ufuncs.js";
import { traceRow } from "../reductions/across.js";
import { isReductionName, reductionNamed } from "../reductions/named.js";
import { plainIndex, summarize } from "../statistics/summary.js";
import type { Aggregator } from "../values/named-agg.js";
import { checkAggregator, readRequest, type Request, type Task } from "./tasks.js";

type Keywords = Readonly<Record<string, unknown>>;

/** A name stands for the method or the property that has it, or else for NumPy's function. */
function invoke(target: NDFrame, aggregator: Aggregator, parameters: Keywords): unknown {
  const args = Object.keys(parameters).length ? [parameters] : [];
  if (typeof aggregator === "function") return (aggregator as (...args: unknown[]) => unknown)(target, ...args);
  const ufunc: unknown = aggregator in target ? undefined : Reflect.get(ufuncs, aggregator);
  if (isNumpyFunction(ufunc)) return invoke(target, ufunc as Aggregator, parameters);
  if (
    !(aggregator in target) ||
    aggregator in Object.prototype ||
    (isSeries(target) && isReductionName(aggregator) && !args.length)
  )
    return asScalar(reduceSeries(target[INNER], reductionNamed(aggregator, parameters)));
  const member: unknown = Reflect.get(target, aggregator);
  return typeof member === "function" ? member.apply(target, args) : member;
}

/** Reductions of the frame's own rows join its one pass, and need no query each. */
function inOnePass(frame: Frame, { expr, dtype }: Values): Values {
  const inline = (node: core.Expr): core.Expr => {
    const reduced = node.kind === "subquery" ? reductionsByQuery.get(node.plan) : undefined;
    return reduced?.plan === frame.plan ? reduced.reduction : node;
  };
  return { expr: core.rewriteExprs([expr], inline)(expr), dtype };
}

/** Functions that keep the rows give their results side by side. */
function sideBySide(self: NDFrame, { tasks, isOnePerColumn }: Request, results: readonly unknown[]): NDFrame {
  if (!results.every(isSeries))
    throw new core.ValueError("agg() cannot mix functions that reduce with those that keep the rows.");
  const { columns, columnNames } = self[INNER];
  const labelFor = ({ column, name }: Task): Label =>
    isOnePerColumn ? columns[column].label : isFrame(self) ? labelOf([...partsOf(columns[column].label), name]) : name;
  const all = alignAll(results.map((result) => result[INNER]));
  return asFrame({
    ...all,
    columns: all.columns.map((column, i) => labelled(labelFor(tasks[i]), column)),
    columnNames: isOnePerColumn || !isFrame(self) ? columnNames : [...columnNames, null],
  });
}

function tabulate(self: NDFrame, request: Request, results: readonly unknown[], isByDict: boolean): NDFrame {
  if (results.some(isSeries)) return sideBySide(self, request, results);
  const [frame, { tasks }] = [self[INNER], request];
  const cells = results.map((result) => inOnePass(frame, scalarValues(result)));
  if (request.isOnePerColumn) {
    const labels = tasks.map(({ column }) => frame.columns[column].label);
    // As in pandas, the keys of a dict make a plain index, even if they are tuples.
    const index = isByDict ? plainIndex(labels) : levelsOfLabels(labels, frame.columnNames);
    return asSeries(summarize(frame, index, [{ label: null, cells }]));
  }
  // A name that one column repeats gets a row each time.
  const rowKeys = tasks.map(({ column, name }, i) => {
    const repeats = tasks.slice(0, i).filter((earlier) => earlier.column === column && earlier.name === name).length;
    return labelKey([name, repeats]);
  });
  const rows = new Map(rowKeys.map((key, i) => [key, tasks[i].name]));
  const columns = [...new Set(tasks.map(({ column }) => column))].map((position) => {
    const own = new Map(tasks.flatMap(({ column }, i) => (column === position ? [[rowKeys[i], cells[i]]] : [])));
    return { label: frame.columns[position].label, cells: [...rows.keys()].map((key) => own.get(key)) };
  });
  return like(self, summarize(frame, plainIndex([...rows.values()]), columns));
}

function aggregateRows(frame: Frame, func: unknown, parameters: Keywords): NDFrame {
  if (isDict(func) || !frame.columns.length)
    throw new core.NotImplementedError("Along the rows, agg() takes a name, a function or a list, and needs a column.");
  const { row, at } = traceRow(frame);
  const columns = readRequest(row, func, false).tasks.map(({ name, aggregator }) => {
    const result = invoke(asSeries(row), aggregator, parameters);
    if (isScalar(result)) return labelled(name, at(result[INNER], 0));
    throw new core.DataTypeError(
      "Along the rows, each function of agg() must give a lazy scalar. For others, use apply().",
    );
  });
  return Array.isArray(func)
    ? asFrame({ ...frame, columns, columnNames: [null] })
    : asSeries(seriesOf(frame, labelled(null, columns[0])));
}

export function aggregate(self: NDFrame, func: unknown, options: Keywords = {}): unknown {
  const { axis, func: named, ...parameters } = options;
  const [frame, wanted] = [self[INNER], func ?? named];
  const isAlongRows = axisOf(self, axis) === 1;
  const isSingle = !Array.isArray(wanted) && !isDict(wanted);
  if (isSingle && !isFrame(self)) return invoke(self, checkAggregator(wanted), parameters);
  if (typeof wanted === "string" && wanted in self && wanted !== "size")
    return invoke(self, wanted, isAlongRows ? { ...parameters, axis } : parameters);
  if (isAlongRows) return aggregateRows(frame, wanted, parameters);

  const request = readRequest(frame, wanted, isFrame(self));
  const results = request.tasks.map(({ column, aggregator }) =>
    invoke(asSeries(seriesOf(frame, frame.columns[column])), aggregator, parameters),
  );
  if (!results.some((result) => result instanceof Promise)) return tabulate(self, request, results, isDict(wanted));
  // Only real promises are awaited: a lazy scalar has a `then` too, but belongs in the plan.
  const settled = results.map(async (result) => [result instanceof Promise ? await result : result]);
  return awaited(Promise.all(settled).then((boxes) => tabulate(self, request, boxes.flat(), isDict(wanted))));
}
