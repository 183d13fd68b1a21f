// unstack() follows the order that each level was made with.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";

const df = () => new ks.DataFrame({ a: ["z", "m", "z", "b", "m", "z"], b: [3, 1, 2, 2, 3, 2], v: [1, 2, 3, 4, 5, 6] });
const pair = () => new ks.DataFrame({ y: [1, 2], x: [3, 4] }, { index: ["q", "p"] });
const counts = () => df().get(["a", "b"]).value_counts();
const unsorted = () => df().groupby("a", { sort: false });
const codes = [
  [1, 1, 0, 0],
  [0, 1, 0, 1],
];

test.each<[string, () => ks.Series, unknown[], unknown[]]>([
  ["value_counts", counts, ["z", "m", "b"], [3, 1, 2]],
  ["sort_index", () => counts().sort_index({ ascending: false }), ["b", "m", "z"], [1, 2, 3]],
  ["sorted groups", () => df().groupby("a").get("b").value_counts(), ["b", "m", "z"], [1, 2, 3]],
  ["counts in unsorted groups", () => unsorted().get("b").value_counts(), ["z", "m", "b"], [3, 1, 2]],
  ["unsorted groups", () => df().groupby(["a", "b"], { sort: false }).size(), ["z", "m", "b"], [3, 1, 2]],
  ["quantiles", () => unsorted().get("v").quantile([0.75, 0.25]), ["z", "m", "b"], [0.75, 0.25]],
  ["stack", () => pair().stack(), ["q", "p"], ["y", "x"]],
  ["concat", () => ks.concat({ y: df().get("v").head(2), x: df().get("b").head(2) }), ["y", "x"], [0, 1]],
  [
    "levels and codes",
    () =>
      new ks.Series([1, 2, 3, 4], {
        index: new ks.MultiIndex(
          [
            ["y", "x"],
            [2, 1],
          ],
          codes,
        ),
      }),
    ["y", "x"],
    [2, 1],
  ],
])("after %s", async (_, series, rows, columns) => {
  const wide = await series().unstack();
  expect([await wide.index.to_list(), wide.columns]).toEqual([rows, columns]);
});

test("the values stay under their labels", async () => {
  const wide = await counts().unstack({ fill_value: 0 });
  expect(await wide.values).toEqual([
    [1, 0, 2],
    [1, 1, 0],
    [0, 0, 1],
  ]);
});
