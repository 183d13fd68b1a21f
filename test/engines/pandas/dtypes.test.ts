// The expected values are those of pandas.
import * as ks from "koalas-ts";
import { expect, test, vi } from "vitest";
import { plain } from "../support.js";
import { expectColumns } from "./approximately.js";

test("floats become Python's text", () => {
  const s = new ks.Series([1.0, -0.00012, 1.5e-5, 0.001, 12345678.5, -1000000000000000.0, 1e16, 2.5e30, 0.0, null]);
  return expectColumns([
    [
      s.astype("str"),
      ["1.0", "-0.00012", "1.5e-05", "0.001", "12345678.5", "-1000000000000000.0", "1e+16", "2.5e+30", "0.0", null],
    ],
    [s.astype("bool"), [true, true, true, true, true, true, true, true, false, true]],
    [
      s.astype("float32").astype("str"),
      ["1.0", "-0.00012", "1.5e-05", "0.001", "1.2345678e+07", "-1e+15", "1e+16", "2.5e+30", "0.0", null],
    ],
  ]);
});

test("text becomes numbers", () => {
  const s = new ks.Series(["1", " -20 ", "+3", "1_000", null]);
  return expectColumns([
    [s.astype("float64"), [1, -20, 3, 1000, null]],
    [s.astype("Int64"), [1, -20, 3, 1000, null]],
  ]);
});

test("to_numeric coerces", async () => {
  const s = new ks.Series(["1", " 2.5", "1e3", "1d", "", "0x10", "nan", null]);
  return expectColumns([[await ks.to_numeric(s, { errors: "coerce" }), [1, 2.5, 1000, null, null, null, null, null]]]);
});

test("times become text", () => {
  const s = new ks.Series(["2024-01-01 10:00:00", "2024-03-05 00:00:01.250", null]).astype("datetime64[us]");
  return expectColumns([
    [s.astype("str"), ["2024-01-01 10:00:00.000", "2024-03-05 00:00:01.250", null]],
    [s.dt.normalize().astype("str"), ["2024-01-01", "2024-03-05", null]],
    [
      s.dt.tz_localize("Asia/Kolkata").astype("str"),
      ["2024-01-01 10:00:00.000+05:30", "2024-03-05 00:00:01.250+05:30", null],
    ],
    [s.sub(ks.Timestamp("2024-01-02")).astype("str"), ["-1 days +10:00:00.000000", "63 days 00:00:01.250000", null]],
  ]);
});

test("mixed values convert by their own type", async () => {
  const s = new ks.Series([1, "2.5", true, 0.5, null]);
  return expectColumns([
    [s.astype("str"), ["1", "2.5", "True", "0.5", null]],
    [s.astype("float64"), [1, 2.5, 1, 0.5, null]],
    [s.astype("bool"), [true, true, true, true, false]],
    [await ks.to_numeric(s), [1, 2.5, 1, 0.5, null]],
  ]);
});

test("cut and qcut", async () => {
  const s = new ks.Series([0, 0.123, 2, 4.5, 9.75, null, 7]);
  return expectColumns([
    [
      (await ks.cut(s, 3)).astype("str"),
      ["(-0.00975, 3.25]", "(-0.00975, 3.25]", "(-0.00975, 3.25]", "(3.25, 6.5]", "(6.5, 9.75]", null, "(6.5, 9.75]"],
    ],
    [
      (await ks.cut(s, 2, { right: false, precision: 1 })).astype("str"),
      ["[0.0, 4.9)", "[0.0, 4.9)", "[0.0, 4.9)", "[0.0, 4.9)", "[4.9, 9.8)", null, "[4.9, 9.8)"],
    ],
    [
      (await ks.cut(s, [0, 2, 10], { include_lowest: true })).astype("str"),
      ["(-0.001, 2.0]", "(-0.001, 2.0]", "(-0.001, 2.0]", "(2.0, 10.0]", "(2.0, 10.0]", null, "(2.0, 10.0]"],
    ],
    [(await ks.cut(s, [0, 2, 10])).astype("str"), [null, "(0, 2]", "(0, 2]", "(2, 10]", "(2, 10]", null, "(2, 10]"]],
    [
      await ks.cut(s, [0, 2, 5, 10], { labels: ["b", "a", "b"], ordered: false }),
      [null, "b", "b", "a", "b", null, "b"],
    ],
    [await ks.cut(s, ks.interval_range(0, 8, 2)).then((bins) => bins.cat.codes), [-1, 0, 0, 1, -1, -1, 1]],
    [
      (await ks.qcut(s, 3)).astype("str"),
      [
        "(-0.001, 1.374]",
        "(-0.001, 1.374]",
        "(1.374, 5.333]",
        "(1.374, 5.333]",
        "(5.333, 9.75]",
        null,
        "(5.333, 9.75]",
      ],
    ],
    [await ks.qcut(s, [0, 0.5, 1], { labels: false }), [0, 0, 0, 1, 1, null, 1]],
  ]);
});

test("categories", async () => {
  const s = new ks.Series(["c", "a", null, "b", "c"]).astype("category");
  return expectColumns([
    [s.cat.codes, [2, 0, -1, 1, 2]],
    [await s.cat.rename_categories(["x", "y", "z"]), ["z", "x", null, "y", "z"]],
    [(await s.cat.remove_categories("b")).cat.codes, [1, 0, -1, -1, 1]],
    [(await s.cat.add_categories(["d"])).fillna("d").cat.codes, [2, 0, 3, 1, 2]],
    [s.cat.set_categories(["c", "a"], { ordered: true }).lt("a"), [true, false, false, false, true]],
    [s.cat.reorder_categories(["c", "b", "a"]).cat.codes, [0, 2, -1, 1, 0]],
    [new ks.Series(s.factorize()[0]), [0, 1, -1, 2, 0]],
    [new ks.Series(s.factorize({ use_na_sentinel: false })[0]), [0, 1, 2, 3, 0]],
    [new ks.Series(s.factorize({ sort: true })[0]), [2, 0, -1, 1, 2]],
  ]);
});

test("categories outlast a filter, and are printed", async () => {
  const s = new ks.Series(["c", "a", "b"]).astype("category");
  const kept = s.get(s.ne("a"));
  expect(await kept.cat.codes.to_list()).toEqual([2, 1]);
  expect(await plain(kept.value_counts().sort_index())).toEqual({ index: ["a", "b", "c"], values: [0, 1, 1] });
  expect(await (await kept.cat.remove_unused_categories()).cat.categories.to_list()).toEqual(["b", "c"]);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await kept.print();
  expect(log.mock.lastCall[1]).toBe("0    c\n2    b\ndtype: category\nCategories (3, str): ['a', 'b', 'c']");
  log.mockRestore();
});

test("bins count in their own order", async () => {
  const counts = await plain((await ks.cut(new ks.Series([1, 15, 12]), [0, 5, 10, 20])).value_counts({ sort: false }));
  expect([counts.index.map(String), counts.values]).toEqual([
    ["(0, 5]", "(5, 10]", "(10, 20]"],
    [1, 0, 2],
  ]);
  const bins = ks.IntervalIndex.from_breaks([0, 1, 3], "left");
  await expectColumns([
    [bins.mid, [0.5, 2]],
    [bins.contains(1), [false, true]],
  ]);
});

test("the data decides some dtypes", async () => {
  const df = new ks.DataFrame({ whole: Float64Array.of(1, 300), part: [1.5, 2], word: ["1", "x"] });
  expect(await (await df.convert_dtypes()).dtypes.to_list()).toEqual(["int64", "float64", "str"]);
  expect(await (await df.astype("int32", { errors: "ignore" })).dtypes.to_list()).toEqual(["int32", "int32", "str"]);
  expect((await ks.to_numeric(df.get("whole"), { downcast: "integer" })).dtype).toBe("int16");
  expect((await new ks.Series([1, 2, "a"]).head(2).infer_objects()).dtype).toBe("int64");
  expect(df.select_dtypes("number").columns).toEqual(["whole", "part"]);
  expect(df.columns.map((label) => ks.api.types.is_numeric_dtype(df.get(label)))).toEqual([true, true, false]);
});

test("a value that cannot be converted is quoted", async () => {
  await expect(new ks.Series(["1", "1.5"]).astype("int64").to_list()).rejects.toThrow("'1.5' is not a whole number");
  await expect(new ks.Series([Infinity]).astype("int64").to_list()).rejects.toThrow("does not fit int64");
  await expect(ks.to_numeric(["1", "one"])).rejects.toThrow("'one' is not a number");
  await expect(ks.qcut([1, 1, 1, 2], 4)).rejects.toThrow("not unique");
  expect(() => new ks.DataFrame({ a: [1] }).astype({ b: "str" })).toThrow(ks.KeyError);
});

test("a constructor's categories outlast a filter too", async () => {
  const first = new ks.Series(["b", "a"], { dtype: "category" }).head(1);
  expect((await ks.get_dummies(first)).columns).toEqual(["a", "b"]);
});

test("a groupby can list the categories that a filter left unused", async () => {
  const df = new ks.DataFrame({ key: ["b", "a"], n: [1, 2] }).astype({ key: "category" }).head(1);
  const sums = df.groupby("key", { observed: false }).get("n").sum();
  expect(await plain(sums)).toEqual({ index: ["a", "b"], values: [0, 1] });
});
