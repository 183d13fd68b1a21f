import { INNER } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import { describeGroups, type GroupDescribeOptions } from "./describe.js";
import { GroupByBase } from "./grouping.js";
import { countInGroups, type GroupBinCountingOptions, type GroupCountingOptions } from "./value-counts.js";

/** Summaries that have several values for each group. */
export abstract class GroupStatistics<Single> extends GroupByBase {
  /** A row for each group, with the statistics of each column side by side. */
  describe(options?: GroupDescribeOptions): DataFrame {
    return describeGroups(this[INNER], options);
  }

  /** How many values of each group of a Series lie in each interval. */
  value_counts(options: GroupBinCountingOptions): Promise<Single>;
  /** How many rows of each group have each value, or each combination of values. */
  value_counts(options?: GroupCountingOptions): Single;
  value_counts(options?: GroupCountingOptions): unknown {
    return countInGroups(this[INNER], options);
  }
}
