import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { elementsOfFrame } from "../rdd/frames.js";
import { RDD } from "../rdd/rdd.js";
import type { Row } from "../row.js";
import type { StructType } from "../types/nested.js";
import { type BatchesFunction, mapInArrow } from "../udf/arrow-mappers.js";
import type { Dataset } from "./dataset.js";
import { derive } from "./derive.js";

const rdds = new WeakMap<object, RDD<Row>>();

/** The methods of a DataFrame that run JS functions on its rows, where the rows are. */
export class FrameCallbacks {
  /** @internal */
  declare [INNER]: Dataset;

  /**
   * The rows that `func` gives for an iterator of apache-arrow record batches. It is called for each run of batches.
   * @example
   * ```ts
   * const firstOfEach = spark.range(5).mapInArrow(function* (batches) {
   *   for (const batch of batches) yield batch.slice(0, 1);
   * }, "id bigint");
   * await firstOfEach.show();
   * ```
   */
  mapInArrow(func: BatchesFunction, schema: StructType | string): DataFrame {
    return derive(this, (input) => mapInArrow(input, func, schema));
  }

  /** The rows as an RDD of `Row`s. */
  get rdd(): RDD<Row> {
    if (!rdds.has(this)) rdds.set(this, new RDD(elementsOfFrame(this[INNER])));
    return rdds.get(this)!;
  }

  /** Calls `f` on each row, for what it does there. */
  foreach(f: (row: Row) => unknown): Promise<void> {
    return this.rdd.foreach(f);
  }

  /** Calls `f` on the rows of each partition, for what it does there. */
  foreachPartition(f: (rows: Iterable<Row>) => unknown): Promise<void> {
    return this.rdd.foreachPartition(f);
  }
}
