// The values of several columns and groups as one long column, for the charts that show how values are spread.
import * as core from "@koalas-ts/core";
import { call, type Expr, type Plan } from "@koalas-ts/core";
import { isSeries } from "../../classes/base.js";
import { bringTo } from "../../classes/operands.js";
import { FLOAT64, INT64 } from "../../dtypes/dtype.js";
import { LimitError } from "../../errors.js";
import { collectColumns } from "../../model/collect.js";
import { type Column, type Frame, labelled } from "../../model/frame.js";
import { aggregateGroups } from "../../model/groups.js";
import { type Cell, labelKey, toLabels } from "../../model/label.js";
import { localFrame } from "../../model/local.js";
import { limitRows } from "../../model/rows.js";
import type { HistOptions } from "../options.js";
import { chosenColumn, type DrawnColumn } from "./columns.js";
import { exprsOf, nothingToDraw } from "./fetch.js";
import { distinctNames, rowTexts } from "./names.js";

const MOST_SAMPLES = 500;

export interface Samples {
  readonly plan: Plan;
  /** The groups' keys, and then the number of the column. */
  readonly keys: readonly Column[];
  /** It is never missing. */
  readonly value: Expr;
}

/** The values of one column in one group. */
export interface Sample {
  readonly key: readonly Cell[];
  readonly column: number;
  readonly group: string;
  readonly statistics: number[];
}

/** The frame, and the columns that `by` groups its rows by. */
export function groupedBy(frame: Frame, by: HistOptions["by"]): [Frame, Column[]] {
  if (!isSeries(by)) return [frame, by === undefined ? [] : toLabels(by).map((key) => chosenColumn(frame, key))];
  const [rows, values] = bringTo(frame, by);
  return [rows, [labelled(by[core.INNER].columns[0].label, values)]];
}

export function samplesOf(frame: Frame, series: readonly DrawnColumn[], groups: readonly Column[] = []): Samples {
  const parts = series.map(({ expr }, i) => core.select(frame.plan, [expr, ...exprsOf(groups), core.long(i)]));
  const long = parts.length > 1 ? core.unionAll(parts) : parts[0];
  const [value, ...keys] = long.output;
  const dtypes = [...groups.map(({ dtype }) => dtype), INT64];
  return {
    plan: core.filter(long, core.and(...long.output.map(core.isNotNull))),
    keys: keys.map((expr, i) => ({ label: null, expr, dtype: dtypes[i] })),
    value,
  };
}

/** These aggregates of each sample, by group and then by column. */
export async function describeSamples({ plan, keys }: Samples, statistics: readonly Expr[]): Promise<Sample[]> {
  const frame = { plan, index: [], columns: [], columnNames: [null], order: [] };
  const results = statistics.map((expr) => ({ label: null, expr: core.cast(expr, core.DOUBLE), dtype: FLOAT64 }));
  const rows = limitRows(aggregateGroups({ frame, keys, sort: true, dropna: false }, results), MOST_SAMPLES + 1);
  const cells = await collectColumns(rows, [...rows.index, ...rows.columns]);
  if (!cells[0].length) throw nothingToDraw("there are no rows, or every value is missing");
  if (cells[0].length > MOST_SAMPLES)
    throw new LimitError(`A chart can show ${MOST_SAMPLES} groups of values, and 'by' gives more.`);

  const keyCells = cells.splice(0, keys.length);
  const groups = groupNames(keyCells.slice(0, -1), keys);
  return cells[0].map((_, row) => ({
    key: keyCells.map((values) => values[row]),
    column: keyCells.at(-1)![row] as number,
    group: groups[row] ?? "",
    statistics: cells.map((values) => values[row] as number),
  }));
}

function groupNames(cells: readonly Cell[][], keys: readonly Column[]): string[] {
  if (!cells.length) return [];
  const ids = cells[0].map((_, row) => labelKey(cells.map((values) => values[row])));
  const texts = rowTexts(cells, keys);
  const distinct = [...new Set(ids)];
  const names = distinctNames(distinct.map((id) => texts[ids.indexOf(id)]));
  return ids.map((id) => names[distinct.indexOf(id)]);
}

/** Puts beside each value the number of its sample, and then that sample's `constants`. */
export function withConstants(
  { plan, keys }: Samples,
  samples: readonly Sample[],
  constants: (sample: Sample) => number[] = () => [],
): [Plan, Expr[]] {
  const rows = samples.map((sample, i) => [i, ...constants(sample)]);
  if (rows.length === 1) return [plan, rows[0].map(core.double)];
  const known = localFrame(
    rows[0].map((_, i) => ({ label: null, values: rows.map((row) => row[i]), dtype: FLOAT64 })),
    keys.map(({ dtype }, i) => ({ label: null, values: samples.map(({ key }) => key[i]), dtype })),
  );
  const isOwn = core.and(...keys.map(({ expr }, i) => call("=", expr, known.index[i].expr)));
  return [core.join(plan, known.plan, "inner", isOwn), exprsOf(known.columns)];
}
