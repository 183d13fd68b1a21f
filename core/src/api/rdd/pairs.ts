import { INNER } from "../internal.js";
import { checked, copier, otherElements, type Partitions, partitionsOf } from "./arguments.js";
import * as byKey from "./by-key.js";
import { type Elements, mapped } from "./elements.js";
import { requireIterable } from "./partitions.js";
import { RDD, type RDDSortOptions } from "./rdd.js";
import { collect, countValues } from "./results.js";

/** An RDD of `[key, value]` pairs. */
export interface Pairs<Key, Value> {
  /** @internal */
  readonly [INNER]: Elements;
  collect(): Promise<(readonly [Key, Value])[]>;
}

/** The methods of an RDD whose elements are `[key, value]` pairs. Keys are compared by their contents. */
export class RDDPairs {
  /** Each pair's key. */
  keys<Key>(this: Pairs<Key, unknown>): RDD<Key> {
    return new RDD(mapped(this[INNER], keyOf));
  }

  /** Each pair's value. */
  values<Value>(this: Pairs<unknown, Value>): RDD<Value> {
    return new RDD(mapped(this[INNER], (pair) => byKey.requirePair(pair)[1]));
  }

  /** Each key, with the result of `f` for its value. */
  mapValues<Key, Value, Result>(this: Pairs<Key, Value>, f: (value: Value) => Result): RDD<[Key, Result]> {
    checked(f, "mapValues");
    return new RDD(byKey.flatMapValues(this[INNER], (value) => [f(value)]));
  }

  /** Each key, with each of the things that `f` gives for its value. */
  flatMapValues<Key, Value, Result>(
    this: Pairs<Key, Value>,
    f: (value: Value) => Iterable<Result>,
  ): RDD<[Key, Result]> {
    checked(f, "flatMapValues");
    return new RDD(byKey.flatMapValues(this[INNER], (value) => requireIterable(f(value), "flatMapValues")));
  }

  /** One value for each key. `func` must not depend on the order or the grouping of its calls. */
  reduceByKey<Key, Value>(
    this: Pairs<Key, Value>,
    func: (a: Value, b: Value) => Value,
    numPartitions?: Partitions,
  ): RDD<[Key, Value]> {
    return combined(this, "reduceByKey", byKey.reducing(func), numPartitions);
  }

  /** One result for each key: made of a value, then given more values, then merged with other results. */
  combineByKey<Key, Value, Result>(
    this: Pairs<Key, Value>,
    createCombiner: (value: Value) => Result,
    mergeValue: (result: Result, value: Value) => Result,
    mergeCombiners: (a: Result, b: Result) => Result,
    numPartitions?: Partitions,
  ): RDD<[Key, Result]> {
    return combined(
      this,
      "combineByKey",
      { start: createCombiner, add: mergeValue, merge: mergeCombiners },
      numPartitions,
    );
  }

  /** Like {@link combineByKey}, with each result starting as a copy of `zeroValue`. */
  aggregateByKey<Key, Value, Result>(
    this: Pairs<Key, Value>,
    zeroValue: Result,
    seqFunc: (result: Result, value: Value) => Result,
    combFunc: (a: Result, b: Result) => Result,
    numPartitions?: Partitions,
  ): RDD<[Key, Result]> {
    const zero = copier(zeroValue);
    return combined(
      this,
      "aggregateByKey",
      { start: (value) => seqFunc(zero(), value), add: seqFunc, merge: combFunc },
      numPartitions,
    );
  }

  /** Each key, with an array of its values in their order. */
  groupByKey<Key, Value>(this: Pairs<Key, Value>, numPartitions?: Partitions): RDD<[Key, Value[]]> {
    return combined(this, "groupByKey", byKey.LISTING, numPartitions);
  }

  /** The pairs in the order of their keys. */
  sortByKey<Key, Value>(
    this: Pairs<Key, Value>,
    ...rest: (boolean | number | undefined | RDDSortOptions)[]
  ): RDD<[Key, Value]> {
    return new RDD<[Key, Value]>(this[INNER]).sortBy(keyOf, ...rest);
  }

  /** Each key, with an array of its values here and an array of its values in `other`. */
  cogroup<Key, Left, Right>(
    this: Pairs<Key, Left>,
    other: Pairs<Key, Right>,
    numPartitions?: Partitions,
  ): RDD<[Key, [Left[], Right[]]]> {
    return new RDD(groupsOf(this, other, numPartitions));
  }

  /** `[key, [left, right]]` for every two pairs that share a key. */
  join<Key, Left, Right>(
    this: Pairs<Key, Left>,
    other: Pairs<Key, Right>,
    numPartitions?: Partitions,
  ): RDD<[Key, [Left, Right]]> {
    return new RDD(byKey.joinGroups(groupsOf(this, other, numPartitions), "inner"));
  }

  /** Like {@link join}, and a pair here with no match gets null. */
  leftOuterJoin<Key, Left, Right>(
    this: Pairs<Key, Left>,
    other: Pairs<Key, Right>,
    numPartitions?: Partitions,
  ): RDD<[Key, [Left, Right | null]]> {
    return new RDD(byKey.joinGroups(groupsOf(this, other, numPartitions), "left"));
  }

  /** Like {@link join}, and a pair of `other` with no match gets null. */
  rightOuterJoin<Key, Left, Right>(
    this: Pairs<Key, Left>,
    other: Pairs<Key, Right>,
    numPartitions?: Partitions,
  ): RDD<[Key, [Left | null, Right]]> {
    return new RDD(byKey.joinGroups(groupsOf(this, other, numPartitions), "right"));
  }

  /** Like {@link join}, and any pair with no match gets null. */
  fullOuterJoin<Key, Left, Right>(
    this: Pairs<Key, Left>,
    other: Pairs<Key, Right>,
    numPartitions?: Partitions,
  ): RDD<[Key, [Left | null, Right | null]]> {
    return new RDD(byKey.joinGroups(groupsOf(this, other, numPartitions), "full"));
  }

  /** How many pairs each key has. */
  countByKey<Key>(this: Pairs<Key, unknown>): Promise<Map<Key, number>> {
    return countValues(mapped(this[INNER], keyOf));
  }

  /** The pairs as a Map. */
  async collectAsMap<Key, Value>(this: Pairs<Key, Value>): Promise<Map<Key, Value>> {
    return new Map((await collect(this[INNER])).map(byKey.requirePair) as [Key, Value][]);
  }
}

const keyOf = (pair: unknown): unknown => byKey.requirePair(pair)[0];

function combined<Pair>(
  pairs: Pairs<unknown, unknown>,
  method: string,
  combiner: byKey.Combiner,
  given?: Partitions,
): RDD<Pair> {
  for (const fn of Object.values(combiner)) checked(fn, method);
  return new RDD(byKey.combineByKey(pairs[INNER], combiner, partitionsOf(method, given, pairs[INNER].partitionCount)));
}

function groupsOf(pairs: Pairs<unknown, unknown>, other: unknown, given?: Partitions): Elements {
  const [left, right] = [pairs[INNER], otherElements(pairs[INNER], other, "join")];
  return byKey.cogroup([left, right], partitionsOf("join", given, left.partitionCount + right.partitionCount));
}
