// The two ways to call a function on groups: once on a stand-in for them all, or on each.
import { INNER } from "@koalas-ts/core";
import { isSeries, type NDFrame } from "../classes/base.js";
import { isDict, seriesFromDict } from "../classes/operands.js";
import type { Untyped } from "../classes/types.js";
import { asSeries } from "../classes/wrap.js";
import { seriesToFrame } from "../labels/reset-index.js";
import { NotGroupable } from "../model/groups.js";
import type { Label } from "../model/label.js";
import { type Grouping, likeGrouped } from "./grouping.js";
import { type Member, rowsOfGroup } from "./members.js";

/** A function of one group. A second parameter gets the options of the call. */
export type GroupFunction<Group = Untyped, Result = unknown> = (group: Group, options: Untyped) => Result;

/** A group whose `name` is its key. */
export type NamedGroup<Group> = Group & { readonly name: Label };

/** The function with the options of the call as its second argument. */
export const withOptions =
  (func: GroupFunction, options: object): ((group: NDFrame) => unknown) =>
  (group) =>
    func(group, options);

const isAsync = (func: unknown): boolean => Object.prototype.toString.call(func) === "[object AsyncFunction]";

/**
 * The function as it is traced. It throws {@link NotGroupable} as soon as it is seen to need real values.
 * Where pandas does so, `isNamed` makes a group's `name` its key. Otherwise a Series keeps the label of its column.
 */
export function traceable(func: GroupFunction, options: object, isNamed: boolean): (standIn: NDFrame) => unknown {
  return (standIn) => {
    if (isAsync(func)) throw new NotGroupable("An async function needs each group.");
    const refuse = (): never => {
      throw new NotGroupable("Only a real group has a name.");
    };
    // The groups' names differ, so their results together have none.
    const group = isNamed ? Object.defineProperty(labelledAs(standIn, null), "name", { get: refuse }) : standIn;
    const result = func(group, options);
    if (!(result instanceof Promise)) return result;
    result.catch(() => undefined);
    throw new NotGroupable("A function that gives a promise needs each group.");
  };
}

/** What `trace` gives, or undefined if it needs real groups. */
export function tryTracing<Result>(trace: () => Result): Result | undefined {
  try {
    return trace();
  } catch (error) {
    if (error instanceof NotGroupable) return undefined;
    throw error;
  }
}

export const dictAsSeries = ({ ndim }: Pick<Grouping, "ndim">, result: unknown): unknown =>
  ndim === 1 && isDict(result) ? asSeries(seriesFromDict(result)) : result;

/** As in pandas, a Series is renamed, so what is made from it has that name too. */
const labelledAs = (group: NDFrame, name: Label): NDFrame =>
  isSeries(group) ? asSeries(seriesToFrame(group[INNER], name)) : group;

export const withName = (group: NDFrame, name: Label): NDFrame =>
  Object.defineProperty(labelledAs(group, name), "name", { value: name });

/** Calls a function on each group in turn. A lazy scalar that it gives is computed. */
export async function callOnEach(
  grouping: Grouping,
  members: readonly Member[],
  func: (group: NDFrame) => unknown,
  isNamed: boolean,
): Promise<unknown[]> {
  const results: unknown[] = [];
  for (const { name, parts } of members) {
    const group = likeGrouped(grouping, rowsOfGroup(grouping, grouping.frame, parts)) as NDFrame;
    results.push(await func(isNamed ? withName(group, name) : group));
  }
  return results;
}
