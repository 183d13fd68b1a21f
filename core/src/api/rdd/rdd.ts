import { readArguments, wholeNumber } from "../../arguments.js";
import { mixIn } from "../../mixins.js";
import { select } from "../../plan/relations.js";
import { checkpoint } from "../../plan/sources.js";
import { INNER } from "../internal.js";
import { RDDActions } from "./actions.js";
import { checked, otherElements, type Partitions, partitionsOf } from "./arguments.js";
import { distinct } from "./by-key.js";
import { type Elements, flatMapped, mapped, stored, storedColumns, storedIn } from "./elements.js";
import { RDDPairs } from "./pairs.js";
import * as partitions from "./partitions.js";

/** The options of `sortBy` and `sortByKey`. */
export interface RDDSortOptions {
  /** False puts the largest first. */
  ascending?: boolean;
  /** How many partitions the result has. */
  numPartitions?: number | null;
}

export interface RDD<Element> extends RDDActions<Element>, RDDPairs {}

/** What a cached RDD was before. */
const uncached = new WeakMap<object, Elements>();

/**
 * A lazy, ordered collection of JS values in partitions. Its functions run where the data is.
 * @example
 * ```ts
 * const words = spark.sparkContext.parallelize(["to be or", "not to be"]).flatMap((line) => line.split(" "));
 * console.log(await words.map((word) => [word, 1]).reduceByKey((a, b) => a + b).sortByKey().collect());
 * ```
 */
export class RDD<Element> {
  /** @internal */
  [INNER]: Elements;

  /** @internal */
  constructor(elements: Elements) {
    this[INNER] = elements;
  }

  /** The result of `f` for each element. */
  map<Result extends AnyElement>(f: (value: Element) => Result): RDD<Result> {
    return new RDD(mapped(this[INNER], checked(f, "map")));
  }

  /** The elements that `f` accepts. */
  filter(f: (value: Element) => unknown): RDD<Element> {
    checked(f, "filter");
    return this.flatMap((value) => (partitions.requireSettled(f(value)) ? [value] : []));
  }

  /** All that `f` gives for each element. */
  flatMap<Result extends AnyElement>(f: (value: Element) => Iterable<Result>): RDD<Result> {
    checked(f, "flatMap");
    return new RDD(flatMapped(this[INNER], (value) => partitions.requireIterable(f(value), "flatMap")));
  }

  /** All that `f` gives for the elements of each partition. It may be an async generator. */
  mapPartitions<Result>(
    f: (values: IterableIterator<Element>) => Iterable<Result> | AsyncIterable<Result>,
  ): RDD<Result> {
    checked(f, "mapPartitions");
    return new RDD(partitions.mapPartitions(this[INNER], (values) => f(values)));
  }

  /** Like {@link mapPartitions}, with the partition's number first. */
  mapPartitionsWithIndex<Result>(
    f: (index: number, values: IterableIterator<Element>) => Iterable<Result> | AsyncIterable<Result>,
  ): RDD<Result> {
    checked(f, "mapPartitionsWithIndex");
    return new RDD(partitions.mapPartitions(this[INNER], (values, index) => f(index, values)));
  }

  /** Each partition as one array. */
  glom(): RDD<Element[]> {
    return this.mapPartitions((values) => [[...values]]);
  }

  /** Each element as the pair `[f(element), element]`. */
  keyBy<Key>(f: (value: Element) => Key): RDD<[Key, Element]> {
    checked(f, "keyBy");
    return new RDD(mapped(this[INNER], (value) => [f(value), value]));
  }

  /** Each result of `f`, with the elements that give it. */
  groupBy<Key>(f: (value: Element) => Key, numPartitions?: Partitions): RDD<[Key, Element[]]> {
    return this.keyBy(f).groupByKey(numPartitions);
  }

  /** Each element as the pair `[element, position]`, counting from 0. */
  zipWithIndex(): RDD<[Element, number]> {
    return new RDD(partitions.zipWithIndex(this[INNER]));
  }

  /** The elements without repeats. Arrays and objects are compared by their contents. */
  distinct(numPartitions?: Partitions): RDD<Element> {
    return new RDD(distinct(this[INNER], partitionsOf("distinct", numPartitions, this.getNumPartitions())));
  }

  /** The partitions of this RDD, then those of the other. */
  union<Other>(other: RDD<Other>): RDD<Element | Other> {
    return new RDD(partitions.union([this[INNER], otherElements(this[INNER], other, "union")]));
  }

  /** The elements in the order of `keyfunc`'s results: numbers, text, dates, or arrays of them. Ties keep their order. */
  sortBy(
    keyfunc: (value: Element) => unknown,
    ...rest: (boolean | number | undefined | RDDSortOptions)[]
  ): RDD<Element> {
    const options = readArguments<RDDSortOptions>({ name: "sortBy", positional: ["ascending", "numPartitions"] }, rest);
    const count = partitionsOf("sortBy", options.numPartitions, this.getNumPartitions());
    return new RDD(partitions.sortBy(this[INNER], checked(keyfunc, "sortBy"), !(options.ascending ?? true), count));
  }

  /** The same elements in this many even partitions. */
  repartition(numPartitions: number): RDD<Element> {
    return new RDD(partitions.repartition(this[INNER], wholeNumber("numPartitions", numPartitions, 1)));
  }

  /** Joins neighbouring partitions until there are at most this many. */
  coalesce(numPartitions: number): RDD<Element> {
    return new RDD(partitions.coalesce(this[INNER], wholeNumber("numPartitions", numPartitions, 1)));
  }

  /** How many partitions there are. */
  getNumPartitions(): number {
    return this[INNER].partitionCount;
  }

  /** Keeps the elements from their next use on, for this RDD and those that are made from it afterwards. */
  cache(): this {
    if (this.is_cached) return this;
    uncached.set(this, this[INNER]);
    this[INNER] = kept(stored(this[INNER]));
    return this;
  }

  /** Another name for {@link cache}. */
  persist(...storageLevel: []): this {
    readArguments({ name: "persist" }, storageLevel);
    return this.cache();
  }

  /** Stops keeping the elements. */
  unpersist(): this {
    this[INNER] = uncached.get(this) ?? this[INNER];
    uncached.delete(this);
    return this;
  }

  /** Whether the elements are kept. */
  get is_cached(): boolean {
    return uncached.has(this);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `RDD[${this.getNumPartitions()} partitions] (await rdd.take(5) gives its first elements)`;
  }
}

mixIn(RDD, [RDDActions, RDDPairs]);

/** Any value. Naming a tuple makes TypeScript infer `[word, 1]` as a pair, so that the methods for pairs apply. */
export type AnyElement = [unknown] | NonNullable<unknown> | null | undefined;

const kept = (elements: Elements): Elements =>
  storedIn(checkpoint(select(elements.plan, storedColumns(elements))), elements);
