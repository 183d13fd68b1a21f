import { F, StorageLevel } from "koalas-ts/sql";
import { expect, test } from "vitest";
import { pets, printed, rowsOf, spark, visits } from "./frames.js";

const clock = () => spark.range(1).select(F.expr("cast(now() AS double)").alias("at"));

test("a cached frame, and those made from it, read the kept rows until unpersist", async () => {
  const frame = clock();
  const earlier = frame.select(F.col("at").alias("again"));
  expect(frame.persist(StorageLevel.DISK_ONLY).storageLevel.toString()).toBe("Disk Serialized 1x Replicated");
  const kept = await rowsOf(frame);
  expect(await rowsOf(earlier)).toEqual(kept);
  expect(await printed(() => earlier.explain())).toContain("InMemoryRelation");
  expect(frame.unpersist().storageLevel).toBe(StorageLevel.NONE);
  expect(await rowsOf(frame)).not.toEqual(kept);
});

test("a cache computes no dropped column, and a filter can still reach one", async () => {
  const names = pets.withColumn("bad", F.col("name").cast("int")).select("name").cache();
  expect(await names.count()).toBe(5);
  expect(await rowsOf(names.where("age = 2"))).toEqual([["Kit"]]);
});

test("a cached frame keeps its order, and joins with itself", async () => {
  const sorted = visits.sort(F.desc("fee")).cache();
  expect((await rowsOf(sorted.select("fee"))).flat()).toEqual([50, 35, 20, 15]);
  expect(await sorted.join(sorted, "id").count()).toBe(6);
});

test("a local checkpoint fixes the rows when it is awaited", async () => {
  const fixed = await clock().localCheckpoint();
  const [[later]] = await clock().collect();
  expect((await fixed.first())!.at).toBeLessThan(later);
});

test("partitioning and hints change no row", async () => {
  const moved = visits
    .repartition(3)
    .repartition("id")
    .repartitionByRange(2, F.desc("fee"))
    .repartitionById(2, "id")
    .hint("rebalance", "id")
    .hint("repartition", 2, "fee")
    .coalesce(1)
    .sortWithinPartitions("fee");
  expect(await rowsOf(moved)).toEqual([
    [3, 15],
    [1, 20],
    [1, 35],
    [7, 50],
  ]);
  expect((await rowsOf(spark.range(5, 0, -2, 2))).flat()).toEqual([5, 3, 1]);
});

test("sameSemantics looks past names, and no further", () => {
  const doubled = (name: string, factor: number) => visits.select(F.col("fee").mul(factor).alias(name));
  expect(doubled("a", 2).sameSemantics(doubled("b", 2))).toBe(true);
  expect(doubled("a", 2).semanticHash()).toBe(doubled("b", 2).semanticHash());
  expect(doubled("a", 2).sameSemantics(doubled("a", 3))).toBe(false);
  expect(pets.select("id").sameSemantics(pets.select("age"))).toBe(false);
  expect(pets.select("id").sameSemantics(visits.select("id"))).toBe(false);
});
