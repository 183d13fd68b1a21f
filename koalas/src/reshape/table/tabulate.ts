import * as core from "@koalas-ts/core";
import { takeColumns } from "../../model/columns.js";
import { collectScalar } from "../../model/collect.js";
import { importValues } from "../../dtypes/convert.js";
import type { Frame } from "../../model/frame.js";
import { inOrderSeen } from "../../model/level-order.js";
import { scalarOver } from "../../model/reduce.js";
import { filterRows } from "../../model/rows.js";
import { stackRows } from "../../model/stack.js";
import { transpose } from "../transpose.js";
import { anyPresent, cellsOf, columnKeys, rowKeys, type Table } from "./cells.js";
import { completed, filled, type Layout, layoutOf, widened } from "./layout.js";
import { refuseConflict, refusingConflict, totalsRow, withRowTotals, withSubtotals } from "./margins.js";

/** The body of a table and, if it has margins, its row of totals. They have the same columns. */
export type Sections = readonly Frame[];

/** Whether a column stays. Only a further query can tell for one that is in doubt. */
type Verdict = "keep" | "drop" | "doubt";

/** The columns that have no value are dropped, by `dropna`. The layout tells nearly all of them. */
function verdictsOf({ measures, dropna, fill, margin }: Table, { headings, hasValues }: Layout): Verdict[] {
  return measures.flatMap(({ part }, measure) => {
    const verdicts = headings.map((_, heading): Verdict => {
      if (!dropna || hasValues(measure, heading)) return "keep";
      if (!measures.some((other, i) => other.part === part && hasValues(i, heading))) return "drop";
      return fill ? "keep" : margin === undefined ? "drop" : "doubt";
    });
    return margin === undefined ? verdicts : [...verdicts, !dropna || verdicts.includes("keep") ? "keep" : "doubt"];
  });
}

async function keptColumns(sections: Sections, verdicts: readonly Verdict[]): Promise<Sections> {
  const whole = stackRows(sections);
  const doubtful = verdicts.flatMap((verdict, place) => (verdict === "doubt" ? [place] : []));
  const areFilled = doubtful.map((place) => core.call("bool_or", core.isNotNull(whole.columns[place].expr)));
  const answers = doubtful.length
    ? await collectScalar(scalarOver(whole, importValues(core.call("array", ...areFilled))))
    : [];
  const isKept = (place: number): boolean =>
    verdicts[place] === "keep" || (answers as boolean[])[doubtful.indexOf(place)];
  return sections.map((section) => takeColumns(section, [...verdicts.keys()].filter(isKept)));
}

function withColumnsForMeasures(cells: Frame, table: Table): Promise<Sections> {
  const { margin, dropna } = table;
  const body = filled(completed(cells, table), table);
  const sections = margin === undefined ? [body] : [refusingConflict(body, margin), totalsRow(table, [], margin)];
  return keptColumns(
    sections,
    body.columns.map(() => (dropna ? "doubt" : "keep")),
  );
}

async function withRowsForMeasures(cells: Frame, table: Table): Promise<Sections> {
  const turned = await transpose(filled(completed(cells, table), table));
  return [table.margin === undefined ? turned : await withSubtotals(turned, table, table.margin)];
}

async function withBothAxes(cells: Frame, table: Table): Promise<Sections> {
  const { margin, depth, sort } = table;
  const layout = await layoutOf(cells, table);
  const wide = widened(cells, depth, layout.headings, sort);
  const body = filled(completed(sort ? wide : inOrderSeen(wide, table.data, rowKeys(table)), table), table);
  // As in pandas, a table with no columns gets no margins.
  if (margin === undefined || !layout.headings.length)
    return keptColumns([body], verdictsOf({ ...table, margin: undefined }, layout));
  refuseConflict(layout.headings, margin);
  const withTotals = refusingConflict(withRowTotals(body, table, margin), margin);
  return keptColumns([withTotals, totalsRow(table, layout.headings, margin)], verdictsOf(table, layout));
}

export function tabulate(table: Table): Promise<Sections> {
  const all = cellsOf(table);
  const cells = table.dropna ? filterRows(all, anyPresent(all.columns)) : all;
  if (!columnKeys(table).length) return withColumnsForMeasures(cells, table);
  return table.depth ? withBothAxes(cells, table) : withRowsForMeasures(cells, table);
}
