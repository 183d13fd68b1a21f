import {
  activeSession,
  type ArrowTable,
  type ArrowTableLike,
  type DanfoFrame,
  type ExplainOptions,
  explainText,
  INNER,
  type Optional,
  readArguments,
  readOptions,
  requireAwaited,
} from "@koalas-ts/core";
import { DataFrame as SparkFrame } from "@koalas-ts/core/api";
import { FrameBase, NDFrame } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Untyped } from "../classes/types.js";
import { asFrame } from "../classes/wrap.js";
import { printLine } from "../display/print.js";
import { arrowToFrame, frameToArrow, type ToArrowOptions } from "./arrow.js";
import { danfoToFrame, frameToDanfo } from "./danfo.js";
import { frameToRelation, type IndexColOptions, readIndexCol, relationToFrame } from "./spark.js";

type IndexColArguments = Optional<[index_col: string | readonly string[]], IndexColOptions>;

/** Hands a frame to other libraries, and to the PySpark API. */
export abstract class FrameConversions extends FrameBase {
  /** The same rows, in their order, as a frame of `koalas-ts/sql`. Nothing is computed. */
  to_spark(...args: IndexColArguments): SparkFrame {
    return new SparkFrame({
      ...frameToRelation(this[INNER], readIndexCol("to_spark", args)),
      session: activeSession(),
    });
  }

  /**
   * All the rows as an apache-arrow `Table`. The index and the labels go in the schema as pandas writes them.
   * @example
   * ```ts
   * const table = await new ks.DataFrame({ rain: [12.5, 0.4] }, { index: ["Oslo", "Lima"] }).to_arrow();
   * await ks.from_arrow(table).print();
   * ```
   */
  to_arrow(options?: ToArrowOptions): Promise<ArrowTable> {
    return frameToArrow(this[INNER], readOptions("to_arrow", options, ["index"]));
  }

  /**
   * All the rows as a danfo frame. It needs the optional package `danfojs-node`. A label that is not text or a number
   * shows there as text, and {@link from_danfo} gives it back as it was.
   */
  to_danfo(): Promise<DanfoFrame> {
    return frameToDanfo(this[INNER], "to_danfo()");
  }

  /** Koalas' name for {@link to_danfo}. */
  to_pandas(): Promise<DanfoFrame> {
    return frameToDanfo(this[INNER], "to_pandas()");
  }
}

/** The plan behind a frame or a Series. */
export abstract class Explaining extends NDFrame {
  /** Prints the plan that would compute the values, and the engine's own plan for it. */
  async explain(...args: Optional<[extended: boolean | string], ExplainOptions>): Promise<void> {
    const options = readArguments<ExplainOptions>({ name: "explain", positional: ["extended"], named: ["mode"] }, args);
    const relation = frameToRelation(this[INNER], [], ({ expr }) => expr);
    printLine(await explainText(new SparkFrame({ ...relation, session: activeSession() })[INNER], options));
  }
}

/** What the pandas API adds to the PySpark DataFrame. */
export abstract class SparkConversions {
  /** @internal */
  declare [INNER]: SparkFrame[typeof INNER];

  /**
   * The same rows as a frame of the pandas API. Nothing is computed. A sort gives the rows their order.
   * @example
   * ```ts
   * const staff = spark.createDataFrame([["Ana", 1200], ["Ben", 900]], ["name", "pay"]);
   * await staff.to_koalas({ index_col: "name" }).print();
   * ```
   */
  to_koalas<Row = Untyped>(...args: IndexColArguments): DataFrame<Row> {
    return asFrame(relationToFrame(this[INNER], readIndexCol("to_koalas", args)));
  }

  /** PySpark's name for {@link to_koalas}. */
  pandas_api<Row = Untyped>(...args: IndexColArguments): DataFrame<Row> {
    return asFrame(relationToFrame(this[INNER], readIndexCol("pandas_api", args)));
  }
}

/** A frame over the columns of an apache-arrow `Table`, with the index that {@link DataFrame.to_arrow} or pandas stored in it. */
export function from_arrow<Row = Untyped>(table: ArrowTableLike): DataFrame<Row> {
  requireAwaited(table, "from_arrow");
  return asFrame(arrowToFrame(table));
}

/** A frame of the values, the columns and the index of a danfo frame. */
export function from_danfo<Row = Untyped>(frame: DanfoFrame): DataFrame<Row> {
  requireAwaited(frame, "from_danfo");
  return asFrame(danfoToFrame(frame));
}

/** Koalas' name for {@link from_danfo}. */
export function from_pandas<Row = Untyped>(frame: DanfoFrame): DataFrame<Row> {
  return from_danfo(frame);
}
