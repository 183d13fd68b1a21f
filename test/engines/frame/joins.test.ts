// The expected values are what PySpark 4.3 gives for the same calls.
import { F } from "koalas-ts/sql";
import { test } from "vitest";
import { expectFrame, pets, visits } from "./frames.js";

test("a full join by name", async () => {
  const frame = pets.select("id", "name").join(visits, "id", "full");
  await expectFrame(
    frame,
    ["id: int", "name: string", "fee: bigint"],
    [
      [1, "Rex", 20],
      [1, "Rex", 35],
      [2, "Tom", null],
      [3, "Kit", 15],
      [4, null, null],
      [5, "Bo", null],
      [7, null, 50],
    ],
  );
});

test("a right join by name", async () => {
  const frame = pets.select("id", "name").join(visits, "id", "right");
  await expectFrame(
    frame,
    ["id: int", "name: string", "fee: bigint"],
    [
      [1, "Rex", 20],
      [1, "Rex", 35],
      [3, "Kit", 15],
      [7, null, 50],
    ],
  );
});

test("a semi join by name", async () => {
  const frame = pets.select("id", "name").join(visits, "id", "semi");
  await expectFrame(
    frame,
    ["id: int", "name: string"],
    [
      [1, "Rex"],
      [3, "Kit"],
    ],
  );
});

test("a anti join by name", async () => {
  const frame = pets.select("id", "name").join(visits, "id", "anti");
  await expectFrame(
    frame,
    ["id: int", "name: string"],
    [
      [2, "Tom"],
      [4, null],
      [5, "Bo"],
    ],
  );
});

test("a self join through aliases", async () => {
  const frame = pets
    .alias("a")
    .join(pets.alias("b"), [F.col("a.kind").eq(F.col("b.kind")), F.col("a.id").lt(F.col("b.id"))])
    .select("a.name", "b.name");
  await expectFrame(
    frame,
    ["name: string", "name: string"],
    [
      ["Rex", "Bo"],
      ["Tom", "Kit"],
    ],
  );
});

test("dropping one side's key", async () => {
  const frame = pets
    .join(F.broadcast(visits), pets.col("id").eq(visits.col("id")), "left")
    .drop(visits.col("id"))
    .select("id", "fee");
  await expectFrame(
    frame,
    ["id: int", "fee: bigint"],
    [
      [1, 20],
      [1, 35],
      [2, null],
      [3, 15],
      [4, null],
      [5, null],
    ],
  );
});

test("a frame with its own aggregate", async () => {
  const frame = visits.join(visits.groupBy("id").agg(F.max("fee").alias("top")), "id");
  await expectFrame(
    frame,
    ["id: int", "fee: bigint", "top: bigint"],
    [
      [1, 20, 35],
      [1, 35, 35],
      [3, 15, 15],
      [7, 50, 50],
    ],
  );
});

test("lateralJoin", async () => {
  const frame = pets
    .select("id")
    .alias("p")
    .lateralJoin(
      visits
        .alias("v")
        .where(F.col("v.id").eq(F.col("p.id").outer()))
        .select("fee"),
      null,
      "left",
    );
  await expectFrame(
    frame,
    ["id: int", "fee: bigint"],
    [
      [1, 20],
      [1, 35],
      [2, null],
      [3, 15],
      [4, null],
      [5, null],
    ],
  );
});

test("nearestByJoin", async () => {
  const frame = pets
    .select("age")
    .nearestByJoin(visits.select("fee"), F.abs(F.col("age").mul(5).sub(F.col("fee")).sub(1)), 2, "exact", "distance", {
      joinType: "leftouter",
    });
  await expectFrame(
    frame,
    ["age: int", "fee: bigint"],
    [
      [2, 15],
      [2, 20],
      [4, 15],
      [4, 15],
      [4, 20],
      [4, 20],
      [9, 35],
      [9, 50],
      [null, null],
    ],
  );
});

test("a union widens", async () => {
  const frame = pets.select("age").union(visits.select("fee"));
  await expectFrame(frame, ["age: bigint"], [[15], [20], [2], [35], [4], [4], [50], [9], [null]]);
});

test("unionByName with missing columns", async () => {
  const frame = pets.select("name", "id").unionByName(visits, { allowMissingColumns: true });
  await expectFrame(
    frame,
    ["name: string", "id: int", "fee: bigint"],
    [
      ["Bo", 5, null],
      ["Kit", 3, null],
      ["Rex", 1, null],
      ["Tom", 2, null],
      [null, 1, 20],
      [null, 1, 35],
      [null, 3, 15],
      [null, 4, null],
      [null, 7, 50],
    ],
  );
});

test("exceptAll and intersectAll", async () => {
  const frame = visits
    .select("id")
    .exceptAll(pets.select("id"))
    .union(visits.select("id").intersectAll(visits.select("id").limit(9)));
  await expectFrame(frame, ["id: int"], [[1], [1], [1], [3], [7], [7]]);
});
