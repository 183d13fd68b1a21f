import { typeName } from "@koalas-ts/interop";
import { exactPlan } from "../analysis/relation.js";
import { mixIn } from "../mixins.js";
import { fingerprint } from "../plan/fingerprint.js";
import { FrameCallbacks } from "./frame/callbacks.js";
import { FrameCombinations } from "./frame/combinations.js";
import { type Dataset, namesOf } from "./frame/dataset.js";
import { requireFrame } from "./frame/derive.js";
import { FrameGroupings } from "./frame/groupings.js";
import { FrameProjections } from "./frame/projections.js";
import { FrameResults } from "./frame/results.js";
import { FrameRows } from "./frame/rows.js";
import { FrameDisplay } from "./frame/display.js";
import { FrameMissing } from "./frame/missing.js";
import { FramePartitions } from "./frame/partitions.js";
import { FrameSampling } from "./frame/sampling.js";
import { FrameStatistics } from "./frame/statistics.js";
import { FrameStorage } from "./frame/storage.js";
import { INNER } from "./internal.js";
import { explainGaps, FRAME_GAPS } from "./unsupported.js";
import { localText } from "./show/frame-text.js";
import { rememberNames } from "./show/plan-text.js";
import { DataFrameWriter } from "./io/writer.js";
import { type SparkSession, sparkSessionOf } from "./spark-session.js";
import { schemaOf } from "./types/convert.js";
import type { StructType } from "./types/nested.js";
import { FrameViews } from "./frame/views.js";

export { collectTable, type Dataset } from "./frame/dataset.js";

export interface DataFrame extends FrameViews {}
export interface DataFrame extends FrameCallbacks {}
export interface DataFrame extends FrameCombinations {}
export interface DataFrame extends FrameGroupings {}
export interface DataFrame extends FrameDisplay {}
export interface DataFrame extends FrameMissing {}
export interface DataFrame extends FramePartitions {}
export interface DataFrame extends FrameSampling {}
export interface DataFrame extends FrameStatistics {}
export interface DataFrame extends FrameStorage {}
export interface DataFrame extends FrameProjections {}
export interface DataFrame extends FrameResults {}
export interface DataFrame extends FrameRows {}

/**
 * A lazy table of named, typed columns, with PySpark's methods. Names and types are checked when a method is called,
 * and nothing runs until a result is awaited.
 * @example
 * ```ts
 * const staff = spark.createDataFrame([["Ana", "Elx", 1200], ["Ben", "Elx", 900]], ["name", "town", "pay"]);
 * await staff.groupBy("town").agg(F.avg("pay").alias("mean")).show();
 * ```
 */
export class DataFrame {
  /** @internal */
  [INNER]: Dataset;

  /** @internal */
  constructor(dataset: Dataset) {
    this[INNER] = dataset;
    rememberNames(dataset);
  }

  /** The columns' names. */
  get columns(): string[] {
    return namesOf(this[INNER]);
  }

  /** Each column's name and type. */
  get dtypes(): [string, string][] {
    return this[INNER].columns.map(({ name, value }) => [name, typeName(value.type)]);
  }

  /** The columns' names, types and notes. */
  get schema(): StructType {
    return schemaOf(this[INNER].columns);
  }

  /** The session that runs this frame. */
  get sparkSession(): SparkSession {
    return sparkSessionOf(this[INNER].session);
  }

  /** Saves the rows to files or to a database. */
  get write(): DataFrameWriter {
    return new DataFrameWriter(this[INNER]);
  }

  /** Always false: there are no streaming frames. */
  get isStreaming(): boolean {
    return false;
  }

  /** Whether the frame is local data as it was given, with no step after. */
  isLocal(): boolean {
    return this[INNER].plan.kind === "local";
  }

  /** Whether both frames take the same steps over the same source. The columns' names do not count. */
  sameSemantics(other: DataFrame): boolean {
    return fingerprint(exactPlan(this[INNER])).equals(
      fingerprint(exactPlan(requireFrame(other, "sameSemantics")[INNER])),
    );
  }

  /** A number that is equal for frames with the {@link sameSemantics}. */
  semanticHash(): number {
    return fingerprint(exactPlan(this[INNER])).readInt32BE();
  }

  /** `func(this, ...args)`, to keep a chain of calls going. */
  transform<Args extends unknown[]>(func: (frame: DataFrame, ...args: Args) => DataFrame, ...args: Args): DataFrame {
    return func(this, ...args);
  }

  /** The columns and their types, such as `DataFrame[id: bigint]`. It runs no query. */
  toString(): string {
    return `DataFrame[${this.dtypes.map((column) => column.join(": ")).join(", ")}]`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return localText(this[INNER]) ?? `${this.toString()} (await df.show() prints the rows)`;
  }
}

mixIn(DataFrame, [
  FrameCallbacks,
  FrameViews,
  FrameCombinations,
  FrameGroupings,
  FrameDisplay,
  FrameMissing,
  FramePartitions,
  FrameSampling,
  FrameStatistics,
  FrameStorage,
  FrameProjections,
  FrameResults,
  FrameRows,
]);
explainGaps(DataFrame, FRAME_GAPS);
