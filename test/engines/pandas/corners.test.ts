// Corners that random chains found. The expected values are those of pandas.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";

const days = (...texts) => texts.map((text) => text && ks.Timestamp(text));

test("keep: 'last' turns ties around, but not missing values, and not when all rows are kept", async () => {
  const s = new ks.Series([2, 1, 2, NaN, NaN, 1]);
  const labels = (n) => s.nlargest(n, { keep: "last" }).index.to_list();
  expect(await Promise.all([3, 5, 6].map(labels))).toEqual([
    [2, 0, 5],
    [2, 0, 5, 1, 3],
    [0, 2, 1, 5, 3, 4],
  ]);
  const ofGroups = s.groupby(new ks.Series([0, 0, 0, 1, 1, 1])).nlargest(3, { keep: "last" });
  expect(await ofGroups.index.get_level_values(1).to_list()).toEqual([0, 2, 1, 5, 3, 4]);
});

test("an outer merge puts a missing time first", async () => {
  const t = days("2024-01-02", null, "2024-01-01");
  const merged = new ks.DataFrame({ t, a: [1, 2, 3] }).merge(new ks.DataFrame({ t }), { how: "outer" });
  expect(await merged.get("a").to_list()).toEqual([2, 3, 1]);
});

test("a frame made with columns and no rows takes the rows of the first column that is set", async () => {
  const fromList = new ks.DataFrame(undefined, { columns: ["a", "b"] }).assign({ a: [1, 2] });
  expect(await fromList.to_dict("list")).toEqual({ a: [1, 2], b: [null, null] });
  const b = new ks.Series([1, 2], { index: ["x", "y"] });
  const fromSeries = new ks.DataFrame(undefined, { columns: ["a"] }).assign({ b });
  expect(await plain(fromSeries.get("b"))).toEqual({ index: ["x", "y"], values: [1, 2] });
});

test("booleans take a number as fill_value", async () => {
  const flags = new ks.Series([true, false]);
  expect(await flags.sub(new ks.Series([NaN, 2.5]), { fill_value: 1 }).to_list()).toEqual([0, -2.5]);
  expect(await flags.add(new ks.Series([false, false]), { fill_value: 1 }).to_list()).toEqual([true, false]);
});

test("dated Series side by side are sorted only if their labels turn out to differ", async () => {
  const index = days("2024-03-01", "2024-01-01");
  const [a, b] = [new ks.Series([1, 2], { index }), new ks.Series([3, 4], { index })];
  const beside = (least) =>
    ks
      .concat([a, b.get(b.gt(least))], { axis: 1 })
      .get(0)
      .to_list();
  expect([await beside(0), await beside(3)]).toEqual([
    [1, 2],
    [2, 1],
  ]);
});

test("a key that takes a suffix in a merge with an index is kept under its own label too", async () => {
  const right = new ks.DataFrame({ k: [7, 8] }, { index: [1, 5] });
  const merged = new ks.DataFrame({ k: [1, 2] }).merge(right, { left_on: "k", right_index: true, how: "outer" });
  expect(Object.entries(await merged.to_dict("list"))).toEqual([
    ["k", [1, 2, 5]],
    ["k_x", [1, 2, null]],
    ["k_y", [7, null, 8]],
  ]);
});

test("rename leaves a level of times alone when a key is text", async () => {
  const df = new ks.DataFrame({ t: days("2024-01-01"), k: ["q"], v: [1] });
  const renamed = df
    .groupby(["t", "k"])
    .sum()
    .rename({ index: { q: "a" } });
  expect(await renamed.index.to_list()).toEqual([[ks.Timestamp("2024-01-01"), "a"]]);
});

test("of two equal dates among the keys of a Map, the last wins", async () => {
  const names = new Map(["one", "two"].map((name) => [ks.Timestamp("2024-01-01"), name]));
  expect(await new ks.Series(days("2024-01-01")).map(names).to_list()).toEqual(["two"]);
});

test("unused categories are counted beside the combinations of the other columns that occur", async () => {
  const df = new ks.DataFrame({ b: ["lo", "hi", "lo", null], a: [4, -3, 5, 6], d: ["x", null, "y", "z"] });
  const counts = await plain(df.astype({ b: "category" }).value_counts());
  expect(counts.index.map((label) => label.join(""))).toEqual(["lo4x", "lo5y", "hi4x", "hi5y", "lo6z", "hi6z"]);
  expect(counts.values).toEqual([1, 1, 0, 0, 0, 0]);
});

test("value_counts lists no bins when all are empty, unless dropna is false", async () => {
  const counts = async (dropna) => (await new ks.Series([9]).value_counts({ bins: [0, 1, 2], dropna })).to_list();
  expect([await counts(true), await counts(false)]).toEqual([[], [0, 0]]);
});

test("a remainder of zero has the sign of the divisor", async () => {
  const df = new ks.DataFrame({ a: [1, -4.5], b: [-0.25, 1.5] });
  expect(await df.get("a").mod(df.get("b")).astype("str").to_list()).toEqual(["-0.0", "0.0"]);
});

test("a finite number floor-divided by an infinity is 0 or -1", async () => {
  const divisors = new ks.Series([-Infinity, Infinity]);
  expect(await divisors.rfloordiv(2).to_list()).toEqual([-1, 0]);
});

test("a gap whose label is repeated is interpolated as the last value with that label", async () => {
  expect(await new ks.Series([10, null, 1, -7], { index: [8, 1, 1, 1] }).interpolate("index").to_list()).toEqual([
    10, -7, 1, -7,
  ]);
});

test("repeated labels of columns pair in every way", async () => {
  const [left, right] = new ks.DataFrame([[1, 2, 3]], { columns: ["b", "a", "b"] }).align(
    new ks.DataFrame({ b: [10], c: [20] }),
  );
  expect(await plain(left)).toEqual({ index: [0], columns: ["a", "b", "b", "c"], data: [[2, 1, 3, null]] });
  expect(await right.to_numpy()).toEqual([[null, 10, 10, 20]]);
});

test("a pivot table of no rows has no columns", async () => {
  const none = new ks.DataFrame({ k: [1], v: [2] }).head(0);
  expect((await none.pivot_table({ index: "k", values: ["v"], aggfunc: ["sum", "count"] })).columns).toEqual([]);
});

test.each([
  ["times", days("2024-01-01", "2024-01-02"), null],
  ["lengths of time", [ks.Timedelta("1 day"), ks.Timedelta("2 days")], null],
  ["periods", [ks.Period("2024-01"), ks.Period("2024-02")], null],
  ["numbers", [1, 2], ""],
])("a short label is padded to suit a level of %s", async (_, c, padding) => {
  const rows = new ks.DataFrame({ k: ["x", "y"], c, v: [1, 2], j: [1, 1] });
  const long = rows.set_index(["k", "c"]);
  const wide = await long.unstack();
  expect([...wide.assign({ r: 1 }).columns.at(-1)]).toEqual(["r", padding]);
  expect([...wide.reset_index().columns[0]]).toEqual(["k", padding]);
  expect([...(await long.index.insert(0, "q").to_list())[0]]).toEqual(["q", padding]);
  const totals = await rows.pivot_table({ index: "j", columns: ["k", "c"], values: "v", margins: true });
  expect([...totals.columns.at(-1)]).toEqual(["All", padding]);
});

test("a suffix may give a label that both sides had, but no other", () => {
  const [one, two] = [new ks.DataFrame({ a: [1] }), new ks.DataFrame({ a: [1], a_r: [2] })];
  expect(two.join(two, { rsuffix: "_r" }).columns).toEqual(["a", "a_r", "a_r", "a_r_r"]);
  expect(one.join(one, { lsuffix: "_r", rsuffix: "_r" }).columns).toEqual(["a_r", "a_r"]);
  expect(() => two.join(one, { rsuffix: "_r" })).toThrow(/two columns one label/);
});

test("combine_first pairs identical labels of columns by position", async () => {
  const df = new ks.DataFrame({ a: [1, NaN], b: [NaN, 2] }).set_axis(["a", "a"], { axis: 1 });
  expect((await plain(df.combine_first(df.fillna(7)))).data.flat()).toEqual([1, 7, 7, 2]);
});

test("agg by a dict labels its results with plain tuples", () => {
  const df = new ks.DataFrame([[1, 2]], { columns: [ks.tuple("p", "x"), ks.tuple("p", "y")] });
  expect(df.agg(new Map([[ks.tuple("p", "x"), "sum"]])).index.nlevels).toBe(1);
  expect(df.agg((column) => column.sum()).index.nlevels).toBe(2);
});

test("unused categories keep their places among the groups that have rows", async () => {
  const k = new ks.Series(["mid", "lo", "mid"]).astype(new ks.CategoricalDtype(["lo", "mid", "hi"]));
  const df = new ks.DataFrame({ k, j: new ks.Series(["y", "x", "x"]).astype("category"), v: [2, 1, 1] });
  const sums = df.groupby(["k", "j"], { sort: false, observed: false }).get("v").sum();
  expect(await sums.to_list()).toEqual([2, 1, 0, 1, 0, 0]);
  const tied = new ks.DataFrame({ k: new ks.Series(["lo", "mid", "mid"]).astype("category"), v: [2, 1, 2] });
  const counts = tied.groupby("k", { observed: false }).get("v").value_counts();
  expect(await counts.index.get_level_values(1).to_list()).toEqual([2, 1, 2, 1]);
});

test("a key that no boolean equals leaves an index of booleans as it is", () => {
  const s = new ks.Series([1], { index: [false] }).sort_values();
  expect(s.rename(new Map([[-3, 2]])).index.dtype).toBe("bool");
});

test("flat labels are spread over the level of their name, on either axis", async () => {
  const columns = [ks.tuple("q", "x"), ks.tuple("p", "y"), ks.tuple("q", "z")];
  const deep = new ks.DataFrame([[1, 2, 3]], { columns });
  const flat = new ks.DataFrame({ q: [10], r: [20] });
  expect(await plain(deep.add(flat))).toEqual({ index: [0], columns, data: [[11, null, 13]] });
  const [spread] = flat.align(deep, { join: "left" });
  expect(await plain(spread)).toEqual({ index: [0], columns: [columns[0], columns[2]], data: [[10, 10]] });
  expect(
    await (
      await deep.T
    )
      .add(await flat.T)
      .get(0)
      .to_list(),
  ).toEqual([11, null, 13]);
  expect(() => deep.rename_axis({ columns: ["a", "b"] }).add(flat)).toThrow(/different levels/);
});

test("an empty suffix makes text of a number, and a null one does not", () => {
  const df = new ks.DataFrame([[1]]);
  expect(df.join(df, { rsuffix: "_r" }).columns).toEqual(["0", "0_r"]);
  expect(df.join(df, { on: 0, rsuffix: "_r" }).columns).toEqual(["key_0", "0", "0_r"]);
  expect(df.merge(df, { how: "cross", suffixes: [null, "_r"] }).columns).toEqual([0, "0_r"]);
});

test("a boolean key matches the numbers 0 and 1", async () => {
  const flags = new ks.DataFrame({ k: [true, false, true], v: [1, 2, 3] });
  const numbers = new ks.DataFrame({ k: [2, 1, 0], w: [4, 5, 6] });
  expect(await flags.merge(numbers, { on: "k", how: "outer" }).to_dict("list")).toEqual({
    k: [false, true, true, 2],
    v: [2, 1, 3, null],
    w: [6, 5, 5, 4],
  });
  expect(await numbers.merge(flags, { on: "k", how: "right" }).get("k").to_list()).toEqual([1, 0, 1]);
});

test("combine_first pairs a column with each that repeats its label", async () => {
  const repeating = new ks.DataFrame([[1, null, 3]], { columns: ["a", "a", "c"] });
  const { columns, data } = await plain(new ks.DataFrame({ a: [7], b: [8] }).combine_first(repeating));
  expect([columns, data]).toEqual([["a", "a", "b", "c"], [[7, 7, 8, 3]]]);
});

test("a missing category is the least in a test of order", async () => {
  const isInOrder = (...values) => {
    const s = new ks.Series(values, { dtype: "str" }).astype("category");
    return Promise.all([s.is_monotonic_increasing, s.is_monotonic_decreasing]);
  };
  expect(await isInOrder(null, null)).toEqual([true, true]);
  expect(await isInOrder(null, "a")).toEqual([true, false]);
  expect(await isInOrder("a", null)).toEqual([false, true]);
});

test("filter by a list of items leaves the axis with no name", () => {
  const df = new ks.DataFrame({ a: [1], c: [2] }).rename_axis({ columns: "n" });
  expect(df.filter({ items: ["a"] }).keys().name).toBe(null);
});

test("value_counts on groups lists unused categories of the values, but not of the key", async () => {
  const a = new ks.Series(["mid"]).astype(new ks.CategoricalDtype(["lo", "mid"]));
  const counts = new ks.DataFrame({ a, r: a }).groupby("a").value_counts({ sort: false });
  expect((await counts.index.to_list()).map(String)).toEqual(["mid,mid", "mid,lo"]);
});

test("assignment to a point changes the interval that holds it, and otherwise adds a row", async () => {
  const s = new ks.Series([1, 2], { index: ks.IntervalIndex.from_breaks([0, 2, 4]) });
  const after = (point) => {
    const copy = s.head(5);
    copy.loc.set(point, 9);
    return copy.to_list();
  };
  expect(await after(3)).toEqual([1, 9]);
  expect(await after(7)).toEqual([1, 2, 9]);
});
