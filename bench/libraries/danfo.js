// danfo has no rolling window, and no median of groups.
import danfo from "danfojs-node";

export const read = async ({ big }) => (await danfo.readCSV(big))["v3"].sum();

export async function tasksOn({ big, small }) {
  const [df, weights] = [await danfo.readCSV(big), await danfo.readCSV(small)];
  const by = (frame, key, column) => frame.groupby([key]).col([column]);
  const large = () => df.query(df["v2"].gt(7));
  return {
    "groupby sum": () => by(df, "id1", "v1").sum()["v1_sum"].max(),
    "groupby mean": () => by(df, "id3", "v3").mean()["v3_mean"].sum(),
    merge: () => danfo.merge({ left: df, right: weights, on: ["id4"], how: "inner" })["weight"].sum(),
    "str.contains": () => df["id3"].str.includes("12").values.filter(Boolean).length,
    cummax: () => df["v3"].cumMax().sum(),
    "grouped cummax": () => by(df, "id1", "v3").cumMax()["v3_cummax"].sum(),
    "filter, groupby": () => by(large(), "id1", "v3").sum()["v3_sum"].max(),
  };
}
