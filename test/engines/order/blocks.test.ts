import * as ks from "koalas-ts";
import { SparkSession } from "koalas-ts/sql";
import { expect, onTestFinished, test } from "vitest";

const _ = null;

test("ordered operations give pandas' results when a cluster splits the rows into the smallest blocks", async () => {
  const { conf } = SparkSession.active();
  conf.set("spark.koalas.singlePartitionRows", 0);
  onTestFinished(() => conf.unset("spark.koalas.singlePartitionRows"));
  const s = new ks.Series([3, _, 1, 3, _, _, 8, -2, 3, _, 5], { dtype: "float64" });
  const running = new ks.DataFrame({ cumsum: s.cumsum(), cummax: s.cummax(), shift: s.shift(4), diff: s.diff(-1) });
  expect(await running.to_dict("list")).toEqual({
    cumsum: [3, _, 4, 7, _, _, 15, 13, 16, _, 21],
    cummax: [3, _, 3, 3, _, _, 8, 8, 8, _, 8],
    shift: [_, _, _, _, 3, _, 1, 3, _, _, 8],
    diff: [_, _, -2, _, _, _, 10, -5, _, _, _],
  });
  expect(await s.ffill().to_list()).toEqual([3, 3, 1, 3, 3, 3, 8, -2, 3, 3, 5]);
  expect(await s.bfill().to_list()).toEqual([3, 1, 1, 3, 8, 8, 8, -2, 3, 5, 5]);
  expect(await s.rank().to_list()).toEqual([4, _, 2, 4, _, _, 7, 1, 4, _, 6]);
  expect(await s.rank({ method: "dense", pct: true }).to_list()).toEqual([0.6, _, 0.4, 0.6, _, _, 1, 0.2, 0.6, _, 0.8]);
});

test("nested reductions below a join run in blocks once Spark infers no constraints", async () => {
  const { conf } = SparkSession.active();
  const settings = { "spark.koalas.singlePartitionRows": 0, "spark.sql.constraintPropagation.enabled": false };
  for (const [key, value] of Object.entries(settings)) conf.set(key, value);
  onTestFinished(() => Object.keys(settings).forEach((key) => conf.unset(key)));
  const df = new ks.DataFrame({ a: [1.5, 3, 4.5] });
  const shares = df.div(df.mean()).sort_values("a");
  const nearest = ks.merge_asof(shares, shares.iloc(ks.slice(1, _, 2)), { direction: "nearest", on: "a" });
  const filled = nearest.fillna(nearest.get("a").max());
  expect(await filled.join(filled.set_index("a"), { on: "a" }).get("a").to_list()).toEqual([0.5, 1, 1.5]);
});
