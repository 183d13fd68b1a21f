// Each engine has its own generator and its own estimates, so these check properties and not values.
import { F, SparkSession } from "koalas-ts/sql";
import { expect, test } from "vitest";

const range = (count: number) => SparkSession.builder.getOrCreate().range(count);

test("random values follow their distributions", async () => {
  const draws = range(20_000).select(
    F.rand(1).alias("u"),
    F.randn(2).alias("z"),
    F.uniform(3, 6, 3).alias("n"),
    F.uuid().alias("id"),
  );
  const summary = draws.selectExpr(
    "avg(u)",
    "min(u) >= 0 AND max(u) < 1",
    "avg(z)",
    "stddev(z)",
    "corr(u, z)",
    "min(n)",
    "max(n)",
    "count(DISTINCT id)",
  );
  const near = (value: number) => expect.closeTo(value, 1);
  expect([...(await summary.collect())[0]]).toEqual([near(0.5), true, near(0), near(1), near(0), 3, 5, 20_000]);
});

test("a frame's random columns are the same each time it is read", async () => {
  const draws = range(5).select(F.rand(), F.randstr(8).alias("word"), F.uuid().alias("id"));
  const rows = await draws.collect();
  expect(await draws.collect()).toEqual(rows);
  expect(rows[0].word).toMatch(/^[A-Za-z\d]{8}$/);
  expect(rows[0].id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
});

test("approximate aggregates are within their stated error", async () => {
  const [[distinct, median]] = await range(50_000)
    .select(F.approx_count_distinct("id", 0.01), F.percentile_approx("id", 0.5, 1000))
    .collect();
  expect(Math.abs(Number(distinct) - 50_000)).toBeLessThan(3 * 0.01 * 50_000);
  expect(Math.abs(Number(median) - 24_999)).toBeLessThanOrEqual(50);
});
