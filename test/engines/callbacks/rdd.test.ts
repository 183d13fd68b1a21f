import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Row, SparkSession } from "koalas-ts/sql";
import { expect, onTestFinished, test } from "vitest";

const spark = SparkSession.builder.getOrCreate();
const sc = spark.sparkContext;
const letters = sc.parallelize([..."mississippi"], 3);

test("steps on single elements keep the order, and elements may be any plain data", async () => {
  const values = [
    1,
    "a\tb",
    null,
    2n ** 70n,
    NaN,
    new Date(5),
    [{ x: new Set([1]) }],
    new Map([[1, -0]]),
    new Row({ a: 1 }),
  ];
  const rdd = sc.parallelize(values).flatMap((value) => [value, undefined]);
  expect(await rdd.filter((value) => value !== undefined).collect()).toEqual(values);
  expect(await rdd.count()).toBe(18);
  expect(() => sc.parallelize([new URL("file:///a")])).toThrow("cannot be an element of an RDD");
});

test("a function on partitions sees each one whole, the empty ones too", async () => {
  const rdd = sc.parallelize([1, 2], 3).union(sc.parallelize([3, 4, 5, 6, 7], 2));
  expect(rdd.getNumPartitions()).toBe(5);
  expect(await rdd.glom().collect()).toEqual([[], [1], [2], [3, 4], [5, 6, 7]]);
});

test("reduce keeps the order, and refuses an empty RDD", async () => {
  expect(await letters.reduce((a, b) => a + b)).toBe("mississippi");
  await expect(sc.parallelize([]).first()).rejects.toThrow("the RDD is empty");
});

test("keys are compared by their contents", async () => {
  const pairs = sc.parallelize([
    [{ a: 1, b: [2] }, 1],
    ["1", 2],
    [{ b: [2], a: 1 }, 3],
    [1, 4],
    [1n, 5],
  ]);
  expect(await pairs.groupByKey(1).collect()).toEqual([
    [{ a: 1, b: [2] }, [1, 3]],
    ["1", [2]],
    [1, [4, 5]],
  ]);
  expect(Object.fromEntries(await letters.countByValue())).toEqual({ m: 1, i: 4, s: 4, p: 2 });
});

test("an outer join pairs every match, and gives null for none", async () => {
  const pairsOf = (text) => sc.parallelize(text.split(" ").map((word) => [...word]));
  const joined = await pairsOf("a1 a2 b3").fullOuterJoin(pairsOf("ax ay cz"), 1).collect();
  expect(joined.map(([key, [left, right]]) => `${key} ${left} ${right}`)).toEqual(
    "a 1 x, a 1 y, a 2 x, a 2 y, b 3 null, c null z".split(", "),
  );
});

test("sorting compares numbers as numbers and arrays by their items, and is stable", async () => {
  const pairs = [10, 9, -1.5, 2n ** 60n + 1n, 2n ** 60n, 9, -Infinity].map((key, i) => [["k", key], i]);
  expect(await sc.parallelize(pairs).sortByKey(false).values().take(6)).toEqual([3, 4, 0, 1, 5, 2]);
});

test("a cached RDD is computed once", async () => {
  const draws = letters.map(() => Math.random()).cache();
  expect(await draws.collect()).toEqual(await draws.collect());
});

test("frames and RDDs turn into each other, with types from all the elements", async () => {
  const rows = spark.range(5).orderBy("id", { ascending: false }).rdd;
  const frame = await rows.map((row) => [row.id || 0.5, row.id === 1 ? "one" : null]).toDF(["n", "word"]);
  expect(frame.dtypes).toEqual([
    ["n", "double"],
    ["word", "string"],
  ]);
  expect((await frame.collect()).map((row) => `${row.n} ${row.word}`).join()).toBe(
    "4 null,3 null,2 null,1 one,0.5 null",
  );
  expect(await spark.createDataFrame(letters.distinct(), "string").count()).toBe(4);
});

test("saved lines are read back in order", async () => {
  const folder = mkdtempSync(join(tmpdir(), "koalas-rdd-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await sc.parallelize(["z", "", ["a", 1], 'say "hi", twice']).saveAsTextFile(join(folder, "lines"));
  const lines = await sc.textFile(join(folder, "lines"), 2);
  expect(await lines.collect()).toEqual(["z", "", "[ 'a', 1 ]", 'say "hi", twice']);
});
