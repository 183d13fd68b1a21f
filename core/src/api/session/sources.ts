import { type ArrowTableLike, type DanfoFrame } from "@koalas-ts/interop";
import { relationOf } from "../../analysis/relation.js";
import { oneOf, readArguments, wholeNumber } from "../../arguments.js";
import { range } from "../../plan/sources.js";
import type { Session } from "../../session/session.js";
import { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { otherElements } from "../rdd/arguments.js";
import { frameOfElements } from "../rdd/frames.js";
import { RDD } from "../rdd/rdd.js";
import type { DataType } from "../types/data-type.js";
import type { StructType } from "../types/nested.js";
import { localRelation, type Schema } from "./local-data.js";

/** The options of `range`. */
export interface RangeOptions {
  /** The value to stop before. Without it, the range runs from 0 to before `start`. */
  end?: number | bigint | null;
  /** The distance between values. The default is 1. */
  step?: number | bigint;
  /** How many partitions to spread the rows over. */
  numPartitions?: number | null;
}

/** The options of `createDataFrame`. */
export interface CreateOptions {
  /** The columns' names, or their names and types. What it leaves out is worked out from all the values. */
  schema?: Schema | null;
  /** Values are always checked against the schema, so this can only be true. */
  verifySchema?: true;
}

/** The methods of a SparkSession that make a frame from nothing, or from local data. */
export class SessionSources {
  /** @internal */
  declare readonly [INNER]: Session;

  /** One column, `id`, of whole numbers from `start` to before `end`. */
  range(start: number | bigint, ...rest: (number | bigint | null | undefined | RangeOptions)[]): DataFrame {
    const {
      end,
      step = 1,
      numPartitions,
    } = readArguments<RangeOptions>({ name: "range", positional: ["end", "step", "numPartitions"] }, rest);
    const [first, last] = end === undefined || end === null ? [0, start] : [start, end];
    const partitions =
      numPartitions === undefined || numPartitions === null
        ? undefined
        : wholeNumber("numPartitions", numPartitions, 1);
    const plan = { ...range(bound(first), bound(last), bound(step)), partitions };
    return new DataFrame({ session: this[INNER], ...relationOf(plan, ["id"]) });
  }

  /**
   * A frame of local data: rows as arrays, objects or `Row`s, plain values, an apache-arrow `Table` or a danfo frame.
   * @example
   * ```ts
   * await spark.createDataFrame([["Ana", 31], ["Ben", null]], "name string, age int").show();
   * ```
   */
  createDataFrame(
    data: Iterable<unknown> | ArrowTableLike | DanfoFrame,
    schema?: Schema | CreateOptions | null,
    options?: CreateOptions,
  ): DataFrame;
  /** A frame of an RDD's elements, under a schema that gives the types. */
  createDataFrame<Element>(data: RDD<Element>, schema: DataType | string | { schema: DataType | string }): DataFrame;
  /** A frame of an RDD's elements. It is awaited, since the types come from the data. */
  createDataFrame<Element>(data: RDD<Element>, schema?: readonly string[] | CreateOptions | null): Promise<DataFrame>;
  createDataFrame(data: unknown, schema?: unknown, options?: CreateOptions): DataFrame | Promise<DataFrame> {
    const given = readArguments<CreateOptions>(
      { name: "createDataFrame", positional: ["schema"], named: ["verifySchema"] },
      [schema, options],
    );
    oneOf("verifySchema", given.verifySchema ?? true, [true]);
    if (data instanceof RDD)
      return frameOfElements(otherElements({ session: this[INNER] }, data, "createDataFrame"), given.schema);
    return new DataFrame({ session: this[INNER], ...localRelation(data, given.schema) });
  }

  /** A frame with these columns and no rows. */
  emptyDataFrame(schema: StructType | string): DataFrame {
    return this.createDataFrame([], schema);
  }
}

const bound = (value: number | bigint): number | bigint =>
  typeof value === "bigint" ? value : wholeNumber("range", value);
