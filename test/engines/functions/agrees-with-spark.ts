import { F, SparkSession } from "koalas-ts/sql";
import { beforeAll, describe, expect, test } from "vitest";

/** An expression, and the type and each row's value that PySpark gave. A value is text, or hexadecimal for bytes. */
export type Expectation = readonly [expression: string, type: string, ...values: (string | number | null)[]];

/** Java and C may differ in a double's last digit, so ten are compared. */
const comparable = (text: string | null, expected: unknown): string | number | null =>
  typeof expected === "number" && text !== null ? Number(Number(text).toPrecision(10)) : text;

/** Evaluates all the expressions over the rows of `source` in one query, and checks each in a test of its own. */
export const agreesWithSpark =
  (title: string, source: string) =>
  (expectations: readonly Expectation[]): void => {
    describe(title, () => {
      let types: string[];
      let rows: (string | null)[][];

      beforeAll(async () => {
        const input = (await SparkSession.builder.getOrCreate().sql(source)).coalesce(1);
        const results = input.select(...expectations.map(([expression], i) => F.expr(expression).alias(`c${i}`)));
        const texts = results.dtypes.map(([name, type]) =>
          type === "binary" ? F.hex(name) : F.col(name).cast("string"),
        );
        types = results.dtypes.map(([, type]) => type);
        rows = (await results.select(...texts).collect()).map((row) => [...row] as (string | null)[]);
      }, 120_000);

      expectations.forEach(([expression, type, ...values], i) => {
        test(expression, () => {
          expect([types[i], ...rows.map((row, at) => comparable(row[i], values[at]))]).toEqual([type, ...values]);
        });
      });
    });
  };
