import * as core from "@koalas-ts/core";
import { nameOfAggregator } from "../../aggregate/tasks.js";
import { isList, scalarValues } from "../../classes/operands.js";
import { beside } from "../../combine/beside.js";
import { withColumnAxis } from "../../construct/labels.js";
import { requireColumns, takeColumns } from "../../model/columns.js";
import type { Column, Frame } from "../../model/frame.js";
import { type Cell, isMissing, type Label, labelOf, toLabels } from "../../model/label.js";
import { stackRows } from "../../model/stack.js";
import type { ReductionParameters } from "../../reductions/named.js";
import type { Aggregator } from "../../values/named-agg.js";
import { columnParts, withoutLevel } from "../levels.js";
import type { Table } from "./cells.js";
import { groupingFor, listOfKeys, type TableKeys } from "./keys.js";
import { type Aggregations, measuresOf } from "./measures.js";
import { tabulate } from "./tabulate.js";

/** The options that `pivot_table` and `crosstab` share. */
export interface MarginOptions {
  /** Adds a last row and a last column, which aggregate whole columns and rows of the data. */
  margins?: boolean;
  /** The label of the margins, `All` by default. */
  margins_name?: string;
  /**
   * By default missing keys make no group, empty rows and columns are left out, and the margins skip rows of the
   * data that have a gap. False keeps them all, and gives every combination of the keys.
   */
  dropna?: boolean;
}

/** The options of `pivot_table`. Those of a named reduction, such as `ddof`, go to `aggfunc`. */
export interface PivotTableOptions<Key = Label> extends MarginOptions, Omit<ReductionParameters, "dropna"> {
  /** The columns to aggregate. The default is all that are not keys. */
  values?: Key | readonly Key[];
  /** The keys whose values label the rows. */
  index?: TableKeys;
  /** The keys whose values label the columns. */
  columns?: TableKeys;
  /** How the rows of a cell become one value, `mean` by default. A function gets them as a lazy Series. */
  aggfunc?: Aggregations;
  /** What a cell with no value gets. */
  fill_value?: Cell;
  /** False also shows the categories that never occur. */
  observed?: boolean;
  /** Orders the labels, which is the default. Otherwise they come as they first appear. */
  sort?: boolean;
}

export const MARGIN_OPTIONS = ["margins", "margins_name", "dropna"] as const;

const flag = (name: string, value: unknown, fallback: boolean): boolean =>
  core.oneOf(name, value ?? fallback, [true, false]);

/** `data` has the columns to aggregate. */
export function tableOf(data: Frame, keys: readonly Column[], depth: number, options: PivotTableOptions): Table {
  const { aggfunc = "mean", fill_value, margins_name = "All", skipna, min_count, ddof, q, interpolation } = options;
  if (typeof margins_name !== "string") throw new core.ValueError("'margins_name' must be text.");
  const sort = flag("sort", options.sort, true);
  const margins = flag("margins", options.margins, false);
  const parameters = Object.entries({ skipna, min_count, ddof, q, interpolation });
  return {
    // pandas' margins regroup the columns by their values' labels, which sorts those.
    ...measuresOf(data, aggfunc, sort || (margins && depth > 0 && keys.length > depth)),
    data: { ...data, index: [...keys, ...data.index] },
    depth,
    labelDepth: data.index.length,
    parameters: Object.fromEntries(parameters.filter(([, value]) => value !== undefined)),
    sort,
    dropna: flag("dropna", options.dropna, true),
    observed: flag("observed", options.observed, true),
    fill: isMissing(fill_value) ? undefined : scalarValues(fill_value),
    margin: margins ? margins_name : undefined,
  };
}

/** Takes out the level that holds the values' label, where that says nothing. */
export const withoutValuesLevel = (wide: Frame, aggfunc: unknown): Frame =>
  withoutLevel(wide, Array.isArray(aggfunc) ? 1 : 0);

export async function pivotTable(frame: Frame, options: PivotTableOptions): Promise<Frame> {
  const { values, aggfunc } = options;
  const down = listOfKeys(options.index);
  const depth = down.length;
  // Counts have no label to stand as the one row, so the keys across run down.
  if (!depth && aggfunc === "size" && listOfKeys(options.columns).length)
    return pivotTable(frame, { ...options, index: options.columns, columns: undefined });
  const { source, frame: others, keys, bins } = groupingFor(frame, [...down, ...listOfKeys(options.columns)]);
  const hasValues = values !== undefined && values !== null;
  const data = hasValues ? takeColumns(source, requireColumns(source, toLabels(values))) : others;
  const isOfSeries = Array.isArray(aggfunc) && aggfunc.includes("size") && keys.length === depth;
  if (Array.isArray(aggfunc) && (!depth || isOfSeries)) {
    const parts = await Promise.all(aggfunc.map((part) => pivotTable(frame, { ...options, aggfunc: part })));
    return sideBySide(parts, aggfunc);
  }
  const wide = stackRows(await tabulate({ ...tableOf(data, keys, depth, options), bins }));
  const isOfOneColumn = aggfunc === "size" || (hasValues && !isList(values));
  const hasInnerLevels = wide.columnNames.length > (Array.isArray(aggfunc) ? 2 : 1);
  return isOfOneColumn && depth > 0 && hasInnerLevels ? withoutValuesLevel(wide, aggfunc) : wide;
}

/** Counts with no keys across have no column label at all, so pandas gives a Series. */
export const isSeriesOfCounts = ({ columns }: Frame, aggfunc: unknown): boolean =>
  aggfunc === "size" && columns.length === 1 && columns[0].label === null;

/** Each aggregation is a table of its own, under its name. Beside a frame, a Series is numbered as in `concat`. */
function sideBySide(parts: readonly Frame[], aggregators: readonly Aggregator[]): Frame {
  const isSeries = parts.map((part, i) => isSeriesOfCounts(part, aggregators[i]));
  const named = parts.map((part, i) => {
    const name = nameOfAggregator(aggregators[i]);
    if (isSeries.every(Boolean)) return withColumnAxis(part, { labels: [name], names: [null] });
    const labels = (isSeries[i] ? [[0]] : columnParts(part)).map((inner) => labelOf([name, ...inner]));
    return withColumnAxis(part, { labels, names: [null, ...part.columnNames] });
  });
  return beside(named, "outer", false);
}
