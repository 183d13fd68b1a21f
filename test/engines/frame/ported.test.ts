// Corners that a port from PySpark meets. The expected values are PySpark's.
import { ArrayType, F, IntegerType, Row, SparkSession, StructField, StructType } from "koalas-ts/sql";
import { describe, expect, onTestFinished, test } from "vitest";

const spark = SparkSession.builder.getOrCreate();
const rowsOf = async (frame) => (await frame.collect()).map((row) => [...row]);

describe("numbers and booleans among text", () => {
  test("become text, at any depth", async () => {
    const frame = spark.createDataFrame(
      [
        [7, ["k", 2.5], new Map([["a", 1]]), new Row({ x: true })],
        ["n/a", [3], new Map([["b", "two"]]), new Row({ x: "no" })],
      ],
      ["plain", "list", "map", "record"],
    );
    expect(frame.schema.simpleString()).toBe(
      "struct<plain:string,list:array<string>,map:map<string,string>,record:struct<x:string>>",
    );
    expect(await rowsOf(frame.selectExpr("plain", "list", "map_values(map)", "record.x").sort("plain"))).toEqual([
      ["7", ["k", "2.5"], ["1"], "true"],
      ["n/a", ["3"], ["two"], "no"],
    ]);
  });

  test("other mixtures are refused", () => {
    expect(() => spark.createDataFrame([[1], [true]])).toThrow("cannot hold both bigint and boolean");
    expect(() => spark.createDataFrame([["a"], [["b"]]])).toThrow("cannot hold both string and array<string>");
  });
});

test("a part that may be null in any argument may be null in the result", async () => {
  const frame = spark
    .range(1)
    .selectExpr(
      "array(array(1), array(int(NULL)))[1] AS item",
      "coalesce(array(1), array(int(NULL))) AS either",
      "map(1, array(1), 2, array(int(NULL)))[2] AS value",
    );
  expect(frame.schema.fields.map(({ dataType }) => String(dataType))).toEqual(
    Array(3).fill("ArrayType(IntegerType(), True)"),
  );
  const values = await spark.sql("SELECT * FROM VALUES (1, array(1)), (2, NULL) AS t (n, list)");
  expect(values.schema.fields.map(({ nullable }) => nullable)).toEqual([false, true]);
});

test("an expression finds functions and views in the session of the frame that it is used on", async () => {
  const columns = [F.expr("shifted(id)"), F.call_udf("shifted", "id"), F.expr("(SELECT max(id) FROM numbers) AS top")];
  const sessions = [spark.newSession(), spark.newSession()];
  onTestFinished(async () => void (await Promise.all(sessions.map((session) => session.stop()))));
  const frames = sessions.map((session, i) => {
    const step = (i + 1) * 10;
    session.udf.register("shifted", (id) => id + step, "bigint");
    session.range(step).createTempView("numbers");
    return session.range(1, 2).select(columns);
  });
  expect(frames[0].columns).toEqual(["shifted(id)", "shifted(id)", "top"]);
  expect(await Promise.all(frames.map(rowsOf))).toEqual([[[11, 11, 9]], [[21, 21, 19]]]);
  expect(() => spark.range(1).select(columns[0])).toThrow("UNRESOLVED_ROUTINE");
});

test("spark.tvf gives frames, alone and in a lateral join", async () => {
  const stacked = spark.tvf.stack(F.lit(2), F.lit("a"), F.lit(1), F.lit("b"));
  expect(stacked.columns).toEqual(["col0", "col1"]);
  expect(await rowsOf(stacked.sort("col0"))).toEqual([
    ["a", 1],
    ["b", null],
  ]);

  const posts = spark.createDataFrame(
    [
      [1, ["tea", "jam"]],
      [2, []],
    ],
    "id int, tags array<string>",
  );
  const tagged = posts.lateralJoin(spark.tvf.posexplode_outer(F.col("tags").outer())).drop("tags");
  expect(tagged.columns).toEqual(["id", "pos", "col"]);
  expect(await rowsOf(tagged.sort("id", "pos"))).toEqual([
    [1, 0, "tea"],
    [1, 1, "jam"],
    [2, null, null],
  ]);

  const tags = spark.tvf.explode(F.col("tags").outer());
  const kept = posts.lateralJoin(tags, { how: "left" }).select("id", "col");
  expect(await rowsOf(kept.sort("id", "col"))).toEqual([
    [1, "jam"],
    [1, "tea"],
    [2, null],
  ]);
  const loud = tags.where("col != 'jam'").select(F.upper("col").alias("tag"));
  const matched = posts.lateralJoin(loud, F.col("id").lt(F.length("tag"))).select("id", "tag");
  expect(await rowsOf(matched)).toEqual([[1, "TEA"]]);
});

test("toNullable reaches every depth, and a field is read back from its JSON", () => {
  const field = new StructField("sizes", new ArrayType(new IntegerType(), false), false);
  expect(String(new StructType([field]).toNullable())).toBe(
    "StructType([StructField('sizes', ArrayType(IntegerType(), True), True)])",
  );
  expect(String(StructField.fromJson(field.jsonValue()))).toBe(
    "StructField('sizes', ArrayType(IntegerType(), False), False)",
  );
});

test("the catalog lists no building blocks among its functions", async () => {
  const names = (await spark.catalog.listFunctions({ pattern: "*item*|struct*|wall*" })).map(({ name }) => name);
  expect(names).toEqual(["struct"]);
});

test.each([
  ["addTag", () => spark["addTag"]],
  ["applyInPandas", () => spark.range(1).groupBy("id")["applyInPandas"]],
  ["refreshByPath", () => spark.catalog["refreshByPath"]],
  ["xml", () => spark.read["xml"]],
  ["registerJavaFunction", () => spark.udf["registerJavaFunction"]],
  ["to_time", () => F.to_time()],
])("%s is refused by name", (name, use) => {
  expect(use).toThrow(new RegExp(`${name}.* is not supported`));
});
