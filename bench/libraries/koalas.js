import * as ks from "../../dist/index.js";
import { SparkSession } from "../../dist/sql.js";

/** On Spark a file is a lazy scan, so it is cached to match the other side. */
async function load(path) {
  const frame = await ks.read_csv(path);
  const held = process.env.SPARK_REMOTE ? frame.to_spark().cache().to_koalas() : frame;
  // The embedded engine stores a file's rows when they are read a second time.
  await held.len();
  await held.len();
  return held;
}

export const read = async ({ big }) => (await ks.read_csv(big)).get("v3").sum();

export async function tasksOn({ big, small }) {
  const [df, weights] = [await load(big), await load(small)];
  return {
    "groupby sum": () => df.groupby("id1").get("v1").sum().max(),
    "groupby mean": () => df.groupby("id3").get("v3").mean().sum(),
    "groupby median": () => df.groupby(["id4", "id5"]).get("v3").median().sum(),
    merge: () => df.merge(weights, { on: "id4" }).get("weight").sum(),
    "sort, diff": () => df.sort_values("v3").get("v3").diff().max(),
    "str.contains": () => df.get("id3").str.contains("12").sum(),
    "rolling mean": () => df.get("v3").rolling(100).mean().sum(),
    cummax: () => df.get("v3").cummax().sum(),
    "grouped cummax": () => df.groupby("id1").get("v3").cummax().sum(),
    "filter, groupby": () => df.get(df.get("v2").gt(7)).groupby("id1").get("v3").sum().max(),
  };
}

export const close = () => SparkSession.getActiveSession()?.stop();
