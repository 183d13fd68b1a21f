import { ValueError } from "@koalas-ts/interop";
import { guardAwait, readArguments, wholeNumber } from "../../arguments.js";
import type { PathLike } from "../../io/paths.js";
import type { Session } from "../../session/session.js";
import { INNER } from "../internal.js";
import { SparkSession } from "../spark-session.js";
import { otherElements } from "./arguments.js";
import { union } from "./partitions.js";
import { type AnyElement, RDD } from "./rdd.js";
import { parallelismOf, parallelize } from "./sources.js";
import { readLines } from "./text-files.js";

/** Makes RDDs. `spark.sparkContext` gives it. */
export class SparkContext {
  /** @internal */
  readonly [INNER]: Session;

  /** @internal */
  constructor(session: Session) {
    this[INNER] = session;
  }

  /** The context of the current session. */
  static getOrCreate(): SparkContext {
    return SparkSession.active().sparkContext;
  }

  /** How many partitions an RDD gets unless told otherwise: `spark.default.parallelism`, or else 4. */
  get defaultParallelism(): number {
    return parallelismOf(this[INNER]);
  }

  /**
   * An RDD of local values, in `numSlices` partitions.
   * @example
   * ```ts
   * console.log(await spark.sparkContext.parallelize([3, 1, 2], 2).map((n) => n * n).collect());
   * ```
   */
  parallelize<Element extends AnyElement>(
    c: Iterable<Element>,
    numSlices?: number | null | { numSlices?: number | null },
  ): RDD<Element> {
    const options = readArguments<{ numSlices?: number }>({ name: "parallelize", positional: ["numSlices"] }, [
      numSlices,
    ]);
    return new RDD(
      parallelize(this[INNER], c, wholeNumber("numSlices", options.numSlices ?? this.defaultParallelism, 1)),
    );
  }

  /** The lines of the files at a path, a glob, or several of them with commas between. */
  textFile(name: PathLike, minPartitions?: number | null | { minPartitions?: number | null }): Promise<RDD<string>> {
    const options = readArguments<{ minPartitions?: number }>({ name: "textFile", positional: ["minPartitions"] }, [
      minPartitions,
    ]);
    const count = wholeNumber("minPartitions", options.minPartitions ?? this.defaultParallelism, 1);
    return guardAwait(
      readLines(this[INNER], name, count).then((lines) => new RDD<string>(lines)),
      RDD,
    );
  }

  /** The partitions of all these RDDs, in order. */
  union<Element>(rdds: readonly RDD<Element>[]): RDD<Element> {
    if (!Array.isArray(rdds) || !rdds.length) throw new ValueError("union() takes an array of at least one RDD.");
    return new RDD(union(rdds.map((rdd) => otherElements({ session: this[INNER] }, rdd, "union"))));
  }

  /** Wraps a value as PySpark does. Whatever a function captures is sent to each executor once, wrapped or not. */
  broadcast<Value>(value: Value): { readonly value: Value } {
    return { value };
  }

  /** Stops the session. */
  stop(): Promise<void> {
    return this[INNER].stop();
  }
}
