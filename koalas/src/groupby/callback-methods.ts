import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import type { Aggregators } from "../aggregate/methods.js";
import type { Series } from "../classes/series.js";
import type { Dict, Recast, Untyped } from "../classes/types.js";
import { isReductionName, type ReductionName } from "../reductions/named.js";
import type { NamedAggregation } from "../values/named-agg.js";
import { methodNamed, reduceGroups } from "./aggregate.js";
import { applyToGroups } from "./apply.js";
import type { GroupFunction, NamedGroup } from "./callbacks.js";
import { filterGroups, type GroupFilterOptions } from "./filter.js";
import { GroupByBase, type Grouping } from "./grouping.js";
import { spreadReduction, transformGroups } from "./transform.js";

const RUNNING = [
  "cumsum",
  "cumprod",
  "cummin",
  "cummax",
  "cumcount",
  "ngroup",
  "shift",
  "diff",
  "pct_change",
  "rank",
  "ffill",
  "bfill",
];

function transformByName(self: GroupByBase, grouping: Grouping, name: string, options: object): Untyped {
  if (isReductionName(name)) return spreadReduction(grouping, name, options);
  if (!RUNNING.includes(name))
    throw new core.ValueError(
      `transform() takes the name of a reduction or of a method that keeps the rows, not '${name}'.`,
    );
  return methodNamed(Object.create(self, { [INNER]: { value: grouping } }) as object, name)!(options);
}

function applyByName(self: GroupByBase, name: unknown, options: object): Untyped {
  const method = methodNamed(self, name);
  if (method) return method(options);
  if (self[INNER].ndim === 1 && typeof name === "string" && isReductionName(name))
    return reduceGroups(self[INNER], name, options);
  throw new core.DataTypeError(`apply() takes a function or the name of a method, not ${core.describeValue(name)}.`);
}

/**
 * Functions of the user's on groups. Each is called once, with a lazy `Group` that stands for any of them. One that is
 * async, reads the group's `name`, or does what cannot be done for all groups at once is called on each, and the result is awaited.
 */
export abstract class GroupCallbacks<Group> extends GroupByBase {
  /** A value for each row, by the name of a reduction or by a function of a column of the row's group. */
  transform(func: (values: Series, options: Untyped) => Promise<unknown>, options?: object): Promise<Untyped>;
  /**
   * The same in one plan.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ shop: ["a", "b", "a"], price: [4, 6, 5] });
   * await df.groupby("shop").get("price").transform((price) => price.sub(price.mean())).print();
   * ```
   */
  transform(func: ReductionName | GroupFunction<Series>, options?: object): Recast<Group>;
  /** By the name of any method that keeps the rows. A list or a dict gives a column for each result. */
  transform(func: Aggregators | Dict<Aggregators | NamedAggregation>, options?: object): Untyped;
  transform(func: unknown, options: object = {}): Untyped {
    const byName = (grouping: Grouping, name: string): Untyped => transformByName(this, grouping, name, options);
    return typeof func === "string" ? byName(this[INNER], func) : transformGroups(this[INNER], func, options, byName);
  }

  /** The rows of the groups for which an async function gives true. */
  filter(
    func: GroupFunction<NamedGroup<Group>, Promise<unknown> | boolean>,
    options?: GroupFilterOptions,
  ): Promise<Group>;
  /**
   * The rows of the groups for which a function gives a true lazy scalar.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ shop: ["a", "b", "a"], price: [4, 6, 5] });
   * await df.groupby("shop").filter((rows) => rows.len().gt(1)).print();
   * ```
   */
  filter(func: GroupFunction<NamedGroup<Group>>, options?: GroupFilterOptions): Group;
  filter(func: GroupFunction<NamedGroup<Group>>, options: GroupFilterOptions = {}): unknown {
    return filterGroups(this[INNER], func, options);
  }

  /**
   * Joins what a function gives for each group: one value, a Series or a frame. The group does not have the keys' columns.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ shop: ["a", "b", "a"], price: [4, 6, 5] });
   * await df.groupby("shop").apply((rows) => rows.nlargest(1, "price")).print();
   * ```
   */
  apply(
    func: GroupFunction<NamedGroup<Group>> | string,
    { include_groups = false, ...options }: Readonly<Record<string, unknown>> = {},
  ): Untyped {
    core.oneOf("include_groups", include_groups, [false]);
    return typeof func === "function" ? applyToGroups(this[INNER], func, options) : applyByName(this, func, options);
  }

  /** Calls a function with these groups. */
  pipe<Result, Args extends unknown[]>(func: (groups: this, ...args: Args) => Result, ...args: Args): Result {
    return func(this, ...args);
  }
}
