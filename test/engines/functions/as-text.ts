// Compares SQL expressions with what Spark 4 gave for them, written as Spark casts it to text.
import { F, SparkSession } from "koalas-ts/sql";
import { expect, test } from "vitest";

export const spark = SparkSession.builder.getOrCreate();

export async function textRows(query) {
  const frame = await spark.sql(query);
  const names = frame.columns.map((_, i) => `c${i}`);
  const rows = await frame
    .toDF(...names)
    .select(...names.map((name) => F.col(name).cast("string")))
    .collect();
  return rows.map((row) => [...row]);
}

export async function withSetting(key, value, run) {
  spark.conf.set(key, value);
  try {
    await run();
  } finally {
    spark.conf.unset(key);
  }
}

/** One query for all the pairs of an expression and its value. */
export async function expectValues(pairs) {
  const [row] = await textRows(`SELECT ${pairs.map(([expression]) => expression).join(", ")}`);
  expect(pairs.map(([expression], i) => [expression, row[i]])).toEqual(pairs);
}

export function testValues(title, pairs, zone = "UTC") {
  test(title, () => withSetting("spark.sql.session.timeZone", zone, () => expectValues(pairs)));
}

export function testErrors(pairs) {
  test.each(pairs)("%s is an error", (expression, errorClass) =>
    expect(textRows(`SELECT ${expression}`)).rejects.toThrow(errorClass),
  );
}
