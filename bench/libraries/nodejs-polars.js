import { importPeer } from "../install.js";

const pl = (await importPeer("nodejs-polars")).default;

const value = (frame, expression) => frame.select(expression).collectSync().row(0)[0];

export const read = ({ big }) => value(pl.scanCSV(big), pl.col("v3").sum());

export function tasksOn({ big, small }) {
  const [df, weights] = [pl.readCSV(big).lazy(), pl.readCSV(small).lazy()];
  const [v1, v3] = [pl.col("v1"), pl.col("v3")];
  return {
    "groupby sum": () => value(df.groupBy("id1").agg(v1.sum()), v1.max()),
    "groupby mean": () => value(df.groupBy("id3").agg(v3.mean()), v3.sum()),
    "groupby median": () => value(df.groupBy(["id4", "id5"]).agg(v3.median()), v3.sum()),
    merge: () => value(df.join(weights, { on: "id4" }), pl.col("weight").sum()),
    "sort, diff": () => value(df.sort("v3"), v3.diff(1, "ignore").max()),
    "str.contains": () => value(df, pl.col("id3").str.contains("12").sum()),
    "rolling mean": () => value(df, v3.rollingMean({ windowSize: 100, minPeriods: 100 }).sum()),
    cummax: () => value(df, v3.cumMax().sum()),
    "grouped cummax": () => value(df, v3.cumMax().over("id1").sum()),
    "filter, groupby": () => value(df.filter(pl.col("v2").gt(7)).groupBy("id1").agg(v3.sum()), v3.max()),
  };
}
