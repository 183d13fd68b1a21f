// Windows with no partition keys, split into blocks on Spark, against the embedded engine's plain windows.
import * as ks from "koalas-ts";
import { type Column, type DataFrame, F, SparkSession, Window } from "koalas-ts/sql";
import { afterAll, expect, inject, onTestFinished, test } from "vitest";
import { physicalPlan } from "./support.js";

const embedded = SparkSession.builder.create();
const remote = SparkSession.builder.remote(inject("url")).create();
const inTinyBlocks = SparkSession.builder
  .remote(inject("url"))
  .config({
    "spark.koalas.singlePartitionRows": 0,
    "spark.sql.adaptive.enabled": false,
    "spark.sql.codegen.wholeStage": false,
    "spark.sql.shuffle.partitions": 3,
  })
  .create();
afterAll(() => Promise.all([remote.stop(), inTinyBlocks.stop()]));

/** `key` is unique and shuffled, `tie` repeats, and `v` has long runs of nulls. */
const sample = (spark: SparkSession, rows: number): DataFrame =>
  spark
    .range(rows)
    .selectExpr(
      "id",
      "id * 7919 % 1000003 AS key",
      "CASE WHEN id % 11 > 0 THEN id * 31 % 17 - 8 END AS tie",
      "CASE WHEN id % 40 > 22 THEN id * 13 % 29 - 14 END AS v",
    );

const [START, END] = [Window.unboundedPreceding, Window.unboundedFollowing];
const byKey = Window.orderBy(F.desc("key"));
const byTie = Window.orderBy("tie");

const FAMILIES: Record<string, Column[]> = {
  "running totals": [F.sum("v"), F.max("v"), F.count("v"), F.avg("v"), F.last("v", true), F.first("v")]
    .concat(F.sum(F.col("v").cast("decimal(6,2)")), F.bit_xor("v"), F.collect_list("v"))
    .flatMap((total) => [0, -1].map((end) => total.over(Window.orderBy("id").rowsBetween(START, end)))),
  "running extremes and counts": [F.min("v"), F.max("tie"), F.sum("v"), F.count("v")].flatMap((total) =>
    [
      [START, 0],
      [START, -1],
      [1, END],
    ].map(([start, end]) => total.over(Window.orderBy("id").rowsBetween(start, end))),
  ),
  "extremes that hold still": [F.min("v"), F.max("tie"), F.max(F.col("key").cast("string"))].flatMap((extreme) =>
    [
      [START, 0],
      [START, -1],
      [0, END],
      [START, END],
    ].map(([start, end]) => extreme.over(Window.orderBy("id").rowsBetween(start, end))),
  ),
  "running peaks": [F.max("v"), F.min("tie")].map((peak) => peak.over(Window.orderBy("id").rowsBetween(START, 0))),
  "long frames": [F.sum("v"), F.avg("v"), F.count("tie"), F.min("v"), F.max(F.col("key").div(4))].flatMap((total) =>
    [-49, -63].map((start) => total.over(byKey.rowsBetween(start, 0))),
  ),
  "totals to the end": [F.min("v"), F.first("v", true), F.last("v")].flatMap((total) =>
    [START, 0, 1].map((start) => total.over(byKey.rowsBetween(start, END))),
  ),
  neighbours: [
    ...[F.lag("v"), F.lead("v", 3, 99), F.lag("key", -2), F.row_number()].map((column) => column.over(byKey)),
    F.sum("v").over(byKey.rowsBetween(-4, 2)),
    F.collect_list("key").over(byKey.rowsBetween(2, 3)),
    F.ntile(7).over(byKey),
  ],
  ranks: [
    ...[F.rank(), F.dense_rank(), F.percent_rank(), F.cume_dist(), F.sum("v")].map((column) => column.over(byTie)),
    F.count("v").over(byTie.rangeBetween(0, END)),
    F.count("v").over(byTie.rangeBetween(0, 0)),
  ],
  "ranges of values": [
    F.sum("id").over(byTie.rangeBetween(-1, 0)),
    F.count("id").over(Window.orderBy(F.desc("id")).rangeBetween(-2, 1)),
  ],
};

const withWindows = (frame: DataFrame, windows: Column[]): DataFrame =>
  frame.select("id", ...windows.map((window, i) => window.alias(`w${i}`)));

const rowsOf = async (frame: DataFrame): Promise<unknown[][]> =>
  (await frame.collect()).map((row) => [...row]).sort(([a], [b]) => a - b);

test.each(Object.entries(FAMILIES))("%s are the same in blocks", async (_, windows) => {
  const [actual, expected] = [inTinyBlocks, embedded].map((spark) => withWindows(sample(spark, 150), windows));
  expect(await rowsOf(actual)).toEqual(await rowsOf(expected));
});

test.each(Object.entries(FAMILIES))("%s never bring a large frame to one partition", async (_, windows) => {
  const plan = await physicalPlan(withWindows(sample(remote, 1e9), windows));
  expect(plan).toContain("Exchange hashpartitioning");
  expect(plan).not.toContain("SinglePartition");
});

const PANDAS_STEPS: Record<string, (values: ks.Series) => ks.Series | ks.DataFrame> = {
  "the default index": (values) => values.reset_index(),
  cumsum: (values) => values.cumsum(),
  cummax: (values) => values.cummax(),
  shift: (values) => values.shift(-2),
  diff: (values) => values.diff(),
  rolling: (values) => values.rolling(5, { center: true }).mean(),
  ffill: (values) => values.ffill(),
  bfill: (values) => values.bfill(),
  rank: (values) => values.rank({ pct: true }),
  iloc: (values) => values.iloc(ks.slice(-600_000, null, 3)),
  tail: (values) => values.tail(600_000),
};

test.each(Object.entries(PANDAS_STEPS))("%s of the pandas API keeps a large frame partitioned", async (_, step) => {
  const spark = SparkSession.builder.remote(inject("url")).getOrCreate();
  onTestFinished(() => spark.stop());
  const plan = await physicalPlan(step(sample(spark, 1e6).filter("key > 0").pandas_api().get("v")));
  expect(plan).toContain("Range (0, 1000000");
  // A count brings only one row of each partition together.
  expect(plan).not.toMatch(/SinglePartition(?!.*\n.*partial_count)|TakeOrderedAndProject|CollectLimit/);
});

test("a small frame's window stays a plain one, which is quicker", async () => {
  expect(await physicalPlan(withWindows(sample(remote, 100), FAMILIES.neighbours))).toContain("SinglePartition");
});

test("a total over all rows, and rows far into a sort, are the same in parts", async () => {
  const query = (spark: SparkSession): DataFrame =>
    sample(spark, 150)
      .withColumn("middle", F.median("v").over(Window.partitionBy()))
      .orderBy("key")
      .offset(140)
      .limit(5);
  expect(await query(inTinyBlocks).collect()).toEqual(await query(embedded).collect());
});

test("a lag whose distance is computed, or that skips nulls, is still right", async () => {
  const lags = ["lag(key, 5 * 4)", "lag(v) IGNORE NULLS"].map((call) => F.expr(`${call} OVER (ORDER BY id)`));
  const [actual, expected] = [inTinyBlocks, embedded].map((spark) => withWindows(sample(spark, 100), lags));
  expect(await rowsOf(actual)).toEqual(await rowsOf(expected));
});

test("a window over random values sees each row's own", async () => {
  const draws = inTinyBlocks.range(60).withColumn("r", F.rand());
  const rows = await rowsOf(draws.withColumn("before", F.lag("r").over(Window.orderBy("id"))));
  expect(rows.slice(1).map(([, , before]) => before)).toEqual(rows.slice(0, -1).map(([, r]) => r));
});
