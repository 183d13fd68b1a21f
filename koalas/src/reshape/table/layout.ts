// Which columns a pivot table has, and how its cells fill them.
import * as core from "@koalas-ts/core";
import { putWhere } from "../../missing/put.js";
import { collectSmall } from "../../model/collect.js";
import { withEveryCombination } from "../../model/combinations.js";
import { type Frame, labelled, mapColumns, type Values } from "../../model/frame.js";
import { aggregateGroups } from "../../model/groups.js";
import { ordinalOf } from "../../model/position.js";
import { count } from "../../reductions/totals.js";
import { contextOf } from "../../model/reduce.js";
import { type Heading, headingsOf } from "../headings.js";
import { spread } from "../spread.js";
import { anyPresent, type Table } from "./cells.js";

export interface Layout {
  readonly headings: readonly Heading[];
  /** Whether a measure has a value in any cell under a heading. */
  readonly hasValues: (measure: number, heading: number) => boolean;
}

/** The one query that a pivot table needs before it is read. */
export async function layoutOf(cells: Frame, { depth, sort, dropna }: Table): Promise<Layout> {
  const keys = cells.index.slice(depth);
  const counts = cells.columns.map((column) => labelled(null, count(column, contextOf(cells))));
  const seen = aggregateGroups({ frame: cells, keys, sort, dropna: false }, counts);
  const found = await collectSmall(completed(seen, { sort, dropna }), "A pivot table");
  return { headings: headingsOf(found), hasValues: (measure, heading) => Boolean(found.columns[measure][heading]) };
}

/** Without `dropna`, an axis of several levels has every combination of their labels. */
export function completed(frame: Frame, { sort, dropna }: Pick<Table, "sort" | "dropna">): Frame {
  return dropna || frame.index.length < 2 ? frame : withEveryCombination(frame, { sort, observed: true });
}

/** Orders the rows level by level, each by where its labels first appear. */
function byFirstAppearance(cells: Frame, depth: number): Frame {
  const firstOf = ({ expr }: Values): core.SortKey =>
    core.ascending(
      core.callOver("min", [ordinalOf(cells)], { partition: [expr], order: [], frame: core.WHOLE_PARTITION }),
    );
  return { ...cells, order: [...cells.index.slice(0, depth).map(firstOf), ...cells.order] };
}

/** The cells with a column for each measure and each heading, whether or not it holds anything. */
export function widened(cells: Frame, depth: number, headings: readonly Heading[], sort: boolean): Frame {
  const rows = sort || depth < 2 ? cells : byFirstAppearance(cells, depth);
  return spread(rows, { down: cells.index.slice(0, depth), across: cells.index.slice(depth), headings, sort });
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
