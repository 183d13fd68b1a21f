// Which columns a pivot table has, and how its cells fill them.
import * as core from "@koalas-ts/core";
import { putWhere } from "../../missing/put.js";
import { collectSmall } from "../../model/collect.js";
import { withEveryCombination } from "../../model/combinations.js";
import { type Frame, labelled, mapColumns } from "../../model/frame.js";
import { aggregateGroups } from "../../model/groups.js";
import { inOrderSeen } from "../../model/level-order.js";
import { count } from "../../reductions/totals.js";
import { contextOf } from "../../model/reduce.js";
import { type Heading, headingsOf } from "../headings.js";
import { spread } from "../spread.js";
import { anyPresent, columnKeys, type Table } from "./cells.js";

export interface Layout {
  readonly headings: readonly Heading[];
  /** Whether a measure has a value in any cell under a heading. */
  readonly hasValues: (measure: number, heading: number) => boolean;
}

/** The one query that a pivot table needs before it is read. */
export async function layoutOf(cells: Frame, table: Table): Promise<Layout> {
  const { depth, sort, dropna } = table;
  const keys = cells.index.slice(depth);
  const counts = cells.columns.map((column) => labelled(null, count(column, contextOf(cells))));
  const seen = aggregateGroups({ frame: cells, keys, sort, dropna: false }, counts);
  // pandas leaves the combinations of several keys in the order of their cells.
  const ordered = sort || keys.length > 1 ? seen : inOrderSeen(seen, table.data, columnKeys(table));
  const found = await collectSmall(completed(ordered, { sort, dropna }), "A pivot table");
  return { headings: headingsOf(found), hasValues: (measure, heading) => Boolean(found.columns[measure][heading]) };
}

/** Without `dropna`, an axis of several levels has every combination of their labels. */
export function completed(frame: Frame, { sort, dropna }: Pick<Table, "sort" | "dropna">): Frame {
  return dropna || frame.index.length < 2 ? frame : withEveryCombination(frame, { sort, observed: true });
}

/** The cells with a column for each measure and each heading, whether or not it holds anything. */
export function widened(cells: Frame, depth: number, headings: readonly Heading[], sort: boolean): Frame {
  return spread(cells, { down: cells.index.slice(0, depth), across: cells.index.slice(depth), headings, sort });
}

/** Puts the fill value in the gaps. Where one of several tables lacks a row altogether, the row stays empty. */
export function filled(wide: Frame, { fill, measures, dropna }: Table): Frame {
  if (!fill) return wide;
  const partOf = (place: number): number => measures[Math.floor((place * measures.length) / wide.columns.length)].part;
  const parts = [...new Set(measures.map(({ part }) => part))];
  const hasRow = parts.map((part) =>
    dropna && parts.length > 1 ? [anyPresent(wide.columns.filter((_, place) => partOf(place) === part))] : [],
  );
  return mapColumns(wide, (column, place) =>
    putWhere(core.and(core.isNull(column.expr), ...hasRow[partOf(place)]), fill, column),
  );
}
