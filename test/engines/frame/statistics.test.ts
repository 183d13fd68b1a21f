// The exact values are what PySpark 4.3 gives for the same calls.
import { F, Imputer } from "koalas-ts/sql";
import { expect, test } from "vitest";
import { pets, rowsOf, spark } from "./frames.js";

const thousand = spark.range(1000);

test("corr and cov count a null as 0, and have a value for one row", async () => {
  expect(await pets.stat.corr("id", "age")).toBeCloseTo(0.4252100321353806, 12);
  expect(await pets.cov("id", "age")).toBeCloseTo(2.25, 12);
  expect(await pets.limit(1).cov("id", "age")).toBe(0);
  expect(await pets.limit(1).corr("id", "age")).toBeNaN();
});

test("approxQuantile leaves out null and NaN", async () => {
  expect(await pets.approxQuantile(["age", "kg"], [0, 0.5, 1], 0)).toEqual([
    [2, 4, 9],
    [3.25, 12.5, 30.5],
  ]);
  expect(await pets.limit(0).approxQuantile("age", [0.5], 0.1)).toEqual([]);
});

test("summary keeps the order of its statistics", async () => {
  expect(await rowsOf(thousand.summary("max", "count", "min"))).toEqual([
    ["max", "999"],
    ["count", "1000"],
    ["min", "0"],
  ]);
});

test("a sample is near its fraction, and its seed repeats it", async () => {
  const rows = await rowsOf(thousand.sample(0.3, 7));
  expect(Math.abs(rows.length - 300)).toBeLessThan(60);
  expect(await rowsOf(thousand.sample({ fraction: 0.3, seed: 7 }))).toEqual(rows);
  expect(await rowsOf(thousand.sample(false, 0.3, 8))).not.toEqual(rows);
});

test("a sample with replacement repeats some rows and misses others", async () => {
  const [[all, different]] = await thousand.sample(true, 2, 1).agg(F.count("id"), F.count_distinct("id")).collect();
  expect(Math.abs(all - 2000)).toBeLessThan(180);
  expect(Math.abs(different - 1000 * (1 - Math.exp(-2)))).toBeLessThan(45);
});

test("sampleBy draws each stratum at its own rate", async () => {
  const strata = thousand.select(F.col("id").mod(4).alias("k"));
  const counts = await strata
    .sampleBy(
      "k",
      new Map([
        [0, 1],
        [1, 0.5],
      ]),
      3,
    )
    .groupBy("k")
    .count()
    .sort("k")
    .collect();
  expect(counts.map(({ k }) => k)).toEqual([0, 1]);
  expect(counts[0].count).toBe(250);
  expect(Math.abs(counts[1].count - 125)).toBeLessThan(35);
});

test("the parts of randomSplit hold each row once, after a shuffle too", async () => {
  const parts = await Promise.all(thousand.distinct().randomSplit([3, 1], 5).map(rowsOf));
  expect((parts.flat(2) as number[]).sort((a, b) => a - b)).toEqual(Array.from({ length: 1000 }, (_, i) => i));
  expect(Math.abs(parts[0].length - 750)).toBeLessThan(60);
});

test.each([
  ["mean", 4.75, 15.416666666666666],
  ["median", 4, 12.5],
  ["mode", 4, 3.25],
] as const)("an Imputer fills with the %s", async (strategy, age, kg) => {
  const model = await new Imputer({ inputCols: ["age", "kg"], outputCols: ["a", "k"] }).setStrategy(strategy).fit(pets);
  const learnt = expect.closeTo(kg, 12);
  expect(await rowsOf(model.surrogateDF)).toEqual([[age, learnt]]);
  expect(await rowsOf(model.transform(pets).select("a", "k"))).toEqual([
    [4, 12.5],
    [4, 3.25],
    [2, learnt],
    [9, learnt],
    [4, 30.5],
  ]);
});

test("an Imputer takes a marker for missing values, and can write over its input", async () => {
  const model = await new Imputer({ inputCol: "age", outputCol: "age", missingValue: 4 }).fit(pets);
  expect((await rowsOf(model.transform(pets).select("age"))).flat()).toEqual([5, 5, 2, 9, 5]);
});

test("an Imputer refuses a column with no values", async () => {
  await expect(new Imputer({ inputCol: "kg", outputCol: "k" }).fit(pets.where("id IN (3, 4)"))).rejects.toThrow(
    /`kg`.*missing/,
  );
});
