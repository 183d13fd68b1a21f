// The expected values are what PySpark 4.3 gives for the same calls.
import { F } from "koalas-ts/sql";
import { test } from "vitest";
import { expectFrame, pets, visits } from "./frames.js";

test("aggregates by name", async () => {
  const frame = pets.groupBy("kind").agg({ age: "avg", "*": "count" }).select("kind", "avg(age)", "count(1)");
  await expectFrame(
    frame,
    ["kind: string", "avg(age): double", "count(1): bigint"],
    [
      ["cat", 2.0, 2],
      ["dog", 4.0, 2],
      [null, 9.0, 1],
    ],
  );
});

test("every number column", async () => {
  const frame = pets.drop("kg").groupBy("kind").max();
  await expectFrame(
    frame,
    ["kind: string", "max(id): int", "max(age): int"],
    [
      ["cat", 3, 2],
      ["dog", 5, 4],
      [null, 4, 9],
    ],
  );
});

test("rollup", async () => {
  const frame = pets.rollup("kind", "age").agg(F.count("id"), F.grouping_id());
  await expectFrame(
    frame,
    ["kind: string", "age: int", "count(id): bigint", "grouping_id(): bigint"],
    [
      ["cat", 2, 1, 0],
      ["cat", null, 1, 0],
      ["cat", null, 2, 1],
      ["dog", 4, 2, 0],
      ["dog", null, 2, 1],
      [null, 9, 1, 0],
      [null, null, 1, 1],
      [null, null, 5, 3],
    ],
  );
});

test("cube", async () => {
  const frame = pets.cube("kind").agg(F.sum("age"), F.grouping("kind"));
  await expectFrame(
    frame,
    ["kind: string", "sum(age): bigint", "grouping(kind): tinyint"],
    [
      ["cat", 2, 0],
      ["dog", 8, 0],
      [null, 19, 1],
      [null, 9, 0],
    ],
  );
});

test("a pivot of two aggregates", async () => {
  const frame = (await pets.groupBy("age").pivot("kind")).agg(F.min("name").alias("first"), F.count("id"));
  await expectFrame(
    frame,
    [
      "age: int",
      "null_first: string",
      "null_count(id): bigint",
      "cat_first: string",
      "cat_count(id): bigint",
      "dog_first: string",
      "dog_count(id): bigint",
    ],
    [
      [2, null, 0, "Kit", 1, null, 0],
      [4, null, 0, null, 0, "Bo", 2],
      [9, null, 1, null, 0, null, 0],
      [null, null, 0, "Tom", 1, null, 0],
    ],
  );
});

test("a pivot on given values", async () => {
  const frame = pets.groupBy("kind").pivot("age", [4, 7]).count();
  await expectFrame(
    frame,
    ["kind: string", "4: bigint", "7: bigint"],
    [
      ["cat", null, null],
      ["dog", 2, null],
      [null, null, null],
    ],
  );
});

test("describe", async () => {
  const frame = pets.drop("kg").describe();
  await expectFrame(
    frame,
    ["summary: string", "id: string", "name: string", "kind: string", "age: string"],
    [
      ["count", "5", "4", "4", "4"],
      ["max", "5", "Tom", "dog", "9"],
      ["mean", "3.0", null, null, "4.75"],
      ["min", "1", "Bo", "cat", "2"],
      ["stddev", "1.5811388300841898", null, null, "2.9860788111948193"],
    ],
  );
});

test("summary", async () => {
  const frame = visits.summary("count_distinct", "10%", "50%", "max");
  await expectFrame(
    frame,
    ["summary: string", "id: string", "fee: string"],
    [
      ["10%", "1", "15"],
      ["50%", "1", "20"],
      ["count_distinct", "3", "4"],
      ["max", "7", "50"],
    ],
  );
});

test("describe with no rows", async () => {
  const frame = visits.where("id < 0").describe("fee");
  await expectFrame(
    frame,
    ["summary: string", "fee: string"],
    [
      ["count", "0"],
      ["max", null],
      ["mean", null],
      ["min", null],
      ["stddev", null],
    ],
  );
});

test("crosstab", async () => {
  const frame = await pets.stat.crosstab("kind", "age");
  await expectFrame(
    frame,
    ["kind_age: string", "2: bigint", "4: bigint", "9: bigint", "null: bigint"],
    [
      ["cat", 1, 0, 0, 1],
      ["dog", 0, 2, 0, 0],
      ["null", 0, 0, 1, 0],
    ],
  );
});

test("freqItems", async () => {
  const frame = pets.freqItems(["kind"], 0.1).selectExpr("sort_array(kind_freqItems) AS kinds");
  await expectFrame(frame, ["kinds: array<string>"], [[[null, "cat", "dog"]]]);
});
