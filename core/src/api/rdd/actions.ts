import { readArguments, wholeNumber } from "../../arguments.js";
import type { PathLike } from "../../io/paths.js";
import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import type { Schema } from "../session/local-data.js";
import type { DataType } from "../types/data-type.js";
import { checked, copier } from "./arguments.js";
import type { Elements } from "./elements.js";
import { frameOfElements } from "./frames.js";
import { sortBy } from "./partitions.js";
import * as results from "./results.js";
import { sortKey } from "./sort-key.js";
import { writeLines } from "./text-files.js";

/** The methods of an RDD that compute it. */
export class RDDActions<Element> {
  /** @internal */
  declare [INNER]: Elements;

  /** All the elements, in order. */
  collect(): Promise<Element[]> {
    return results.collect(this[INNER]);
  }

  /** The first `num` elements. */
  take(num: number): Promise<Element[]> {
    return results.collect(this[INNER], wholeNumber("num", num, 0));
  }

  /** The first element. */
  async first(): Promise<Element> {
    return results.requireSome(await this.take(1), "first")[0];
  }

  /** The `num` smallest elements, or those with the smallest results of `key`. */
  takeOrdered(num: number, key?: KeyFunction<Element>): Promise<Element[]> {
    return results.collect(sortBy(this[INNER], keyOf("takeOrdered", key), false, 1), wholeNumber("num", num, 0));
  }

  /** The `num` largest elements, or those with the largest results of `key`. */
  top(num: number, key?: KeyFunction<Element>): Promise<Element[]> {
    return results.collect(sortBy(this[INNER], keyOf("top", key), true, 1), wholeNumber("num", num, 0));
  }

  /** How many elements there are. */
  count(): Promise<number> {
    return results.count(this[INNER]);
  }

  /** Whether there are no elements. */
  async isEmpty(): Promise<boolean> {
    return !(await this.count());
  }

  /** How many times each element appears. */
  countByValue(): Promise<Map<Element, number>> {
    return results.countValues(this[INNER]);
  }

  /** Combines the elements of each partition with `f`, and then the partitions' results. */
  reduce(f: (a: Element, b: Element) => Element): Promise<Element> {
    return results.reduce(this[INNER], checked(f, "reduce"), "reduce");
  }

  /** Like {@link reduce}, with each partition and the final step starting from a copy of `zeroValue`. */
  fold(zeroValue: Element, op: (a: Element, b: Element) => Element): Promise<Element> {
    return this.aggregate(zeroValue, op, op);
  }

  /** Like {@link fold}, for a result of another type: `seqOp` adds an element to it, and `combOp` merges two. */
  aggregate<Result>(
    zeroValue: Result,
    seqOp: (result: Result, value: Element) => Result,
    combOp: (a: Result, b: Result) => Result,
  ): Promise<Result> {
    return results.aggregate(this[INNER], copier(zeroValue), checked(seqOp, "aggregate"), checked(combOp, "aggregate"));
  }

  /** The sum of numbers. */
  async sum(): Promise<number> {
    return (await results.total(this[INNER])).sum;
  }

  /** The mean of numbers, which is NaN for none. */
  async mean(): Promise<number> {
    const { sum, count } = await results.total(this[INNER]);
    return sum / count;
  }

  /** The smallest element, or the one with the smallest result of `key`. */
  min(key?: KeyFunction<Element>): Promise<Element> {
    const of = keyOf("min", key);
    return results.reduce<Element>(this[INNER], (a, b) => (sortKey(of(b)) < sortKey(of(a)) ? b : a), "min");
  }

  /** The largest element, or the one with the largest result of `key`. */
  max(key?: KeyFunction<Element>): Promise<Element> {
    const of = keyOf("max", key);
    return results.reduce<Element>(this[INNER], (a, b) => (sortKey(of(b)) > sortKey(of(a)) ? b : a), "max");
  }

  /** Calls `f` on each element, for what it does there. */
  foreach(f: (value: Element) => unknown): Promise<void> {
    return results.visit(this[INNER], checked(f, "foreach"));
  }

  /** Calls `f` on the elements of each partition, for what it does there. */
  foreachPartition(f: (values: Iterable<Element>) => unknown): Promise<void> {
    return results.visitPartitions(this[INNER], checked(f, "foreachPartition"));
  }

  /** Writes a new folder of text files, with one line for each element. */
  saveAsTextFile(path: PathLike, options?: never): Promise<void> {
    readArguments({ name: "saveAsTextFile" }, [options]);
    return writeLines(this[INNER], path);
  }

  /** The elements as a frame's rows. It is awaited unless the schema gives the types, which then come from the data. */
  toDF(schema: DataType | string | { schema: DataType | string }): DataFrame;
  toDF(schema?: readonly string[] | null | { schema?: readonly string[] | null }): Promise<DataFrame>;
  toDF(...args: unknown[]): DataFrame | Promise<DataFrame> {
    return frameOfElements(
      this[INNER],
      readArguments<{ schema?: Schema }>({ name: "toDF", positional: ["schema"] }, args).schema,
    );
  }
}

/** What to compare elements by. */
export type KeyFunction<Element> = ((value: Element) => unknown) | { key?: (value: Element) => unknown };

function keyOf<Element>(method: string, given: KeyFunction<Element> | undefined): (value: Element) => unknown {
  const { key } = readArguments<{ key?: (value: Element) => unknown }>({ name: method, positional: ["key"] }, [given]);
  return key ? checked(key, method) : (value) => value;
}
