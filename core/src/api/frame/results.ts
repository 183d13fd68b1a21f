import { type ArrowTable, columnsOfTable, type DanfoFrame, exportArrow, toDanfo } from "@koalas-ts/interop";
import { lastRows } from "../../analysis/number-rows.js";
import { limitTo, selectFrom } from "../../analysis/operators.js";
import { functionSyntax } from "../../analysis/syntax.js";
import { readArguments, wholeNumber } from "../../arguments.js";
import { MissingAwaitError } from "../../errors.js";
import { INNER } from "../internal.js";
import { valueSyntax } from "../operands.js";
import type { RDD } from "../rdd/rdd.js";
import type { Row } from "../row.js";
import { collectRows, collectTable, type Dataset, namesOf, resultPlan, type Frame, rowsOf } from "./dataset.js";
import { derive } from "./derive.js";

/** The methods of a DataFrame that run it and bring rows back. */
export class FrameResults {
  /** @internal */
  declare [INNER]: Dataset;

  /** All the rows. */
  collect(): Promise<Row[]> {
    return collectRows(this[INNER], this[INNER]);
  }

  /** The first `num` rows. */
  take(num: number): Promise<Row[]> {
    return collectRows(this[INNER], limitTo(this[INNER], wholeNumber("num", num, 0)));
  }

  /** The last `num` rows. */
  tail(num: number): Promise<Row[]> {
    return collectRows(this[INNER], lastRows(this[INNER], wholeNumber("num", num, 0)));
  }

  /** The first row, or null if there is none. */
  async first(): Promise<Row | null> {
    return (await this.take(1)).at(0) ?? null;
  }

  /** The first row, or null if there is none. */
  head(): Promise<Row | null>;
  /** The first `n` rows. */
  head(n: number | { n: number }): Promise<Row[]>;
  head(n?: number | { n: number }): Promise<Row | Row[] | null> {
    const count = readArguments<{ n?: number }>({ name: "head", positional: ["n"] }, [n]).n;
    return count === undefined ? this.first() : this.take(count);
  }

  /** How many rows there are. */
  async count(): Promise<number> {
    const [[count]] = await collectRows(
      this[INNER],
      selectFrom(this[INNER], [functionSyntax("count", valueSyntax(1))]),
    );
    return count as number;
  }

  /** Whether there are no rows. */
  async isEmpty(): Promise<boolean> {
    return !(await collectRows(this[INNER], limitTo(selectFrom(this[INNER], [valueSyntax(1)]), 1))).length;
  }

  /**
   * The rows one by one, holding only a batch at a time. Leaving the loop early ends the query.
   * @example
   * ```ts
   * for await (const row of spark.range(3).toLocalIterator()) console.log(row.id);
   * ```
   */
  async *toLocalIterator(prefetchPartitions?: boolean | { prefetchPartitions?: boolean }): AsyncGenerator<Row> {
    // Both engines already read ahead of the loop, which is all that the option asks for.
    readArguments<{ prefetchPartitions?: boolean }>({ name: "toLocalIterator", positional: ["prefetchPartitions"] }, [
      prefetchPartitions,
    ]);
    const plan = resultPlan(this[INNER]);
    const types = plan.output.map(({ type }) => type);
    for await (const batch of this[INNER].session.stream(plan))
      yield* rowsOf({ types, batches: [batch] }, namesOf(this[INNER]));
  }

  /** Each row as the text of a JSON object, without its nulls. */
  toJSON(...fromStringify: never[]): RDD<string> {
    if (fromStringify.length)
      throw new MissingAwaitError("A DataFrame is lazy. Pass `await df.collect()` to JSON.stringify().");
    return jsonRows(this);
  }

  /** All the rows as an apache-arrow `Table`. */
  async toArrow(): Promise<ArrowTable> {
    return exportArrow(await collectTable(this[INNER]), namesOf(this[INNER]));
  }

  /** All the rows as a danfo `DataFrame`. It needs the optional package `danfojs-node`. */
  async toPandas(): Promise<DanfoFrame> {
    return toDanfo(
      { names: namesOf(this[INNER]), columns: columnsOfTable(await collectTable(this[INNER])) },
      "toPandas()",
    );
  }
}

function jsonRows(frame: Frame): RDD<string> {
  const json = functionSyntax("to_json", functionSyntax("struct", { kind: "star", qualifier: [] }));
  return derive(frame, (input) => selectFrom(input, [json])).rdd.map((row) => row[0] as string);
}
