// Run in an empty project that has installed the package, and nothing else.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as ks from "koalas-ts";
import { F, SparkSession } from "koalas-ts/sql";

await new ks.DataFrame({ City: ["Oslo", "Lima", "Oslo"], Rain: [12.5, 0.5, 3] }).to_csv("rain.csv", { index: false });
const df = await ks.read_csv("rain.csv");
df.columns = df.keys().str.lower();
assert.deepEqual(await df.groupby("city").get("rain").sum().to_dict(), { Lima: 0.5, Oslo: 15.5 });

const spark = await SparkSession.builder.getOrCreate();
const doubled = spark.range(3).select(F.col("id").mul(2).alias("twice"));
assert.deepEqual(await doubled.to_koalas().get("twice").to_list(), [0, 2, 4]);

const BEGINNINGS = { svg: /^<svg .*role-mark/s, png: /^.PNG/, html: /^<!doctype html>.*vega\.View/s };
for (const kind of ["line", "area", "bar", "barh", "pie", "hist", "kde", "box", "scatter"]) {
  const chart = df.plot({ kind, y: "rain", ...(kind === "scatter" && { x: "city" }) });
  for (const [ending, beginning] of Object.entries(BEGINNINGS)) {
    await chart.save(`${kind}.${ending}`);
    assert.match(readFileSync(`${kind}.${ending}`, "latin1"), beginning);
  }
}

await assert.rejects(df.to_pandas(), /npm install danfojs-node/);
console.log("The tour passed.");
