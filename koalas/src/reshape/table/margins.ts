// The totals of a pivot table. They aggregate the data, and not the cells.
import * as core from "@koalas-ts/core";
import { constantOf, plainValues, widen } from "../../dtypes/convert.js";
import { alignByPosition } from "../../model/align.js";
import { fullLabel } from "../../model/columns.js";
import { failIf } from "../../model/failure.js";
import { type Column, type Frame, labelled } from "../../model/frame.js";
import { distinctLabels, type Label, labelOf, partsOf, sameLabel } from "../../model/label.js";
import { isolate, moveTo } from "../../model/rows.js";
import type { Heading } from "../headings.js";
import { columnParts } from "../levels.js";
import { spread } from "../spread.js";
import { transpose } from "../transpose.js";
import { aggregateAll, aggregateBy, columnKeys, forMargins, rowKeys, soleRow, type Table } from "./cells.js";

const conflictText = (margin: string): string =>
  `The margins' name ${core.describeValue(margin)} is a label already. Choose another with 'margins_name'.`;

const marginHeading = (margin: Label, depth: number): Heading => [margin, ...Array<string>(depth - 1).fill("")];

export function refuseConflict(headings: readonly Heading[], margin: string): void {
  if (headings.some((heading) => heading.includes(margin))) throw new core.ValueError(conflictText(margin));
}

/** The same rows, but reading a label that is the margins' name is an error. */
export function refusingConflict(body: Frame, margin: string): Frame {
  const checked = (level: Column): Column => {
    if (plainValues(level).dtype.kind !== "str") return level;
    const isTaken = core.call("=", level.expr, core.text(margin));
    return { ...level, expr: failIf(isTaken, "ValueError", conflictText(margin), level.expr) };
  };
  return { ...body, index: body.index.map(checked) };
}

/** Puts each measure's total after its other columns. Both frames have a label at most once. */
function besideTotals(wide: Frame, totals: Frame, heading: Heading): Frame {
  const [[left], [right]] = [isolate(wide), isolate({ ...totals, order: [] })];
  const matches = left.index.map(({ expr }, i) => core.call("<=>", expr, right.index[i].expr));
  const plan = core.join(left.plan, right.plan, "left", core.and(...matches));
  const width = left.columns.length / totals.columns.length;
  const parts = columnParts(totals);
  const columns = moveTo(right, plan).columns.flatMap((total, i) => [
    ...left.columns.slice(i * width, (i + 1) * width),
    labelled(fullLabel(wide, labelOf([...parts[i], ...heading])), total),
  ]);
  return { ...left, plan, columns };
}

export function withRowTotals(wide: Frame, table: Table, margin: string): Frame {
  const source = forMargins(table);
  return besideTotals(wide, aggregateBy(source, rowKeys(source)), marginHeading(margin, columnKeys(table).length));
}

/** The last row of the table: all the data as if it had one label. */
export function totalsRow(table: Table, headings: readonly Heading[], margin: string): Frame {
  const source = forMargins(table);
  const across = columnKeys(source);
  const down = marginHeading(margin, table.depth).map((part, i) => labelled(rowKeys(table)[i].label, constantOf(part)));
  const grandTotals = aggregateAll(source, down);
  if (!across.length) return grandTotals;
  const cells = aggregateBy(source, [...down, ...across]);
  const wide = spread(cells, {
    down: cells.index.slice(0, down.length),
    across: cells.index.slice(down.length),
    headings,
    sort: true,
    fill: table.fill,
  });
  const { fill } = table;
  const row = soleRow(down, wide, fill && wide.columns.map(({ dtype }) => widen(fill, dtype).expr));
  return besideTotals(row, grandTotals, marginHeading(margin, across.length));
}

/** With no keys for the rows, pandas puts a total after the columns of each outermost label. */
export async function withSubtotals(turned: Frame, table: Table, margin: string): Promise<Frame> {
  refuseConflict(columnParts(turned), margin);
  const source = forMargins(table);
  const [rows, totals] = alignByPosition(turned, await transpose(aggregateBy(source, columnKeys(source).slice(0, 1))));
  const depth = turned.columnNames.length;
  const outerLabel = ({ label }: Column): Label => (depth > 1 ? partsOf(label)[0] : label);
  const columns = distinctLabels(rows.columns.map(outerLabel)).flatMap((outer) => {
    const label = depth > 1 ? labelOf([outer, ...marginHeading(margin, depth - 1)]) : margin;
    return [
      ...rows.columns.filter((column) => sameLabel(outerLabel(column), outer)),
      ...totals.columns.filter((total) => sameLabel(total.label, outer)).map((total) => labelled(label, total)),
    ];
  });
  return { ...rows, columns };
}
