import * as core from "@koalas-ts/core";
import { scalarValues } from "../classes/operands.js";
import { INT64 } from "../dtypes/dtype.js";
import type { Levels } from "../labels/index-methods.js";
import { collectSmall } from "../model/collect.js";
import { type Column, type Frame, labelsOf } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { isKnownUnique } from "../model/index-facts.js";
import { type Cell, describeLabel, isMissing, labelOf } from "../model/label.js";
import { inLevelOrder } from "../model/level-order.js";
import { collectHeadings, type Heading, headingsOf } from "./headings.js";
import { itemsApartFrom, itemsAt, levelNumbers } from "./levels.js";
import { spread } from "./spread.js";

/** The options of `unstack`. */
export interface UnstackOptions {
  /** The levels of the index that become columns. The default is the innermost. */
  level?: Levels;
  /** What a cell gets that no row gives. Values that were missing already stay so. */
  fill_value?: Cell;
  /** Orders the labels, which is the default. Otherwise they come as they first appear. */
  sort?: boolean;
}

/** Where grouping puts a missing label last, reshaping puts it first. */
const missingFirst = (frame: Frame): Frame => ({
  ...frame,
  order: frame.order.map((key) => ({ ...key, nullsFirst: true })),
});

/** The headings, from a query that also makes sure that no two rows want the same cell. */
async function checkedHeadings(frame: Frame, levels: readonly number[], sort: boolean): Promise<Heading[]> {
  const group = (rows: Frame, results: readonly Column[]): Frame => {
    const groups = aggregateGroups({ frame: rows, keys: itemsAt(rows.index, levels), sort, dropna: false }, results);
    return sort ? inLevelOrder(missingFirst(groups), itemsAt(frame.index, levels)) : missingFirst(groups);
  };
  if (isKnownUnique(frame)) return collectHeadings(group(frame, []), "Reshaping");

  const counted = (expr: core.Expr): Column[] => [{ label: null, expr, dtype: INT64 }];
  const cells = aggregateGroups({ frame, keys: frame.index, sort, dropna: false }, counted(core.countRows()));
  const found = await collectSmall(group(cells, counted(core.call("max", cells.columns[0].expr))), "Reshaping");
  const headings = headingsOf(found);
  const crowded = headings.find((_, row) => found.columns[0][row] !== 1);
  if (!crowded) return headings;
  throw new core.ValueError(
    `The labels have duplicates: two rows would share a cell under ${describeLabel(labelOf(crowded))}. pivot_table() can aggregate them.`,
  );
}

/** Where the other levels are once the first has gone. */
export const placesAfterFirst = ([first, ...others]: readonly number[]): number[] =>
  others.map((place) => (place > first ? place - 1 : place));

/** Moves levels of the index to the inside of the column labels. */
export async function unstack(frame: Frame, levels: readonly number[], options: UnstackOptions = {}): Promise<Frame> {
  const sort = core.oneOf("sort", options.sort ?? true, [true, false]);
  if (!levels.length) return frame;
  if (levels.length === frame.index.length)
    throw new core.ValueError("unstack() needs a MultiIndex, and must leave at least one of its levels.");
  // As in pandas, labels that have levels already take the new ones one at a time, and so get every combination.
  if (levels.length > 1 && frame.columnNames.length > 1)
    return unstack(await unstack(frame, [levels[0]], options), placesAfterFirst(levels), options);
  const wide = spread(frame, {
    down: itemsApartFrom(frame.index, levels),
    across: itemsAt(frame.index, levels),
    // pandas leaves the combinations of several levels in the order in which they appear.
    headings: await checkedHeadings(frame, levels, sort && levels.length === 1),
    sort,
    fill: isMissing(options.fill_value) ? undefined : scalarValues(options.fill_value),
  });
  return sort ? inLevelOrder(missingFirst(wide), itemsApartFrom(frame.index, levels)) : missingFirst(wide);
}

export const unstackLevels = async (frame: Frame, options: UnstackOptions): Promise<Frame> =>
  unstack(frame, levelNumbers(labelsOf(frame.index), options.level ?? -1), options);
