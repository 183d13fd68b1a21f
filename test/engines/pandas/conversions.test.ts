import { createRequire } from "node:module";
import * as ks from "koalas-ts";
import { F, SparkSession } from "koalas-ts/sql";
import { expect, test } from "vitest";
import { plain } from "../support.js";

const spark = await SparkSession.builder.getOrCreate();
const awkward = () =>
  new ks.DataFrame(
    { n: [1, null, 3], text: ["", "a\nb", null], x: [0.5, NaN, -1] },
    { index: new ks.Index(["p", "q", "r"], { name: "key" }) },
  );

test("to_spark and to_koalas carry the index in index_col, and keep the order", async () => {
  const table = awkward().sort_values("x").to_spark({ index_col: "key" });
  expect(table.dtypes).toEqual([
    ["key", "string"],
    ["n", "bigint"],
    ["text", "string"],
    ["x", "double"],
  ]);
  expect(await plain(table.to_koalas("key"))).toEqual({
    index: ["r", "p", "q"],
    columns: ["n", "text", "x"],
    data: [
      [3, null, -1],
      [1, "", 0.5],
      [null, "a\nb", null],
    ],
  });
  expect(awkward().to_spark().columns).toEqual(["n", "text", "x"]);
  expect(() => awkward().to_spark("n")).toThrow(/already a column/);
});

test("to_koalas is lazy, turns NaN into a missing value, and numbers the rows of a join the same in every query", async () => {
  expect(await spark.range(1e12).to_koalas().head(2).get("id").to_list()).toEqual([0, 1]);
  expect(
    await spark
      .createDataFrame([[NaN], [1.5]], "x double")
      .to_koalas()
      .get("x")
      .to_list(),
  ).toEqual([null, 1.5]);
  const joined = spark
    .range(50)
    .join(spark.range(50).withColumn("twice", F.col("id").mul(2)), "id")
    .to_koalas();
  const evens = joined.get(joined.get("id").mod(2).eq(0));
  const gaps = await joined.get("twice").sub(evens.get("id").mul(2)).to_list();
  expect(gaps.toSorted()).toEqual([...Array(25).fill(0), ...Array(25).fill(null)]);
});

test("a round trip through danfo keeps the index, missing values, empty text and line breaks", async () => {
  const danfo = await awkward().to_pandas();
  expect(danfo.constructor).toBe((await import("danfojs-node")).DataFrame);
  expect(danfo.index).toEqual(["p", "q", "r"]);
  expect(await ks.from_pandas(danfo).to_dict("tight")).toEqual(await awkward().to_dict("tight"));
});

test("labels that danfo cannot hold come back from it as they were", async () => {
  const index = new ks.Index(
    [
      [new Date("2024-01-01"), 1],
      [new Date("2024-01-02"), 1],
    ],
    { name: ["day", "n"] },
  );
  const df = new ks.DataFrame(
    [
      [1, 2],
      [3, 4],
    ],
    { index },
  );
  expect(await ks.from_danfo(await df.to_danfo()).to_dict("tight")).toEqual(await df.to_dict("tight"));
});

test("a round trip through Arrow keeps the index, missing values, empty text and line breaks", async () => {
  const table = await awkward().to_arrow();
  expect([...table.getChild("text")]).toEqual(["", "a\nb", null]);
  expect(await ks.from_arrow(table).to_dict("tight")).toEqual(await awkward().to_dict("tight"));
  expect((await awkward().to_arrow({ index: false })).numCols).toBe(3);
});

test("a Table from another copy of apache-arrow comes in, with its dictionary strings as text", async () => {
  const arrow = createRequire(import.meta.url)("apache-arrow");
  const table = arrow.tableFromArrays({ word: ["b", "a", "b", "c"], n: Int32Array.of(1, 2, 3, 4) });
  const df = ks.from_arrow(table.slice(1));
  expect(await df.dtypes.to_list()).toEqual(["str", "int32"]);
  expect(await df.to_dict("list")).toEqual({ word: ["a", "b", "c"], n: [2, 3, 4] });
});
