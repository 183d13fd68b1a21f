// The columns that `agg` gives for groups or bins.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { entriesOf, isDict } from "../classes/operands.js";
import { constantOf, widenAll } from "../dtypes/convert.js";
import { type Dtype, FLOAT64 } from "../dtypes/dtype.js";
import { type Column, type Frame, labelled, type Values } from "../model/frame.js";
import { type Label, labelOf, partsOf } from "../model/label.js";
import { asListed, ownLevels } from "../model/level-order.js";
import { columnParts } from "../reshape/levels.js";
import { countFrom } from "../time/conform.js";
import { NamedAggregation } from "../values/named-agg.js";
import { readRequest, type Task } from "./tasks.js";

/** Each task's name is the whole label of its column. */
export interface TableRequest {
  readonly tasks: readonly Task[];
  readonly columnNames: readonly Label[];
}

const OHLC = { open: "first", high: "max", low: "min", close: "last" };

/** Where a column has several results, its functions with no name are numbered. */
function numberLambdas(task: Task, place: number, tasks: readonly Task[]): Task {
  if (task.name !== "<lambda>" || tasks.filter(({ column }) => column === task.column).length === 1) return task;
  const earlier = tasks.slice(0, place).filter(({ column, name }) => column === task.column && name === task.name);
  return { ...task, name: `<lambda_${earlier.length}>` };
}

export function readTableRequest(frame: Frame, func: unknown, isOfFrame: boolean): TableRequest {
  const { columns, columnNames } = frame;
  const request = readRequest(frame, func, isOfFrame);
  const isNamed = !isOfFrame || (isDict(func) && entriesOf(func).every(([, item]) => item instanceof NamedAggregation));
  const tasks = request.tasks
    .map(numberLambdas)
    .flatMap((task): Task[] =>
      task.aggregator === "ohlc"
        ? Object.entries(OHLC).map(([name, aggregator]) => ({ ...task, name, aggregator }))
        : [task],
    );
  const isFlat = request.isOnePerColumn && tasks.length === request.tasks.length;
  const labelFor = ({ column, name }: Task): Label =>
    isNamed ? name : isFlat ? columns[column].label : labelOf([...partsOf(columns[column].label), name]);
  return {
    tasks: tasks.map((task) => ({ ...task, name: labelFor(task) })),
    columnNames: isNamed ? [null] : isFlat ? columnNames : [...columnNames, null],
  };
}

interface NewLevel {
  readonly label: Label;
  readonly values: readonly Label[];
  readonly dtype?: Dtype;
}

/** Turns each run of as many columns as each new level has values into one column, with a row for each value. */
export function foldColumns(frame: Frame, levels: readonly NewLevel[]): Frame {
  const count = levels[0].values.length;
  if (!count) throw new core.ValueError("There is nothing to compute for each group.");
  const [rows, place] = countFrom(frame, 0n, BigInt(count - 1));
  const chosen = (options: readonly Values[]): Values => {
    const all = widenAll(options);
    const items = call("array", ...all.map(({ expr }) => expr));
    return { expr: call("get", items, core.cast(place, core.INT)), dtype: all[0].dtype };
  };
  const levelOf = ({ label, values, dtype }: NewLevel): Column =>
    asListed(labelled(label, chosen(values.map((value) => constantOf(value, dtype)))), values);
  const starts = [...rows.columns.keys()].filter((i) => i % count === 0);
  return {
    ...rows,
    index: [...ownLevels(rows, frame), ...levels.map(levelOf)],
    columns: starts.map((i) => labelled(rows.columns[i].label, chosen(rows.columns.slice(i, i + count)))),
  };
}

/** The labels of a frame's columns, as levels for {@link foldColumns}. */
export const levelsOfColumns = (frame: Frame): NewLevel[] =>
  frame.columnNames.map((label, i) => ({ label, values: columnParts(frame).map((parts) => parts[i]) }));

export const foldQuantiles = (frame: Frame, quantiles: readonly number[]): Frame =>
  foldColumns(frame, [{ label: null, values: quantiles, dtype: FLOAT64 }]);
