// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { df, expectResult } from "./grouped.js";

// prettier-ignore
test.each([
  ["agg of traced and async functions", () => df.groupby("k").get("n").agg([x => x.nunique(), "sum", async x => (await x.to_list()).at(-1)]),
    { names: ["k"], index: ["a", "b"], columns: ["<lambda_0>", "sum", "<lambda_1>"], data: [[3, 8, 4], [3, 18, 9]] }],
  ["a masked reduction, also of an empty group", () => df.groupby("c", { observed: false }).get("n").agg(x => x.get(x.gt(2)).sum()),
    { names: ["c"], index: ["z", "u", "m"], name: "n", values: [3, 0, 26] }],
  ["transform by name", () => df.groupby("k").get(["v", "n"]).transform("nunique"),
    { names: [null], index: [3, 1, 9, 4, 7, 0, 2, 6], columns: ["v", "n"], data: [[3, 3], [2, 3], [3, 3], [null, null], [2, 3], [3, 3], [2, 3], [3, 3]] }],
  ["a traced transform", () => df.groupby("k").get("v").transform(x => x.fillna(x.mean())),
    { names: [null], index: [3, 1, 9, 4, 7, 0, 2, 6], name: "v", values: [1.5, 5.25, 4, null, 3, 2, 7.5, 0.5] }],
  ["an async transform over repeated labels", () => df.set_index("j").groupby("k").get("n").transform(async x => x.cumsum()),
    { names: ["j"], index: ["x", "y", "y", "x", "y", "x", "x", "x"], name: "n", values: [5, 1, 7, null, 4, 9, 8, 18] }],
  ["a filter that keeps the rows", () => df.groupby("k").get("n").filter(x => x.sum().gt(10), { dropna: false }),
    { names: [null], index: [3, 1, 9, 4, 7, 0, 2, 6], name: "n", values: [5, null, 2, null, null, 2, null, 9] }],
  ["apply that gives a scalar", () => df.groupby("k").apply(g => g.get("v").mul(g.get("n")).sum().div(g.get("n").sum())),
    { names: ["k"], index: ["a", "b"], name: null, values: [4.875, 1.111111] }],
  ["apply that gives a Series of scalars", () => df.groupby("k").apply(g => new ks.Series({ a: g.get("v").sum(), b: g.len() })),
    { names: ["k"], index: ["a", "b"], columns: ["a", "b"], data: [[10.5, 3], [6, 4]] }],
  ["apply that gives a dict", () => df.groupby("k").get("n").apply(g => new ks.Series({ a: g.sum(), b: g.len() })),
    { names: ["k", null], index: [["a", "a"], ["a", "b"], ["b", "a"], ["b", "b"]], name: "n", values: [8, 3, 18, 4] }],
  ["apply that sorts and limits", () => df.groupby("k").get(["v", "n"]).apply(g => g.sort_values("n", { ascending: false }).head(2)),
    { names: ["k", null], index: [["a", 2], ["a", 7], ["b", 6], ["b", 3]], columns: ["v", "n"], data: [[7.5, 4], [3, 3], [0.5, 9], [1.5, 5]] }],
  ["apply that keeps every row, without keys", () => df.groupby("k", { group_keys: false }).get(["v", "n"]).apply(g => g.head(9)),
    { names: [null], index: [3, 1, 9, 7, 0, 2, 6], columns: ["v", "n"], data: [[1.5, 5], [null, 1], [4, 2], [3, 3], [null, 2], [7.5, 4], [0.5, 9]] }],
  ["apply that filters and then accumulates", () => df.groupby("k", { sort: false }).get("n").apply(x => x.get(x.ge(x.mean())).cumsum().reset_index({ drop: true })),
    { names: ["k", null], index: [["b", 0], ["b", 1], ["a", 0], ["a", 1]], name: "n", values: [5, 14, 3, 7] }],
  ["apply that reduces each column", () => df.groupby("k").get(["v", "n"]).apply(g => g.sum()),
    { names: ["k"], index: ["a", "b"], columns: ["v", "n"], data: [[10.5, 8], [6, 18]] }],
  ["async apply, without keys", () => df.groupby("k", { dropna: false, group_keys: false }).get("n").apply(async x => x.mul(2)),
    { names: [null], index: [3, 1, 9, 4, 7, 0, 2, 6], name: "n", values: [10, 2, 4, 16, 6, 4, 8, 18] }],
])("%s", (_, compute, expected) => expectResult(compute(), expected));

test("a traced function is called once, and gives a lazy result", () => {
  let calls = 0;
  const result = df.groupby("k").apply((rows) => {
    calls++;
    return rows.nlargest(1, "n");
  });
  expect(result).toBeInstanceOf(ks.DataFrame);
  expect(calls).toBe(1);
});

test("a function that reads the name sees every group", async () => {
  const kept = await df.groupby("k").filter((rows) => rows.name === "a");
  expect(await kept.get("n").to_list()).toEqual([1, 3, 4]);
});

test("too many groups for a function that needs each are an error", async () => {
  ks.set_option("compute.max_rows", 1);
  try {
    await expect(df.groupby("k").filter(async () => true)).rejects.toThrow(/compute.max_rows/);
  } finally {
    ks.reset_option("compute.max_rows");
  }
});

test("a result of the wrong kind is an error", () => {
  const numbers = df.groupby("k").get("n");
  expect(() => numbers.agg((x) => x.shape[0])).toThrow(/undefined/);
  expect(() => numbers.agg((x) => x.cumsum())).toThrow(/one value for each group/);
  expect(() => numbers.filter((x) => x.sum())).toThrow(/boolean/);
});
