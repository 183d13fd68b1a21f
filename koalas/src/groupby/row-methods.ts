import { INNER, type Optional } from "@koalas-ts/core";
import type { Scalar } from "../classes/scalar.js";
import type { Untyped } from "../classes/types.js";
import { asScalar, awaited } from "../classes/wrap.js";
import type { Label } from "../model/label.js";
import { lengthOf } from "../model/reduce.js";
import type { Slice } from "../values/slice.js";
import { GroupByBase, likeGrouped } from "./grouping.js";
import { listGroups, nameInLoop, requireGroup, rowsByGroup, rowsOfGroup } from "./members.js";
import { endsOfGroups, type GroupEndOptions, type NthOptions, nthRows, takeFromGroups } from "./rows.js";
import { type GroupSampleOptions, sampleGroups } from "./sample.js";
import { groupSizes } from "./summary.js";

/** Methods that give the groups, or some of their rows. */
export abstract class GroupRows<Rows> extends GroupByBase {
  /** The first `n` rows of each group, in the order that they had. */
  head(...args: Optional<[n: number], GroupEndOptions>): Rows {
    return endsOfGroups(this[INNER], "head", args);
  }

  /** The last `n` rows of each group, in the order that they had. */
  tail(...args: Optional<[n: number], GroupEndOptions>): Rows {
    return endsOfGroups(this[INNER], "tail", args);
  }

  /** The rows at these positions of each group that has them, in the order that they had. */
  nth(n: number | Slice | readonly (number | Slice)[], options?: NthOptions): Rows {
    return nthRows(this[INNER], n, options);
  }

  /** The rows at these positions of every group, under its keys. A position that a group lacks is an error. */
  take(indices: ArrayLike<number>): Rows {
    return takeFromGroups(this[INNER], indices);
  }

  /** Rows drawn at random from each group. */
  sample(...args: Optional<[n: number], GroupSampleOptions>): Rows {
    return sampleGroups(this[INNER], args);
  }

  /** The rows of the group with this key, or this tuple of keys. */
  get_group(name: Label | readonly Label[]): Promise<Rows> {
    return awaited(requireGroup(this[INNER], name).then((rows) => likeGrouped(this[INNER], rows)));
  }

  /** For each group, the labels of its rows. */
  get groups(): Promise<Map<Untyped, Untyped[]>> {
    return rowsByGroup(this[INNER], "groups");
  }

  /** For each group, the positions of its rows. */
  get indices(): Promise<Map<Untyped, number[]>> {
    return rowsByGroup(this[INNER], "indices") as Promise<Map<Label, number[]>>;
  }

  /** The count of groups. */
  get ngroups(): Scalar<number> {
    return asScalar(lengthOf(groupSizes(this[INNER])));
  }

  /** The count of groups, as Python's `len` gives it. */
  len(): Scalar<number> {
    return this.ngroups;
  }

  /** 1 for the groups of a Series, and 2 for those of a frame. */
  get ndim(): 1 | 2 {
    return this[INNER].ndim;
  }

  /** Each group's name and its lazy rows, for `for await`. */
  async *[Symbol.asyncIterator](): AsyncGenerator<[Untyped, Rows]> {
    const grouping = this[INNER];
    for (const member of await listGroups(grouping, "A loop over groups"))
      yield [nameInLoop(grouping, member), likeGrouped(grouping, rowsOfGroup(grouping, grouping.whole, member.parts))];
  }
}
