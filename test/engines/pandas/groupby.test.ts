// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { df, expectResult } from "./grouped.js";

// prettier-ignore
test.each([
  ["missing keys, in order of appearance", () => df.groupby(["k", "j"], { dropna: false, sort: false }).get("v").mean(),
    { names: ["k", "j"], index: [["b", "x"], ["a", "y"], ["b", "y"], [null, "x"], ["a", "x"]], name: "v", values: [1, 3, 4, 2, 7.5] }],
  ["keys as columns", () => df.groupby("k", { as_index: false }).agg({ v: ["min", "max"], k: "count" }),
    { names: [null], index: [0, 1], columns: [["v", "min"], ["v", "max"], ["k", "count"]], data: [[3, 7.5, 3], [0.5, 4, 4]] }],
  ["named and traced results", () => df.groupby("k").agg({ a: ks.NamedAgg("v", "last"), b: ks.NamedAgg("n", x => x.max().sub(x.min())) }),
    { names: ["k"], index: ["a", "b"], columns: ["a", "b"], data: [[7.5, 3], [0.5, 7]] }],
  ["several quantiles", () => df.groupby("k", { as_index: false }).get(["v", "n"]).quantile([.25, .5]),
    { names: [null], index: [0, 1, 2, 3], columns: ["k", "level_1", "v", "n"], data: [["a", 0.25, 4.125, 2], ["a", 0.5, 5.25, 3], ["b", 0.25, 1, 2], ["b", 0.5, 1.5, 3.5]] }],
  ["a Series that is a column as the key", () => df.get(["j", "n"]).groupby(df.get("j")).sum(),
    { names: ["j"], index: ["x", "y"], columns: ["n"], data: [[28], [6]] }],
  ["a value for each row as the key", () => df.get("n").groupby([1, 1, 2, 2, 1, 1, 2, 2]).sum(),
    { names: [null], index: [1, 2], name: "n", values: [11, 23] }],
  ["a dict as the key", () => df.get("n").groupby(new Map([[3, "p"], [1, "q"], [9, "p"]])).sum(),
    { names: [null], index: ["p", "q"], name: "n", values: [7, 1] }],
  ["a function as the key", () => df.get("n").groupby(i => i%3).sum(),
    { names: [null], index: [0, 1, 2], name: "n", values: [18, 12, 4] }],
  ["levels as keys", () => df.set_index(["k", "j"]).groupby({ level: [1, 0] }).get("n").sum(),
    { names: ["j", "k"], index: [["x", "a"], ["x", "b"], ["y", "a"], ["y", "b"]], name: "n", values: [4, 16, 4, 2] }],
  ["bins of time, with the empty ones", () => df.groupby(new ks.Grouper({ key: "t", freq: "MS" })).get("n").agg(["sum", "first", "size"]),
    { names: ["t"], index: ["2024-01-01", "2024-02-01", "2024-03-01", "2024-04-01"], columns: ["sum", "first", "size"], data: [[6, 3, 3], [0, null, 0], [22, 8, 3], [6, 4, 2]] }],
  ["bins of time beside a column", () => df.groupby(["k", new ks.Grouper({ key: "t", freq: "ME" })]).get("n").first(),
    { names: ["k", "t"], index: [["a", "2024-01-31"], ["a", "2024-04-30"], ["b", "2024-01-31"], ["b", "2024-03-31"], ["b", "2024-04-30"]], name: "n", values: [1, 4, 2, 5, 2] }],
  ["numbers of bins", () => df.groupby(new ks.Grouper({ key: "t", freq: "MS" })).ngroup(),
    { names: [null], index: [7, 9, 1, 4, 3, 6, 2, 0], name: null, values: [0, 0, 0, 2, 2, 2, 3, 3] }],
  ["unused categories", () => df.groupby(["k", "c", "j"], { observed: false }).size(),
    { names: ["k", "c", "j"], index: [["a", "z", "x"], ["a", "z", "y"], ["a", "u", "x"], ["a", "u", "y"], ["a", "m", "x"], ["a", "m", "y"], ["b", "z", "x"], ["b", "z", "y"], ["b", "u", "x"], ["b", "u", "y"], ["b", "m", "x"], ["b", "m", "y"]], name: null, values: [0, 2, 0, 0, 1, 0, 1, 0, 0, 0, 2, 1] }],
  ["unused categories come last", () => df.groupby(["c", "k"], { observed: false, sort: false }).size(),
    { names: ["c", "k"], index: [["m", "b"], ["z", "a"], ["z", "b"], ["m", "a"], ["u", "b"], ["u", "a"]], name: null, values: [3, 2, 1, 1, 0, 0] }],
  ["running totals", () => df.groupby("k").get(["v", "n"]).cumsum(),
    { names: [null], index: [3, 1, 9, 4, 7, 0, 2, 6], columns: ["v", "n"], data: [[1.5, 5], [null, 1], [5.5, 7], [null, null], [3, 4], [null, 9], [10.5, 8], [6, 18]] }],
  ["shift with a fill", () => df.groupby("k").get("v").shift(1, { fill_value: 0 }),
    { names: [null], index: [3, 1, 9, 4, 7, 0, 2, 6], name: "v", values: [0, 0, 1.5, 0, null, 4, 3, null] }],
  ["rank", () => df.groupby("k").get("n").rank({ pct: true, ascending: false }),
    { names: [null], index: [3, 1, 9, 4, 7, 0, 2, 6], name: "n", values: [0.5, 1, 0.875, null, 0.666667, 0.875, 0.333333, 0.25] }],
  ["ngroup", () => df.groupby("k", { sort: false }).ngroup({ ascending: false }),
    { names: [null], index: [3, 1, 9, 4, 7, 0, 2, 6], name: null, values: [1, 0, 1, null, 0, 1, 0, 1] }],
  ["tail", () => df.groupby("k").get(["k", "n"]).tail(-1),
    { names: [null], index: [9, 7, 0, 2, 6], columns: ["k", "n"], data: [["b", 2], ["a", 3], ["b", 2], ["a", 4], ["b", 9]] }],
  ["nth", () => df.groupby("k").get("n").nth([-1, ks.slice(null, 3, 2)]),
    { names: [null], index: [3, 1, 0, 2, 6], name: "n", values: [5, 1, 2, 4, 9] }],
  ["nth without gaps", () => df.groupby("k").get("v").nth(1, { dropna: "any" }),
    { names: [null], index: [9, 2], name: "v", values: [4, 7.5] }],
  ["take", () => df.groupby("k").get("n").take([-1, 0]),
    { names: ["k", null], index: [["a", 2], ["a", 1], ["b", 6], ["b", 3]], name: "n", values: [4, 1, 9, 5] }],
  ["nlargest", () => df.groupby("k").get("v").nlargest(2),
    { names: ["k", null], index: [["a", 2], ["a", 7], ["b", 9], ["b", 3]], name: "v", values: [7.5, 3, 4, 1.5] }],
  ["get_group", () => df.groupby("k").get_group("a").then(g => g.get("n")),
    { names: [null], index: [1, 7, 2], name: "n", values: [1, 3, 4] }],
  ["a weighted sample", () => df.groupby("k").get("n").sample(1, { weights: [0, 0, 1, 1, 0, 0, 1, 0] }),
    { names: [null], index: [2, 9], name: "n", values: [4, 2] }],
  ["a weighted sample with repeats", () => df.groupby("k").get("n").sample(2, { replace: true, weights: [0, 0, 1, 1, 0, 0, 1, 0] }),
    { names: [null], index: [2, 2, 9, 9], name: "n", values: [4, 4, 2, 2] }],
  ["describe", () => df.groupby("k").get("j").describe(),
    { names: ["k"], index: ["a", "b"], columns: ["count", "unique", "top", "freq"], data: [[3, 2, "y", 2], [4, 2, "x", 3]] }],
  ["value_counts", () => df.groupby("k").get("j").value_counts({ normalize: true }),
    { names: ["k", "j"], index: [["a", "y"], ["a", "x"], ["b", "x"], ["b", "y"]], name: "proportion", values: [0.666667, 0.333333, 0.75, 0.25] }],
  ["value_counts of categories", () => df.groupby("k").get("c").value_counts(),
    { names: ["k", "c"], index: [["a", "z"], ["a", "m"], ["a", "u"], ["b", "m"], ["b", "z"], ["b", "u"]], name: "count", values: [2, 1, 0, 3, 1, 0] }],
  ["a matrix of correlations", () => df.groupby("k").get(["v", "n"]).corr("spearman"),
    { names: ["k", null], index: [["a", "v"], ["a", "n"], ["b", "v"], ["b", "n"]], columns: ["v", "n"], data: [[1, 1], [1, 1], [1, -1], [-1, 1]] }],
  ["cov with another Series", () => df.groupby("k").get("v").cov(df.get("n").sort_values()),
    { names: ["k"], index: ["a", "b"], name: "v", values: [2.25, -6] }],
  ["rolling", () => df.groupby("k").get("n").rolling(2).sum(),
    { names: ["k", null], index: [["a", 1], ["a", 7], ["a", 2], ["b", 3], ["b", 9], ["b", 0], ["b", 6]], name: "n", values: [null, 4, 7, null, 7, 4, 11] }],
])("%s", (_, compute, expected) => expectResult(compute(), expected));

test("the groups are listed, and looped over", async () => {
  const groups = df.groupby("k");
  expect([...(await groups.groups)]).toEqual([
    ["a", [1, 7, 2]],
    ["b", [3, 9, 0, 6]],
  ]);
  expect([...(await groups.indices)]).toEqual([
    ["a", [1, 4, 6]],
    ["b", [0, 2, 5, 7]],
  ]);
  const totals = [];
  for await (const [name, rows] of df.groupby(["k"], { dropna: false }))
    totals.push([[...name], await rows.get("n").sum()]);
  expect(totals).toEqual([
    [["a"], 8],
    [["b"], 18],
    [[null], 8],
  ]);
});

test("value_counts cuts each group's own range", async () => {
  const counts = await df.groupby("k").get("n").value_counts({ bins: 2 });
  expect(await counts.to_list()).toEqual([2, 1, 3, 1]);
  expect((await counts.index.to_list()).slice(0, 2).map(([, bin]) => String(bin))).toEqual([
    "(2.5, 4.0]",
    "(0.996, 2.5]",
  ]);
});

test("groups of one size do not all give the same place to a sample", async () => {
  const places = Array.from({ length: 120 }, (_, i) => i);
  const pairs = new ks.DataFrame({ pair: places.map((i) => i >> 1), side: places.map((i) => i % 2) });
  expect(await pairs.groupby("pair").sample(1, { random_state: 7 }).get("side").nunique()).toBe(2);
});

test("bad keys and positions are errors", async () => {
  expect(() => df.groupby("kk")).toThrow(ks.KeyError);
  expect(() => df.groupby()).toThrow(/'by' or 'level'/);
  expect(() => df.groupby("k", { axis: 1 })).toThrow(/'axis'/);
  expect(() => df.groupby("k").get("j").mean()).toThrow(/mean/);
  await expect(df.groupby("k").get_group("c")).rejects.toThrow(/no group 'c'/);
  await expect(df.groupby("k").get("n").take([3]).to_list()).rejects.toThrow(ks.IndexError);
});
