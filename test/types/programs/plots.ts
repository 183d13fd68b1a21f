import * as ks from "koalas-ts";

const cups = new ks.DataFrame({ tea: [3, 5], coffee: [7, 6] });

export const charts: ks.Chart[] = [
  cups.plot(),
  cups.plot({ kind: "hist", bins: 5, figsize: [4, 3] }),
  cups.plot({ x: "tea", y: ["coffee"], style: "ro--" }),
  cups.plot.scatter("tea", "coffee", { c: cups.get("tea") }),
  cups.plot.bar({ color: { tea: "green" } }),
  cups.get("tea").plot.kde(0.3),
  cups.boxplot("tea", "coffee"),
  cups.to_spark().plot.pie("tea", "coffee"),
];

// @ts-expect-error There is no such kind.
cups.plot({ kind: "donut" });
// @ts-expect-error Bars have no bins.
cups.plot.bar({ bins: 3 });
