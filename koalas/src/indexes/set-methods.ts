import { INNER, readOptions } from "@koalas-ts/core";
import { IndexBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import type { Labels } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { indexFrom } from "../construct/labels.js";
import type { Frame } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { indexBeside } from "./beside.js";
import { renamedLevels } from "./convert.js";
import { type IndexJoinOptions, joinIndexes } from "./join.js";
import { joinIndexers } from "./locate.js";
import { difference, intersection, type SetOrder, symmetricDifference, union } from "./sets.js";

/** The options of the set operations. */
export interface SetOperationOptions {
  /** True sorts the result and false does not. Null sorts it, unless an operand is empty or the two are equal. */
  sort?: boolean | null;
}

/** The options of `symmetric_difference`. */
export interface SymmetricDifferenceOptions extends SetOperationOptions {
  /** The name of the result. The default is the name that both have. */
  result_name?: Label | readonly Label[];
}

/** A joined index, and where each of its rows is on each side, or -1. Null stands for a side that is taken as it is. */
export type JoinedIndex = [joined: Index, left: number[] | null, right: number[] | null];

type SetOperation = (left: Frame, right: Frame, sort: SetOrder) => Frame;

const combine = (self: IndexBase, operation: SetOperation, other: Labels, sort: SetOrder = null): Frame =>
  operation(self[INNER], indexBeside(self[INNER], other), sort);

/** Combining the labels of two indexes. */
export abstract class IndexSets extends IndexBase {
  /**
   * The labels of either, each as often as the side that has it most.
   * @example
   * ```ts
   * await new ks.Index([5, 1]).union([3, 5]).print();
   * ```
   */
  union(other: Labels, options?: SetOperationOptions): Index {
    return asIndex(combine(this, union, other, readOptions("union", options, ["sort"]).sort));
  }

  /** The distinct labels that both have. By default they keep the order of this one. */
  intersection(other: Labels, options?: SetOperationOptions): Index {
    const { sort = false } = readOptions("intersection", options, ["sort"]);
    return asIndex(combine(this, intersection, other, sort));
  }

  /** The distinct labels that the other lacks. */
  difference(other: Labels, options?: SetOperationOptions): Index {
    return asIndex(combine(this, difference, other, readOptions("difference", options, ["sort"]).sort));
  }

  /** The distinct labels that only one of the two has. */
  symmetric_difference(other: Labels, options?: SymmetricDifferenceOptions): Index {
    const { sort, result_name = null } = readOptions("symmetric_difference", options, ["result_name", "sort"]);
    const labels = combine(this, symmetricDifference, other, sort);
    return asIndex(result_name === null ? labels : renamedLevels(labels, result_name));
  }

  /** The joined labels, with the positions that they came from. */
  join(other: Labels, options: IndexJoinOptions & { return_indexers: true }): Promise<JoinedIndex>;
  /** The labels that a join of two frames on these indexes would have. */
  join(other: Labels, options?: IndexJoinOptions & { return_indexers?: false }): Index;
  join(other: Labels, given?: IndexJoinOptions & { return_indexers?: boolean }): Index | Promise<JoinedIndex> {
    const options = readOptions("join", given, ["how", "level", "return_indexers", "sort"]);
    const sides = [this[INNER], indexFrom(other)] as const;
    const joined = joinIndexes(...sides, options);
    if (!options.return_indexers) return asIndex(joined);
    return joinIndexers(joined, sides, options.how).then((places) => [asIndex(joined), places[0], places[1]]);
  }
}
