// Which of a frame's columns a chart draws.
import { DataTypeError, type Expr, OptionError } from "@koalas-ts/core";
import { INT64 } from "../../dtypes/dtype.js";
import { dtypeName } from "../../dtypes/names.js";
import { LimitError } from "../../errors.js";
import { columnOrLevel, findColumns, requireColumns } from "../../model/columns.js";
import type { Column, Frame } from "../../model/frame.js";
import { describeLabel, type Label, toLabel, toLabels } from "../../model/label.js";
import { positionOf } from "../../model/position.js";
import { doublesFor } from "../../reductions/operands.js";
import type { ColumnsOptions, PlotColumns, RowsOptions } from "../options.js";
import { finite, type Measure, measureOf, type Scale } from "./measure.js";
import { distinctNames, labelText, titleOf } from "./names.js";

const MOST_SERIES = 200;

/** A column that is drawn. */
export interface DrawnColumn {
  readonly label: Label;
  /** What the chart calls it. No two have the same. */
  readonly name: string;
  readonly expr: Expr;
}

export interface Drawn {
  readonly series: readonly DrawnColumn[];
  readonly scale: Scale;
  /** The title of their legend. */
  readonly title: string | null;
}

/** A whole number that is no column's label is a position. */
function atPosition(frame: Frame, key: Label): Column | undefined {
  if (typeof key !== "number" || frame.columns.some(({ label }) => typeof label === "number")) return undefined;
  return Number.isInteger(key) && !findColumns(frame, key).length ? frame.columns.at(key) : undefined;
}

export const chosenColumn = (frame: Frame, key: Label): Column =>
  atPosition(frame, key) ?? columnOrLevel(frame, toLabel(key));

export const chosenColumns = (frame: Frame, keys: PlotColumns): Column[] =>
  toLabels(keys).flatMap((key) => atPosition(frame, key) ?? requireColumns(frame, [key]).map((i) => frame.columns[i]));

/** The columns or levels that place each row. */
export function placesOf(
  frame: Frame,
  { x, use_index = true }: Pick<RowsOptions, "x" | "use_index">,
): readonly Column[] {
  if (x !== undefined) return [chosenColumn(frame, x)];
  return use_index ? frame.index : [{ label: null, expr: positionOf(frame), dtype: INT64 }];
}

function notNumeric(columns: readonly Column[]): DataTypeError {
  if (!columns.length) return new DataTypeError("There is nothing to plot: no column is left to draw.");
  const found = columns
    .slice(0, 5)
    .map(({ label, dtype }) => `${label === null ? "the Series" : describeLabel(label)} is ${dtypeName(dtype)}`);
  return new DataTypeError(
    `There is no numeric data to plot: ${found.join(", ")}. Convert it with astype(), or count it with value_counts().`,
  );
}

/** Numbers where there are any, as text is left out in pandas too. Failing that, durations or times. */
function measured(
  columns: readonly Column[],
  scales: readonly Scale[],
  withBools: boolean,
): [Scale, Map<Column, Expr>] {
  const hasNumbers = columns.some((column) => measureOf(column).scale === "number");
  const measure = (column: Column): Measure =>
    (withBools && column.dtype.kind === "bool") || (!hasNumbers && column.dtype.kind === "mixed")
      ? { scale: "number", expr: finite(doublesFor("plot", column)) }
      : measureOf(column);
  const measures = columns.map(measure);
  const scale = scales.find((wanted) => measures.some((own) => own.scale === wanted));
  if (!scale) throw notNumeric(columns);
  return [scale, new Map(measures.flatMap((own, i) => (own.scale === scale ? [[columns[i], own.expr]] : [])))];
}

/** The columns that `y` or `column` names, or else all those that can be drawn and are not `used` for something else. */
export function drawnColumns(
  frame: Frame,
  options: ColumnsOptions & { column?: PlotColumns },
  used: readonly Column[] = [],
  scales: readonly Scale[] = ["number", "duration", "time"],
): Drawn {
  const wanted = options.y ?? options.column;
  const columns =
    wanted === undefined ? frame.columns.filter((column) => !used.includes(column)) : chosenColumns(frame, wanted);
  const [scale, exprs] = measured(columns, scales, options.include_bool ?? false);
  if (wanted !== undefined && columns.some((column) => !exprs.has(column)))
    throw notNumeric(columns.filter((column) => !exprs.has(column)));
  if (exprs.size > MOST_SERIES)
    throw new LimitError(`A chart can show ${MOST_SERIES} columns, not ${exprs.size}. Choose some with 'y'.`);

  const labels = [...exprs.keys()].map(({ label }) => label);
  const given = options.label === undefined ? labels.map((label) => label ?? "") : [options.label].flat();
  if (given.length !== labels.length)
    throw new OptionError(`'label' needs a name for each of the ${labels.length} columns.`);
  const names = distinctNames(given.map(labelText));
  const series = [...exprs.values()].map((expr, i) => ({ label: labels[i], name: names[i], expr }));
  return { series, scale, title: titleOf(frame.columnNames) };
}

/** The title of the axis of values: the name of the column, when there is only one. */
export const valuesTitle = (series: readonly DrawnColumn[]): string | null =>
  (series.length === 1 && series[0].name) || null;
