import { INNER, mixIn, type Optional } from "@koalas-ts/core";
import { FrameBase, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { ColumnLabel, Untyped } from "../classes/types.js";
import { reduceGroups } from "./aggregate.js";
import { GroupByBase, type Grouping, selectColumns } from "./grouping.js";
import { type GroupByOptions, groupingOf, type GroupKey } from "./keys.js";
import { GroupReductions } from "./reduction-methods.js";
import { GroupRunning } from "./running-methods.js";

/** The values of a Series, split into groups. `Single` is what a reduction gives: a frame when `as_index` is false. */
export class SeriesGroupBy<Single = Series> extends GroupByBase {
  /** @internal */
  constructor(grouping: Grouping) {
    super();
    this[INNER] = grouping;
  }

  /** The distinct values of each group as a list, in the order in which they appear. */
  unique(): Single {
    return reduceGroups(this[INNER], "unique");
  }
}

/** The rows of a frame, split into groups. `Single` is what reducing one column gives: a frame when `as_index` is false. */
export class DataFrameGroupBy<Row = Untyped, Single = Series> extends GroupByBase {
  /** @internal */
  constructor(grouping: Grouping) {
    super();
    this[INNER] = grouping;
  }

  /** The same groups of some columns. */
  get(key: readonly ColumnLabel<Row>[]): DataFrameGroupBy<Row, Single>;
  /** The same groups of one column. */
  get(key: ColumnLabel<Row>): SeriesGroupBy<Single>;
  get(key: unknown): unknown {
    const selected = selectColumns(this[INNER], key);
    return selected.ndim === 1 ? new SeriesGroupBy(selected) : new DataFrameGroupBy(selected);
  }
}

export interface SeriesGroupBy<Single> extends GroupReductions<Single, Single>, GroupRunning<Series> {}
export interface DataFrameGroupBy<Row, Single> extends GroupReductions<DataFrame, Single>, GroupRunning<DataFrame> {}

for (const kind of [SeriesGroupBy, DataFrameGroupBy]) mixIn(kind, [GroupReductions, GroupRunning]);

/** The way from a frame to its groups. */
export abstract class FrameGrouping<Row> extends FrameBase {
  /** Groups whose reductions give their keys as columns. */
  groupby(by: GroupKey, options: GroupByOptions & { as_index: false }): DataFrameGroupBy<Row, DataFrame>;
  /**
   * Splits the rows into groups that have the same keys.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ shop: ["a", "b", "a"], price: [4, 6, 5] });
   * await df.groupby("shop").get("price").mean().print();
   * ```
   */
  groupby(...args: Optional<[by: GroupKey], GroupByOptions>): DataFrameGroupBy<Row>;
  groupby(...args: unknown[]): unknown {
    return new DataFrameGroupBy(groupingOf(this, args));
  }
}

/** The way from a Series to its groups. */
export abstract class SeriesGrouping extends SeriesBase {
  /** Splits the values into groups that have the same keys. */
  groupby(...args: Optional<[by: GroupKey], GroupByOptions>): SeriesGroupBy {
    return new SeriesGroupBy(groupingOf(this, args));
  }
}
