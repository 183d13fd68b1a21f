// What a pivot table is made of, and its cells before they are spread over columns.
import * as core from "@koalas-ts/core";
import { groupResult, type GroupResult, overNoRows } from "../../aggregate/group-result.js";
import { INT64 } from "../../dtypes/dtype.js";
import { withEveryCombination, withRowsOf } from "../../model/combinations.js";
import { type Column, type Frame, labelled, type Values } from "../../model/frame.js";
import { aggregateGroups, type Groups } from "../../model/groups.js";
import type { Label } from "../../model/label.js";
import { localFrame } from "../../model/local.js";
import { filterRows } from "../../model/rows.js";
import type { ReductionParameters } from "../../reductions/named.js";
import { aggregateBins, binGroups, type Resampling, withFrame } from "../../time/resample/resampling.js";
import type { Aggregator } from "../../values/named-agg.js";

/** One aggregation of one column. */
export interface Measure {
  readonly label: Label;
  /** The position of the column. Null counts the rows. */
  readonly column: number | null;
  readonly aggregator: Aggregator;
  /** A list of aggregations gives tables side by side, and this says which of them the measure is in. */
  readonly part: number;
}

export interface Table {
  /** The data. Its index holds the keys of the rows and then those of the columns, so they follow any filter. */
  readonly data: Frame;
  /** How many of the keys label the rows. */
  readonly depth: number;
  /** The labels that the data came with, for `idxmax`. They are the last levels of its index. */
  readonly labelDepth: number;
  readonly measures: readonly Measure[];
  /** One name for each level of the measures' labels. */
  readonly measureNames: readonly Label[];
  readonly parameters: ReductionParameters;
  readonly sort: boolean;
  readonly dropna: boolean;
  readonly observed: boolean;
  readonly fill?: Values;
  /** The label of the totals, if there are any. */
  readonly margin?: string;
  /** Set when the only key is bins of time, where those with no rows count too. */
  readonly bins?: Resampling;
}

export const keysOf = ({ data, labelDepth }: Table): Column[] => data.index.slice(0, -labelDepth);
export const rowKeys = (table: Table): Column[] => keysOf(table).slice(0, table.depth);
export const columnKeys = (table: Table): Column[] => keysOf(table).slice(table.depth);

export const anyPresent = (columns: readonly Values[]): core.Expr =>
  core.or(...columns.map(({ expr }) => core.isNotNull(expr)));

function resultOf(groups: Groups, { label, column, aggregator }: Measure, table: Table): GroupResult {
  if (column === null) return labelled(label, { expr: core.countRows(), dtype: INT64 });
  return groupResult(groups, label, groups.frame.columns[column], aggregator, table.parameters);
}

const hasCategories = ({ dtype }: Column): boolean => dtype.kind === "category";

const ownRows = ({ data, labelDepth }: Table): Frame => ({ ...data, index: data.index.slice(-labelDepth) });

/** The groups that occur, and what each measure is for one that does not. */
function groupedBy(table: Table, keys: readonly Column[]): [cells: Frame, fills: () => core.Expr[]] {
  const { sort, dropna } = table;
  const groups = { frame: ownRows(table), keys, sort, dropna };
  const results = table.measures.map((measure) => resultOf(groups, measure, table));
  const cells = { ...aggregateGroups(groups, results), columnNames: table.measureNames };
  return [cells, () => results.map(({ expr, whenEmpty }) => whenEmpty ?? overNoRows(expr))];
}

/** A row for each combination of `keys`, with a column for each measure. */
export function aggregateBy(table: Table, keys: readonly Column[]): Frame {
  const { sort, observed } = table;
  const [cells, fills] = groupedBy(table, keys);
  if (observed || !keys.some(hasCategories)) return cells;
  return withEveryCombination(cells, { sort, observed, fills: fills() });
}

/** A row under these constant keys, whether or not `frame` has it. */
export const soleRow = (keys: readonly Column[], frame: Frame, fills?: readonly core.Expr[]): Frame =>
  withRowsOf({ ...localFrame([], [], 1), index: keys }, frame, fills);

/** Each measure of all the data, which may have no rows, as one row under these constant keys. */
export function aggregateAll(table: Table, keys: readonly Column[]): Frame {
  const [cells, fills] = groupedBy(table, keys);
  return soleRow(keys, cells, fills());
}

/** A row for each cell of the table. */
export function cellsOf(table: Table): Frame {
  if (!table.bins) return aggregateBy(table, keysOf(table));
  const bins = withFrame(table.bins, ownRows(table));
  const groups = binGroups(bins);
  const results = table.measures.map((measure) => resultOf(groups, measure, table));
  return { ...aggregateBins(bins, groups, results), columnNames: table.measureNames };
}

/** The table that the margins aggregate. With `dropna`, pandas leaves out of them each row that has any gap. */
export function forMargins(table: Table): Table {
  if (!table.dropna) return { ...table, observed: false };
  const isComplete = [...keysOf(table), ...table.data.columns].map(({ expr }) => core.isNotNull(expr));
  return { ...table, observed: true, data: filterRows(table.data, core.and(...isComplete)) };
}
