// Shapes of query that DuckDB gets wrong when they are lowered in the obvious way. Spark gives the expected values.
import * as ks from "koalas-ts";
import { F, SparkSession, Window } from "koalas-ts/sql";
import { expect, test } from "vitest";

const spark = SparkSession.builder.getOrCreate();
const IDS = [...Array(200).keys()];
const valuesOf = async (frame) => (await frame.collect()).map((row) => row[0]);

/** Many partitions of one row, in no order that the engine knows. */
const shuffled = () => spark.range(IDS.length).join(spark.range(IDS.length), "id");
const tagged = F.struct(F.lit(6).alias("tag"), "id");
const nested = F.struct(tagged.alias("inner"));

test.each([
  ["max", (over) => over(F.max(tagged)).getField("tag")],
  ["min of a nested one", (over) => over(F.min(nested)).getField("inner").getField("tag")],
  ["min_by", (over) => over(F.min_by(tagged, "id")).getField("tag")],
  ["collect_list", (over) => over(F.collect_list(tagged)).getItem(0).getField("tag")],
  ["mode", (over) => over(F.mode(tagged)).getField("tag")],
])("%s over a whole partition keeps the constant field of a struct", async (_, tagOf) => {
  const tag = tagOf((reduction) => reduction.over(Window.partitionBy("id")));
  expect(await valuesOf(shuffled().select(tag))).toEqual(IDS.map(() => 6));
});

test("max_by over a whole partition goes by a struct with a constant field", async () => {
  const last = F.max_by("id", tagged).over(Window.partitionBy(F.col("id").mod(50)));
  const rows = shuffled().select(last.alias("last"), "id").orderBy("id");
  expect(await valuesOf(rows)).toEqual(IDS.map((id) => 150 + (id % 50)));
});

test("transform gives the labels of a MultiIndex as tuples", async () => {
  const labels = ks.MultiIndex.from_arrays([IDS, IDS.map(() => "a")]);
  const frame = new ks.DataFrame({ v: new ks.Series(IDS), g: new ks.Series(IDS) }).head(500).set_axis(labels);
  const found = await frame.groupby("g", { dropna: false }).get("v").transform("idxmax").to_list();
  expect(found).toEqual(IDS.map((id) => [id, "a"]));
});

test("a key that is given twice does not lend its partitions to another window", async () => {
  const rows = spark.range(4).withColumn("g", F.col("id").mod(2));
  const [twice, pair] = ["g", "id"].map((second) => F.sum("id").over(Window.partitionBy("g", second)));
  const sums = await rows.select("id", twice, pair).orderBy("id").collect();
  expect(sums.map((row) => [row[1], row[2]])).toEqual([
    [2, 0],
    [4, 1],
    [2, 2],
    [4, 3],
  ]);
});

test("a left join to exploded distinct rows repeats its rows, though none of their columns is read", async () => {
  const keys = spark.range(4).select(F.col("id").mod(2).alias("id")).distinct();
  const exploded = keys.select("id", F.explode(F.array(F.lit(1), F.lit(2))));
  expect(await spark.range(3).join(exploded, "id", "left").count()).toBe(5);
});
